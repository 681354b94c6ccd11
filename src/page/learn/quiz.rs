//! "Try it first": the answer is hidden, and the student clicks out a path or types an interval.

use super::{progress, score};
use crate::controls::{
    self, Button, button, group, line, link_button, live, number_field, paragraph, primary_button, text, when,
};
use crate::graph::Path;
use crate::page::jobs;
use crate::page::model::activity::{Activity, PickRefusal, Quiz};
use crate::page::model::canvas::Tool;
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Page};
use crate::page::storage::examples;
use crate::page::storage::opening::{self, Origin, Visit};
use crate::problems::presenter;
use crate::problems::teaching::exercise::{ExerciseSpec, Kind, Task};
use crate::protocol::jobs::{Mark, NewExercise, Pose, Solve};
use crate::render::values::{VALUE_SEPARATOR, edge_values};
use crate::render::words::whole_route;
use crate::render::{Item, Scene};
use crate::text::{message, rich, sentences, t};

pub const DEFAULT_SIZE: u32 = 8;
/// If more edges than this leave a vertex, they get no buttons, and the student uses the canvas.
const MAX_EDGE_BUTTONS: usize = 14;

fn begin(page: &mut Page, spec: Option<ExerciseSpec>) {
    (page.tools.tool, page.learning.player) = (Tool::Select, None);
    page.learning.activity = Some((page.document().id, Activity::Quiz(Box::new(Quiz { spec, ..Quiz::default() }))));
}

pub fn try_first(page: &mut Page) {
    page.close_dialog();
    begin(page, None);
}

pub fn open_exercise(page: &mut Page, spec: ExerciseSpec, visit: Visit) {
    let then = move |page: &mut Page, reply| match reply {
        Ok(document) => {
            let address = format!("exercise={}&seed={}&size={}", presenter(spec.problem).slug, spec.seed, spec.size);
            opening::open(page, document, Origin::Address(address), visit);
            begin(page, Some(spec));
        }
        Err(reason) => examples::refuse(page, reason),
    };
    opening::run(page, message!("the exercise"), &NewExercise(spec), vec![], Box::new(then));
}

fn change(page: &mut Page, change: impl FnOnce(&mut Quiz)) {
    if let Some(quiz) = page.quiz_mut() {
        change(quiz);
    }
}

fn purpose(page: &Page) -> Purpose {
    Purpose::Quiz(page.work.revisions.question)
}

/// Asks the toolbox for the exercise's task, once for each question.
pub fn request_task(page: &mut Page) {
    if page.quiz_mut().is_none_or(|quiz| std::mem::replace(&mut quiz.is_requested, true)) {
        return;
    }
    let then = |page: &mut Page, reply: Result<Task, String>| match reply {
        Ok(task) => change(page, |quiz| {
            if let Kind::Path { ends: Some(ends) } = task.kind {
                quiz.path = Path::along(&[], ends.from, vec![]);
            }
            quiz.task = Some(task);
        }),
        Err(reason) => {
            page.learning.activity = None;
            page.warn(reason);
        }
    };
    jobs::try_run(page, purpose(page), &Pose(page.document().clone()), vec![], Box::new(then));
}

pub fn pick(page: &mut Page, item: Item) {
    let graph = page.graph().clone();
    if let Some(Err(refusal)) = page.quiz_mut().filter(|_| item.is_in(&graph)).map(|quiz| quiz.pick(&graph, item)) {
        page.tell(advice(page, refusal));
    }
}

fn advice(page: &Page, refusal: PickRefusal) -> String {
    let is_touch = page.host.is_touch();
    match refusal {
        PickRefusal::NoStart if is_touch => t!("Tap the vertex where your path starts."),
        PickRefusal::NoStart => t!("Click the vertex where your path starts."),
        PickRefusal::SeveralEdges if is_touch => t!("Several edges lead there. Tap the one you mean."),
        PickRefusal::SeveralEdges => t!("Several edges lead there. Click the one you mean."),
        PickRefusal::HasArrived(end) => {
            t!("Your path has reached {vertex}. Check it, or take a step back.", vertex = page.graph().name(end))
        }
        PickRefusal::NoEdgeFrom(end) => {
            t!("No edge leads there from {vertex}, where your path ends so far.", vertex = page.graph().name(end))
        }
    }
}

fn check(page: &mut Page) {
    let Some(attempt) = page.quiz().map(Quiz::attempt) else { return };
    jobs::run(page, purpose(page), &Mark(page.document().clone(), attempt.clone()), move |page, verdict| {
        let is_as_set = page.open_document().unchanged_address(page.document()).is_some();
        let Some(quiz) = page.quiz_mut() else { return };
        quiz.effort.checks += 1;
        quiz.effort.is_solved |= verdict.correct && is_as_set && !quiz.effort.has_seen_answer;
        // The student may have moved on, and the verdict is on what was handed in.
        if quiz.attempt() == attempt {
            (quiz.verdict, quiz.solution) = (Some(verdict), None);
        }
        if let (Some(spec), effort) = (quiz.spec, quiz.effort) {
            if effort.is_solved {
                progress::note_solved(page, spec);
            }
            score::report(page, spec, effort);
        }
    });
}

