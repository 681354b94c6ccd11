//! Labels, placed most important first. In a small graph all are shown, if need be smaller or on a leader. In a larger
//! one, those that find no room are left out, unless a sentence names them.

mod edges;
mod room;
mod vertices;

use room::Room;

use super::highlights::{Item, Role};
use super::outline::Outline;
use super::painter::Painter;
use super::pill::Pill;
use super::style::Style;
use super::surface::Surface;
use super::text::{text_width, wrap};
use crate::graph::{EdgeId, VertexId};
use crate::layout::{Bounds, Point};
use crate::text::t;

/// Up to this many edges, no label is left out.
const SMALL_GRAPH: usize = 20;
/// With this many leaders, a small map is hard to see under its labels.
const MOST_LEADERS: usize = 8;
const MAX_TRIES: usize = 400;

/// What a picture's labels may do beyond finding room.
#[derive(Clone, Copy, PartialEq)]
pub enum Labelling {
    Plain,
    /// A small graph's weights keep their places from one step to the next.
    Steady,
    /// Weights that would hide too much of a small map are left for a list beside it.
    WithList,
}

/// How large labels are, and how many edges show their gauge.
#[derive(Clone, Copy)]
struct Fit {
    size: f64,
    is_narrow: bool,
    gauges: usize,
    /// This fit is used only if it lowers the `Placer`'s strain by more than this.
    handicap: f64,
}

/// From the roomiest to the tightest.
const FITS: [Fit; 5] = [
    Fit { size: 1.0, is_narrow: false, gauges: usize::MAX, handicap: 0.0 },
    Fit { size: 1.0, is_narrow: true, gauges: usize::MAX, handicap: 1.2 },
    Fit { size: 0.88, is_narrow: true, gauges: usize::MAX, handicap: 2.0 },
    Fit { size: 0.88, is_narrow: true, gauges: 3, handicap: 10.0 },
    Fit { size: 0.88, is_narrow: true, gauges: 1, handicap: 14.0 },
];

#[derive(Clone)]
pub struct Label {
    pub bounds: Bounds,
    pub content: Content,
    /// The point that a line joins it to, when it could not stay beside that.
    pub leader: Option<Point>,
}

#[derive(Clone)]
pub enum Content {
    /// A line of a vertex's name or note, or of a caption.
    Text {
        style: Style,
        text: String,
        font: f64,
    },
    Weight {
        edge: EdgeId,
        role: Role,
        pill: Pill,
    },
}

impl Label {
    pub fn draw_leader(&self, surface: &mut dyn Surface) {
        if let Some(anchor) = self.leader {
            surface.path(Style::Leader, &Outline::through(&[self.bounds.nearest(anchor), anchor]), None);
            surface.circle(Style::LeaderDot, anchor, 1.8);
        }
    }
}

/// `vertices` are those drawn, least important first. Also returns whether weights were left for a list.
pub fn place_labels(
    painter: &Painter,
    vertices: &[VertexId],
    caption: Option<Caption>,
    labelling: Labelling,
) -> (Vec<Label>, bool) {
    let plan = Plan { painter, vertices, caption, first: &[], held: &[], is_listing: false };
    if labelling == Labelling::Steady && is_small(painter) {
        let bare = painter.scene.bare();
        let bare = Painter::new(painter.frame, &bare);
        let Placer { fit, placed, .. } = best(Plan { painter: &bare, ..plan });
        return (Placer::place(Plan { held: &placed, ..plan }, fit).placed, false);
    }
    let placed = best(plan).placed;
    let leaders = placed.iter().filter(|label| label.leader.is_some()).count();
    if labelling == Labelling::WithList
        && is_small(painter)
        && !painter.frame.discs
        && !painter.scene.columns.is_empty()
        && leaders >= MOST_LEADERS
    {
        (best(Plan { is_listing: true, ..plan }).placed, true)
    } else {
        (placed, false)
    }
}

fn is_small(painter: &Painter) -> bool {
    // Discs are spread out enough for a few more.
    let most = if painter.frame.discs { SMALL_GRAPH * 3 / 2 } else { SMALL_GRAPH };
    painter.edge_roles.len() <= most && painter.frame.graph.vertex_count() <= 2 * SMALL_GRAPH
}

/// Two places near which a cut's caption may go, and the caption.
type Caption<'a> = ([Point; 2], &'a str);

#[derive(Clone, Copy)]
struct Plan<'a, 'b> {
    painter: &'a Painter<'a>,
    vertices: &'a [VertexId],
    caption: Option<Caption<'a>>,
    /// The edges that choose their places before all else.
    first: &'b [EdgeId],
    /// The weights among these stay where they are, unless they now have a note.
    held: &'b [Label],
    /// Whether only the stressed edges are labelled.
    is_listing: bool,
}

