//! Reading and writing graph files.

#[cfg(feature = "files")]
pub(crate) mod airports;
mod import;
#[cfg(feature = "files")]
mod read;
#[cfg(feature = "files")]
mod renamed;
mod target;
#[cfg(feature = "files")]
mod write;

#[doc(inline)]
pub use crate::graph::limits::MAX_FILE_BYTES;
#[doc(inline)]
pub use crate::notation::number::DecimalMark;
pub use import::{Choice, Counts, Import, MixedUnits, Options, Part, Preview, ReadError, Shape, Source, Warning};
#[cfg(feature = "files")]
pub(crate) use read::{Audience, read_for, read_vertex_data};
#[cfg(feature = "files")]
pub use read::{decode_text, read, read_pairs, unpack_if_alone};
pub use target::Target;

#[doc(hidden)]
pub use crate::render::Drawing;
#[cfg(feature = "files")]
pub use write::{BYTE_ORDER_MARK, Export, write, write_drawn, write_table};
