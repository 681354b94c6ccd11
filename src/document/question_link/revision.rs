//! A fingerprint shows whether an example has changed since a link was made. Existing links hold fingerprints, so the
//! same graph must always give the same fingerprint.

use crate::graph::Graph;

/// The first characters of a fingerprint depend on the vertices and edges, and this is their number. The other
/// characters depend on the columns.
pub const ROW_HASH_LENGTH: usize = 6;

/// The FNV-1a hash. We do not use the standard library's hasher, because it may change between Rust releases.
struct Hash(u32);

impl Hash {
    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes.iter().chain(&[0xFF]) {
            self.0 = (self.0 ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
    }
}

pub fn fingerprint(graph: &Graph) -> String {
    let [mut rows, mut cells] = [0x811C_9DC5; 2].map(Hash);
    for id in graph.ids.iter() {
        rows.add(id.as_bytes());
    }
    for number in graph.edges().iter().flat_map(|edge| [edge.from, edge.to, edge.one_way.into()]) {
        rows.add(&number.to_le_bytes());
    }
    for column in graph.vertex_columns().iter().chain(graph.edge_columns()) {
        cells.add(column.name().as_bytes());
        for text in column.texts().into_iter().flat_map(|texts| texts.iter()) {
            cells.add(text.as_bytes());
        }
        if let Some(numbers) = column.numbers() {
            cells.add(&numbers.scale().to_le_bytes());
            for row in 0..numbers.len() {
                cells.add(&numbers.units(row).unwrap_or(i64::MIN).to_le_bytes());
            }
        }
    }
    format!("{:06x}{:06x}", rows.0 >> 8, cells.0 >> 8)
}
