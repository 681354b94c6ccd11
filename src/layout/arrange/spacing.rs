//! Moves vertices apart where a layout left them too close.

use std::collections::HashMap;
use std::f64::consts::PI;

use super::{median, spiral_point, square_of, squares_around};
use crate::layout::Point;

/// The smallest distance that we want between two vertices, in edge lengths.
const MIN_DISTANCE: f64 = 0.55;

/// Enlarges a drawing until the half of its vertices that is nearest to the origin has enough room. Dense graphs and
/// trees with many branches need this.
pub fn enlarge(points: &mut [Point]) {
    let radius = median(points.iter().map(|point| point.length()).collect()).unwrap_or(1.0);
    let factor = (points.len() as f64 / 2.0 * 0.8 / PI).sqrt() / radius.max(0.5);
    points.iter_mut().for_each(|point| *point = *point * factor.max(1.0));
}

/// Spreads out vertices that are at the same spot, such as the leaves of one parent. O(V).
pub fn fan_out(points: &mut [Point]) {
    let mut counts = HashMap::<_, u32>::with_capacity(points.len());
    for point in points {
        let count = counts.entry(square_of(*point, MIN_DISTANCE / 2.0)).or_default();
        *point = *point + spiral_point(*count) * MIN_DISTANCE;
        *count += 1;
    }
}

/// Pushes close pairs apart for a few rounds.
pub fn push_apart(points: &mut [Point]) {
    for _ in 0..12 {
        let mut squares = HashMap::<_, Vec<usize>>::with_capacity(points.len());
        let mut moved = false;
        for vertex in 0..points.len() {
            let square = square_of(points[vertex], MIN_DISTANCE);
            for &other in squares_around(square).filter_map(|square| squares.get(&square)).flatten() {
                let apart = points[vertex] - points[other];
                if apart.length() < MIN_DISTANCE * 0.95 {
                    let push = apart.unit() * ((MIN_DISTANCE - apart.length()) / 2.0);
                    points[vertex] = points[vertex] + push;
                    points[other] = points[other] - push;
                    moved = true;
                }
            }
            squares.entry(square).or_default().push(vertex);
        }
        if !moved {
            return;
        }
    }
}
