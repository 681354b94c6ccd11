//! Room between vertices that a layout left too close.

use std::collections::HashMap;

use super::{square_of, squares_around, sunflower};
use crate::layout::{Bounds, Point};

/// The distance to keep, in edge lengths.
const ROOM: f64 = 0.55;

/// Enlarges a drawing that is too small for its vertices, as those of dense graphs are.
pub fn enlarge(points: &mut [Point]) {
    let size = Bounds::of(points.iter().copied()).unwrap_or_default().size();
    let factor = (points.len() as f64 * 0.9 / ((size.x + 1.0) * (size.y + 1.0))).sqrt().max(1.0);
    points.iter_mut().for_each(|point| *point = *point * factor);
}

/// Fans out the vertices that share a spot, such as the leaves of one parent. O(V).
pub fn fan_out(points: &mut [Point]) {
    let mut crowds = HashMap::<_, u32>::with_capacity(points.len());
    for point in points {
        let crowd = crowds.entry(square_of(*point, ROOM / 2.0)).or_default();
        *point = *point + sunflower(*crowd) * ROOM;
        *crowd += 1;
    }
}

/// Pushes close pairs apart for a few rounds.
pub fn push_apart(points: &mut [Point]) {
    for _ in 0..12 {
        let mut squares = HashMap::<_, Vec<usize>>::with_capacity(points.len());
        let mut moved = false;
        for vertex in 0..points.len() {
            let square = square_of(points[vertex], ROOM);
            for &other in squares_around(square).filter_map(|square| squares.get(&square)).flatten() {
                let apart = points[vertex] - points[other];
                if apart.length() < ROOM * 0.95 {
                    let push = apart.unit() * ((ROOM - apart.length()) / 2.0);
                    (points[vertex], points[other], moved) = (points[vertex] + push, points[other] - push, true);
                }
            }
            squares.entry(square).or_default().push(vertex);
        }
        if !moved {
            return;
        }
    }
}
