//! The worker for everything that the first answer does not need: files, layouts and teaching material.

#[path = "common/errand.rs"]
mod errand;
#[path = "common/serve.rs"]
mod serve;

use std::error::Error;
use std::sync::Arc;

use errand::{Errand, Opened, Printed, Reading};
use js_sys::{Array, Uint8Array};
use pathlens::document::{self, Document, Panel};
use pathlens::formats::{self, Drawing, Export, Options, ReadError, Source, Target};
use pathlens::graph::Graph;
use pathlens::graph::generate::{Recipe, Shape};
use pathlens::layout::arrange::{arrange, place};
use pathlens::layout::{Highlights, Item};
use pathlens::query::{Ends, Question, find_vertex};
use pathlens::teach::trace::{self, Trace};
use pathlens::teach::{exercise, experiment, lesson};
use serve::encode;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, File, FileReaderSync};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() {
    let mut last_read = None;
    serve::serve(move |errand, files, _progress| match errand {
        Errand::Read(options) => encode(&open(&files, &options, &mut last_read)),
        Errand::Import(title) => reply(import(&title, last_read.take())),
        Errand::Unpack(packed) => reply(document::from_link(&packed)),
        Errand::Pack(document) => encode(&document::pack(&document)),
        Errand::Save(document) => encode(&document.to_json()),
        Errand::Generate(recipe) => reply(generate(&recipe)),
        Errand::Arrange(graph, arrangement) => reply(arrange(&graph, arrangement)),
        Errand::ReadPairs(graph) => reply(read_pairs(&graph, &files)),
        Errand::Write(graph, drawing, target) => {
            let export = Export::new(&graph, &drawing, target);
            encode(&(export.to_string(), export.caveats()))
        }
        Errand::WriteTable(rows) => encode(&formats::write_table(&rows)),
        Errand::Trace(graph, question) => reply(record(&graph, &question)),
        Errand::Lesson(problem) => encode(&lesson::lesson(problem)),
        Errand::Exercise(brief) => reply(exercise::generate(brief)),
        Errand::Pose(document) => reply(exercise::pose(&document)),
        Errand::Mark(document, attempt) => reply(exercise::mark(&document, &attempt)),
        Errand::Solve(document) => reply(exercise::solve(&document)),
        Errand::Print(briefs) => reply(briefs.into_iter().map(print).collect::<Outcome<Vec<_>>>()),
        Errand::Plan(experiment) => encode(&experiment::plan(experiment)),
        Errand::Trial(experiment, seed, case) => encode(&experiment::run(experiment, seed, case, &milliseconds)),
    });
}

fn reply(outcome: Result<impl serde::Serialize, impl ToString>) -> Vec<u8> {
    encode(&outcome.map_err(|error| error.to_string()))
}

fn milliseconds() -> f64 {
    js_sys::global()
        .unchecked_into::<DedicatedWorkerGlobalScope>()
        .performance()
        .map_or_else(js_sys::Date::now, |clock| clock.now())
}

fn load(files: &Array) -> Outcome<Vec<Source>> {
    let load = |file: File| match FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(&file)) {
        Ok(buffer) => Ok(Source::new(file.name(), Uint8Array::new(&buffer).to_vec())),
        Err(_) => {
            Err(format!("{} could not be read. It may be a folder, or have changed since you chose it.", file.name())
                .into())
        }
    };
    files.iter().map(JsCast::unchecked_into).map(load).collect()
}

fn open(files: &Array, options: &Options, last_read: &mut Option<Graph>) -> Result<Opened, ReadError> {
    *last_read = None;
    let files = match load(files) {
        Ok(files) => files,
        Err(error) => return Ok(Opened::Saved(Err(error.to_string()))),
    };
    if let Some(saved) = files.iter().find(|file| document::is_saved_document(&file.bytes)) {
        let opened = if files.len() == 1 {
            open_saved(saved)
        } else {
            Err("A saved graph opens alone, without other files.".into())
        };
        return Ok(Opened::Saved(opened.map(Box::new).map_err(|error| format!("{}: {error}", saved.name))));
    }
    let import = formats::read(&files, options)?;
    let graph = last_read.insert(import.graph);
    Ok(Opened::Read(Reading {
        preview: import.preview,
        warnings: import.warnings,
        vertices: graph.vertex_count(),
        edges: graph.edges().len(),
        one_way_edges: graph.edges().iter().filter(|edge| edge.one_way).count(),
    }))
}

fn import(title: &str, graph: Option<Graph>) -> Outcome<Document> {
    let graph = graph.ok_or("The reading was interrupted. Please open the file again.")?;
    let placement = place(&graph);
    Ok(Document::from_graph(title, graph, placement))
}

fn open_saved(file: &Source) -> Outcome<Document> {
    let mut document = Document::from_json(&formats::decode_text(file)?)?;
    if document.placement.points.is_empty() {
        document.placement = Arc::new(place(&document.graph));
    }
    Ok(document)
}

fn generate(recipe: &Recipe) -> Outcome<Document> {
    let graph = recipe.generate()?;
    let kind = match recipe.shape {
        Shape::Random { .. } => "graph",
        Shape::Grid { .. } => "grid",
        Shape::Tree { .. } => "tree",
    };
    let placement = place(&graph);
    let mut document = Document::from_graph(&format!("Random {kind}, seed {}", recipe.seed), graph, placement);
    document.about.illustrative = true;
    Ok(document)
}

fn read_pairs(graph: &Graph, files: &Array) -> Outcome<Vec<Ends>> {
    let find =
        |(from, to): &(String, String)| Ok(Ends { from: find_vertex(graph, from)?, to: find_vertex(graph, to)? });
    formats::read_pairs(load(files)?.first().ok_or("No file was chosen.")?)?.iter().map(find).collect()
}

fn record(graph: &Graph, question: &Question) -> Outcome<Trace> {
    let answer = match question {
        Question::Deviant(question) => trace::deviant::record(graph, question),
        Question::Sequential(question) => trace::sequential::record(graph, question),
        Question::Pareto(question) => trace::pareto::record(graph, question),
        Question::Tolerance(question) => trace::tolerance::record(graph, question),
        Question::Near(question) => trace::near::record(graph, question),
        Question::Median(question) | Question::MedianFront(question, _) => trace::median::record(graph, question),
        _ => return Err("This question has no steps to show.".into()),
    };
    Ok(answer?.finding.map_err(|reason| format!("There is no path to step through. {reason}"))?)
}

fn print(brief: exercise::Brief) -> Outcome<Printed> {
    let document = exercise::generate(brief)?;
    let (task, solution) = (exercise::pose(&document)?, exercise::solve(&document)?);
    let demands =
        document.graph.vertex_column(&document.settings.median.demand).filter(|_| brief.problem == Panel::Median);
    let picture = |mut highlights: Highlights| {
        for vertex in 0..document.graph.vertex_count() {
            highlights
                .notes
                .extend(demands.map(|demands| (Item::Vertex(vertex as u32), format!("({})", demands.cell(vertex)))));
        }
        let drawing =
            Drawing { placement: (*document.placement).clone(), highlights, label_columns: task.columns.clone() };
        formats::write_drawn(&document.graph, &drawing, Target::Svg)
    };
    Ok(Printed {
        question: [task.prompt.clone(), picture(Highlights::default())],
        answer: [solution.text, picture(solution.highlights)],
    })
}
