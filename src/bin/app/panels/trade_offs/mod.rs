//! Trade-offs between criteria: the Pareto front, or one criterion after another.

mod avoid;
mod criteria;
mod pareto;
mod sequential;

use pathlens::document::TradeOffMode;
use pathlens::graph::{EdgeId, Graph, Path};
use pathlens::layout::Role;
use pathlens::query::{Aim, Criterion};

use super::PanelView;
use super::parts::{ends_line, settings};
use crate::controls::{live_text, segmented};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{measured_column, textbook_terms, weight};
pub use avoid::{is_avoided, set_avoided};
pub use pareto::axes;

pub fn panel(is_sequential: bool) -> PanelView {
    let mut panel = if is_sequential { sequential::panel() } else { pareto::panel() };
    let modes = [(TradeOffMode::Pareto, "Pareto curve"), (TradeOffMode::Sequential, "One after another")];
    let set_mode = |mode| {
        app().ask(|settings| settings.trade_offs.mode = mode);
        crate::browser::focus_soon(".question .segmented [aria-pressed=true]");
    };
    panel
        .sentence
        .splice(0..0, [segmented(&modes, || settings(|settings| settings.trade_offs.mode), set_mode), ends_line()]);
    let terms = move || textbook_terms(&criteria(if is_sequential { usize::MAX } else { 2 }).unwrap_or_default());
    panel.body.extend([live_text("hint", terms), avoid::view()]);
    panel
}

/// The first `count` criteria, when each has what it needs.
fn criteria(count: usize) -> Option<Vec<Criterion>> {
    let criteria: Vec<_> = settings(|settings| settings.trade_offs.criteria.iter().take(count).cloned().collect());
    criteria.iter().all(|criterion| criterion.aim == Aim::Hops || !criterion.column.is_empty()).then_some(criteria)
}

/// The columns that `criteria` measure, each once.
fn columns(criteria: &[Criterion]) -> Vec<String> {
    let mut columns: Vec<String> = vec![];
    for column in criteria.iter().map(measured_column) {
        if !column.is_empty() && !columns.iter().any(|known| known == column) {
            columns.push(column.to_owned());
        }
    }
    columns
}

/// Marks `path` as the chosen route, and the leg that sets its bottleneck if a criterion has one.
fn mark_route(graph: &Graph, path: &Path, criteria: &[Criterion], scene: &mut Scene) {
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, "Chosen route");
    let weakest = |criterion: &Criterion| {
        let (legs, value) = (path.edges.iter().copied(), |edge: &EdgeId| weight(graph, &criterion.column, *edge));
        match criterion.aim {
            // Where all legs tie, none is the weakest.
            _ if path.edges.iter().all(|edge| value(edge) == value(&path.edges[0])) => None,
            Aim::Widest => legs.min_by_key(value),
            Aim::Minimax => legs.max_by_key(value),
            _ => None,
        }
    };
    if let Some(edge) = criteria.iter().find_map(weakest) {
        scene.highlights.edges([edge], Role::Critical);
        scene.key(Role::Critical, "Its weakest leg");
    }
}
