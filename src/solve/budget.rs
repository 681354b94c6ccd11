//! A limit on the work of a search that can take very long.

/// Progress is reported about this many times before the limit is reached.
const REPORTS: u64 = 200;

/// Counts work in steps. Scanning one link is about one step. It never reads a clock, so a search stops at the same
/// place on every machine.
pub struct Budget<'a> {
    limit: u64,
    spent: u64,
    next_report: u64,
    progress: &'a mut dyn FnMut(f32),
}

impl<'a> Budget<'a> {
    /// `progress` is called with the fraction of `limit` that has been spent.
    pub fn new(limit: u64, progress: &'a mut dyn FnMut(f32)) -> Self {
        Self { limit, spent: 0, next_report: limit / REPORTS, progress }
    }

    /// Records `steps` of work, and returns true if the search may continue.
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

    /// Returns true if more than the limit has been spent.
    #[inline]
    pub fn is_spent(&self) -> bool {
        self.spent > self.limit
    }
}
