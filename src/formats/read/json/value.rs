//! JSON values left as slices of the file, so that numbers keep every digit and no tree is built.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::formats::read::limits::{EDGES, NESTING, VERTICES};
use crate::formats::read::report::{Line, Result, WHOLE_FILE, error_at};

/// Cytoscape keeps vertices and edges in one list.
const MAX_MEMBERS: u64 = VERTICES.max + EDGES.max;

#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

/// An object's names and values, or a list's values under empty names.
pub type Members<'a> = Vec<(Cow<'a, str>, Value<'a>)>;

/// Checks the nesting, drops `//` comments, and turns the `NaN` and `Infinity` that Python writes into `null`.
pub fn prepare(text: &str) -> Result<Cow<'_, str>> {
    let mut depth = 0usize;
    let mut line = 1;
    let mut is_in_string = false;
    let mut is_escaped = false;
    let mut mended = String::new();
    let mut copied = 0;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if at < copied => {}
            _ if is_escaped => is_escaped = false,
            b'\n' => line += 1,
            b'"' => is_in_string = !is_in_string,
            _ if is_in_string => is_escaped = byte == b'\\',
            b'[' | b'{' => {
                depth += 1;
                NESTING.check(depth, line)?;
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'/' if text[at..].starts_with("//") => {
                mended.push_str(&text[copied..at]);
                copied = at + text[at..].find('\n').unwrap_or(text.len() - at);
            }
            b'N' | b'I' | b'-' => {
                if let Some(word) =
                    ["NaN", "Infinity", "-Infinity"].into_iter().find(|word| text[at..].starts_with(word))
                {
                    mended.extend([&text[copied..at], "null"]);
                    copied = at + word.len();
                }
            }
            _ => {}
        }
    }
    Ok(if copied == 0 { text.into() } else { (mended + &text[copied..]).into() })
}

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let broken = |error: serde_json::Error| {
            let message = error.to_string();
            let cause = message.split(" at line ").next().unwrap_or("");
            error_at(error.line() as Line, format!("the JSON is broken at column {}: {cause}", error.column()))
        };
        serde_json::from_str::<&RawValue>(text).map(|raw| Self(raw.get())).map_err(broken)
    }

    /// Where it starts in the text that it was parsed from.
    pub fn offset_in(self, text: &str) -> usize {
        self.0.as_ptr().addr() - text.as_ptr().addr()
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_list(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn has_members(self) -> bool {
        self.is_object() || self.is_list()
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    /// A whole number, perhaps in quotation marks.
    pub fn index(self) -> Option<usize> {
        self.0.strip_suffix(".0").unwrap_or(self.0).trim_matches('"').parse().ok()
    }

    /// A string's content, nothing for `null`, and anything else as it is written.
    pub fn text(self) -> Cow<'a, str> {
        match self.0 {
            "null" => "".into(),
            raw if !self.is_string() => raw.into(),
            raw => serde_json::from_str::<Name>(raw).map_or(raw[1..raw.len() - 1].into(), |name| name.0),
        }
    }

    /// Empty unless it is an object or a list.
    pub fn members(self) -> Result<Members<'a>> {
        if !self.has_members() {
            return Ok(vec![]);
        }
        let members = serde_json::Deserializer::from_str(self.0).deserialize_any(Collector);
        members.or_else(|error| {
            EDGES.check_u64(if error.is_data() { MAX_MEMBERS } else { 0 }, WHOLE_FILE)?;
            Err(error_at(WHOLE_FILE, "a name in the JSON is not valid Unicode"))
        })
    }
}

pub fn member<'a>(members: &Members<'a>, names: &[&str]) -> Option<Value<'a>> {
    let named =
        |wanted: &&str| members.iter().find(|(name, value)| name.eq_ignore_ascii_case(wanted) && !value.is_null());
    names.iter().find_map(named).map(|&(_, value)| value)
}

#[derive(Deserialize)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

struct Collector;

fn add<'a, E: Error>(members: &mut Members<'a>, name: Cow<'a, str>, value: &'a RawValue) -> std::result::Result<(), E> {
    members.push((name, Value(value.get())));
    if members.len() as u64 > MAX_MEMBERS { Err(E::custom("too many members")) } else { Ok(()) }
}

impl<'a> Visitor<'a> for Collector {
    type Value = Members<'a>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> std::result::Result<Members<'a>, A::Error> {
        let mut members = vec![];
        while let Some((Name(name), value)) = map.next_entry()? {
            add(&mut members, name, value)?;
        }
        Ok(members)
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> std::result::Result<Members<'a>, A::Error> {
        let mut members = vec![];
        while let Some(value) = list.next_element()? {
            add(&mut members, "".into(), value)?;
        }
        Ok(members)
    }
}
