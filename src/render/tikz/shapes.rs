//! Plain TikZ shapes, for what is not a vertex or an edge: land, the cut, gauges, the headline and the legend.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter, Write};

use crate::layout::{Bounds, Point};
use crate::render::colours::{Colour, MUTED};
use crate::render::look::Look;
use crate::render::outline::{Outline, Step};
use crate::render::painter::Density;
use crate::render::style::Style;
use crate::render::surface::Surface;
use crate::render::tex::Tex;

const CM_PER_PIXEL: f64 = 0.02;
pub const POINTS_PER_PIXEL: f64 = CM_PER_PIXEL * 28.45;

/// A coordinate in centimetres, with y upward.
pub struct At(pub Point);

impl Display for At {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        // TeX's lengths end at under 6 metres, which the far end of an edge in a close-up can pass.
        let [x, y] = [self.0.x, 0.0 - self.0.y].map(|pixels| (pixels * CM_PER_PIXEL).clamp(-250.0, 250.0));
        write!(out, "({x:.2}, {y:.2})")
    }
}

pub struct Shapes {
    pub text: String,
    /// Each must be defined, as `pl-` and its digits.
    pub colours: BTreeSet<Colour>,
    pub density: Density,
}

impl Shapes {
    /// The colour's name in this picture.
    fn colour(&mut self, colour: Colour) -> String {
        self.colours.insert(colour);
        format!("pl-{colour}")
    }

    pub fn text_colour(&mut self, style: Style) -> String {
        self.colour(Look::of(style, self.density).fill.unwrap_or(MUTED))
    }

    fn draw(&mut self, style: Style, width: Option<f64>, extra: &str, path: &str) {
        let look = Look::of(style, self.density);
        let mut options = Vec::from_iter(look.fill.map(|fill| format!("fill={}", self.colour(fill))));
        if let Some(stroke) = look.stroke {
            let width = width.or(look.width).unwrap_or(1.0) * POINTS_PER_PIXEL;
            let cap = if look.has_square_ends { "butt" } else { "round" };
            options.push(format!(
                "draw={}, line width={width:.2}pt, line cap={cap}, line join=round",
                self.colour(stroke)
            ));
        }
        if look.dashes.is_some() {
            options.push("dashed".to_owned());
        }
        if look.is_faint {
            options.push("draw opacity=0.3".to_owned());
        }
        _ = writeln!(self.text, r"  \path[{}{extra}] {path};", options.join(", "));
    }
}

/// An outline as a TikZ path, with a few points on each line so that no line outgrows TeX's buffer.
pub fn path(outline: &Outline) -> String {
    let mut text = String::new();
    for (index, &(step, to)) in outline.steps().iter().enumerate() {
        text.push_str(if index > 0 && index % 6 == 0 { "\n    " } else { " " });
        let to = At(to);
        _ = match step {
            Step::Move => write!(text, "{to}"),
            Step::Line => write!(text, "-- {to}"),
            Step::FirstControl => write!(text, ".. controls {to}"),
            Step::SecondControl => write!(text, "and {to}"),
            Step::CurveEnd => write!(text, ".. {to}"),
            Step::Close => write!(text, "-- cycle"),
            Step::Dot => write!(text, "{to} -- ++(0.001, 0)"),
        };
    }
    text.trim_start().to_owned()
}

impl Surface for Shapes {
    fn path(&mut self, style: Style, outline: &Outline, width: Option<f64>) {
        if !outline.is_empty() {
            self.draw(style, width, "", &path(outline));
        }
    }

    fn rect(&mut self, style: Style, bounds: Bounds, rounding: f64) {
        let corners = if rounding > 0.0 {
            format!(", rounded corners={:.1}pt", rounding * POINTS_PER_PIXEL)
        } else {
            String::new()
        };
        self.draw(style, None, &corners, &format!("{} rectangle {}", At(bounds.min), At(bounds.max)));
    }

    fn circle(&mut self, style: Style, centre: Point, radius: f64) {
        self.draw(style, None, "", &format!("{} circle ({:.1}pt)", At(centre), radius * POINTS_PER_PIXEL));
    }

    fn text(&mut self, style: Style, at: Point, font: f64, text: &str) {
        let look = Look::of(style, self.density);
        let size = match font {
            ..11.0 => r"\tiny",
            ..13.0 => r"\scriptsize",
            ..17.0 => r"\footnotesize",
            _ => r"\large",
        };
        let colour = self.text_colour(style);
        let weight = if look.is_bold { r"\bfseries" } else { "" };
        let anchor = if look.is_left_aligned { "mid west" } else { "mid" };
        _ = writeln!(
            self.text,
            r"  \node[anchor={anchor}, inner sep=0pt, text={colour}, font={size}{weight}] at {} {{{}}};",
            At(at),
            Tex(text)
        );
    }
}
