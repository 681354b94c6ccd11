//! Graphs and documents: edits, undo, saved files, links and the examples.

mod edits;
mod examples;
mod first_question;
mod graph;
mod history;
mod question_links;
mod questions;
mod saved;
