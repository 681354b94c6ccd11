//! Counting the paths of the layered graph without building it.

use super::Survivors;
use crate::graph::VertexId;

const MAX_VERTICES: usize = 500;
/// Counting takes n layers × the joined pairs × numbers of about n digits. This admits any graph of 200 vertices.
const MAX_WORK: u64 = 200u64.pow(4);
/// Counting in a power of ten needs only additions, where a library of big integers brings 40 kB to print one.
const BASE: u64 = 1_000_000_000;

impl Survivors {
    /// Whether [`Self::count_walks`] is quick, now and after any further stage.
    pub fn is_countable(&self) -> bool {
        self.size <= MAX_VERTICES && (self.size as u64).pow(2) * self.bundles().len() as u64 <= MAX_WORK
    }

    /// The exact number of surviving walks, in decimal. O(VE) additions of big integers.
    pub fn count_walks(&self) -> String {
        let bundles = self.bundles();
        // Each vertex has a row of `width` digits. Carrying once a layer makes an arc a plain sum of two rows.
        let mut ways = vec![0u64; self.size];
        let mut width = 1;
        ways[self.start as usize] = 1;
        let mut walks = vec![];
        for _ in 1..self.size {
            (ways, width) = carried(&next_layer(&bundles, &ways, width), width);
            walks.resize(width, 0);
            walks.iter_mut().zip(&ways[self.end as usize * width..]).for_each(|(sum, digit)| *sum += digit);
        }
        let digits: String = carried(&walks, width).0.iter().rev().map(|digit| format!("{digit:09}")).collect();
        let digits = digits.trim_start_matches('0');
        if digits.is_empty() { "0" } else { digits }.to_owned()
    }

    /// Each joined pair of vertices in order, with its number of parallel arcs.
    fn bundles(&self) -> Vec<(VertexId, VertexId, u32)> {
        let mut bundles = Vec::new();
        let mut parallel = vec![0; self.size];
        for from in 0..self.size as VertexId {
            let links = self.forward.links(from);
            links.iter().for_each(|link| parallel[link.to as usize] += 1);
            let counted = links.iter().map(|link| (from, link.to, std::mem::take(&mut parallel[link.to as usize])));
            bundles.extend(counted.filter(|bundle| bundle.2 > 0));
        }
        bundles
    }
}

/// The ways into each vertex one layer on, not yet carried. A browser optimises a function only between calls to it.
#[inline(never)]
fn next_layer(bundles: &[(VertexId, VertexId, u32)], ways: &[u64], width: usize) -> Vec<u64> {
    let mut sums = vec![0u64; ways.len()];
    for &(from, to, parallel) in bundles {
        let source = &ways[from as usize * width..][..width];
        let target = &mut sums[to as usize * width..][..width];
        let pairs = target.iter_mut().zip(source);
        match parallel {
            1 => pairs.for_each(|(sum, digit)| *sum += digit),
            _ => pairs.for_each(|(sum, digit)| *sum += digit * u64::from(parallel)),
        }
    }
    sums
}

/// The same rows with every digit back under [`BASE`], and their new width. Fewer arcs than that arrive at a vertex, so
/// a sum cannot overflow and one more digit is enough.
fn carried(sums: &[u64], width: usize) -> (Vec<u64>, usize) {
    let mut digits = Vec::with_capacity(sums.len() / width * (width + 1));
    for row in sums.chunks(width) {
        let mut carry = 0;
        for sum in row {
            digits.push((sum + carry) % BASE);
            carry = (sum + carry) / BASE;
        }
        digits.push(carry);
    }
    if digits.chunks(width + 1).any(|row| row[width] > 0) {
        return (digits, width + 1);
    }
    (digits.chunks(width + 1).flat_map(|row| &row[..width]).copied().collect(), width)
}
