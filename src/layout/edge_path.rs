//! The whole line of an edge: one curve, or several where it follows a great circle.

use super::Point;
use super::curves::Curve;

/// A line is halved at most this many times.
const MAX_DEPTH: u32 = 6;

#[derive(Clone, Debug)]
pub struct EdgePath {
    /// The curves in order. Each has the fractions of the whole line at which it starts and ends.
    pieces: Vec<([f64; 2], Curve)>,
    /// If the edge leaves one side of a map, it is drawn again at this offset, so that it enters at the other side.
    pub wrap_offset: Option<Point>,
}

impl EdgePath {
    pub fn along(curve: Curve) -> Self {
        Self { pieces: vec![([0.0, 1.0], curve)], wrap_offset: None }
    }

    /// Approximates `line`, from 0 to 1, by curves that are within `tolerance` of it.
    pub fn tracing(line: &dyn Fn(f64) -> Point, tolerance: f64) -> Self {
        let mut pieces = vec![];
        let mut waiting = vec![(0.0, 1.0, 0)];
        while let Some((start, end, depth)) = waiting.pop() {
            let at = |share: f64| line(start + (end - start) * share);
            let curve = Curve::through([0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0].map(at));
            // A cubic through four evenly spaced points has its largest error near its ends, so we test it there.
            if depth == MAX_DEPTH
                || [0.13, 0.87].iter().all(|&share| (curve.at(share) - at(share)).length() <= tolerance)
            {
                pieces.push(([start, end], curve));
            } else {
                let middle = (start + end) / 2.0;
                waiting.extend([(middle, end, depth + 1), (start, middle, depth + 1)]);
            }
        }
        Self { pieces, wrap_offset: None }
    }

    pub fn curves(&self) -> impl Iterator<Item = Curve> {
        self.pieces.iter().map(|&(_, curve)| curve)
    }

    /// Returns the index of the piece that holds `share`, and the fraction along that piece.
    fn locate(&self, share: f64) -> (usize, f64) {
        let index = self.pieces.iter().position(|&([_, end], _)| share <= end).unwrap_or(self.pieces.len() - 1);
        let ([start, end], _) = self.pieces[index];
        (index, (share - start) / (end - start))
    }

    pub fn at(&self, share: f64) -> Point {
        let (index, share) = self.locate(share);
        let (_, curve) = self.pieces[index];
        curve.at(share)
    }

    /// Returns the vector from the start of the line to its end.
    pub fn chord(&self) -> Point {
        self.at(1.0) - self.at(0.0)
    }

    pub fn heading(&self, share: f64) -> Point {
        (self.at((share + 0.01).min(1.0)) - self.at((share - 0.01).max(0.0))).unit()
    }

    /// Returns `count` + 1 evenly spaced points, including both ends.
    pub fn points(&self, count: u32) -> impl Iterator<Item = Point> {
        (0..=count).map(move |step| self.at(f64::from(step) / f64::from(count)))
    }

    /// Returns the fraction of the line at which it enters a circle of `radius` around its end.
    pub fn share_at_distance_from_end(&self, radius: f64) -> f64 {
        let mut outside = 0.5;
        let mut inside = 1.0;
        let end = self.at(1.0);
        for _ in 0..14 {
            let middle = (outside + inside) / 2.0;
            if (self.at(middle) - end).length() > radius {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        outside
    }

    /// Cuts the line off at `share`. Use the result only for drawing, because the fractions of its pieces are not
    /// updated.
    pub fn up_to(mut self, share: f64) -> Self {
        let (index, share) = self.locate(share);
        self.pieces.truncate(index + 1);
        let (_, last) = &mut self.pieces[index];
        *last = last.up_to(share);
        self
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        let copies = [Some(point), self.wrap_offset.map(|wrap_offset| point - wrap_offset)].into_iter().flatten();
        copies.flat_map(|point| self.curves().map(move |curve| curve.distance_to(point))).fold(f64::INFINITY, f64::min)
    }
}
