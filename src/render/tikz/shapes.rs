//! Plain TikZ shapes, for what is not a vertex or an edge: land, the cut, gauges, the headline and the legend.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter, Write};

use crate::layout::{Bounds, Point};
use crate::render::markup::Outline;
use crate::render::painter::Density;
use crate::render::pen::Look;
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
    pub colours: BTreeSet<&'static str>,
    pub density: Density,
}

impl Shapes {
    pub fn colour(&mut self, digits: &'static str) -> String {
        self.colours.insert(digits);
        format!("pl-{digits}")
    }

    fn draw(&mut self, name: &str, class: &str, width: Option<f64>, extra: &str, path: &str) {
        let look = Look::of(name, class, "", self.density);
        let mut options = Vec::from_iter(look.fill.map(|fill| format!("fill={}", self.colour(fill))));
        if let Some(stroke) = look.stroke {
            let width = width.or(look.width).unwrap_or(1.0) * POINTS_PER_PIXEL;
            let cap = if class.starts_with("gauge band") { "butt" } else { "round" };
            options.push(format!(
                "draw={}, line width={width:.2}pt, line cap={cap}, line join=round",
                self.colour(stroke)
            ));
        }
        options.extend(look.dashes.map(|_| "dashed".to_owned()));
        options.extend(look.is_faint.then(|| "draw opacity=0.3".to_owned()));
        _ = writeln!(self.text, r"  \path[{}{extra}] {path};", options.join(", "));
    }
}

/// An outline as a TikZ path, with a line for each part so that no line outgrows TeX's buffer.
pub fn path(outline: &Outline) -> String {
    let mut text = String::new();
    for (index, (command, points)) in outline.steps().enumerate() {
        text.push_str(if index > 0 && index % 6 == 0 { "\n    " } else { " " });
        _ = match (command, &points[..]) {
            ('M', &[to]) => write!(text, "{}", At(to)),
            ('C', &[first, second, to]) => write!(text, ".. controls {} and {} .. {}", At(first), At(second), At(to)),
            (_, &[to]) => write!(text, "-- {}", At(to)),
            _ => write!(text, "-- ++(0.001, 0)"),
        };
    }
    text.trim_start().to_owned()
}

impl Surface for Shapes {
    fn shape(&mut self, class: &str, outline: &Outline, width: Option<f64>) {
        if let Some(path) = Some(path(outline)).filter(|path| !path.is_empty()) {
            self.draw("path", class, width, "", &path);
        }
    }

    fn block(&mut self, class: &str, bounds: Bounds, rounding: f64) {
        let corners = if rounding > 0.0 {
            format!(", rounded corners={:.1}pt", rounding * POINTS_PER_PIXEL)
        } else {
            String::new()
        };
        self.draw("rect", class, None, &corners, &format!("{} rectangle {}", At(bounds.min), At(bounds.max)));
    }

    fn disc(&mut self, class: &str, centre: Point, radius: f64) {
        self.draw("circle", class, None, "", &format!("{} circle ({:.1}pt)", At(centre), radius * POINTS_PER_PIXEL));
    }

    fn words(&mut self, class: &str, at: Point, font: f64, text: &str) {
        let look = Look::of("text", class, "", self.density);
        let size = match font {
            ..11.0 => r"\tiny",
            ..13.0 => r"\scriptsize",
            ..17.0 => r"\footnotesize",
            _ => r"\large",
        };
        let colour = self.colour(look.fill.unwrap_or_default());
        let weight = if look.is_bold { r"\bfseries" } else { "" };
        let anchor = if class.ends_with("start") { "mid west" } else { "mid" };
        _ = writeln!(
            self.text,
            r"  \node[anchor={anchor}, inner sep=0pt, text={colour}, font={size}{weight}] at {} {{{}}};",
            At(at),
            Tex(text)
        );
    }
}
