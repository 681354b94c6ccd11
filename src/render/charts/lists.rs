//! The lists that an algorithm keeps, such as a queue, a stack or sorted edges, as rows of tiles.

use serde::{Deserialize, Serialize};

use super::marks::{Mark, Marks};
use super::picture::{Picture, WIDTH};
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::layout::{Bounds, Point};
use crate::render::highlights::{Item, Role};
use crate::render::outline::Outline;
use crate::render::text::{clipped, text_width};
use crate::text::{group_thousands, sentences, t};

const MAX_TILES: usize = 15;
const FONTS: [f64; 4] = [21.0, 19.0, 17.0, 15.0];
/// What stands between the names in a line.
const JOINTS: [char; 3] = ['–', '→', ':'];
const TITLE_FONT: f64 = 14.5;
const PADDING: f64 = 9.0;
const GAP: f64 = 5.0;
/// Short lists are not enlarged, so that tiles keep their size from step to step.
const LEAST_HEIGHT: f64 = 250.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct List {
    pub title: String,
    pub tiles: Vec<Tile>,
    /// The tile that an arrow points at.
    pub pointer: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tile {
    /// A name, and then its values.
    pub lines: Vec<String>,
    pub role: Role,
    pub item: Option<Item>,
}

impl List {
    /// Of a long list, only the part round the `pointer` is kept.
    pub fn of(title: &str, length: usize, pointer: Option<usize>, tile: impl FnMut(usize) -> Tile) -> Self {
        let first = pointer.unwrap_or(0).saturating_sub(MAX_TILES / 2).min(length.saturating_sub(MAX_TILES));
        let title = if length > MAX_TILES {
            t!("{title} ({shown} of {total})", title, shown = MAX_TILES, total = group_thousands(length))
        } else {
            title.to_owned()
        };
        let tiles = (first..length).take(MAX_TILES).map(tile).collect();
        Self { title, tiles, pointer: pointer.map(|place| place - first) }
    }

    /// A longer list keeps more tiles to a row, or the whole picture would be scaled down.
    fn widest_text(&self) -> f64 {
        let across = if self.tiles.iter().any(|tile| tile.item.is_none()) {
            1
        } else {
            self.tiles.len().div_ceil(2).clamp(1, 4)
        };
        (WIDTH + GAP) / across as f64 - GAP - PADDING - 0.1
    }

    /// Returns where the next list can start.
    fn draw(&self, marks: &mut Marks, top: f64, lit: &[Item], font: f64) -> f64 {
        marks.text(TextStyle::MUTED.start(), Point::new(0.0, top + 9.0), &clipped(&self.title, TITLE_FONT, WIDTH));
        if self.tiles.is_empty() {
            marks.text(TextStyle::MUTED.start(), Point::new(0.0, top + 34.0), &t!(context = "an empty list", "none"));
            return top + 56.0;
        }
        let fitted = |line: &String| fitted(line, font, self.widest_text());
        let lines = self.tiles.iter().flat_map(|tile| &tile.lines);
        let width = (lines.map(|line| text_width(&fitted(line), font)).fold(22.0, f64::max) + PADDING).min(WIDTH);
        let across = ((WIDTH + GAP) / (width + GAP)) as usize;
        let height = self.tiles.iter().map(|tile| tile.lines.len()).max().unwrap_or(1) as f64 * font * 1.2 + 8.0;
        let pitch = height + 13.0;
        for (place, tile) in self.tiles.iter().enumerate() {
            let column = (place % across) as f64;
            let row = (place / across) as f64;
            let min = Point::new(column * (width + GAP), top + 29.0 + row * pitch);
            let is_lit = tile.item.is_some_and(|item| lit.contains(&item));
            let style = ShapeStyle::Tile(tile.role, if is_lit { Emphasis::Lit } else { Emphasis::None });
            marks.rect(style, Bounds { min, max: min + Point::new(width, height) }, 6.0);
            for (row, line) in tile.lines.iter().enumerate() {
                let at = min + Point::new(width / 2.0, 4.0 + font * 1.2 * (row as f64 + 0.5));
                let style = if row == 0 { TextStyle::STRONG } else { TextStyle::DARK };
                let style = if tile.role == Role::Dimmed { style.in_role(Role::Dimmed) } else { style };
                marks.0.push(Mark::Text { style, at, font: Some(font), text: fitted(line) });
            }
            if self.pointer == Some(place) {
                let corners = [(-7.0, -9.0), (7.0, -9.0), (0.0, 0.0)];
                marks.path(
                    ShapeStyle::Pointer,
                    Outline::through(&corners.map(|(x, y)| min + Point::new(width / 2.0 + x, y))),
                );
            }
        }
        top + 26.0 + self.tiles.len().div_ceil(across) as f64 * pitch
    }
}

/// Cuts each name in `line` short, as little as makes it fit `width`. Numbers stay whole.
fn fitted(line: &str, font: f64, width: f64) -> String {
    let cut = |part: &str, most: usize| {
        let name = part.trim_end_matches(JOINTS);
        match name
            .char_indices()
            .nth(most)
            .filter(|_| name.chars().count() > most + 1 && !name.contains(char::is_numeric))
        {
            Some((end, _)) => [name[..end].trim_end(), ".", &part[name.len()..]].concat(),
            None => part.to_owned(),
        }
    };
    let shortened = |most: usize| String::from_iter(line.split_inclusive(JOINTS).map(|part| cut(part, most)));
    let fitting =
        [usize::MAX - 1, 16, 12, 9, 7, 5, 4].into_iter().map(shortened).find(|line| text_width(line, font) <= width);
    fitting.unwrap_or_else(|| clipped(&shortened(3), font, WIDTH - PADDING))
}

/// The largest type in which `lists` are not scaled down, or else the smallest.
pub fn largest_font(lists: &[List]) -> f64 {
    let is_whole = |font: f64| {
        lists.iter().all(|list| {
            list.tiles.iter().flat_map(|tile| &tile.lines).all(|line| text_width(line, font) <= list.widest_text())
        })
    };
    FONTS
        .into_iter()
        .find(|&font| is_whole(font) && picture(lists, &[], font).height <= LEAST_HEIGHT)
        .unwrap_or(FONTS[3])
}

pub fn picture(lists: &[List], lit: &[Item], font: f64) -> Picture {
    let mut marks = Marks::default();
    let mut height = 0.0;
    let mut summary = String::new();
    for list in lists {
        height = list.draw(&mut marks, height, lit, font.clamp(FONTS[3], FONTS[0]));
        let tiles: Vec<_> = list.tiles.iter().map(|tile| tile.lines.join(" ")).collect();
        let title = &list.title;
        let sentence = if tiles.is_empty() {
            t!("{title}: none.", title)
        } else {
            t!("{title}: {entries}.", title, entries = tiles.join("; "))
        };
        summary = sentences(&[&summary, &sentence]);
    }
    Picture { marks, height: height.max(LEAST_HEIGHT), summary, ..Picture::default() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_names_are_cut_short_so_that_a_list_stays_readable() {
        assert_eq!(fitted("12 km: Northampton–Wolverhampton–Ely", 15.0, 190.0), "12 km: Nort.–Wolve.–Ely");
        assert_eq!(fitted("length 1,250 km, cost 30", 15.0, 90.0), "length 1,250 km, cost 30");
        let tile = |_| Tile {
            lines: vec!["Northampton–Wolverhampton".into(), "4".into()],
            role: Role::Plain,
            item: Some(Item::Edge(0)),
        };
        assert!(picture(&[List::of("Edges", 12, None, tile)], &[], 15.0).height <= LEAST_HEIGHT);
    }
}
