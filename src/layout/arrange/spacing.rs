//! Room between vertices that a layout left too close.

use std::collections::HashMap;
use std::f64::consts::PI;

use super::{median, square_of, squares_around, sunflower};
use crate::layout::Point;

/// The distance to keep, in edge lengths.
const ROOM: f64 = 0.55;

/// Enlarges a drawing centred on the origin until its inner half has room, which dense graphs and bushy trees lack.
pub fn enlarge(points: &mut [Point]) {
    let radius = median(points.iter().map(|point| point.length()).collect()).unwrap_or(1.0);
    let factor = (points.len() as f64 / 2.0 * 0.8 / PI).sqrt() / radius.max(0.5);
    points.iter_mut().for_each(|point| *point = *point * factor.max(1.0));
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
