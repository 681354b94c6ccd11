//! Serialises a long list as one block of bytes in binary formats. Sending a million edges to a worker is then as fast
//! as copying them.

use std::marker::PhantomData;

use bytemuck::Pod;
use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub fn serialize<T: Pod + Serialize, S: Serializer>(items: &[T], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        items.serialize(serializer)
    } else {
        serializer.serialize_bytes(bytemuck::cast_slice(items))
    }
}

pub fn deserialize<'de, T: Pod + Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
    if deserializer.is_human_readable() {
        Vec::deserialize(deserializer)
    } else {
        deserializer.deserialize_bytes(Bytes(PhantomData))
    }
}

struct Bytes<T>(PhantomData<T>);

impl<T: Pod> Visitor<'_> for Bytes<T> {
    type Value = Vec<T>;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("the bytes of a list")
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<Vec<T>, E> {
        let mut items = bytemuck::zeroed_vec(bytes.len() / size_of::<T>());
        let target: &mut [u8] = bytemuck::cast_slice_mut(&mut items);
        if target.len() != bytes.len() {
            return Err(E::invalid_length(bytes.len(), &self));
        }
        target.copy_from_slice(bytes);
        Ok(items)
    }
}

/// An `Edge` has padding and a `bool`, so we cannot copy its bytes. We send its direction, start and end as one
/// integer.
pub mod edges {
    use super::{Deserialize, Deserializer, Serialize, Serializer};
    use crate::graph::Edge;

    pub fn serialize<S: Serializer>(edges: &[Edge], serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return edges.serialize(serializer);
        }
        let pack = |edge: &Edge| (edge.one_way as u64) << 63 | (edge.from as u64) << 32 | edge.to as u64;
        super::serialize(&edges.iter().map(pack).collect::<Vec<_>>(), serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Edge>, D::Error> {
        if deserializer.is_human_readable() {
            return Vec::deserialize(deserializer);
        }
        let unpack = |&bits: &u64| Edge { from: (bits << 1 >> 33) as u32, to: bits as u32, one_way: bits >> 63 == 1 };
        Ok(super::deserialize::<u64, D>(deserializer)?.iter().map(unpack).collect())
    }
}
