//! What "You do the next step" marks right is right, by brute force.

use pathlens::graph::{Decimal, Graph};
use pathlens::problems;
use pathlens::problems::teaching::figure;
use pathlens::problems::teaching::sentence::Tone;
use pathlens::problems::teaching::steps::{Trace, Turn};
use pathlens::query::tolerance::Objective;
use pathlens::query::{deviant, pareto, sequential, tolerance};
use pathlens::render::{Item, Role};
use proptest::prelude::*;

use crate::common::{ENDS, all_paths, ends, graphs, number, seeded, sketch, trade_offs, weight};

fn turns(trace: &Trace) -> impl Iterator<Item = &Turn> {
    trace.steps.iter().filter_map(|step| step.turn.as_deref())
}

fn right(turn: &Turn) -> Vec<&str> {
    turn.options.iter().filter(|guess| guess.is_right).map(|guess| guess.label.as_str()).collect()
}

/// Each question is whether the edges that its picture has in play hold a path.
fn check_windows(graph: &Graph, columns: &[&str], trace: &Trace) {
    let paths = all_paths(graph, ENDS, columns);
    for turn in turns(trace) {
        let (_, roles) = turn.before.highlights.roles(0, graph.edges().len());
        let connects = paths.iter().any(|path| path.edges.iter().all(|&edge| roles[edge as usize] == Role::Candidate));
        assert_eq!(right(turn), [if connects { "It does" } else { "It does not" }], "{}", turn.before.sentence);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_window_of_weights_is_asked_about(graph in graphs(0)) {
        let mut question = deviant::Question::new(ENDS, "a");
        question.method = deviant::Method::Ranks;
        let Ok(trace) = problems::deviant::steps::record(&graph, &question).unwrap().finding else { return Ok(()) };
        prop_assert_eq!(turns(&trace).count(), trace.steps.len() - 2);
        check_windows(&graph, &["a"], &trace);
    }

    #[test]
    fn a_front_against_a_range_asks_about_its_windows(graph in graphs(0)) {
        let question = pareto::Question::new(ENDS, trade_offs::parse(["sum:a", "range:b"]));
        let recorded = problems::trade_offs::steps::pareto::record(&graph, &question).unwrap();
        let Ok(trace) = recorded.finding else { return Ok(()) };
        let searches = trace.steps.iter().filter(|step| [1, 2].contains(&step.line));
        prop_assert_eq!(turns(&trace).count(), searches.count() - 1);
        check_windows(&graph, &["a", "b"], &trace);
    }

    #[test]
    fn the_right_limit_is_the_answer_s(graph in graphs(0)) {
        for objective in [Objective::Widest, Objective::Minimax, Objective::Shortest] {
            let mut question = tolerance::Question::new(Some(ENDS), "a");
            question.objective = objective;
            let Ok(finding) = tolerance::answer(&graph, &question, &mut |_| {}).unwrap().finding else { continue };
            let trace = problems::tolerances::steps::record(&graph, &question).unwrap().finding.unwrap();
            let asked: Vec<_> = turns(&trace).filter(|turn| turn.before.sentence.to_string().starts_with("How far")).collect();
            prop_assert!(asked.len() >= finding.limits.len());
            for turn in asked {
                let named = turn.before.sentence.0.iter().find(|phrase| phrase.tone == Tone::Marked(Role::Active)).unwrap();
                let Item::Edge(edge) = named.items[0] else { panic!("no edge") };
                let own = weight(&graph, "a", edge).unwrap();
                let falls = turn.before.sentence.to_string().contains(" fall ");
                let limit = finding.limits.iter().find(|limit| limit.edge == edge);
                let room = limit.and_then(|limit| if falls { limit.down } else { limit.up });
                let told = match right(turn)[..] {
                    ["Any amount"] => None,
                    ["Not at all"] => Some(Decimal::ZERO),
                    [end] if falls => own.checked_sub(number(&end["To ".len()..])),
                    [end] => number(&end["To ".len()..]).checked_sub(own),
                    _ => panic!("several are right"),
                };
                prop_assert_eq!(told, room, "{}", turn.before.sentence);
            }
        }
    }
}

#[test]
fn layers_too_many_to_draw_still_ask_for_the_way_in() {
    let graph = sketch("s>a 1, s>b 2, s>c 1, a>d 4, b>d 3, c>d 5, d>e 1, e>f 1, f>g 1, g>h 1, h>t 1");
    let question = sequential::Question::new(ends(&graph, "s", "t"), trade_offs::parse(["sum:a"]).into());
    let trace = problems::trade_offs::steps::sequential::record(&graph, &question).unwrap().finding.unwrap();
    assert!(trace.layers.is_none());
    assert_eq!(Vec::from_iter(turns(&trace).map(right)), [["From a", "From b"]]);
}

#[test]
fn the_layers_show_the_weight_of_each_parallel_way_in() {
    let graph = sketch("s>a 1, a>b 4, a>b 6, b>t 1");
    let question = sequential::Question::new(ends(&graph, "s", "t"), trade_offs::parse(["sum:a"]).into());
    let trace = problems::trade_offs::steps::sequential::record(&graph, &question).unwrap().finding.unwrap();
    let turn = turns(&trace).next().unwrap();
    assert_eq!(right(turn), ["From a by the edge of 4"]);
    let markup = figure::picture(&graph, &trace, &turn.before, &[]).unwrap().markup();
    assert!(markup.contains(">4<") && markup.contains(">6<"), "each arc has its own line and label");
}
