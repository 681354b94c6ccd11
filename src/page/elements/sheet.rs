//! The sheet of exercises, which shows only in print.

use super::element::{Content, Element, div, element};
use crate::page::screen::{SheetEntry, SheetPart};
use crate::text::t;

pub fn sheet(parts: &[SheetPart]) -> Element {
    parts.iter().map(part).fold(div("paper"), Element::child)
}

fn part(SheetPart { title, has_blanks, entries }: &SheetPart) -> Element {
    let name = element("p", "name").flag("hidden", !has_blanks).text(&t!(context = "a student's", "Name"));
    let part = div(if *has_blanks { "part blanks" } else { "part" }).child(element("h2", "").text(title)).child(name);
    entries.iter().map(entry).fold(part, Element::child)
}

fn entry(SheetEntry { text, svg, lines, caption }: &SheetEntry) -> Element {
    let picture =
        element("img", "").attr("alt", &t!("The graph of this exercise")).holding(Content::Image(svg.clone()));
    let mut entry = div("entry").child(element("span", "prose").text(text)).child(picture);
    for line in lines {
        entry = entry.child(element("p", "").text(line));
    }
    entry.child(element("span", "hint").text(caption))
}
