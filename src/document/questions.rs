//! Turns settings into the questions of [`crate::query`], for both the page and the command line.
//!
//! Each panel's settings have a method that builds the question from them as they are. The methods of [`Settings`]
//! also take the start and the end from the settings, and return `None` until the user has chosen all that the
//! question needs.

use super::{Deviant, Median, Near, Settings, Tolerances, TradeOffs};
use crate::query::multicriteria::{self, Limit};
use crate::query::near::{self, Weights};
use crate::query::tolerance::{self, Objective};
use crate::query::{Aim, Criterion, Ends, deviant, median, sequential};

impl Settings {
    pub fn deviant_question(&self) -> Option<deviant::Question> {
        if self.deviant.weight.is_empty() {
            return None;
        }
        Some(self.deviant.question(self.ends()?))
    }

    pub fn pareto_question(&self) -> Option<multicriteria::Question> {
        if !self.trade_offs.has_all_columns() {
            return None;
        }
        Some(self.trade_offs.pareto_question(self.ends()?))
    }

    pub fn sequential_question(&self) -> Option<sequential::Question> {
        if !self.trade_offs.has_all_columns() {
            return None;
        }
        Some(self.trade_offs.sequential_question(self.ends()?))
    }

    pub fn tolerance_question(&self) -> Option<tolerance::Question> {
        if self.tolerances.weight.is_empty() {
            return None;
        }
        let ends = if self.tolerances.objective == Objective::Tree { None } else { Some(self.ends()?) };
        Some(self.tolerances.question(ends))
    }

    pub fn near_question(&self) -> Option<near::Question> {
        let lacks_a_column = match &self.near.weights {
            Weights::Plain(weight) => weight.is_empty(),
            Weights::Interval { low, high } => low.is_empty() || high.is_empty(),
            Weights::Triangular { low, peak, high } => low.is_empty() || peak.is_empty() || high.is_empty(),
        };
        if lacks_a_column {
            return None;
        }
        Some(self.near.question(self.ends()?))
    }

    pub fn median_question(&self) -> Option<median::Question> {
        if self.median.length.is_empty() || self.median.demand.is_empty() {
            return None;
        }
        Some(self.median.question())
    }
}

impl Deviant {
    pub fn question(&self, ends: Ends) -> deviant::Question {
        deviant::Question { ends, weight: self.weight.clone(), method: self.method }
    }
}

impl TradeOffs {
    /// Returns true if every criterion in use has the column that it needs.
    pub fn has_all_columns(&self) -> bool {
        self.active_criteria().iter().all(|criterion| criterion.aim == Aim::Hops || !criterion.column.is_empty())
    }

    pub fn pareto_question(&self, ends: Ends) -> multicriteria::Question {
        multicriteria::Question {
            ends,
            other_ends: self.other_ends(ends),
            criteria: self.active_criteria().to_vec(),
            limits: self.limits.iter().map(|limit| self.with_stop_cost(limit)).collect(),
            connections: self.connections.clone(),
            avoid: self.avoid.clone(),
        }
    }

    /// The question asks for no tied paths. Pass [`Self::other_ends`] to the solver beside it.
    pub fn sequential_question(&self, ends: Ends) -> sequential::Question {
        sequential::Question { ends, criteria: self.active_criteria().to_vec(), avoid: self.avoid.clone(), ties: 0 }
    }

    /// If a criterion adds a cost at each stop, a limit on the same total must add that cost too.
    fn with_stop_cost(&self, limit: &Limit) -> Limit {
        let limited = &limit.criterion;
        let is_same = |criterion: &&Criterion| {
            criterion.aim == limited.aim && (criterion.aim == Aim::Hops || criterion.column == limited.column)
        };
        Limit::new(self.active_criteria().iter().find(is_same).unwrap_or(limited).clone(), limit.value)
    }
}

impl Tolerances {
    pub fn question(&self, ends: Option<Ends>) -> tolerance::Question {
        tolerance::Question { ends, weight: self.weight.clone(), objective: self.objective }
    }
}

impl Near {
    /// The question asks for the whole list. Set its `page` to get only the first paths.
    pub fn question(&self, ends: Ends) -> near::Question {
        let Self { weights, within, top, attitude, distinct_routes } = self.clone();
        near::Question { ends, weights, within, top, attitude, page: None, distinct_routes }
    }
}

impl Median {
    /// For a front of two demands, pass `second_demand` to the solver beside the question.
    pub fn question(&self) -> median::Question {
        let Self { length, demand, second_demand: _, max_length, top, spanning_tree } = self.clone();
        median::Question { length, demand, max_length, top, spanning_tree }
    }
}
