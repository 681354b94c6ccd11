//! Reading and writing graph files.

mod import;

pub use import::{
    Choice, DecimalMark, Import, MAX_FILE_BYTES, MixedUnits, Options, Part, Preview, ReadError, Shape, Source, Warning,
};
