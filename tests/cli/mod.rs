//! The command line, run as a program.

mod commands;
mod input;
mod pictures;
mod program;
mod reference_answers;
mod saved;
mod travel;
