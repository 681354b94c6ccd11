//! The answer in words; or why there is none, and what to do about it.

use leptos::prelude::*;
use pathlens::document::{Edit, Fill, Panel, Table};
use pathlens::query::QueryError;

use crate::controls::{Getter, block, button, dynamic, live_text};
use crate::learn;
use crate::state::app;
use crate::workers::Asked;

#[derive(Clone, Copy, PartialEq)]
enum Remedy {
    Weights,
    Demands,
    SpanningTree,
    Retry,
}

type Words = (String, String, Option<Remedy>);

fn say(headline: &str, detail: &str, remedy: Option<Remedy>) -> Words {
    (headline.to_owned(), detail.to_owned(), remedy)
}

/// What the question still lacks.
fn unasked() -> Words {
    let (graph, settings) = (app().graph.get(), app().settings.get());
    match () {
        () if graph.edges().is_empty() => {
            say("Draw or open a graph", "The answer appears here as soon as there is an edge.", None)
        }
        () if graph.weights().next().is_none() => say(
            "This graph has no weights",
            "Add a column in the table, or choose one of these.",
            Some(Remedy::Weights),
        ),
        () if settings.panel == Panel::Median => say(
            "The vertices have no demands",
            "Add a numeric column to the vertex table, or count each vertex once.",
            Some(Remedy::Demands),
        ),
        () if settings.ends().is_none() => {
            say("Choose a start and an end", "Click two vertices, or use the lists above.", None)
        }
        () => say("Choose a column", "The question needs one for each of its parts.", None),
    }
}

fn words(asked: Asked, found: &Getter<Option<(String, String)>>) -> Option<Words> {
    if learn::is_trying() {
        return Some(say("Your turn", "", None));
    }
    if asked.question.read().is_none() {
        return Some(unasked());
    }
    Some(match &asked.solved.get()?.reply {
        Err(halt) => say("No answer yet", &halt.to_string(), Some(Remedy::Retry)),
        Ok(Err(error @ (QueryError::Cycle(_) | QueryError::StrayComponent(_)))) => {
            let remedy = (!app().settings.read().median.spanning_tree).then_some(Remedy::SpanningTree);
            say("A median path needs a tree", &error.to_string(), remedy)
        }
        Ok(Err(error)) => say("This question cannot be answered", &error.to_string(), None),
        Ok(Ok(answer)) => match answer.finding {
            Err(reason) => say("No path joins the start to the end", &reason.to_string(), None),
            Ok(_) => found().map(|(headline, detail)| (headline, detail, None))?,
        },
    })
}

fn remedies(remedy: Remedy, asked: Asked) -> Vec<AnyView> {
    let fill = |label: &str, table, name: &'static str, fill| {
        button("", label, move || _ = app().apply(Edit::FillColumn { table, name: name.into(), fill }))
    };
    match remedy {
        Remedy::Weights => vec![
            fill("Use 1 per edge", Table::Edges, "weight", Fill::Ones),
            fill("Use drawn length", Table::Edges, "length", Fill::DrawnLength),
        ],
        Remedy::Demands => vec![fill("Use 1 per vertex", Table::Vertices, "demand", Fill::Ones)],
        Remedy::SpanningTree => vec![button("", "Use its minimum spanning tree", || {
            app().ask(|settings| settings.median.spanning_tree = true)
        })],
        Remedy::Retry => vec![button("", "Try again", move || asked.again.notify())],
    }
}

pub fn view(asked: Asked, found: Getter<Option<(String, String)>>) -> AnyView {
    let words = Memo::new(move |_| words(asked, &found).unwrap_or_default());
    let is_brief = || learn::is_trying() || app().step.read().is_some();
    let notes = move || {
        asked
            .solved
            .get()
            .and_then(|solved| Some(solved.reply.as_ref().ok()?.as_ref().ok()?.notes.join(" ")))
            .filter(|_| !is_brief())
    };
    let remedy = Memo::new(move |_| words.read().2);
    view! {
        <div class="answer" class:stale=|| app().solver.progress.read().is_some()>
            <h2 id="answer" aria-live="polite" aria-atomic="true">{move || words.read().0.clone()}</h2>
            <div aria-live="polite">
                {live_text("detail", move || if is_brief() { String::new() } else { words.read().1.clone() })}
                {live_text("caveat", move || notes().unwrap_or_default())}
            </div>
            {block("line", vec![dynamic(move || remedy.get().map(|remedy| remedies(remedy, asked)).unwrap_or_default())])}
        </div>
    }
    .into_any()
}
