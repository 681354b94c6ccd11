//! Near-shortest paths against brute force, and on worked cases.

use std::collections::HashSet;

use pathlens::graph::generate::{RandomColumn, Recipe, Shape};
use pathlens::graph::{Column, Decimal, Edge, Graph, Path};
use pathlens::query::near::{Attitude, Cache, Dominance, Finding, Question, Weights, acceptability, answer};
use pathlens::query::{Ends, NoPath, ParallelEdges, WorkLimit};
use proptest::prelude::*;

use crate::common::{ENDS, all_paths, column, ends, graphs, number, seeded, sketch, weight};

fn plain() -> Weights {
    Weights::Plain("a".into())
}

fn interval(high: &str) -> Weights {
    Weights::Interval { low: "a".into(), high: high.into() }
}

fn triangular() -> Weights {
    Weights::Triangular { low: "a".into(), peak: "b".into(), high: "c".into() }
}

fn ask(graph: &Graph, question: &Question) -> Finding {
    answer(graph, question, &mut |_| {}).unwrap().finding.unwrap()
}

fn s_to_t(graph: &Graph, weights: Weights) -> Question {
    Question::new(ends(graph, "s", "t"), weights)
}

fn centres(finding: &Finding) -> Vec<String> {
    finding.paths.iter().map(|ranked| ranked.centre.to_string()).collect()
}

fn grid(side: u32, highest: i64) -> (Graph, Question) {
    let shape = Shape::Grid { rows: side, columns: side };
    let edge_columns = vec![RandomColumn::new("a", 1, highest)];
    let graph = Recipe { shape, edge_columns, vertex_columns: vec![], seed: 4 }.generate().unwrap();
    (graph, Question::new(Ends { from: 0, to: side * side - 1 }, plain()))
}

/// Returns the same graph with each edge's numbers in ascending order. A blank becomes the low end.
fn ordered(graph: &Graph) -> Graph {
    let row = |edge: u32| {
        let mut parts = ["a", "b", "c"].map(|name| weight(graph, name, edge));
        parts.sort();
        parts
    };
    let part = |(at, name): (usize, &str)| column(name, (0..graph.edges().len() as u32).map(|edge| row(edge)[at]));
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    Graph::new(ids, graph.edges().to_vec(), vec![], ["a", "b", "c"].into_iter().enumerate().map(part).collect())
        .unwrap()
}

/// Returns the same graph with an extra loop. No path can use the loop, but its weight has 17 digits, so costs no
/// longer fit in 64 bits.
fn with_heavy_loop(graph: &Graph) -> Graph {
    let edges = [graph.edges(), &[Edge { from: 0, to: 0, one_way: false }]].concat();
    let longer = |name| {
        let weights = (0..graph.edges().len() as u32).map(|edge| weight(graph, name, edge));
        column(name, weights.chain([Some(number("9e16"))]))
    };
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    Graph::new(ids, edges, vec![], ["a", "b", "c"].map(longer).into()).unwrap()
}

/// Computes a path's low, centre and high directly from the definition.
fn length(graph: &Graph, weights: &Weights, path: &Path) -> [Decimal; 3] {
    let total = |name: &str| {
        path.edges.iter().fold(Decimal::ZERO, |sum, &edge| sum.checked_add(weight(graph, name, edge).unwrap()).unwrap())
    };
    match weights {
        Weights::Plain(name) => [total(name); 3],
        Weights::Interval { low, high } => {
            let middle = total(low).checked_add(total(high)).unwrap().checked_mul(number("0.5")).unwrap();
            [total(low), middle, total(high)]
        }
        _ => ["a", "b", "c"].map(total),
    }
}

fn order(graph: &Graph, question: &Question, path: &Path) -> (Decimal, Decimal, usize) {
    let [low, centre, high] = length(graph, &question.weights, path);
    let width = if question.attitude == Attitude::Optimist { low.checked_sub(high) } else { high.checked_sub(low) };
    (centre, width.unwrap(), path.edges.len())
}

