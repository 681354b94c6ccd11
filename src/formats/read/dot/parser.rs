//! The statements of DOT.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::names::{Names, shown};
use super::subgraphs::{Attributes, Scope, Subgraphs};
use super::tokens::{Token, Tokens};
use crate::formats::read::draft::{Draft, Item, YAxis};
use crate::formats::read::limits::{COLUMNS, EDGES, NESTING};
use crate::formats::read::report::{Line, Report, Result, error_at};
use crate::formats::renamed::DOT_WEIGHT;
use crate::graph::{EdgeId, LABEL, VertexId};
use crate::notation::words::is_among;

const STYLING: &str = "color fillcolor fontcolor fontname fontsize style penwidth shape fixedsize margin peripheries \
    arrowhead arrowtail arrowsize constraint minlen labeldistance labelangle labelfontsize labelfontname labelfontcolor \
    labelfloat labelloc decorate headport tailport lhead ltail samehead sametail lp xlp head_lp tail_lp rects sides skew \
    distortion orientation regular colorscheme gradientangle pin";

/// One side of an edge operator: a range of `Parser::mentioned`, or all the vertices of a named subgraph.
struct Operand<'a> {
    mentioned: Range<usize>,
    scope: Option<Scope<'a>>,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    draft: Draft,
    is_directed: bool,
    is_strict: bool,
    /// The edges that a later statement can change. A strict graph finds them by their ends, and others by ends and
    /// `key`.
    known_edges: HashMap<(VertexId, VertexId, String), EdgeId>,
    names: Names,
    subgraphs: Subgraphs<'a>,
    links: usize,
    /// Every vertex named in the current statement. The vertices of a subgraph are a range of this list.
    mentioned: Vec<VertexId>,
}

pub fn is_dot(text: &str) -> bool {
    opening(text).is_ok()
}

/// Reads up to the first brace.
fn opening(text: &str) -> Result<Parser<'_>> {
    let mut tokens = Tokens::new(text)?;
    let is_strict = tokens.accept("strict")?;
    let is_directed = tokens.accept("digraph")?;
    if !is_directed {
        tokens.expect("graph")?;
    }
    tokens.accept_id()?;
    if !tokens.is_at("{") {
        tokens.expect("{")?;
    }
    Ok(Parser {
        tokens,
        draft: Draft::new("DOT", true),
        is_directed,
        is_strict,
        known_edges: HashMap::new(),
        names: Names::default(),
        subgraphs: Subgraphs::default(),
        links: 0,
        mentioned: vec![],
    })
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut parser = opening(text)?;
    parser.block(&mut Scope::default())?;
    parser.tokens.accept(";")?;
    if parser.tokens.next != Token::End {
        report.warn(
            "graphs",
            parser.tokens.line,
            format_args!("the graph has ended, so the rest of the file is skipped"),
        );
    }
    let mut draft = parser.draft;
    draft.vertex_fields.drop_unused();
    draft.edge_fields.drop_unused();
    draft.edge_fields.rename(DOT_WEIGHT, "weight");
    Ok(draft)
}

