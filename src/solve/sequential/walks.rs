//! Counts the paths of the layered graph without building that graph.

use super::Survivors;
use crate::graph::VertexId;

const MAX_VERTICES: usize = 500;
/// The work of counting is n layers × the number of joined pairs × about n digits. This limit allows every graph of up
/// to 200 vertices.
const MAX_WORK: u64 = 200u64.pow(4);
/// We store big integers in this base, so they are easy to print. Counting needs only additions, and a library for big
/// integers would add 40 kB to the wasm.
const BASE: u64 = 1_000_000_000;

impl Survivors {
    /// Returns true if [`Self::count_walks`] is fast enough. It then stays fast enough after every later stage.
    pub fn is_countable(&self) -> bool {
        self.size <= MAX_VERTICES && (self.size as u64).pow(2) * self.joined_pairs().len() as u64 <= MAX_WORK
    }

    /// Returns the exact number of surviving walks, in decimal digits. It makes O(VE) additions of big integers.
    pub fn count_walks(&self) -> String {
        let joined_pairs = self.joined_pairs();
        // Each vertex has a row of `width` digits. We carry only once for each layer, so an arc just adds one row to
        // another.
        let mut counts = vec![0u64; self.size];
        let mut width = 1;
        counts[self.start as usize] = 1;
        let mut walks = vec![];
        for _ in 1..self.size {
            (counts, width) = carried(&next_layer(&joined_pairs, &counts, width), width);
            walks.resize(width, 0);
            walks.iter_mut().zip(&counts[self.end as usize * width..]).for_each(|(sum, digit)| *sum += digit);
        }
        let digits: String = carried(&walks, width).0.iter().rev().map(|digit| format!("{digit:09}")).collect();
        let digits = digits.trim_start_matches('0');
        if digits.is_empty() { "0" } else { digits }.to_owned()
    }

    /// Returns each pair of vertices that an arc joins, in order, with the number of parallel arcs.
    fn joined_pairs(&self) -> Vec<(VertexId, VertexId, u32)> {
        let mut joined_pairs = Vec::new();
        let mut parallel = vec![0; self.size];
        for from in 0..self.size as VertexId {
            let links = self.forward.links(from);
            links.iter().for_each(|link| parallel[link.to as usize] += 1);
            let counted = links.iter().map(|link| (from, link.to, std::mem::take(&mut parallel[link.to as usize])));
            joined_pairs.extend(counted.filter(|pair| pair.2 > 0));
        }
        joined_pairs
    }
}

/// Returns the number of walks to each vertex of the next layer, before carrying. It is a separate function because a
/// browser switches to optimised code only between calls.
#[inline(never)]
fn next_layer(joined_pairs: &[(VertexId, VertexId, u32)], counts: &[u64], width: usize) -> Vec<u64> {
    let mut sums = vec![0u64; counts.len()];
    for &(from, to, parallel) in joined_pairs {
        let source = &counts[from as usize * width..][..width];
        let target = &mut sums[to as usize * width..][..width];
        let pairs = target.iter_mut().zip(source);
        match parallel {
            1 => pairs.for_each(|(sum, digit)| *sum += digit),
            _ => pairs.for_each(|(sum, digit)| *sum += digit * u64::from(parallel)),
        }
    }
    sums
}

/// Carries, so that every digit is below [`BASE`] again. Returns the rows and their new width. Fewer than `BASE` arcs
/// arrive at a vertex, so a sum cannot overflow and one more digit is enough.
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
