//! One vertex or edge of a JSON file, with the differences between the dialects taken out.

use std::borrow::Cow;

use super::value::{Members, Value, member};
use crate::formats::read::limits::COLUMNS;
use crate::formats::read::report::{Line, Result};
use crate::notation::words::is_among;

/// A larger object inside a vertex or an edge is a look-up table, and stays one cell of text.
const MAX_PARTS: usize = 20;
const FROM: [&str; 3] = ["source", "from", "src"];
const TO: [&str; 4] = ["target", "to", "dst", "dest"];

pub struct Record<'a> {
    pub members: Members<'a>,
    pub line: Line,
    /// Whether it is a Cytoscape element, whose y grows down.
    pub is_element: bool,
}

impl<'a> Record<'a> {
    /// Reads one record. Members inside `data` or `attributes` become its own. `unnamed` names the items of a list such
    /// as `["a", "b", 7]`.
    pub fn of(value: Value<'a>, unnamed: &[&'static str], line: Line) -> Result<Self> {
        let mut outer = value.members()?;
        COLUMNS.check(outer.len(), line)?;
        if value.is_list() && (unnamed.len() > 1 || outer.last().is_some_and(|(_, last)| last.is_object())) {
            for (index, (name, item)) in outer.iter_mut().enumerate() {
                *name = match unnamed.get(index) {
                    _ if item.is_object() => "attributes".into(),
                    Some(&known) => known.into(),
                    None => format!("column {}", index + 1).into(),
                };
            }
        } else if !value.is_object() {
            outer = vec![(unnamed[0].into(), value)];
        }
        let is_element = member(&outer, &["data"]).is_some_and(Value::is_object)
            && member(&outer, &["id", "key", "source", "from"]).is_none();
        let mut members = vec![];
        let mut wrapped = vec![];
        for (name, value) in outer {
            if value.is_object() && matches!(name.as_ref(), "data" | "attributes" | "metadata" | "properties") {
                wrapped.extend(value.members()?);
            } else if !is_element || name == "position" {
                members.push((name, value));
            }
        }
        members.append(&mut wrapped);
        Ok(Self { members, line, is_element })
    }

    /// Removes and returns the first of `names` that is there.
    pub fn take(&mut self, names: &[&str]) -> Option<Value<'a>> {
        let found = names
            .iter()
            .find_map(|wanted| self.members.iter().position(|(name, _)| name.eq_ignore_ascii_case(wanted)))?;
        Some(self.members.remove(found).1)
    }

    /// Gives `take` each name and its cell. An object's own values become cells such as `load.peak`.
    pub fn each_cell(&self, mut take: impl FnMut(&str, Cow<'a, str>) -> Result<()>) -> Result<()> {
        for (name, value) in &self.members {
            let inner = if value.is_object() { value.members()? } else { vec![] };
            if !value.is_object() || inner.len() > MAX_PARTS {
                take(name, value.text())?;
                continue;
            }
            inner.iter().try_for_each(|(part, value)| take(&format!("{name}.{part}"), value.text()))?;
        }
        Ok(())
    }

    /// Removes and returns `x` and `y`, which may be inside `position`, `pos` or `xy`.
    pub fn take_position(&mut self) -> Result<Option<[Value<'a>; 2]>> {
        let axes = |members: &Members<'a>| member(members, &["x"]).zip(member(members, &["y"]));
        let pair = member(&self.members, &["position", "pos", "xy"]).map_or(Ok(vec![]), Value::members)?;
        let listed = pair.first().zip(pair.get(1)).filter(|(first, _)| first.0.is_empty()).map(|(x, y)| (x.1, y.1));
        let nested = axes(&pair).or(listed);
        let Some(position) = nested.or(axes(&self.members)) else { return Ok(None) };
        self.members.retain(|(name, _)| !is_among(name, if nested.is_some() { "x y position pos xy" } else { "x y" }));
        Ok(Some(position.into()))
    }

    pub fn has_ends(&self) -> bool {
        member(&self.members, &FROM).is_some() && member(&self.members, &TO).is_some()
    }

    /// Removes and returns the two ends. After a d3 simulation has run, each end is a whole vertex object.
    pub fn take_ends(&mut self) -> Result<Option<[Value<'a>; 2]>> {
        let mut end = |names: &[&str]| -> Result<_> {
            Ok(match self.take(names) {
                Some(vertex) if vertex.is_object() => member(&vertex.members()?, &["id", "index", "name"]),
                other => other.filter(|end| !end.text().is_empty()),
            })
        };
        Ok(end(&FROM)?.zip(end(&TO)?).map(Into::into))
    }
}
