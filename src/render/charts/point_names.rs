//! The names of a front's points.

use super::picture::{Picture, WIDTH};
use super::style::TextStyle;
use crate::layout::{Bounds, BoxGrid, Point};
use crate::render::text::text_width;

/// A front with more points has only this many named.
pub const MAX_NAMED: usize = 30;
const FONT: f64 = 10.0;

/// Names each point where all the names fit, and otherwise numbers them as the table does. `outward` points away from
/// the line through them.
pub fn write(picture: &mut Picture, points: &[Point], names: &[String], area: Bounds, outward: Point) {
    let numbers: Vec<_> = (1..=names.len()).map(|number| number.to_string()).collect();
    let are_short = names.iter().all(|name| text_width(name, FONT) <= 130.0);
    let named = place(points, names, area, outward);
    let (texts, places) = if are_short && named.iter().all(Option::is_some) {
        (names, named)
    } else {
        (&numbers[..], place(points, &numbers, area, outward))
    };
    for (text, place) in texts.iter().zip(places).filter_map(|(text, place)| Some((text, place?))) {
        picture.marks.text(TextStyle::DARK.small().haloed(), place.centre(), text);
    }
    list(picture, names);
}

/// An export has no table beside it, so it gets a key.
pub fn list(picture: &mut Picture, names: &[String]) {
    (1..).zip(names).for_each(|(number, name)| picture.add_on_paper(&format!("{number}. {name}")));
}

fn place(points: &[Point], texts: &[String], area: Bounds, outward: Point) -> Vec<Option<Bounds>> {
    let mut room = BoxGrid::new(Bounds { min: area.min - Point::new(4.0, 12.0), max: Point::new(WIDTH, area.max.y) });
    points.iter().take(4 * MAX_NAMED).for_each(|&point| room.insert(Bounds::around(point, Point::new(11.0, 11.0)), 0));
    let claim = |(&point, text): (&Point, &String)| {
        let size = Point::new(text_width(text, FONT), FONT);
        let reach = Point::new((size.x / 2.0 + 7.0) * outward.x, 11.5 * outward.y);
        let sides = [(1.0, 0.8), (0.0, 1.1), (1.0, 0.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)];
        room.claim(&sides.map(|(x, y)| Bounds::around(point + Point::new(x * reach.x, y * reach.y), size)), 0.5)
    };
    points.iter().zip(texts).map(claim).collect()
}
