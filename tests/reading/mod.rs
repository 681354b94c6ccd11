//! The readers of files.

mod course_work;
mod evidence;
mod expected;
mod formats;
mod formulas;
mod hostile;
mod preambles;
mod real_files;
mod support;
mod tables;
mod values;
mod workbooks;
