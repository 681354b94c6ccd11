//! The line that shows a cut.

use super::Point;
use crate::solve::sort_by;

/// Returns a line that crosses every edge of a cut, and continues for `overhang` at both ends. Each edge of `cut` lists
/// its end on the start's side first.
///
/// Returns `None` if the line would also cross one of `others`, because the picture would then show a wrong cut.
pub fn cut_line(cut: &[[Point; 2]], others: &[[Point; 2]], overhang: f64) -> Option<Vec<Point>> {
    let along = cut.iter().fold(Point::default(), |sum, &[near, far]| sum + (far - near).unit()).unit().left();
    let mut line: Vec<Point> = cut.iter().map(|&[near, far]| near.towards(far, 0.5)).collect();
    sort_by(&mut line, |first, second| second.dot(along).total_cmp(&first.dot(along)));
    line.insert(0, *line.first()? + along * overhang);
    line.push(*line.last()? - along * overhang);
    let crosses_another_edge =
        line.windows(2).any(|piece| others.iter().any(|&other| crosses([piece[0], piece[1]], other)));
    (!crosses_another_edge).then_some(line)
}

fn crosses(first: [Point; 2], second: [Point; 2]) -> bool {
    let separates = |[from, to]: [Point; 2], [a, b]: [Point; 2]| {
        let side = |point: Point| (point - from).dot((to - from).left());
        side(a) * side(b) < 0.0
    };
    separates(first, second) && separates(second, first)
}
