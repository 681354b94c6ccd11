//! Median paths on worked cases, on real data, and on graphs that are not trees.

use pathlens::graph::Graph;
use pathlens::query::median::{Finding, Question, answer, front};
use pathlens::query::{Answer, QueryError};

use crate::common::{column, number, sketch};

/// Returns a sketched graph with the demand columns `d` and `e`. Each lists its values in the order in which the
/// vertices first appear.
fn with_demands(edges: &str, demands: &[&str]) -> Graph {
    let graph = sketch(edges);
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    let parse = |(name, cells): (&str, &&str)| column(name, cells.split(' ').map(|cell| cell.parse().ok()));
    let columns = ["d", "e"].into_iter().zip(demands).map(parse).collect();
    Graph::new(ids, graph.edges().to_vec(), columns, graph.edge_columns().to_vec()).unwrap()
}

fn ask(graph: &Graph, change: fn(&mut Question)) -> Result<Answer<Finding>, QueryError> {
    let mut question = Question::new("a", "d");
    change(&mut question);
    answer(graph, &question, &mut |_| {})
}

fn routes(graph: &Graph, answer: &Answer<Finding>) -> Vec<String> {
    let route = |vertices: &[u32]| vertices.iter().map(|&vertex| graph.id(vertex)).collect::<String>();
    let paths = &answer.finding.as_ref().unwrap().paths;
    paths.iter().map(|ranked| format!("{} {}", route(&ranked.path.vertices), ranked.cost)).collect()
}

/// The paper's update ranks only the paths through the middle vertex, here c.
#[test]
fn the_second_best_path_can_miss_the_middle_vertex() {
    let graph = with_demands("a-b 1, b-c 1, c-d 1, d-e 1", &["6 5 1 1 1"]);
    let found = ask(&graph, |question| (question.max_length, question.top) = (Some(2.into()), 3)).unwrap();
    assert_eq!(routes(&graph, &found), ["abc 3", "ab 6", "bcd 7"]);
}

#[test]
fn a_compromise_can_be_unsupported() {
    let graph = with_demands("m-a 1, m-b 1, m-c 1", &["20 5 2 0", "20 0 2 5"]);
    let mut question = Question::new("a", "d");
    question.max_length = Some(1.into());
    let points = front(&graph, &question, "e", &mut |_| {}).unwrap().finding.unwrap().points;
    let points: Vec<_> = points.iter().map(|point| (point.values.map(|cost| cost.to_f64()), point.supported)).collect();
    assert_eq!(points, [([2.0, 7.0], true), ([5.0, 5.0], false), ([7.0, 2.0], true)]);
}

#[test]
fn bad_questions_name_the_place() {
    let ring: Vec<_> = (0..12).map(|at| format!("r{at}-r{} 1", (at + 1) % 12)).collect();
    let cases = [
        ("a-b 1, b-c 1, c-a 1, c-d 1", "1 1 1 1", "a – b – c – a is a cycle"),
        ("a-b 1, b-c 1, c-a 1, d-e 1", "1 1 1 1 1", "a – b – c – a is a cycle"),
        (&ring.join(", "), &["1"; 12].join(" "), "r7 – … is a cycle of 12 vertices"),
        ("a-b 1, b-b 1", "1 1", "edge 1 is a loop at b"),
        ("a>b 1, b>a 2", "1 1", "edges 0 and 1 both join b and a"),
        ("x-y 1, a-b 1, b-c 1", "1 1 1 1 1", "nothing joins x to a."),
        ("a-b 1, b-c ?", "1 1 1", "nothing joins c to a once the edge with no a is left out"),
        ("a-b 1, b-c -1", "1 1 1", "Edge 1 (b – c) has a -1"),
        ("a-b 1", "1 -2", "Vertex b has d -2"),
    ];
    for (edges, demands, expected) in cases {
        let refusal = ask(&with_demands(edges, &[demands]), |_| {}).unwrap_err();
        assert!(refusal.to_string().contains(expected), "{refusal}");
        assert_eq!(matches!(refusal, QueryError::StrayComponent(_)), expected.starts_with("nothing"));
    }
    let graph = with_demands("a-b 1", &["1 1"]);
    assert!(ask(&graph, |q| q.max_length = Some(number("-1"))).unwrap_err().to_string().contains("limit is -1"));
    assert!(ask(&graph, |q| q.top = 0).unwrap_err().to_string().contains("at least one"));
    assert!(ask(&Graph::default(), |_| {}).unwrap_err().to_string().contains("no vertices"));
}

#[test]
fn blanks_and_directions_are_noted() {
    let graph = with_demands("a>b 1, c>b 1", &["2 ? 3"]);
    let found = ask(&graph, |_| {}).unwrap();
    assert_eq!(routes(&graph, &found), ["abc 0"]);
    assert_eq!(found.notes[0], "1 vertex has a blank d, counted as 0.");
    assert!(found.notes[1].contains("ignores direction"));
}

#[test]
fn the_spanning_tree_serves_the_piece_with_most_demand_and_says_what_it_leaves() {
    let graph = with_demands("w-x 1, x-y 1, y-z 1, a-b 5, b-c 1, c-a 2, c-c 0", &["1 0 0 0.5 4 4 4"]);
    let found = ask(&graph, |question| question.spanning_tree = true).unwrap();
    assert_eq!(routes(&graph, &found), ["acb 0"]);
    assert!(found.notes[0].contains("2 of its 7 edges"));
    assert!(found.notes[1].contains("leaves out 4 vertices, with 1.5 of the 13.5 d"));
    assert_eq!(found.finding.unwrap().tree, [4, 5]);
}

#[test]
fn products_are_exact_while_they_fit_and_rounded_with_a_note_after() {
    let cost = |leaves: usize| {
        let spokes: Vec<_> = (0..leaves).map(|leaf| format!("m-v{leaf} 0.999999999999999999")).collect();
        let graph = with_demands(&spokes.join(", "), &[&vec!["0.999999999999999999"; leaves + 1].join(" ")]);
        let found = ask(&graph, |_| {}).unwrap();
        (found.finding.unwrap().paths[0].cost, found.notes)
    };
    assert_eq!(cost(3), (number("0.999999999999999998000000000000000001"), vec![]));
    let (rounded, notes) = cost(200);
    assert_eq!(rounded, 198.into());
    assert!(notes[0].starts_with("a was rounded") && notes[1].starts_with("d was rounded"), "{notes:?}");
}