fn check_against_brute_force(graph: &Graph, question: &Question, found: &Finding) {
    let expected = all_paths(graph, question.ends, &["a"]);
    let mut keys: Vec<_> = expected.iter().map(|path| order(graph, question, path)).collect();
    keys.sort();
    assert_eq!(found.paths.iter().map(|ranked| order(graph, question, &ranked.path)).collect::<Vec<_>>(), keys);
    assert_eq!(found.paths.iter().map(|ranked| &ranked.path).collect::<HashSet<_>>(), expected.iter().collect());
    for ranked in &found.paths {
        assert_eq!([ranked.low, ranked.centre, ranked.high], length(graph, &question.weights, &ranked.path));
    }
    assert!(found.complete && !found.more);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_list_is_a_prefix_of_the_brute_force_order(
        graph in graphs(0).prop_map(|graph| ordered(&graph)),
        weights in prop_oneof![Just(plain()), Just(interval("c")), Just(triangular())],
        attitude in prop_oneof![Just(Attitude::Pessimist), Just(Attitude::Optimist)],
        margin in proptest::option::of(0..150i128),
        top in proptest::option::of(1..12usize),
        page in proptest::option::of(0..8usize),
    ) {
        let mut question = Question::new(ENDS, weights);
        question.attitude = attitude;
        let is_ill_defined = attitude == Attitude::Optimist && question.weights == triangular()
            && (0..).zip(graph.edges()).any(|(id, edge)| {
                let [low, peak, high] = ["a", "b", "c"].map(|name| weight(&graph, name, id));
                edge.from != edge.to && low.is_some() && peak == Some(Decimal::ZERO) && high > peak
            });
        let result = answer(&graph, &question, &mut |_| {});
        prop_assert_eq!(result.is_err(), is_ill_defined);
        let Ok(result) = result else { return Ok(()) };
        let Ok(whole) = result.finding else {
            prop_assert!(all_paths(&graph, ENDS, &["a"]).is_empty());
            return Ok(());
        };
        check_against_brute_force(&graph, &question, &whole);

        (question.within, question.top, question.page) = (margin.map(|percent| Decimal::new(percent, 2)), top, page);
        let bound = margin.map(|percent| Decimal::new(100 + percent, 2).checked_mul(whole.paths[0].centre).unwrap());
        let within = whole.paths.iter().filter(|ranked| bound.is_none_or(|bound| ranked.centre <= bound)).count();
        let wanted = within.min(top.unwrap_or(usize::MAX));
        let shown = wanted.min(page.unwrap_or(usize::MAX));
        let part = ask(&graph, &question);
        prop_assert_eq!(&part.paths[..], &whole.paths[..shown]);
        prop_assert_eq!((part.bound, part.more, part.complete), (bound, shown < wanted, true));
    }

    #[test]
    fn distinct_routes_are_the_first_of_each_sequence_of_vertices(
        graph in graphs(0).prop_map(|graph| ordered(&graph)),
        weights in prop_oneof![Just(plain()), Just(interval("c")), Just(triangular())],
    ) {
        let mut question = Question::new(ENDS, weights);
        question.distinct_routes = true;
        let mut expected = all_paths(&graph, ENDS, &["a"]);
        expected.sort_by_key(|path| (order(&graph, &question, path), path.edges.clone()));
        let mut seen = HashSet::new();
        expected.retain(|path| seen.insert(path.vertices.clone()));
        let found = answer(&graph, &question, &mut |_| {}).unwrap().finding.map_or(vec![], |found| found.paths);
        let found: Vec<_> = found.into_iter().map(|ranked| ranked.path).collect();
        prop_assert!(found.is_sorted_by_key(|path| order(&graph, &question, path)) && found.len() == expected.len());
        prop_assert_eq!(HashSet::<Path>::from_iter(found), HashSet::from_iter(expected));
    }

    #[test]
    fn neither_a_cache_nor_costs_too_large_for_64_bits_change_a_list(
        graph in graphs(0).prop_map(|graph| ordered(&graph)),
        questions in proptest::collection::vec((0..3u32, 0..3u32, 0..8u8, proptest::option::of(0..150i128)), 5),
    ) {
        let heavy = with_heavy_loop(&graph);
let mut cache = Cache::default();
        for (from, to, change, margin) in questions {
            let mut question = Question::new(Ends { from, to }, if change == 0 { plain() } else { interval("c") });
            (question.distinct_routes, question.within) = (change == 1, margin.map(|percent| Decimal::new(percent, 2)));
            question.attitude = if change % 4 == 2 { Attitude::Optimist } else { Attitude::Pessimist };
            let uncached = answer(&graph, &question, &mut |_| {});
            prop_assert_eq!(&cache.answer(&graph, &question, WorkLimit::default(), &mut |_| {}), &uncached);
            prop_assert_eq!(answer(&heavy, &question, &mut |_| {}), uncached);
        }
    }
}

