//! A fast layout from each vertex's distances to a few vertices that are far apart, called pivots. See Brandes and
//! Pich, "Eigensolver Methods for Progressive Multidimensional Scaling of Large Data".

use super::components::{Component, UNREACHED, farthest};
use crate::graph::VertexId;
use crate::layout::Point;

pub struct Pivot {
    pub vertex: VertexId,
    pub hops: Vec<u32>,
}

/// Chooses up to `count` pivots. Each is the vertex that is farthest from the earlier pivots. O(count × E).
pub fn choose(component: &Component, count: usize) -> Vec<Pivot> {
    let mut to_nearest = vec![UNREACHED; component.size()];
    let next = |_| {
        let vertex = farthest(&to_nearest);
        let hops = component.hops_from(vertex);
        to_nearest.iter_mut().zip(&hops).for_each(|(nearest, &hops)| *nearest = hops.min(*nearest));
        Pivot { vertex, hops }
    };
    (0..count.min(component.size())).map(next).collect()
}

/// Projects the double-centred matrix of squared distances on its two main axes. The result is scaled so that the mean
/// edge length is 1. O(V × pivots²).
pub fn project(component: &Component, pivots: &[Pivot]) -> Vec<Point> {
    let size = component.size();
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
    let x_axis = take_main_axis(&mut products, 1.0);
    let y_axis = take_main_axis(&mut products, 2.0);
    let locate = |vertex| {
        centred(vertex, &mut row);
        Point::new(dot(&row, &x_axis), dot(&row, &y_axis))
    };
    let points: Vec<Point> = (0..size).map(locate).collect();
    let lengths = component.edges.iter().map(|edge| (points[edge.from as usize] - points[edge.to as usize]).length());
    let scale = component.edges.len() as f64 / lengths.sum::<f64>().max(1e-9);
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
    // The distances were squared, so the projection stretches each axis by its length twice. This division undoes one
    // stretch.
    axis.iter().map(|value| value / eigenvalue.sqrt().sqrt()).collect()
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}

fn add_multiple(sums: &mut [f64], values: &[f64], factor: f64) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * factor);
}
