//! What the user is asking: the settings of every panel. An empty column name means none is chosen.

use serde::{Deserialize, Serialize};

use crate::graph::{Decimal, VertexId};
use crate::query::deviant::Method;
use crate::query::multicriteria::Limit;
use crate::query::near::{Attitude, Weights};
use crate::query::tolerance::Objective;
use crate::query::{Avoid, Connections, Criterion, Ends, OtherEnds};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::VariantArray)]
#[serde(rename_all = "snake_case")]
pub enum Panel {
    #[default]
    Deviant,
    TradeOffs,
    Tolerances,
    Near,
    Median,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub panel: Panel,
    pub from: Option<VertexId>,
    pub to: Option<VertexId>,
    pub deviant: Deviant,
    pub trade_offs: TradeOffs,
    pub tolerances: Tolerances,
    pub near: Near,
    pub median: Median,
}

impl Settings {
    pub fn ends(&self) -> Option<Ends> {
        Some(Ends { from: self.from?, to: self.to? })
    }

    pub fn set_ends(&mut self, ends: Option<Ends>) {
        self.from = ends.map(|ends| ends.from);
        self.to = ends.map(|ends| ends.to);
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Deviant {
    pub weight: String,
    pub method: Method,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TradeOffMode {
    #[default]
    Pareto,
    Sequential,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TradeOffs {
    pub mode: TradeOffMode,
    /// There are at least two criteria. The Pareto front uses the first `traded` of them, and sequential optimisation
    /// uses all.
    pub criteria: Vec<Criterion>,
    pub avoid: Avoid,
    /// Whether the second criterion runs along the x axis.
    pub swap_axes: bool,
    /// How many criteria the Pareto front uses, from 2 to [`TradeOffs::MOST_TRADED`].
    pub traded: usize,
    /// The limits and the connections apply only to the Pareto front.
    pub limits: Vec<Limit>,
    pub connections: Option<Connections>,
    /// Groups of equivalent vertices, such as a city's airports. If the first vertex of a group is the start or the
    /// end, a path may use any vertex of the group in its place.
    pub end_groups: Vec<Vec<VertexId>>,
}

impl Default for TradeOffs {
    fn default() -> Self {
        let (mode, criteria, avoid, swap_axes, limits, connections, end_groups) = Default::default();
        Self { mode, criteria, avoid, swap_axes, traded: 2, limits, connections, end_groups }
    }
}

impl TradeOffs {
    pub const MOST_TRADED: usize = 4;

    /// Returns the criteria that the current mode uses.
    pub fn active_criteria(&self) -> &[Criterion] {
        let most = if self.mode == TradeOffMode::Pareto { self.traded.clamp(2, Self::MOST_TRADED) } else { usize::MAX };
        &self.criteria[..self.criteria.len().min(most)]
    }

    /// Returns the other vertices that a path may use in place of `end`.
    pub fn alternatives_to(&self, end: VertexId) -> &[VertexId] {
        self.end_groups.iter().find_map(|group| group.strip_prefix(&[end])).unwrap_or_default()
    }

    pub fn other_ends(&self, ends: Ends) -> OtherEnds {
        OtherEnds { from: self.alternatives_to(ends.from).to_vec(), to: self.alternatives_to(ends.to).to_vec() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tolerances {
    pub weight: String,
    pub objective: Objective,
    pub show_tree: bool,
    /// More pairs of ends whose best paths must also stay optimal.
    pub more_pairs: Vec<Ends>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Near {
    pub weights: Weights,
    pub within: Option<Decimal>,
    pub top: Option<usize>,
    pub attitude: Attitude,
    pub distinct_routes: bool,
}

impl Default for Near {
    fn default() -> Self {
        let within = Some(Decimal::new(25, 2));
        let weights = Weights::Plain(String::new());
        Self { weights, within, top: None, attitude: Attitude::Pessimist, distinct_routes: true }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Median {
    pub length: String,
    pub demand: String,
    pub second_demand: Option<String>,
    pub max_length: Option<Decimal>,
    pub top: usize,
    pub spanning_tree: bool,
}

impl Default for Median {
    fn default() -> Self {
        let (length, demand) = Default::default();
        Self { length, demand, second_demand: None, max_length: None, top: 5, spanning_tree: false }
    }
}
