//! GML, the Graph Modelling Language.

use std::borrow::Cow;

use super::draft::{Draft, Item, YAxis};
use super::limits::{COLUMNS, NESTING};
use super::report::{Line, LineFinder, Report, Result, error_at, quoted};
use super::xml::decode_references;
use crate::graph::LABEL;
use crate::notation::direction;

enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
    Text(&'a str),
    End,
}

enum Value<'a> {
    Scalar(Cow<'a, str>),
    /// A list, whose entries come next.
    List,
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    lines: LineFinder<'a>,
    /// The line of the latest token.
    line: Line,
    /// The lines on which the open lists began.
    open: Vec<Line>,
}

/// A node's or an edge's values, and those in its `graphics` under `graphics.x` and so on.
type Record<'a> = Vec<(Cow<'a, str>, Cow<'a, str>, Line)>;

pub fn is_gml(text: &str) -> bool {
    let mut parser = Parser::new(text);
    let first_list =
        std::iter::from_fn(|| parser.entry().ok()?).take(20).find(|(_, value)| matches!(value, Value::List));
    first_list.is_some_and(|(key, _)| key.eq_ignore_ascii_case("graph"))
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut parser = Parser::new(text);
    let mut draft = None;
    let mut axis = YAxis::Up;
    while let Some((key, value)) = parser.entry()? {
        match value {
            Value::Scalar(creator) if creator.contains("yFiles") || creator.contains("Cytoscape") => axis = YAxis::Down,
            Value::Scalar(_) => {}
            Value::List if key.eq_ignore_ascii_case("graph") && draft.is_none() => {
                draft = Some(graph(&mut parser, axis, report)?)
            }
            Value::List => {
                report.warn(
                    "list",
                    parser.line,
                    format_args!("only the first graph is read, so {} is skipped", quoted(key)),
                );
                parser.skip_list()?;
            }
        }
    }
    draft.ok_or_else(|| error_at(parser.line, "there is no “graph [ … ]”"))
}

fn graph(parser: &mut Parser, axis: YAxis, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new("GML", true);
    // The graph's `directed` may come after the edges, so directions are set at the end.
    let mut is_directed = false;
    let mut stated = vec![];
    while let Some((key, value)) = parser.entry()? {
        let line = parser.line;
        match value {
            Value::Scalar(word) if key == "directed" => is_directed = direction::one_way(&word) == Some(true),
            Value::Scalar(_) => {}
            Value::List if key == "node" => {
                let mut record = parser.record()?;
                let id = take(&mut record, "id").ok_or_else(|| error_at(line, "this node has no “id”"))?;
                let vertex = draft.declare(&id, line, report)?;
                if let (Some(x), Some(y)) = (take(&mut record, "graphics.x"), take(&mut record, "graphics.y")) {
                    draft.place(vertex, [&x, &y], axis, line)?;
                }
                store(&mut draft, Item::Vertex(vertex), record)?;
            }
            Value::List if key == "edge" => {
                let mut record = parser.record()?;
                let mut end =
                    |name| take(&mut record, name).ok_or_else(|| error_at(line, format!("this edge has no “{name}”")));
                let edge = draft.edge_between(&end("source")?, &end("target")?, false, line)?;
                stated.push(take(&mut record, "directed").and_then(|word| direction::one_way(&word)));
                store(&mut draft, Item::Edge(edge), record)?;
            }
            Value::List => parser.skip_list()?,
        }
    }
    draft.edges.iter_mut().zip(stated).for_each(|(edge, stated)| edge.one_way = stated.unwrap_or(is_directed));
    draft.close(report);
    Ok(draft)
}

fn take<'a>(record: &mut Record<'a>, name: &str) -> Option<Cow<'a, str>> {
    record.iter().position(|(key, ..)| key == name).map(|found| record.remove(found).1)
}

fn store(draft: &mut Draft, item: Item, mut record: Record) -> Result<()> {
    if let Some(drawn) = take(&mut record, "LabelGraphics.text") {
        record.insert(0, (LABEL.into(), drawn, record.first().map_or(0, |entry| entry.2)));
    }
    let is_data = |key: &str| {
        !key.starts_with("graphics.")
            && !key.starts_with("LabelGraphics.")
            && !key.starts_with("edgeAnchor.")
            && key != "root_index"
    };
    record.iter().filter(|(key, ..)| is_data(key)).try_for_each(|(key, value, line)| draft.set(item, key, value, *line))
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, rest: text, lines: LineFinder::new(text), line: 1, open: vec![] }
    }

    fn token(&mut self) -> Result<Token<'a>> {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
        }
        self.line = self.lines.at(self.text.len() - self.rest.len());
        let (token, length) = match self.rest.as_bytes().first() {
            None => (Token::End, 0),
            Some(b'[') => (Token::Open, 1),
            Some(b']') => (Token::Close, 1),
            Some(b'"') => {
                let (text, _) = self.rest[1..]
                    .split_once('"')
                    .ok_or_else(|| error_at(self.line, "this quotation mark is never closed"))?;
                (Token::Text(text), text.len() + 2)
            }
            Some(_) => {
                let word = self
                    .rest
                    .split(|letter: char| letter.is_whitespace() || matches!(letter, '[' | ']' | '"'))
                    .next()
                    .unwrap_or("");
                (Token::Word(word), word.len())
            }
        };
        self.rest = &self.rest[length..];
        Ok(token)
    }

    /// The next key and value of the innermost list, or `None` at its end.
    fn entry(&mut self) -> Result<Option<(&'a str, Value<'a>)>> {
        let key = match (self.token()?, self.open.last()) {
            (Token::Word(key), _) if key.starts_with(|first: char| first.is_alphabetic() || first == '_') => key,
            (Token::End, None) => return Ok(None),
            (Token::End, Some(&line)) => {
                return Err(error_at(line, "this bracket is never closed; the file may be cut short"));
            }
            (Token::Close, Some(_)) => {
                self.open.pop();
                return Ok(None);
            }
            _ => return Err(error_at(self.line, "expected a key, such as “node” or “id”")),
        };
        let value = match self.token()? {
            Token::Word(word) => Value::Scalar(word.into()),
            Token::Text(text) => Value::Scalar(decode_references(text)),
            Token::Open => {
                self.open.push(self.line);
                NESTING.check(self.open.len(), self.line)?;
                Value::List
            }
            Token::Close | Token::End => return Err(error_at(self.line, format!("{} has no value", quoted(key)))),
        };
        Ok(Some((key, value)))
    }

    fn skip_list(&mut self) -> Result<()> {
        let depth = self.open.len();
        while self.open.len() >= depth {
            self.entry()?;
        }
        Ok(())
    }

    /// Reads the rest of the open list, and the values of the lists directly inside it.
    fn record(&mut self) -> Result<Record<'a>> {
        let mut record = Record::new();
        let mut inner = None;
        loop {
            match (self.entry()?, inner) {
                (None, None) => return Ok(record),
                (None, Some(_)) => inner = None,
                (Some((key, Value::List)), None) if key.len() < 100 => inner = Some(key),
                (Some((_, Value::List)), _) => self.skip_list()?,
                (Some((key, Value::Scalar(value))), _) => {
                    COLUMNS.check(record.len(), self.line)?;
                    record.push((inner.map_or(key.into(), |list| format!("{list}.{key}").into()), value, self.line));
                }
            }
        }
    }
}
