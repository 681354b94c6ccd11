//! Styles and colours, on the page and in files.

use std::fs;
use std::path::{Path, PathBuf};

use pathlens::layout::Point;
use pathlens::render::charts::{Mark, Picture, TextStyle};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// Each `#rrggbb` in a file.
fn colours_in(file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let words = text.split('#').skip(1).filter_map(|rest| rest.split(|next: char| !next.is_alphanumeric()).next());
    words.filter(|word| word.len() == 6 && u32::from_str_radix(word, 16).is_ok()).map(str::to_owned).collect()
}

#[test]
fn colours_are_written_in_one_file() {
    let home = root().join("style/colours.css");
    assert!(colours_in(&home).len() > 40);
    for file in ["style", "src/render", "src/bin/app"].iter().flat_map(|folder| files_under(&root().join(folder))) {
        assert!(file == home || colours_in(&file).is_empty(), "{file:?} has a colour of its own");
    }
}

#[test]
fn files_that_cannot_use_a_style_sheet_repeat_only_its_colours() {
    let known = colours_in(&root().join("style/colours.css"));
    for file in ["index.html", "web/manifest.webmanifest", "web/icon.svg"] {
        let repeated = colours_in(&root().join(file));
        assert!(!repeated.is_empty() && repeated.iter().all(|colour| known.contains(colour)), "{file}: {repeated:?}");
    }
}

fn chart_of(texts: &[&str]) -> Picture {
    let mut picture = Picture { height: 100.0, ..Picture::default() };
    texts.iter().for_each(|text| picture.marks.text(TextStyle::DARK.start(), Point::default(), text));
    picture
}

#[test]
fn a_number_lights_only_the_texts_that_have_it_whole() {
    // The last text is written with the reference `&#9;`, whose digit is not the user's.
    let mut picture = chart_of(&["cost 9", "19", "A\tB"]);
    picture.light("9");
    let markup = picture.markup();
    assert!(markup.starts_with(r#"<text class="name start lit" x="0" y="0">cost 9</text>"#), "{markup}");
    assert_eq!(markup.matches(" lit").count(), 1, "{markup}");
}

#[test]
fn a_chart_keeps_a_users_text_as_it_is_and_escapes_it_when_written() {
    let mut picture = chart_of(&["<b> & c"]);
    picture.add_on_paper("1. A");
    picture.add_on_paper("2. <B>");
    assert!(matches!(&picture.marks.0[0], Mark::Text { text, .. } if text == "<b> & c"));
    let markup = picture.markup();
    for part in [">&lt;b&gt; &amp; c<", r#"y="112">1. A<"#, r#"y="127">2. &lt;B&gt;<"#] {
        assert!(markup.contains(part), "{part} in {markup}");
    }
}
