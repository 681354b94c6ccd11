//! Graphviz's DOT.

mod tokens;

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use indexmap::IndexMap;
use tokens::{Token, Tokens};

use super::draft::{Draft, Item, YAxis};
use super::limits::{COLUMNS, EDGES, NESTING};
use super::report::{Line, Report, Result, fault};
use crate::graph::{EdgeId, LABEL, VertexId};
use crate::notation::words::is_among;

const STYLING: &str = "color fillcolor fontcolor fontname fontsize style penwidth shape fixedsize margin peripheries \
    arrowhead arrowtail arrowsize constraint minlen labeldistance labelangle labelfontsize labelfontname labelfontcolor \
    labelfloat labelloc decorate headport tailport lhead ltail samehead sametail lp xlp head_lp tail_lp rects sides skew \
    distortion orientation regular colorscheme gradientangle pin";

type Attributes<'a> = IndexMap<Cow<'a, str>, Cow<'a, str>>;

/// What `node [...]` and `edge [...]` have set so far. A subgraph shares its parent's until it changes them.
#[derive(Clone, Default)]
struct Defaults<'a> {
    of_vertices: Rc<Attributes<'a>>,
    of_edges: Rc<Attributes<'a>>,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    draft: Draft,
    is_directed: bool,
    /// In a strict graph, the one edge of each pair.
    strict_edges: Option<HashMap<(VertexId, VertexId), EdgeId>>,
    links: usize,
    /// Every vertex named inside the current statement, so that a subgraph is a stretch of this list.
    mentioned: Vec<VertexId>,
}

pub fn is_dot(text: &str) -> bool {
    opening(text).is_ok()
}

/// Reads up to the first brace.
fn opening(text: &str) -> Result<Parser<'_>> {
    let mut tokens = Tokens::new(text)?;
    let strict_edges = tokens.accept("strict")?.then(HashMap::new);
    let is_directed = tokens.accept("digraph")?;
    if !is_directed {
        tokens.expect("graph")?;
    }
    tokens.accept_id()?;
    if !tokens.is_at("{") {
        tokens.expect("{")?;
    }
    Ok(Parser { tokens, draft: Draft::new("DOT", true), is_directed, strict_edges, links: 0, mentioned: vec![] })
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut parser = opening(text)?;
    parser.block(Defaults::default(), 1)?;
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
    Ok(draft)
}

impl<'a> Parser<'a> {
    /// `{ statements }`. The recursion is as deep as the nesting limit allows, and no deeper.
    fn block(&mut self, mut defaults: Defaults<'a>, depth: usize) -> Result<()> {
        NESTING.check(depth, self.tokens.line)?;
        self.tokens.expect("{")?;
        while !self.tokens.accept("}")? {
            if self.tokens.next == Token::End {
                return self.tokens.expect("}");
            } else if self.tokens.accept("node")? {
                self.attributes(Rc::make_mut(&mut defaults.of_vertices))?;
            } else if self.tokens.accept("edge")? {
                self.attributes(Rc::make_mut(&mut defaults.of_edges))?;
            } else if self.tokens.accept("graph")? {
                self.attributes(&mut Attributes::new())?;
            } else if !self.tokens.accept(";")? {
                self.statement(&defaults, depth)?;
            }
            if depth == 1 {
                self.mentioned.clear();
            }
        }
        Ok(())
    }

