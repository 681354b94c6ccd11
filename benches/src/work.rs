//! Pathlens's side: questions put to a `Session`, as the page's worker puts them.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use pathlens::graph::{Decimal, Graph};
use pathlens::problems::panel::questions::{Question, Sequential, Session, Shortest};
use pathlens::protocol::solver_request;
use pathlens::query::{Aim, Criterion, Ends, deviant, median, multicriteria, near, sequential, tolerance};
use serde_json::{Value, json};

use crate::{Fallible, clock};

pub const PATHS: usize = 1000;

/// What a peer can confirm, to be worked out off the clock.
type Summary = Box<dyn FnOnce() -> Fallible<Value>>;

struct Asked {
    request: Vec<u8>,
    answer: Box<dyn Fn(&mut Session) -> Summary>,
}

fn asked<Q: Question>(question: Q, summarise: fn(Q::Finding) -> Value) -> Asked {
    let request = question.request();
    let answer = move |session: &mut Session| -> Summary {
        let answer = question.answer(session, &mut |_| {});
        Box::new(move || Ok(summarise(answer?.finding?)))
    };
    Asked { request, answer: Box::new(answer) }
}

/// Each run starts from a new session. For a work named `further-…`, that has first answered for another pair.
pub fn time(work: &str, graph: &Arc<Graph>, ends: Ends) -> Fallible<Value> {
    let further = work.strip_prefix("further-");
    let earlier = further.map(|work| questions(work, graph, other_pair(graph, ends))).transpose()?.unwrap_or_default();
    let asked = questions(further.unwrap_or(work), graph, ends)?;
    let ask = |session: &mut Session, questions: &[Asked]| -> Vec<_> {
        questions.iter().map(|question| (question.answer)(session)).collect()
    };
    let prepare = || {
        let mut session = Session::new(graph.clone());
        ask(&mut session, &earlier);
        session
    };
    let (ms, mut answers) = clock::median(prepare, |session| ask(session, &asked));
    Ok(json!({ "ms": ms, "answer": answers.swap_remove(0)()? }))
}

/// Writes the worker's requests and the replies that they must get, and times the same work natively.
pub fn export(folder: &Path, work: &str, graph: &Arc<Graph>, ends: Ends) -> Fallible<Value> {
    let asked = questions(work, graph, ends)?;
    let (ms, replies) = clock::median(
        || Session::new(graph.clone()),
        |session| asked.iter().map(|question| session.serve(&question.request, &mut |_| {})).collect::<Vec<_>>(),
    );
    // A graph travels only with a question, so it goes with one that is refused at once.
    let refused = Shortest { ends: Ends { from: 0, to: 0 }, weight: String::new() };
    fs::write(folder.join("graph"), solver_request(Some(graph), false, &refused.request()))?;
    for (index, (question, reply)) in asked.iter().zip(replies).enumerate() {
        fs::write(folder.join(format!("request-{index}")), solver_request(None, false, &question.request))?;
        fs::write(folder.join(format!("reply-{index}")), reply)?;
    }
    Ok(json!({ "ms": ms, "answer": asked.len() }))
}

/// Two vertices that are not among `ends`.
fn other_pair(graph: &Graph, ends: Ends) -> Ends {
    let others = (0..graph.vertex_count() as u32).filter(|vertex| ![ends.from, ends.to].contains(vertex));
    let others: Vec<_> = others.take(2).collect();
    Ends { from: others[0], to: others[1] }
}

/// The graph's first numeric column is the weight or the cost, and its second is the width.
fn questions(work: &str, graph: &Graph, ends: Ends) -> Fallible<Vec<Asked>> {
    let columns: Vec<_> = graph.weights().map(|(column, _)| column.name()).collect();
    let criteria = || [Criterion::new(Aim::Sum, columns[0]), Criterion::new(Aim::Widest, columns[1])];
    Ok(match work {
        "deviant" => vec![asked(deviant::Question::new(ends, columns[0]), |found| {
            json!([found.low.to_f64(), found.high.to_f64()])
        })],
        "tolerance" => {
            vec![asked(tolerance::Question::new(Some(ends), columns[0]), |found| json!(found.value.to_f64()))]
        }
        "pareto" => vec![asked(multicriteria::Question::new(ends, criteria().into()), |found| {
            found.front.iter().map(|point| json!([point.values[0], point.values[1]].map(Decimal::to_f64))).collect()
        })],
        "sequential" => {
            let [sum, widest] = criteria();
            let orders = [vec![sum.clone(), widest.clone()], vec![widest, sum]];
            let question =
                |order| Sequential { question: sequential::Question::new(ends, order), other_ends: Default::default() };
            orders.map(|order| asked(question(order), |_| Value::Null)).into()
        }
        "near" => {
            let mut question = near::Question::new(ends, near::Weights::Plain(columns[0].to_owned()));
            question.top = Some(PATHS);
            vec![asked(question, |found| found.paths.iter().map(|path| path.centre.to_f64()).collect())]
        }
        "median" => vec![asked(median::Question::new(columns[0], "demand"), |_| Value::Null)],
        "limited-median" => {
            // Half the length of the best path of all, so that the limit binds on a tree of any shape.
            let mut question = median::Question::new(columns[0], "demand");
            let unlimited = median::answer(graph, &question, &mut |_| {})?.finding?.paths[0].length;
            question.max_length = unlimited.checked_mul(Decimal::new(5, 1));
            vec![asked(question, |_| Value::Null)]
        }
        _ => return Err(format!("There is no work called {work}.").into()),
    })
}
