//! Mermaid flowcharts. The text on a link is its weight, when it is a number.

use super::draft::{Draft, Item};
use super::limits::EDGES;
use super::report::{Line, LineFinder, Report, Result, error_at, filled_lines, quoted};
use crate::formats::ReadError;
use crate::graph::{LABEL, VertexId};
use crate::notation::number::starts_as_number;

/// Statements that group or style, and add no vertex.
const SKIPPED: [&str; 10] =
    ["subgraph", "end", "direction", "style", "classDef", "class", "linkStyle", "click", "accTitle", "accDescr"];

struct Flowchart<'a> {
    text: &'a str,
    rest: &'a str,
    lines: LineFinder<'a>,
    draft: Draft,
}

struct Link<'a> {
    /// Whether it has a head at its start, and at its end.
    heads: [bool; 2],
    is_visible: bool,
    text: &'a str,
}

/// What follows `flowchart LR`, past any front matter and comments.
fn body(text: &str) -> Option<&str> {
    let text =
        text.trim_start().strip_prefix("---").and_then(|rest| rest.split_once("\n---")).map_or(text, |parts| parts.1);
    let (_, line) = filled_lines(text).find(|(_, line)| !line.starts_with("%%"))?;
    let opening = line.split(';').next()?;
    let is_flowchart = matches!(
        opening.split_whitespace().take(3).collect::<Vec<_>>()[..],
        ["flowchart"] | ["flowchart" | "graph", "LR" | "RL" | "TB" | "TD" | "BT"]
    );
    is_flowchart.then(|| &text[opening.as_ptr().addr() - text.as_ptr().addr() + opening.len()..])
}

pub fn is_mermaid(text: &str) -> bool {
    body(text).is_some()
}

pub fn read(text: &str, _: &mut Report) -> Result<Draft> {
    let draft = Draft::new("Mermaid flowchart", true);
    let mut chart = Flowchart { text, rest: body(text).unwrap_or(""), lines: LineFinder::new(text), draft };
    loop {
        chart.take(|letter| letter.is_whitespace() || letter == ';');
        if chart.rest.is_empty() {
            break;
        }
        let word = chart.rest.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap_or("");
        if chart.rest.starts_with("%%") {
            chart.take(|letter| letter != '\n');
        } else if SKIPPED.contains(&word) {
            chart.take(|letter| letter != '\n' && letter != ';');
        } else {
            chart.statement()?;
        }
    }
    let columns = &mut chart.draft.edge_fields.columns;
    let (numbers, all) = columns
        .values()
        .flat_map(|field| field.cells())
        .fold((0, 0), |(numbers, all), cell| (numbers + usize::from(starts_as_number(cell)), all + 1));
    if numbers * 2 > all {
        columns.replace_index(0, "weight".to_owned()).expect("the label is the only column");
    }
    Ok(chart.draft)
}

