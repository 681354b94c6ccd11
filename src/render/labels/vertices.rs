//! Which vertices are named, and in what order.

use super::room::round_vertex;
use super::{Content, Label, MAX_TRIES, Placer, block_size};
use crate::graph::VertexId;
use crate::layout::{Bounds, Point};
use crate::render::frame::Medium;
use crate::render::highlights::{Item, Role};
use crate::render::painter::sort_by_rank;
use crate::render::style::Style;
use crate::render::text::{clipped, text_width, wrap};
use crate::text::t;

/// The cost of a place that is as close to another vertex.
const BY_ANOTHER: f64 = 40.0;

/// The vertices in sight, most important first.
pub struct Vertices {
    /// The ends, the stops of the path, and those with a note.
    leading: Vec<VertexId>,
    minor: Vec<VertexId>,
    /// Whether there are few enough to try to name them all.
    is_sparse: bool,
}

impl Vertices {
    /// A handful of places all deserve their names; in a larger crowd the path's values come first.
    fn early_minor(&self) -> usize {
        if self.leading.len() + self.minor.len() <= 20 { self.minor.len() } else { 0 }
    }
}

impl Placer<'_> {
    /// Also keeps labels off the vertices that matter.
    pub(super) fn sort_vertices(&mut self, drawn: &[VertexId]) -> Vertices {
        let painter = self.painter;
        let frame = self.painter.frame;
        let in_sight = drawn.iter().rev().copied().filter(|&vertex| frame.screen.contains(frame.point(vertex)));
        let (mut leading, minor): (Vec<_>, Vec<_>) = in_sight.partition(|&vertex| {
            frame.discs
                || painter.is_end(vertex)
                || painter.role(vertex) >= Role::Path
                || self.note(Item::Vertex(vertex)).is_some()
        });
        let most = if frame.medium == Medium::Paper && !frame.placement.on_map { 300 } else { 40 };
        let is_sparse = leading.len() + minor.len() <= most && frame.draws_each_of(frame.vertices.len());
        // The names of all its stops would hide a long path.
        if leading.len() > 12 && !is_sparse && !frame.discs {
            leading.retain(|&vertex| painter.is_end(vertex));
        }
        for &vertex in leading.iter().chain(minor.iter().filter(|_| is_sparse)) {
            // Three boxes make a disc round enough for a label to sit at its shoulder.
            for size in [Point::new(1.9, 1.0), Point::new(1.0, 1.9), Point::new(1.42, 1.42)] {
                self.room.take(Bounds::around(frame.point(vertex), size * painter.radius(vertex)));
            }
        }
        Vertices { leading, minor, is_sparse }
    }

    pub(super) fn name_first_vertices(&mut self, vertices: &Vertices) {
        for &vertex in vertices.leading.iter().chain(&vertices.minor[..vertices.early_minor()]) {
            self.name(vertex, 1.0, true);
        }
    }

    pub(super) fn name_other_vertices(&mut self, vertices: &Vertices) {
        for &vertex in vertices.minor[vertices.early_minor()..].iter().filter(|_| vertices.is_sparse) {
            self.name(vertex, 1.0, true);
        }
    }

    /// Writes "start" and "end" beside the two filled vertices. On a screen, dots have only their names.
    pub(super) fn tag_ends(&mut self) {
        let painter = self.painter;
        let frame = self.painter.frame;
        let &[start, end] = &painter.scene.ends[..] else { return };
        let is_file = matches!(frame.medium, Medium::Paper | Medium::Overview);
        let tags = [(start, t!(context = "beside a vertex", "start")), (end, t!(context = "beside a vertex", "end"))];
        for (vertex, tag) in tags {
            if frame.has(Item::Vertex(vertex)) && (frame.discs || is_file) {
                let size = Point::new(text_width(&tag, self.font), self.font * 1.15);
                let choices = round_vertex(frame.point(vertex), painter.radius(vertex), size);
                let place = self.room.claim(&choices, None, 1.0, is_file).map(|place| (place, None));
                let place = place.or_else(|| is_file.then(|| self.displace(frame.point(vertex), size, None))?);
                let content = Content::Text { style: Style::NoteLabel, text: tag, font: self.font };
                self.placed.extend(place.map(|(bounds, leader)| Label { bounds, content, leader }));
            }
        }
    }

    /// Names a few well-connected vertices of a crowded graph.
    pub(super) fn landmarks(&mut self, Vertices { leading, minor, is_sparse }: &Vertices) {
        let painter = self.painter;
        let frame = self.painter.frame;
        if *is_sparse || frame.discs || frame.graph.edges().len() > 200_000 {
            return;
        }
        let mut vertices = frame.vertices.clone();
        for &vertex in vertices.iter().filter(|_| frame.vertices.len() <= 300) {
            self.room.keep_clear(Bounds::around(frame.point(vertex), Point::default()).grown(painter.radius(vertex)));
        }
        let degrees = frame.graph.degrees();
        sort_by_rank(&mut vertices, &|vertex| {
            !degrees[vertex as usize] >> u32::from(painter.role(vertex) == Role::Alternative)
        });
        let allowed = (frame.screen.size().x * frame.screen.size().y / 70_000.0) as usize;
        let margin = if vertices.len() > 150 { 64.0 } else { 8.0 };
        let named = [&leading[..], if leading.len() + minor.len() <= 20 { minor } else { &[] }].concat();
        let unnamed = vertices.into_iter().filter(|vertex| !named.contains(vertex)).take(MAX_TRIES);
        unnamed.filter(|&vertex| self.name(vertex, margin, false)).take(allowed).for_each(drop);
    }

    /// Returns whether it found room.
    fn name(&mut self, vertex: VertexId, margin: f64, insists: bool) -> bool {
        let painter = self.painter;
        let centre = self.painter.frame.point(vertex);
        let name = if painter.inner_font(vertex).is_some() { "" } else { painter.frame.graph.name(vertex) };
        let size = painter.size_label(vertex);
        let note = self.note(Item::Vertex(vertex)).or(size.as_deref()).unwrap_or_default();
        let can_fold = self.is_small && painter.frame.discs && !name.is_empty();
        let widest = if painter.frame.medium == Medium::Paper || can_fold { 340.0 } else { 170.0 };
        let text = clipped(name, self.font, widest) + if name.is_empty() || note.is_empty() { "" } else { " " } + note;
        if text.is_empty() {
            return false;
        }
        // A name that is longer than the edges could lie by any vertex, so it is folded.
        let frame = painter.frame;
        let width = text_width(&text, self.font);
        let is_long = can_fold && width > (frame.span * 0.8).clamp(80.0, 170.0 * frame.scale);
        let lines = if is_long { wrap(&text, self.font, width * 0.6) } else { vec![text] };
        let size = block_size(&lines, self.font);
        let radius = painter.radius(vertex);
        let mut choices = round_vertex(centre, radius, size);
        for (place, cost) in choices.iter_mut().filter(|_| self.is_small && frame.discs) {
            let gap =
                |vertex| (place.nearest(frame.point(vertex)) - frame.point(vertex)).length() - painter.radius(vertex);
            *cost +=
                if frame.vertices.iter().any(|&other| other != vertex && gap(other) < 14.0) { BY_ANOTHER } else { 0.0 };
        }
        let is_strong = painter.is_end(vertex) || painter.role(vertex) >= Role::Path;
        let beside = self.room.claim(&choices, None, margin, insists);
        let found = beside.map(|place| (place, None)).or_else(|| {
            let (place, _) = (self.is_small || painter.is_end(vertex)).then(|| self.displace(centre, size, None))??;
            Some((place, Some(centre + (place.centre() - centre).unit() * radius)))
        });
        let Some((bounds, leader)) = found else { return false };
        let style = if name.is_empty() {
            Style::NoteLabel
        } else if is_strong {
            Style::StrongLabel
        } else {
            Style::Label
        };
        self.write(lines, bounds, style, self.font, leader);
        true
    }
}
