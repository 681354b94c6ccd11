//! Counting the paths of the layered graph without building it.

use num_bigint::BigUint;

use super::Survivors;
use crate::graph::VertexId;

const MAX_VERTICES: usize = 500;
/// Counting takes n layers × the joined pairs × numbers of about n digits. This admits any graph of 200 vertices.
const MAX_WORK: u64 = 200u64.pow(4);

impl Survivors {
    /// Whether [`Self::count_walks`] is quick, now and after any further stage.
    pub fn is_countable(&self) -> bool {
        self.size <= MAX_VERTICES && (self.size as u64).pow(2) * self.bundles().len() as u64 <= MAX_WORK
    }

    /// The exact number of surviving walks. O(VE) additions of big integers.
    pub fn count_walks(&self) -> BigUint {
        let bundles = self.bundles();
        let (mut ways, mut next) = (vec![BigUint::ZERO; self.size], vec![BigUint::ZERO; self.size]);
        ways[self.start as usize] = 1u32.into();
        let mut walks = BigUint::ZERO;
        for _ in 1..self.size {
            for row in bundles.chunk_by(|one, other| one.0 == other.0) {
                let arriving = &ways[row[0].0 as usize];
                if *arriving == BigUint::ZERO {
                    continue;
                }
                for &(_, to, parallel) in row {
                    match parallel {
                        1 => next[to as usize] += arriving,
                        _ => next[to as usize] += arriving * parallel,
                    }
                }
            }
            walks += &next[self.end as usize];
            std::mem::swap(&mut ways, &mut next);
            // Unlike a fresh zero, this keeps each number's allocation.
            next.iter_mut().for_each(|count| count.assign_from_slice(&[]));
        }
        walks
    }

    /// Each joined pair of vertices in order, with its number of parallel arcs.
    fn bundles(&self) -> Vec<(VertexId, VertexId, u32)> {
        let (mut bundles, mut parallel) = (Vec::new(), vec![0; self.size]);
        for from in 0..self.size as VertexId {
            let links = self.forward.links(from);
            links.iter().for_each(|link| parallel[link.to as usize] += 1);
            let counted = links.iter().map(|link| (from, link.to, std::mem::take(&mut parallel[link.to as usize])));
            bundles.extend(counted.filter(|bundle| bundle.2 > 0));
        }
        bundles
    }
}
