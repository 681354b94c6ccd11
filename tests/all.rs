//! Every test outside `src`, as one program, because each further program must be compiled and linked again.
//! `cargo test --test all page::` runs one folder.
#![cfg(feature = "cli")]

mod cli;
mod common;
mod document;
mod drawing;
mod page;
mod reading;
mod solvers;
mod source;
mod teaching;
mod text;
mod writing;