fn best<'a>(plan: Plan<'a, '_>) -> Placer<'a> {
    let can_shrink = plan.painter.edge_roles.len() <= 2 * SMALL_GRAPH || plan.painter.scene.gauges.is_some();
    let tried = |fit: Fit| {
        let mut placer = Placer::place(plan, fit);
        let mut first = vec![];
        // An edge that was crowded out may find room if it chooses first.
        while placer.is_small && !placer.crowded_out.is_empty() && first.len() < 8 {
            first.splice(0..0, placer.crowded_out.iter().copied());
            let retry = Placer::place(Plan { first: &first, ..plan }, fit);
            if retry.strain >= placer.strain {
                break;
            }
            placer = retry;
        }
        placer
    };
    let mut best = tried(FITS[0]);
    let cost = |placer: &Placer| placer.strain + placer.fit.handicap;
    for &fit in FITS[1..].iter().filter(|_| can_shrink) {
        if cost(&best) > fit.handicap {
            best = Some(tried(fit)).filter(|placer| cost(placer) < cost(&best)).unwrap_or(best);
        }
    }
    best
}

struct Placer<'a> {
    painter: &'a Painter<'a>,
    room: Room,
    fit: Fit,
    font: f64,
    is_small: bool,
    placed: Vec<Label>,
    /// Grows with each label that had to be moved away from what it names.
    strain: f64,
    crowded_out: Vec<EdgeId>,
}

impl<'a> Placer<'a> {
    fn place(Plan { painter, vertices: drawn, caption, first, held, is_listing }: Plan<'a, '_>, fit: Fit) -> Self {
        let frame = painter.frame;
        let has_room_for_gauges = painter.scene.gauges.is_some() && frame.discs && frame.span >= 190.0 * frame.scale;
        let usual = if has_room_for_gauges { 15.0 } else { 13.0 };
        let font = fit.size * frame.scale * if frame.screen.size().x < 500.0 { 11.5 } else { usual };
        let is_small = is_small(painter);
        let mut labels = Self {
            painter,
            room: Room::new(painter),
            fit,
            font,
            is_small,
            placed: vec![],
            strain: 0.0,
            crowded_out: vec![],
        };
        let vertices = labels.sort_vertices(drawn);
        let edges = labels.sort_edges(first);
        labels.hold(held);
        labels.label_favoured_edges(&edges);
        labels.name_first_vertices(&vertices);
        labels.label_stressed_edges(&edges);
        labels.name_other_vertices(&vertices);
        if is_listing {
            let corners = [20.0, frame.screen.size().y - 80.0].map(|up| frame.screen.max - Point::new(90.0, up));
            labels.caption(corners, &t!("Every weight is listed under the answer"), Style::Label);
        } else {
            labels.label_other_edges(&edges);
        }
        if let Some((places, caption)) = caption {
            labels.caption(places, caption, Style::CutCaption);
        }
        labels.tag_ends();
        if let Some(pole) = frame.camera.pole {
            let at = frame.camera.to_screen(Point::default());
            let name = if pole.is_north { t!("North Pole") } else { t!("South Pole") };
            labels.caption([at, at], &name, Style::Label);
        }
        labels.landmarks(&vertices);
        labels
    }

    fn note(&self, item: Item) -> Option<&'a str> {
        let mut notes = self.painter.scene.highlights.notes.iter().take(MAX_TRIES);
        notes.find(|(noted, _)| *noted == item).map(|(_, note)| note.as_str())
    }

    /// The last resort of a label that must be shown: a place anywhere, and the point to join it to.
    fn displace(&mut self, anchor: Point, size: Point, own: Option<EdgeId>) -> Option<(Bounds, Option<Point>)> {
        let place = self.room.claim_around(anchor, size, own, 1);
        self.strain += place.map_or(100.0, |place| 1.0 + (place.nearest(anchor) - anchor).length() / 60.0);
        Some((place?, Some(anchor)))
    }

    fn caption(&mut self, places: [Point; 2], caption: &str, style: Style) {
        let font = self.font * 0.98;
        let lines = wrap(caption, font, text_width(caption, font) * 0.62);
        let size = block_size(&lines, font);
        let mut choices = places.map(|at| (Bounds::around(at, size), 0.0)).to_vec();
        for at in places {
            for (place, cost) in room::round_vertex(at, 4.0, size) {
                choices.push((place, cost + 1.0));
            }
        }
        let Some(place) = self.room.claim(&choices, None, 2.0, false) else { return };
        self.write(lines, place, style, font, None);
    }

    /// Sets `lines` one under another in `place`.
    fn write(&mut self, lines: Vec<String>, place: Bounds, style: Style, font: f64, leader: Option<Point>) {
        let pitch = place.size().y / lines.len() as f64;
        let is_led_from_below = leader.is_some_and(|at| at.y > place.centre().y);
        let led = if is_led_from_below { lines.len() - 1 } else { 0 };
        for (row, text) in lines.into_iter().enumerate() {
            let centre = Point::new(place.centre().x, place.min.y + pitch * (row as f64 + 0.5));
            let bounds = Bounds::around(centre, Point::new(place.size().x, font));
            self.placed.push(Label {
                bounds,
                content: Content::Text { style, text, font },
                leader: if row == led { leader } else { None },
            });
        }
    }
}

fn block_size(lines: &[String], font: f64) -> Point {
    let width = lines.iter().map(|line| text_width(line, font)).fold(0.0, f64::max);
    Point::new(width, font * 1.15 * lines.len() as f64)
}