fn reveal(page: &mut Page) {
    jobs::run(page, purpose(page), &Solve(page.document().clone()), |page, solution| {
        change(page, |quiz| (quiz.solution, quiz.effort.has_seen_answer) = (Some(solution), true))
    });
}

fn path_entry(page: &Page, quiz: &Quiz, task: &Task) -> Control {
    let graph = page.graph();
    let mut buttons = vec![];
    let mut so_far = advice(page, PickRefusal::NoStart);
    if let Some(&end) = quiz.path.vertices.last() {
        so_far = t!("Your path: {path}", path = whole_route(graph, &quiz.path));
        let scene = Scene { columns: task.columns.clone(), ..page.panel.scene.bare() };
        let ways = Some(quiz.next_edges(graph)).filter(|ways| ways.len() <= MAX_EDGE_BUTTONS).unwrap_or_default();
        buttons.extend(ways.into_iter().map(|way| {
            let next = graph.name(graph.edge(way).other(end));
            let values = edge_values(graph, &scene, way).join(VALUE_SEPARATOR);
            Button::new("way", t!("to {next} ({values})", next, values))
                .on_press(format!("take-edge-{way}"), move |page| pick(page, Item::Edge(way)))
        }));
        let can_go_back = quiz.path.vertices.len() > usize::from(task.kind != Kind::Path { ends: None });
        buttons.push(when(can_go_back, || {
            link_button("take-back", t!("Take back"), move |page| pick(page, Item::Vertex(end)))
        }));
    }
    let hint = if page.host.is_touch() {
        t!("Tap the vertices on the canvas in order. Tap the last one again to take it back.")
    } else {
        t!("Click the vertices on the canvas in order. Click the last one again to take it back.")
    };
    group("entry", vec![live(paragraph("lead", so_far)), line(buttons), text("hint", hint)])
}

fn interval_entry(quiz: &Quiz) -> Control {
    let end = |id: &'static str, name, index: usize| {
        number_field(id, name, quiz.interval[index], "", move |page, value| {
            change(page, |quiz| (quiz.verdict, quiz.solution, quiz.interval[index]) = (None, None, value))
        })
    };
    let fields = rich!(
        "from {low} to {high}",
        low = end("lowest-weight", t!("Lowest weight"), 0),
        high = end("highest-weight", t!("Highest weight"), 1)
    );
    group("", vec![line(fields), text("hint", t!("Leave an end empty if there is no limit on that side."))])
}

pub fn card(page: &Page) -> Option<Control> {
    let quiz = page.quiz()?;
    let entry = quiz.task.as_ref().map(|task| match task.kind {
        Kind::Path { .. } => path_entry(page, quiz, task),
        Kind::Interval { .. } => interval_entry(quiz),
    });
    let verdict = match (&quiz.solution, &quiz.verdict) {
        (Some(solution), _) => text("verdict", solution.text.clone()),
        (None, Some(verdict)) if verdict.correct => {
            text("verdict right", sentences(&[&t!("Correct."), &verdict.explanation]))
        }
        (None, Some(verdict)) => text("verdict wrong", sentences(&[&t!("Not yet."), &verdict.explanation])),
        (None, None) => Control::default(),
    };
    let working = quiz.working().map(|working| working.lines.iter().map(|line| paragraph("", line.clone())).collect());
    let working = working.map(|lines| group("working", lines)).unwrap_or_default();
    let is_scored = quiz.spec.is_some() && score::is_asked_for(page);
    let another = quiz.spec.filter(|_| !is_scored).map(|spec| {
        let next = ExerciseSpec { seed: spec.seed.wrapping_add(1), ..spec };
        link_button("another-exercise", t!("Another exercise"), move |page| open_exercise(page, next, Visit::New))
    });
    let explore =
        link_button("explore-answer", t!("Explore the full answer"), |page: &mut Page| page.learning.activity = None);
    let parts = vec![
        paragraph("prose", quiz.task.as_ref().map(|task| task.prompt.clone()).unwrap_or_default()),
        entry.unwrap_or_default(),
        when(quiz.task.is_some(), || {
            line(vec![
                primary_button("check", t!("Check"), check),
                button("show-answer", t!("Show the answer"), reveal),
            ])
        }),
        Control::holding(controls::Kind::Live { id: Some("verdict") }, vec![verdict, working]),
        when(is_scored, || text("hint", score::NOTICE.text())),
        when(!is_scored, || line(vec![explore, another.unwrap_or_default()])),
    ];
    Some(group("quiz", parts))
}