    fn statement(&mut self, defaults: &Defaults<'a>, depth: usize) -> Result<()> {
        let line = self.tokens.line;
        let first = self.tokens.accept_id()?;
        if first.is_some() && self.tokens.accept("=")? {
            return self.tokens.expect_id().map(drop);
        }
        let mut bounds = vec![self.mentioned.len()];
        let is_of_vertices = first.is_some();
        self.operand(first, defaults, depth)?;
        bounds.push(self.mentioned.len());
        let (operator, other) = if self.is_directed { ("->", "--") } else { ("--", "->") };
        while self.tokens.accept(operator)? {
            let id = self.tokens.accept_id()?;
            self.operand(id, defaults, depth)?;
            bounds.push(self.mentioned.len());
            EDGES.check(bounds.len() - 2, line)?;
        }
        if self.tokens.is_at(other) {
            let kind = if self.is_directed { "digraph" } else { "graph" };
            return Err(fault(self.tokens.line, format!("a {kind} joins vertices with “{operator}”, not “{other}”")));
        }
        let mut own = Attributes::new();
        self.attributes(&mut own)?;
        if bounds.len() == 2 && is_of_vertices {
            return (bounds[0]..bounds[1]).try_for_each(|at| self.describe_vertex(self.mentioned[at], &own, line));
        }
        for three in bounds.windows(3) {
            let (starts, ends) = (self.distinct(three[0], three[1]), self.distinct(three[1], three[2]));
            // A strict graph may name each edge from both ends.
            let allowance = if self.strict_edges.is_some() { 2 } else { 1 };
            EDGES.check_claim((self.links as u64 + starts.len() as u64 * ends.len() as u64) / allowance, line)?;
            self.links += starts.len() * ends.len();
            for &from in &starts {
                ends.iter().try_for_each(|&to| self.link((from, to), &defaults.of_edges, &own, line))?;
            }
        }
        Ok(())
    }

    /// A subgraph, or `a:port, b` once its first name has been taken.
    fn operand(&mut self, first: Option<Cow<'a, str>>, defaults: &Defaults<'a>, depth: usize) -> Result<()> {
        if first.is_none() && (self.tokens.accept("subgraph")? || self.tokens.is_at("{")) {
            self.tokens.accept_id()?;
            return self.block(defaults.clone(), depth + 1);
        }
        let mut id = first.map_or_else(|| self.tokens.expect_id(), Ok)?;
        loop {
            let (line, known) = (self.tokens.line, self.draft.ids.len());
            let vertex = self.draft.vertex(&id, line)?;
            if vertex as usize == known {
                self.describe_vertex(vertex, &defaults.of_vertices, line)?;
            }
            self.mentioned.push(vertex);
            while self.tokens.accept(":")? {
                self.tokens.expect_id()?;
            }
            if !self.tokens.accept(",")? {
                return Ok(());
            }
            id = self.tokens.expect_id()?;
        }
    }

    fn distinct(&self, start: usize, end: usize) -> Vec<VertexId> {
        let (mut vertices, mut seen) = (self.mentioned[start..end].to_vec(), HashSet::new());
        vertices.retain(|&vertex| end - start == 1 || seen.insert(vertex));
        vertices
    }

    /// Any number of `[name = value, ...]`.
    fn attributes(&mut self, attributes: &mut Attributes<'a>) -> Result<()> {
        while self.tokens.accept("[")? {
            while !self.tokens.accept("]")? {
                let name = self.tokens.expect_id()?;
                let value = if self.tokens.accept("=")? { self.tokens.expect_id()? } else { "true".into() };
                if !is_among(&name, STYLING) {
                    attributes.insert(name, value);
                }
                COLUMNS.check(attributes.len(), self.tokens.line)?;
                if !self.tokens.accept(",")? {
                    self.tokens.accept(";")?;
                }
            }
        }
        Ok(())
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
        let earlier = self.strict_edges.as_ref().and_then(|edges| edges.get(&pair)).copied();
        let edge = match (earlier, own.get("dir").or(defaults.get("dir")).map(AsRef::as_ref)) {
            (Some(edge), _) => edge,
            (_, Some("forward")) => self.draft.edge(from, to, true, line)?,
            (_, Some("back")) => self.draft.edge(to, from, true, line)?,
            (_, Some("none" | "both")) => self.draft.edge(from, to, false, line)?,
            _ => self.draft.edge(from, to, self.is_directed, line)?,
        };
        if let Some(edges) = &mut self.strict_edges {
            edges.insert(pair, edge);
        }
        let attributes = defaults.iter().filter(|_| earlier.is_none()).chain(own);
        let mut kept = attributes.filter(|(name, _)| !matches!(name.as_ref(), "dir" | "pos"));
        kept.try_for_each(|(name, value)| self.draft.set(Item::Edge(edge), name, value, line))
    }
}
