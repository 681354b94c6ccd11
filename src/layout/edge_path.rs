//! The whole line of an edge: one curve, or several where it follows a great circle.

use super::Point;
use super::curves::Curve;

/// How often a line may be halved.
const MAX_DEPTH: u32 = 6;

#[derive(Clone, Debug)]
pub struct EdgePath {
    /// Each with the shares of the whole at which it starts and ends.
    pieces: Vec<([f64; 2], Curve)>,
    /// An edge that leaves one side of a map is drawn again, this far away, to come in at the other.
    pub wrap_offset: Option<Point>,
}

impl EdgePath {
    pub fn along(curve: Curve) -> Self {
        Self { pieces: vec![([0.0, 1.0], curve)], wrap_offset: None }
    }

    /// Follows `line` from 0 to 1, to within `tolerance`.
    pub fn tracing(line: &dyn Fn(f64) -> Point, tolerance: f64) -> Self {
        let mut pieces = vec![];
        let mut waiting = vec![(0.0, 1.0, 0)];
        while let Some((start, end, depth)) = waiting.pop() {
            let at = |share: f64| line(start + (end - start) * share);
            let curve = Curve::through([0.0, 1.0 / 3.0, 2.0 / 3.0, 1.0].map(at));
            // A cubic through four even points strays most near its ends.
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

    /// The piece that holds `share`, and how far along that piece it is.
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

    /// From its start to its end.
    pub fn chord(&self) -> Point {
        self.at(1.0) - self.at(0.0)
    }

    pub fn heading(&self, share: f64) -> Point {
        (self.at((share + 0.01).min(1.0)) - self.at((share - 0.01).max(0.0))).unit()
    }

    /// `count` + 1 even points, the ends included.
    pub fn points(&self, count: u32) -> impl Iterator<Item = Point> {
        (0..=count).map(move |step| self.at(f64::from(step) / f64::from(count)))
    }

    /// The share at which it meets a circle of `radius` about its end.
    pub fn share_short_of(&self, radius: f64) -> f64 {
        let mut outside = 0.5;
        let mut inside = 1.0;
        let end = self.at(1.0);
        for _ in 0..14 {
            let middle = (outside + inside) / 2.0;
            *(if (self.at(middle) - end).length() > radius { &mut outside } else { &mut inside }) = middle;
        }
        outside
    }

    /// Only for drawing: shares no longer mean what they did.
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
