//! A quick drawing from the distances to a few well-spread vertices. See Brandes and Pich, "Eigensolver Methods for
//! Progressive Multidimensional Scaling of Large Data".

use super::pieces::{Piece, UNREACHED, farthest};
use crate::graph::VertexId;
use crate::layout::Point;

pub struct Pivot {
    pub vertex: VertexId,
    pub hops: Vec<u32>,
}

/// Each pivot is the vertex farthest from those before it. O(count × E).
pub fn choose(piece: &Piece, count: usize) -> Vec<Pivot> {
    let mut to_nearest = vec![UNREACHED; piece.size()];
    let next = |_| {
        let vertex = farthest(&to_nearest);
        let hops = piece.hops_from(vertex);
        to_nearest.iter_mut().zip(&hops).for_each(|(nearest, &hops)| *nearest = hops.min(*nearest));
        Pivot { vertex, hops }
    };
    (0..count.min(piece.size())).map(next).collect()
}

/// Projects the doubly centred squared distances on their two main axes, for a mean edge length of 1.
/// O(V × pivots²).
pub fn project(piece: &Piece, pivots: &[Pivot]) -> Vec<Point> {
    let size = piece.size();
    let count = pivots.len();
    let square = |hops: u32| f64::from(hops) * f64::from(hops);
    let mean_square = |pivot: &Pivot| pivot.hops.iter().map(|&hops| square(hops)).sum::<f64>() / size as f64;
    let means: Vec<f64> = pivots.iter().map(mean_square).collect();
    let centred = |vertex: usize, row: &mut Vec<f64>| {
        row.clear();
        row.extend(pivots.iter().zip(&means).map(|(pivot, mean)| square(pivot.hops[vertex]) - mean));
        let mean = row.iter().sum::<f64>() / count as f64;
        row.iter_mut().for_each(|value| *value -= mean);
    };
    let mut products = vec![vec![0.0; count]; count];
    let mut row = vec![];
    for vertex in 0..size {
        centred(vertex, &mut row);
        products.iter_mut().zip(&row).for_each(|(sums, &factor)| add_multiple(sums, &row, factor));
    }
    let across = take_main_axis(&mut products, 1.0);
    let down = take_main_axis(&mut products, 2.0);
    let locate = |vertex| {
        centred(vertex, &mut row);
        Point::new(dot(&row, &across), dot(&row, &down))
    };
    let points: Vec<Point> = (0..size).map(locate).collect();
    let lengths = piece.edges.iter().map(|edge| (points[edge.from as usize] - points[edge.to as usize]).length());
    let scale = piece.edges.len() as f64 / lengths.sum::<f64>().max(1e-9);
    points.into_iter().map(|point| point * scale).collect()
}

/// Finds the main eigenvector by power iteration, and removes it from the matrix.
fn take_main_axis(matrix: &mut [Vec<f64>], seed: f64) -> Vec<f64> {
    let mut axis: Vec<f64> = (1..=matrix.len()).map(|index| (seed * (index * index) as f64).sin()).collect();
    let mut eigenvalue = 0.0;
    for _ in 0..60 {
        axis = matrix.iter().map(|row| dot(row, &axis)).collect();
        eigenvalue = dot(&axis, &axis).sqrt().max(1e-9);
        axis.iter_mut().for_each(|value| *value /= eigenvalue);
    }
    matrix.iter_mut().zip(&axis).for_each(|(row, value)| add_multiple(row, &axis, -eigenvalue * value));
    // Squared distances stretch an axis twice over; this undoes one of them.
    axis.iter().map(|value| value / eigenvalue.sqrt().sqrt()).collect()
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}

fn add_multiple(sums: &mut [f64], values: &[f64], factor: f64) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * factor);
}