#[test]
fn a_five_by_five_grid_has_8512_paths() {
    let (graph, question) = grid(5, 3);
    let found = ask(&graph, &question);
    assert_eq!(found.paths.len(), 8_512);
    check_against_brute_force(&graph, &question, &found);
}

#[test]
fn a_stated_count_of_100_000_is_met() {
    let (graph, mut question) = grid(6, 9);
    question.top = Some(100_000);
    let found = ask(&graph, &question);
    assert_eq!((found.paths.len(), found.complete), (100_000, true));
    assert!(found.paths.is_sorted_by_key(|ranked| ranked.centre));
}

#[test]
fn an_endless_list_is_cut_and_says_so() {
    // The graph is a long chain whose first 40 edges are doubled. It has 2^40 paths, and they are so long that they
    // soon reach the memory limit.
    let links = (0..40).chain(0..6_000).map(|from| Edge { from, to: from + 1, one_way: true });
    let weights = vec![Column::of_integers("a", &[1; 6_040])];
    let graph = Graph::new((0..=6_000).map(|id| id.to_string()).collect(), links.collect(), vec![], weights).unwrap();
    let mut shares = vec![];
    let question = Question::new(Ends { from: 0, to: 6_000 }, plain());
    let found = answer(&graph, &question, &mut |share| shares.push(share)).unwrap().finding.unwrap();
    assert!(!found.complete && !found.more);
    assert!((1_000..3_000).contains(&found.paths.len()));
    assert!(!shares.is_empty() && shares.is_sorted());
}

#[test]
fn equal_centres_go_by_attitude() {
    let graph = sketch("s-t 2 8, s-t 4 6, s-t 0 11");
    let mut question = s_to_t(&graph, interval("b"));
    let edges = |question: &Question| ask(&graph, question).paths.iter().map(|r| r.path.edges[0]).collect::<Vec<_>>();
    assert_eq!(centres(&ask(&graph, &question)), ["5", "5", "5.5"]);
    assert_eq!(edges(&question), [1, 0, 2]);
    question.attitude = Attitude::Optimist;
    assert_eq!(edges(&question), [0, 1, 2]);
}

/// The paper says that the narrower interval has the lower left end and the higher right end.
#[test]
fn the_narrower_interval_lies_inside_the_wider() {
    let graph = sketch("s-t 2 8, s-t 4 6");
    let [narrow, wide] = &ask(&graph, &s_to_t(&graph, interval("b"))).paths[..] else { panic!() };
    assert!(narrow.low > wide.low && narrow.high < wide.high);
}

#[test]
fn the_bound_is_exact_and_inclusive() {
    let graph = sketch("s-a 0.1, a-t 0.2, s-t 0.3, s-t 0.33, s-t 0.331");
    let mut question = s_to_t(&graph, plain());
    question.within = Some(number("0.1"));
    let found = ask(&graph, &question);
    assert_eq!(centres(&found), ["0.3", "0.3", "0.33"]);
    assert_eq!(found.paths[0].path.edges, [2]);
}

#[test]
fn totals_do_not_wrap() {
    let graph = sketch("s-a 0.5 999999999999999999, a-t 0.25 999999999999999999");
    assert_eq!(centres(&ask(&graph, &s_to_t(&graph, interval("b")))), ["999999999999999999.375"]);
}

