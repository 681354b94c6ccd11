//! What a picture is drawn on, so that the page, an SVG file and TikZ get the same shapes.

use super::markup::{Markup, Tag};
use super::outline::Outline;
use super::style::Style;
use crate::layout::{Bounds, Point};

pub trait Surface {
    /// With no `width`, the style gives it. An empty outline draws nothing.
    fn path(&mut self, style: Style, outline: &Outline, width: Option<f64>);
    fn rect(&mut self, style: Style, bounds: Bounds, rounding: f64);
    fn circle(&mut self, style: Style, centre: Point, radius: f64);
    fn text(&mut self, style: Style, at: Point, font: f64, text: &str);
}

/// How an SVG element is given its style. It is a trait so that the page's program holds no code for files.
pub trait Styling {
    fn start_tag<'a>(&self, markup: &'a mut Markup, name: &'static str, style: Style) -> Tag<'a>;
}

/// The page's styling, which leaves the look to the style sheets.
pub struct Classes;

impl Styling for Classes {
    fn start_tag<'a>(&self, markup: &'a mut Markup, name: &'static str, style: Style) -> Tag<'a> {
        markup.tag(name).classes(&style.classes())
    }
}

pub struct Svg<'a> {
    pub markup: Markup,
    styling: &'a dyn Styling,
}

impl<'a> Svg<'a> {
    pub fn new(styling: &'a dyn Styling) -> Self {
        Self { markup: Markup::default(), styling }
    }

    pub fn for_page() -> Self {
        Self::new(&Classes)
    }

    pub fn tag(&mut self, name: &'static str, style: Style) -> Tag<'_> {
        self.styling.start_tag(&mut self.markup, name, style)
    }

    pub fn piece(&mut self, piece: &Piece) {
        self.tag(piece.name, piece.style).finish_with(&piece.rest);
    }
}

impl Surface for Svg<'_> {
    fn path(&mut self, style: Style, outline: &Outline, width: Option<f64>) {
        if !outline.is_empty() {
            self.tag("path", style).path(outline, width);
        }
    }

    fn rect(&mut self, style: Style, bounds: Bounds, rounding: f64) {
        self.tag("rect", style).rect(bounds, rounding);
    }

    fn circle(&mut self, style: Style, centre: Point, radius: f64) {
        self.tag("circle", style).circle(centre, radius);
    }

    fn text(&mut self, style: Style, at: Point, font: f64, text: &str) {
        self.tag("text", style).at(at).number("font-size", font).text(text);
    }
}

/// An SVG element with its style kept apart, so that the page can tell when only the style has changed.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub(super) name: &'static str,
    pub style: Style,
    /// The other attributes, the content and the end.
    pub rest: Markup,
}

impl Piece {
    pub(super) fn placeholder() -> Self {
        Self { name: "g", style: Style::Placeholder, rest: Markup("/>".to_owned()) }
    }

    /// The page's markup for `pieces`, one element for each.
    pub fn markup(pieces: &[Self]) -> String {
        let mut svg = Svg::for_page();
        pieces.iter().for_each(|piece| svg.piece(piece));
        svg.markup.0
    }
}
