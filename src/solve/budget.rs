//! A limit on work that can explode.

/// How many times progress is reported on the way to the limit.
const REPORTS: u64 = 200;

/// Counts work in steps, about one for each link scanned. It never reads a clock, so an answer is cut at the same
/// place on every machine.
pub struct Budget<'a> {
    limit: u64,
    spent: u64,
    next_report: u64,
    progress: &'a mut dyn FnMut(f32),
}

impl<'a> Budget<'a> {
    /// `progress` hears the share of the limit spent so far.
    pub fn new(limit: u64, progress: &'a mut dyn FnMut(f32)) -> Self {
        Self { limit, spent: 0, next_report: limit / REPORTS, progress }
    }

    /// Records `steps` of work, and returns whether the run may go on.
    #[inline]
    #[must_use]
    pub fn spend(&mut self, steps: u64) -> bool {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > self.next_report {
            self.next_report = self.spent.saturating_add(self.limit / REPORTS);
            (self.progress)((self.spent as f32 / self.limit as f32).min(1.0));
        }
        !self.is_spent()
    }

    /// Whether the limit has been passed.
    #[inline]
    pub fn is_spent(&self) -> bool {
        self.spent > self.limit
    }
}
