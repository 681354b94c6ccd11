//! The line that shows a cut.

use super::Point;
use crate::solve::sort_by;

/// A line across every edge of a cut, given as (start's side, far side) pairs, that runs on by `reach` at each end.
/// `None` when it would cross one of `others`, since it would then show a cut that is not there.
pub fn cut_line(cut: &[[Point; 2]], others: &[[Point; 2]], reach: f64) -> Option<Vec<Point>> {
    let along = cut.iter().fold(Point::default(), |sum, &[near, far]| sum + (far - near).unit()).unit().left();
    let mut line: Vec<Point> = cut.iter().map(|&[near, far]| near.towards(far, 0.5)).collect();
    sort_by(&mut line, |first, second| second.dot(along).total_cmp(&first.dot(along)));
    line.insert(0, *line.first()? + along * reach);
    line.push(*line.last()? - along * reach);
    let strays = line.windows(2).any(|piece| others.iter().any(|&other| crosses([piece[0], piece[1]], other)));
    (!strays).then_some(line)
}

fn crosses(first: [Point; 2], second: [Point; 2]) -> bool {
    let parts = |[from, to]: [Point; 2], [a, b]: [Point; 2]| {
        let side = |point: Point| (point - from).dot((to - from).left());
        side(a) * side(b) < 0.0
    };
    parts(first, second) && parts(second, first)
}