fn decoded(written: Cow<'_, str>) -> Cow<'_, str> {
    match written {
        Cow::Borrowed(written) => shown(written),
        Cow::Owned(written) => shown(&written).into_owned().into(),
    }
}

impl<'a> Parser<'a> {
    /// `{ statements }`. The recursion is as deep as the nesting limit allows, and no deeper.
    fn block(&mut self, scope: &mut Scope<'a>) -> Result<()> {
        NESTING.check(scope.depth + 1, self.tokens.line)?;
        self.tokens.expect("{")?;
        while !self.tokens.accept("}")? {
            let are_of_edges = self.tokens.is_at("edge");
            if self.tokens.next == Token::End {
                return self.tokens.expect("}");
            } else if self.tokens.accept("node")? || self.tokens.accept("edge")? {
                let attributes = self.attributes()?;
                scope.defaults.set(are_of_edges, &attributes);
                COLUMNS.check(scope.defaults.of_vertices.len().max(scope.defaults.of_edges.len()), self.tokens.line)?;
                if let Some(subgraph) = self.subgraphs.named(scope) {
                    subgraph.own.set(are_of_edges, &attributes);
                }
            } else if self.tokens.accept("graph")? {
                self.attributes()?;
            } else if !self.tokens.accept(";")? {
                self.statement(scope)?;
            }
            if scope.depth == 0 {
                self.mentioned.clear();
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &Scope<'a>) -> Result<()> {
        let line = self.tokens.line;
        let first = self.tokens.accept_id()?;
        if first.is_some() && self.tokens.accept("=")? {
            return self.tokens.expect_id().map(drop);
        }
        let is_of_vertices = first.is_some();
        let mut operands = vec![self.operand(first, scope)?];
        let (operator, other) = if self.is_directed { ("->", "--") } else { ("--", "->") };
        while self.tokens.accept(operator)? {
            let id = self.tokens.accept_id()?;
            operands.push(self.operand(id, scope)?);
            EDGES.check(operands.len() - 1, line)?;
        }
        if self.tokens.is_at(other) {
            let kind = if self.is_directed { "digraph" } else { "graph" };
            return Err(error_at(
                self.tokens.line,
                format!("a {kind} joins vertices with “{operator}”, not “{other}”"),
            ));
        }
        let own = self.attributes()?;
        if operands.len() == 1 && is_of_vertices {
            return operands[0]
                .mentioned
                .clone()
                .try_for_each(|at| self.describe_vertex(self.mentioned[at], &own, line));
        }
        for pair in operands.windows(2) {
            let starts = self.vertices(&pair[0]);
            let ends = self.vertices(&pair[1]);
            // A strict graph may name each edge from both ends. An empty subgraph counts as one vertex, to limit the
            // work.
            let links = (starts.len() as u64).max(1) * (ends.len() as u64).max(1);
            EDGES.check_u64((self.links as u64 + links) / if self.is_strict { 2 } else { 1 }, line)?;
            self.links += links as usize;
            for &from in &starts {
                ends.iter().try_for_each(|&to| self.link((from, to), &scope.defaults.of_edges, &own, line))?;
            }
        }
        Ok(())
    }

    /// A subgraph, or `a:port, b` once its first name has been taken.
    fn operand(&mut self, first: Option<Cow<'a, str>>, parent: &Scope<'a>) -> Result<Operand<'a>> {
        let start = self.mentioned.len();
        if first.is_none() && (self.tokens.accept("subgraph")? || self.tokens.is_at("{")) {
            let mut scope = self.subgraphs.open(self.tokens.accept_id()?, parent);
            self.block(&mut scope)?;
            if let Some(subgraph) = self.subgraphs.named(&scope) {
                subgraph.members.extend(&self.mentioned[start..]);
            }
            return Ok(Operand { mentioned: start..self.mentioned.len(), scope: Some(scope) });
        }
        let mut id = first.map_or_else(|| self.tokens.expect_id(), Ok)?;
        loop {
            let line = self.tokens.line;
            let known = self.draft.ids.len();
            let vertex = self.names.vertex(&id, &mut self.draft, line)?;
            if vertex as usize == known {
                self.describe_vertex(vertex, &parent.defaults.of_vertices, line)?;
            }
            self.mentioned.push(vertex);
            while self.tokens.accept(":")? {
                self.tokens.expect_id()?;
            }
            if !self.tokens.accept(",")? {
                return Ok(Operand { mentioned: start..self.mentioned.len(), scope: None });
            }
            id = self.tokens.expect_id()?;
        }
    }

    fn vertices(&mut self, operand: &Operand) -> Vec<VertexId> {
        if let Some(subgraph) = operand.scope.as_ref().and_then(|scope| self.subgraphs.named(scope)) {
            return subgraph.members.iter().copied().collect();
        }
        let mut vertices = self.mentioned[operand.mentioned.clone()].to_vec();
        let mut seen = HashSet::new();
        vertices.retain(|&vertex| operand.mentioned.len() == 1 || seen.insert(vertex));
        vertices
    }

    /// Any number of `[name = value, ...]`.
    fn attributes(&mut self) -> Result<Attributes<'a>> {
        let mut attributes = Attributes::new();
        while self.tokens.accept("[")? {
            while !self.tokens.accept("]")? {
                let name = self.tokens.expect_id()?;
                let value = if self.tokens.accept("=")? { self.tokens.expect_id()? } else { "true".into() };
                if !is_among(&name, STYLING) {
                    attributes.insert(decoded(name), decoded(value));
                }
                COLUMNS.check(attributes.len(), self.tokens.line)?;
                if !self.tokens.accept(",")? {
                    self.tokens.accept(";")?;
                }
            }
        }
        Ok(attributes)
    }

    fn describe_vertex(&mut self, vertex: VertexId, attributes: &Attributes, line: Line) -> Result<()> {
        for (name, value) in attributes {
            match (name.as_ref(), value.trim_end_matches('!').split(',').take(2).collect::<Vec<_>>().as_slice()) {
                ("pos", &[x, y]) => self.draft.place(vertex, [x, y], YAxis::Up, line)?,
                ("pos" | "width" | "height" | "dir", _) => {}
                // `\N` stands for the vertex's own name.
                (LABEL, &["\\N"]) => {}
                ("xlabel", _) if attributes.get(LABEL).is_none_or(|label| label.is_empty()) => {
                    self.draft.set(Item::Vertex(vertex), LABEL, value, line)?;
                }
                _ => self.draft.set(Item::Vertex(vertex), name, value, line)?,
            }
        }
        Ok(())
    }

    fn link(
        &mut self,
        (from, to): (VertexId, VertexId),
        defaults: &Attributes,
        own: &Attributes,
        line: Line,
    ) -> Result<()> {
        let pair = if self.is_directed { (from, to) } else { (from.min(to), from.max(to)) };
        let key = if self.is_strict { Some("") } else { own.get("key").map(AsRef::as_ref) };
        let name = key.map(|key| (pair.0, pair.1, key.to_owned()));
        let earlier = name.as_ref().and_then(|name| self.known_edges.get(name)).copied();
        let edge = match (earlier, own.get("dir").or(defaults.get("dir")).map(AsRef::as_ref)) {
            (Some(edge), _) => edge,
            (_, Some("forward")) => self.draft.edge(from, to, true, line)?,
            (_, Some("back")) => self.draft.edge(to, from, true, line)?,
            (_, Some("none" | "both")) => self.draft.edge(from, to, false, line)?,
            _ => self.draft.edge(from, to, self.is_directed, line)?,
        };
        if let Some(name) = name {
            self.known_edges.insert(name, edge);
        }
        let attributes = defaults.iter().filter(|_| earlier.is_none()).chain(own);
        let mut kept = attributes.filter(|(name, _)| !matches!(name.as_ref(), "dir" | "pos"));
        kept.try_for_each(|(name, value)| self.draft.set(Item::Edge(edge), name, value, line))
    }
}
