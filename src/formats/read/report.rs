//! Errors, questions and warnings, each with its place.

use std::collections::HashMap;
use std::fmt::Display;

use crate::formats::{Choice, Counts, Options, Preview, ReadError, Warning};
use crate::notation::words::excerpt;

pub type Result<T> = std::result::Result<T, ReadError>;

/// A line of text or a row of a sheet, from 1.
pub type Line = u32;
/// Stands for a line when the whole file is meant.
pub const WHOLE_FILE: Line = 0;

/// How many rows a preview shows.
pub const PREVIEW_ROWS: usize = 8;
/// How many warnings of one kind are shown for each file. Later ones are only counted.
const MAX_WARNINGS_SHOWN: usize = 5;

/// An error in the file being read; [`Report::add_file_name`] adds the file's name.
pub fn error_at(line: Line, cause: impl Into<String>) -> ReadError {
    ReadError { line: (line != WHOLE_FILE).then_some(line), cause: cause.into(), ..ReadError::default() }
}

/// Users' text in quotation marks, cut short and without control characters.
pub fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text).replace(char::is_control, " "))
}

/// The first few of `names`, quoted.
pub fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.take(12).map(quoted).collect::<Vec<_>>().join(", ")
}

impl ReadError {
    pub(super) fn with_choices(self, choices: impl Into<Vec<Choice>>) -> Self {
        Self { choices: choices.into(), ..self }
    }

    pub(super) fn with_preview(self, preview: &Preview) -> Self {
        Self { preview: Some(Box::new(preview.clone())), ..self }
    }
}

/// Who a reading is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// A program, which cannot answer questions. A table that states no direction is two-way.
    Program,
    /// The page's preview. A table that looks one-way starts as one-way, because a two-way reading would invent
    /// flights.
    Preview,
    /// The preview of edges that are added to the open graph. Alone, they need not form a plausible graph.
    Addition,
}

/// The caller's options, and the warnings so far.
pub struct Report<'a> {
    pub options: &'a Options,
    pub audience: Audience,
    /// The file that new warnings and errors are about.
    pub file: String,
    pub warnings: Vec<Warning>,
    by_kind: HashMap<&'static str, Vec<usize>>,
}

impl<'a> Report<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self { options, audience: Audience::Program, file: String::new(), warnings: vec![], by_kind: HashMap::new() }
    }

    pub fn for_audience(audience: Audience, options: &'a Options) -> Self {
        Self { audience, ..Self::new(options) }
    }

    pub fn set_file(&mut self, file: &str) {
        if self.file != file {
            file.clone_into(&mut self.file);
            self.by_kind.clear();
        }
    }

    /// Past the first few of a `kind`, warnings are only counted.
    pub fn warn(&mut self, kind: &'static str, line: Line, message: impl Display) {
        self.warn_with_choices(kind, line, message, vec![]);
    }

    /// Warns about an assumption, and offers other ways to read the file.
    pub fn warn_with_choices(&mut self, kind: &'static str, line: Line, message: impl Display, choices: Vec<Choice>) {
        let earlier = self.by_kind.entry(kind).or_default();
        if let Some(&last) = earlier.get(MAX_WARNINGS_SHOWN - 1) {
            self.warnings[last].more += 1;
            return;
        }
        earlier.push(self.warnings.len());
        let line = (line != WHOLE_FILE).then_some(line);
        self.warnings.push(Warning { file: self.file.clone(), line, message: message.to_string(), more: 0, choices });
    }

    /// Warns when a header's count of edges is not what follows it.
    pub fn check_count(&mut self, promised: Option<u64>, found: usize) {
        if let Some(promised) = promised.filter(|&promised| promised != found as u64) {
            let message =
                format_args!("the header promises {promised} edges and {found} follow; the file may be cut short");
            self.warn("count", WHOLE_FILE, message);
        }
    }

    pub fn choice(&self, label: &str, flag: &str, settle: impl FnOnce(&mut Options)) -> Choice {
        let mut options = self.options.clone();
        settle(&mut options);
        Choice { label: label.to_owned(), flag: flag.to_owned(), options, counts: None }
    }

    /// A choice that gives another graph. Its counts are filled in when the reading is over.
    pub fn alternative(&self, label: &str, flag: &str, settle: impl FnOnce(&mut Options)) -> Choice {
        Choice { counts: Some(Counts::default()), ..self.choice(label, flag, settle) }
    }

    pub fn direction_choice(&self, one_way: bool) -> Choice {
        let (label, flag) = if one_way { ("One-way", "--directed") } else { ("Two-way", "--undirected") };
        self.choice(label, flag, |options| options.directed = Some(one_way))
    }

    pub fn add_file_name(&self, error: ReadError) -> ReadError {
        ReadError { file: self.file.clone(), ..error }
    }
}

/// Finds the line of an offset, in linear time overall while the offsets mostly grow.
pub struct LineFinder<'a> {
    text: &'a [u8],
    offset: usize,
    line: Line,
}

impl<'a> LineFinder<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> Line {
        let offset = offset.min(self.text.len());
        let between = &self.text[offset.min(self.offset)..offset.max(self.offset)];
        let breaks = between.iter().filter(|&&byte| byte == b'\n').count() as Line;
        self.line = if offset < self.offset { self.line - breaks } else { self.line + breaks };
        self.offset = offset;
        self.line
    }
}

/// The lines that hold something, trimmed and numbered.
pub fn filled_lines(text: &str) -> impl Iterator<Item = (Line, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, text)| !text.is_empty())
}
