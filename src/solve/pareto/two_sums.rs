//! The front of two sums, by bi-objective A*: partial paths leave a queue in order of their least possible totals, so
//! one comparison with the last path kept at a vertex decides whether a new one is dominated.

use bytemuck::Zeroable;

use super::corridor::{Corridor, END, NodeId, START};
use super::front::{Event, Exhausted, Point, Run};
use super::network::Network;
use super::rows::PricedRows;
use crate::graph::Path;
use crate::solve::Observer;
use crate::solve::length::Length;
use crate::solve::measure::Costs;
use crate::solve::queue::{Keyed, RadixQueue};
use crate::solve::search::Total;

/// With these limits, the queue and the kept paths each stay within about 250 MB.
const MAX_WAITING: usize = 4_000_000;
const MAX_KEPT: usize = 32_000_000;
/// One push and one pop take about as long as scanning this many links.
const QUEUE_STEPS: usize = 6;

/// A partial path: the kept path numbered `parent`, and one more step to `node`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Label<L> {
    bounds: [L; 2],
    edges: u32,
    trail: Trail,
    node: NodeId,
}

impl<L: Length> Keyed for Label<L> {
    #[inline]
    fn key(&self) -> i64 {
        self.bounds[0].key()
    }
}

/// The last step of a kept path, and the number of the kept path before that step. The start is number 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Trail {
    parent: u32,
    step: u32,
}

pub(super) fn two_sums(
    network: &Network,
    costs: [&Costs; 2],
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    match network.priced.as_ref().expect("the network was built for these two sums") {
        PricedRows::Narrow(backward) => search::<i64, _>(network, Corridor::new(network, backward, costs), run),
        PricedRows::Wide(backward) => search::<Total, _>(network, Corridor::new(network, backward, costs), run),
    }
}

fn search<L: Length + From<i64> + From<Cost> + Into<Total>, Cost: Copy + Zeroable>(
    network: &Network,
    mut corridor: Corridor<L, Cost>,
    run: &mut Run<impl Observer<Event>>,
) -> Result<(), Exhausted> {
    let Some(ideal) = corridor.estimates(network.start) else { return Ok(()) };
    let mut queue = RadixQueue::new(Label { bounds: ideal, edges: 0, trail: Trail::default(), node: START });
    let mut kept: Vec<Trail> = Vec::new();
    while let Some(label) = queue.pop() {
        let Label { bounds, node, .. } = label;
        let last_point = corridor.to_beat[END as usize];
        let dominated = bounds[1] >= corridor.to_beat[node as usize].min(last_point);
        if node != END || dominated {
            run.observer.see(|| {
                let partial = partial(label, &kept, &mut corridor);
                Event::Label { partial, bounds: bounds.map(L::into), dominated, waiting: queue.len() }
            });
        }
        if dominated {
            continue;
        }
        corridor.to_beat[node as usize] = bounds[1];
        if node == END {
            run.add_final(partial(label, &kept, &mut corridor));
            if bounds[1] == ideal[1] {
                break;
            }
            continue;
        }
        let parent = kept.len() as u32;
        let steps = corridor.steps_from(node);
        let waiting = queue.len();
        kept.push(label.trail);
        for (index, step) in steps.clone().zip(&corridor.steps[steps.start as usize..]) {
            let bounds = [bounds[0] + step.excess[0], bounds[1] + step.excess[1]];
            if bounds[1] < corridor.to_beat[step.to as usize].min(last_point) {
                queue.push(Label {
                    bounds,
                    edges: label.edges + 1,
                    trail: Trail { parent, step: index },
                    node: step.to,
                });
            }
        }
        network.count_steps(steps.len() + QUEUE_STEPS * (queue.len() - waiting));
        run.charge_after_first_point(network)?;
        // Until the first point each vertex is kept once at most, so the graph's own size bounds the memory.
        if last_point != L::MAX && (queue.len() > MAX_WAITING || kept.len() >= MAX_KEPT) {
            return Err(Exhausted);
        }
    }
    Ok(())
}

/// Returns a label's path, and its totals so far.
fn partial<L: Length + From<i64> + From<Cost> + Into<Total>, Cost: Copy + Zeroable>(
    label: Label<L>,
    kept: &[Trail],
    corridor: &mut Corridor<L, Cost>,
) -> Point {
    let length = label.edges as usize;
    let mut path = Path { vertices: vec![corridor.nodes[START as usize].vertex; length + 1], edges: vec![0; length] };
    let mut trail = label.trail;
    for position in (0..length).rev() {
        let step = corridor.steps[trail.step as usize];
        (path.edges[position], path.vertices[position + 1]) = (step.edge, corridor.nodes[step.to as usize].vertex);
        trail = kept[trail.parent as usize];
    }
    let rest = corridor.estimates(path.vertices[length]).unwrap_or_default();
    Point { scores: [0, 1].map(|part| (label.bounds[part] - rest[part]).into()), path }
}
