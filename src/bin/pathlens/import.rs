//! Reads graph files, and prints the reader's warnings on standard error.

use pathlens::formats::{self, Import, Options, Source};

use crate::failure::{Outcome, hint};
use crate::terminal;

pub fn import(sources: &[Source], options: &Options) -> Outcome<Import> {
    let import = formats::read(sources, options)?;
    for warning in &import.warnings {
        terminal::warn(warning);
        warning.choices.iter().for_each(|choice| terminal::print_diagnostic("  try", hint(choice)));
    }
    Ok(import)
}
