//! The writers of files.

mod other_tools;
mod round_trip;