#[test]
fn acceptability_grades_dominance() {
    let graph = sketch("s-t 8 10 13, s-t 10 12 15, s-t 13 14 15, s-t 16 16 16, s-t 17 17 17");
    let paths = ask(&graph, &s_to_t(&graph, triangular())).paths;
    let grade = |a: usize, b: usize| {
        let index = acceptability(&paths[a], &paths[b]);
        (index.gap, index.spread, index.dominance)
    };
    assert_eq!(grade(0, 1), (2.into(), 5.into(), Dominance::Partial));
    assert_eq!(grade(0, 2), (4.into(), 4.into(), Dominance::Total));
    assert_eq!(grade(3, 4), (1.into(), 0.into(), Dominance::Total));
    assert_eq!([grade(1, 0).2, grade(3, 3).2], [Dominance::None; 2]);
}

#[test]
fn bad_questions_name_the_place() {
    let refusal = |text: &str, weights: Weights, change: fn(&mut Question)| {
        let graph = sketch(text);
        let mut question = s_to_t(&graph, weights);
        change(&mut question);
        answer(&graph, &question, &mut |_| {}).unwrap_err().to_string()
    };
    let cases = [
        (refusal("s-a 1, a-t -2", plain(), |_| {}), "Edge 1 (a – t) has a -2"),
        (refusal("s-t 5 3", interval("b"), |_| {}), "Edge 0 (s – t) is out of order: a 5 is above b 3"),
        (refusal("s-t 1 4 3.5", triangular(), |_| {}), "b 4 is above c 3.5"),
        (refusal("s-t 1", plain(), |q| q.within = Some(number("-0.1"))), "margin is -0.1"),
        (refusal("s-t 1", plain(), |q| q.within = Some(number("1e-50"))), "too many digits"),
        (refusal("s-t 1", plain(), |q| q.top = Some(0)), "at least one"),
        (refusal("s-t 1e-30 1e30", interval("b"), |_| {}), "differ too much"),
        (refusal("s-t 0 0 2", triangular(), |q| q.attitude = Attitude::Optimist), "Edge 0 (s – t) has b 0 and c 2"),
    ];
    for (message, expected) in cases {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn edges_are_parallel_only_when_they_lead_the_same_way() {
    let exist = |text| ParallelEdges::new(&sketch(text)).exist(&sketch(text));
    assert_eq!(["s>t, t>s, s>m, m>t, m-m, m-m", "s>t, t-s", "s>t, s>m, s>t"].map(exist), [false, true, true]);
}

#[test]
fn no_path_is_an_answer() {
    let graph = sketch("s-a 1 2, a-t 1 ?");
    let found = answer(&graph, &s_to_t(&graph, interval("b")), &mut |_| {}).unwrap();
    assert_eq!((found.finding, found.left_out), (Err(NoPath::Blanks), 1));
}

#[test]
fn distances_stay_exact_when_a_hub_keeps_getting_nearer() {
    // Each vertex further from the end along the rim gives the hub a shorter path. The hub has many links, so scanning
    // it again is expensive.
    let (rim, hub) = (3_000, 3_000);
    let along = (1..rim).map(|from| (from, from - 1, 1));
    let spokes = (0..rim).map(|to| (hub, to, 2 * i64::from(rim - to)));
    let feeders = (1..=rim).map(|number| (hub + number, hub, 1));
    let (edges, weights): (Vec<_>, Vec<_>) =
        along.chain(spokes).chain(feeders).map(|(from, to, weight)| (Edge { from, to, one_way: true }, weight)).unzip();
    let ids = (0..=hub + rim).map(|id| id.to_string()).collect();
    let graph = Graph::new(ids, edges, vec![], vec![Column::of_integers("a", &weights)]).unwrap();
    let mut question = Question::new(Ends { from: hub + 1, to: 0 }, plain());
    question.top = Some(3);
    assert_eq!(centres(&ask(&graph, &question)), ["3002", "3003", "3004"]);
}