impl<'a> Flowchart<'a> {
    fn line(&mut self) -> Line {
        self.lines.at(self.text.len() - self.rest.len())
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|letter| !belongs(letter)).unwrap_or(self.rest.len()));
        taken
    }

    fn accept(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn skip_spaces(&mut self) {
        self.take(|letter| letter == ' ' || letter == '\t' || letter == '\r');
    }

    fn unexpected(&mut self, wanted: &str) -> ReadError {
        let found = quoted(self.rest.lines().next().unwrap_or(""));
        error_at(self.line(), format!("expected {wanted}, found {found}"))
    }

    /// The text up to `closer`, which is taken too.
    fn until(&mut self, closer: &str) -> Result<&'a str> {
        let (inner, rest) =
            self.rest.split_once(closer).ok_or_else(|| self.unexpected(&format!("a closing {closer}")))?;
        self.rest = rest;
        Ok(inner.trim().trim_matches(['"', '`']))
    }

    /// `A & B --> C -- 7 --- D`
    fn statement(&mut self) -> Result<()> {
        let mut starts = self.vertices()?;
        while !self.rest.is_empty() && !self.rest.starts_with(['\n', ';', '%']) {
            let line = self.line();
            let link = self.link()?;
            let ends = self.vertices()?;
            EDGES.check_u64(starts.len() as u64 * ends.len() as u64, line)?;
            if !link.is_visible {
                starts = ends;
                continue;
            }
            for &from in &starts {
                for &to in &ends {
                    let (from, to) = if link.heads == [true, false] { (to, from) } else { (from, to) };
                    let edge = self.draft.edge(from, to, link.heads[0] != link.heads[1], line)?;
                    if !link.text.is_empty() {
                        self.draft.set(Item::Edge(edge), LABEL, link.text, line)?;
                    }
                }
            }
            starts = ends;
        }
        Ok(())
    }

    fn vertices(&mut self) -> Result<Vec<VertexId>> {
        let mut vertices = vec![self.vertex()?];
        while self.accept("&") {
            vertices.push(self.vertex()?);
        }
        Ok(vertices)
    }

    fn id(&mut self) -> &'a str {
        let start = self.rest;
        let is_of_id = |letter: char| letter.is_alphanumeric() || letter == '_';
        // A lone dash or point is part of a name, and two start a link.
        while !self.take(is_of_id).is_empty()
            && let Some(rest) = self.rest.strip_prefix(['-', '.']).filter(|rest| rest.starts_with(is_of_id))
        {
            self.rest = rest;
        }
        &start[..start.len() - self.rest.len()]
    }

    /// `id`, `id[Text]`, `id(("Text")):::class` or `id@{ label: "Text" }`.
    fn vertex(&mut self) -> Result<VertexId> {
        self.take(char::is_whitespace);
        let line = self.line();
        let id = self.id();
        if id.is_empty() {
            return Err(self.unexpected("the name of a node"));
        }
        let vertex = self.draft.vertex(id, line)?;
        let label = if self.accept("@{") {
            self.until("}")?.split_once("label:").and_then(|(_, rest)| rest.split('"').nth(1)).unwrap_or("")
        } else if self.rest.starts_with(['(', '[', '{', '>']) {
            self.take(|letter| "([{>/\\".contains(letter));
            let label = if self.accept("\"") { self.until("\"")? } else { self.take(|letter| !")]}".contains(letter)) };
            if self.take(|letter| ")]}/\\".contains(letter)).is_empty() {
                return Err(error_at(line, format!("the shape of {} is never closed", quoted(id))));
            }
            label.trim_end_matches(['/', '\\']).trim()
        } else {
            ""
        };
        if !label.is_empty() {
            self.draft.set(Item::Vertex(vertex), LABEL, &label.replace("<br>", " ").replace("<br/>", " "), line)?;
        }
        if self.accept(":::") {
            self.id();
        }
        self.skip_spaces();
        Ok(vertex)
    }

    fn link(&mut self) -> Result<Link<'a>> {
        let before = self.rest;
        let is_of_line = |letter| "-=.~".contains(letter);
        // A link may have an id of its own.
        self.id();
        if !self.accept("@") {
            self.rest = before;
        }
        let accept_head = |chart: &mut Self, arrow| [arrow, "o", "x"].iter().any(|head| chart.accept(head));
        let at_start = accept_head(self, "<");
        let stroke = self.take(is_of_line);
        if stroke.len() < 2 {
            self.rest = before;
            return Err(self.unexpected("a link such as “-->”"));
        }
        let mut text = "";
        if stroke.len() == 2
            && !self.rest.starts_with('>')
            && !self.rest.starts_with("o ")
            && !self.rest.starts_with("x ")
        {
            text = self.until(if stroke == "-." { ".-" } else { stroke })?;
            self.take(is_of_line);
        }
        let at_end = accept_head(self, ">");
        self.skip_spaces();
        if self.accept("|") {
            text = self.until("|")?;
        }
        Ok(Link { heads: [at_start, at_end], is_visible: !stroke.starts_with('~'), text })
    }
}
