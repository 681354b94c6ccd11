//! Lines and curves that are drawn as one path.

use crate::layout::curves::Curve;
use crate::layout::{EdgePath, Point};

/// What an outline does at one of its points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Move,
    Line,
    /// A cubic curve is this step and the next two.
    FirstControl,
    SecondControl,
    CurveEnd,
    /// A line back to the start, which joins it as a corner.
    Close,
    /// A stroke of no length, which a round cap turns into a dot.
    Dot,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline(Vec<(Step, Point)>);

impl Outline {
    pub fn through(points: &[Point]) -> Self {
        let mut outline = Self::default();
        outline.polyline(points);
        outline
    }

    pub fn polygon(corners: &[Point]) -> Self {
        debug_assert!(corners.iter().all(|corner| corner.x.is_finite() && corner.y.is_finite()));
        let mut outline = Self::through(corners);
        if let Some(&start) = corners.first() {
            outline.add(Step::Close, start);
        }
        outline
    }

    pub fn steps(&self) -> &[(Step, Point)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn polyline(&mut self, points: &[Point]) {
        for (index, &point) in points.iter().enumerate() {
            self.add(if index == 0 { Step::Move } else { Step::Line }, point);
        }
    }

    pub fn curve(&mut self, curve: Curve) {
        self.add(Step::Move, curve.0[0]);
        self.continue_along(curve);
    }

    pub fn edge_path(&mut self, edge_path: &EdgePath) {
        for shift in [Some(Point::default()), edge_path.wrap_offset].into_iter().flatten() {
            for (index, curve) in edge_path.curves().enumerate() {
                let curve = Curve(curve.0.map(|point| point + shift));
                if index == 0 { self.curve(curve) } else { self.continue_along(curve) }
            }
        }
    }

    pub fn dot(&mut self, at: Point) {
        self.add(Step::Dot, at);
    }

    fn continue_along(&mut self, curve: Curve) {
        let [_, first, second, to] = curve.0;
        if curve.is_straight() {
            self.add(Step::Line, to);
        } else {
            self.add(Step::FirstControl, first);
            self.add(Step::SecondControl, second);
            self.add(Step::CurveEnd, to);
        }
    }

    fn add(&mut self, step: Step, to: Point) {
        self.0.push((step, to));
    }
}
