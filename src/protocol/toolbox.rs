//! Carries out the toolbox's jobs: files, layouts and teaching material.

use std::error::Error;
use std::sync::Arc;

use super::jobs::{self, Extras, Illustrated, Job, JobKind, Located, Opened, Printed, Written};
use super::{archive, places, qr_code, reading, vertex_data};
use crate::document::{self, Document, Packed, Panel, Settings};
use crate::formats::airports::Airports;
use crate::formats::{self, Export, Options, Source, Target};
use crate::graph::generate::{Recipe, Shape};
use crate::graph::limits::reopening_caveat;
use crate::graph::{Column, Graph};
use crate::layout::arrange::{arrange, place};
use crate::problems::panel::questions::{decode, encode};
use crate::problems::teaching::Exercises;
use crate::problems::teaching::exercise::{ExerciseSpec, Kind, Puzzle};
use crate::problems::teaching::lesson::Lesson;
use crate::problems::teaching::steps::Trace;
use crate::problems::{experiments, presenter, teacher};
use crate::query::{Ends, find_vertex};
use crate::render::{Drawing, Scene, standalone};
use crate::text::t;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The input that a job may need from the browser.
pub trait Environment {
    /// The files that were sent with the job.
    fn files(&self) -> Result<Vec<Source>, String>;
    fn milliseconds(&self) -> f64;
}

#[derive(Default)]
pub struct Toolbox {
    last_read: Option<LastRead>,
}

struct LastRead {
    graph: Graph,
    /// The column headings of the graph's file.
    headings: Vec<String>,
    /// The vertex columns that would put the graph on the map.
    places: Vec<Column>,
}

fn parse_airports(table: &str) -> Outcome<Airports<'_>> {
    Ok(Airports::parse(table).ok_or_else(|| t!("The table of airports is damaged."))?)
}

/// Returns the error for a job that needs the graph that was read last, when the toolbox no longer has it.
fn interrupted() -> String {
    t!("The reading was interrupted. Please open the file again.")
}

fn run<J: Job>(job: &[u8], work: impl FnOnce(J) -> Outcome<J::Reply>) -> Vec<u8> {
    encode(&work(decode(job)).map_err(|error| error.to_string()))
}

impl Toolbox {
    /// Answers a [`Job::request`].
    pub fn serve(&mut self, request: &[u8], environment: &dyn Environment) -> Vec<u8> {
        let (kind, job) = postcard::take_from_bytes(request).expect("a request from this build");
        macro_rules! dispatch {
            ($($name:ident($($part:ident),+) => $work:expr,)*) => {
                match kind {
                    $(JobKind::$name => run(job, |jobs::$name($($part),+)| $work),)*
                }
            };
        }
        dispatch! {
            Read(options, is_addition) => self.open(environment.files()?, &options, is_addition),
            Locate(airports, by_hand) => self.locate(&airports, &by_hand),
            FindPlace(airports, name) => Ok(places::cells(&name, &parse_airports(&airports)?)),
            Import(title, extras) => self.import(&title, extras),
            TakeGraph(extras) => self.take_graph(extras),
            ReadVertexData(document, options) => {
                let outcome = vertex_data::read(&document, &environment.files()?, &options);
                Ok(outcome.map_err(|error| (error.to_string(), error.choices().to_vec())))
            },
            Pack(document) => Ok(Packed::of(&document)?),
            Unpack(packed) => Ok(packed.open()?),
            Archive(stored, open) => archive::write(stored, &open),
            DrawQrCode(link) => Ok(qr_code::draw(&link)?),
            Save(document) => Ok(document.to_file()?),
            Generate(recipe) => generate(&recipe),
            Arrange(graph, arrangement) => Ok(arrange(&graph, arrangement)?),
            ReadPairs(graph) => read_pairs(&graph, &environment.files()?),
            Write(graph, drawing, target) => Ok(write(&Export::new(&graph, &drawing, target).for_spreadsheet(), target)),
            WriteTable(rows) => Ok(formats::BYTE_ORDER_MARK.to_owned() + &formats::write_table(&rows)),
            RecordSteps(graph, settings, basic) => match basic {
                Some(basic) => Ok(basic.record(&graph, &settings)?),
                None => record(&graph, &settings),
            },
            FetchBasic(basic) => Ok(basic.document()),
            FetchLesson(problem) => lesson(problem),
            NewExercise(spec) => Ok(exercises(spec.problem)?.generator.generate(spec)?),
            Pose(document) => Ok(puzzle(&document)?.task()),
            Mark(document, attempt) => Ok(puzzle(&document)?.mark(&attempt)?),
            Solve(document) => Ok(puzzle(&document)?.solution()),
            Print(specs) => specs.into_iter().map(print).collect(),
            PlanExperiment(experiment) => Ok(experiments::plan(experiment)),
            RunCase(experiment, seed, case) => Ok(experiments::run(experiment, seed, case, &|| environment.milliseconds())),
        }
    }

    fn open(&mut self, files: Vec<Source>, options: &Options, is_addition: bool) -> Outcome<Opened> {
        self.last_read = None;
        if !is_addition
            && let [file] = &files[..]
            && let saved @ [_, ..] = &archive::saved_files(&file.bytes)?[..]
        {
            let open = |file: &Source| open_saved(file).map_err(|error| format!("{}: {error}", file.name));
            return Ok(Opened::Archive(saved.iter().map(open).collect()));
        }
        // A saved graph has a higher size limit than other files, so it skips the step that checks and unpacks them.
        let unpack = |file: Source| {
            if document::is_saved_document(&file.bytes) { Ok(file) } else { formats::unpack_if_alone(file) }
        };
        let files = &files.into_iter().map(unpack).collect::<Result<Vec<_>, _>>()?;
        if let Some(saved) = files.iter().find(|file| document::is_saved_document(&file.bytes)) {
            let opened = if files.len() == 1 {
                open_saved(saved)
            } else {
                Err(t!("A saved graph opens alone, without other files.").into())
            };
            return Ok(Opened::Saved(Box::new(opened.map_err(|error| format!("{}: {error}", saved.name))?)));
        }
        let (reading, graph) = reading::read(files, options, is_addition);
        let headings = reading.preview.iter().flat_map(|preview| &preview.columns).map(|(name, _)| name.clone());
        self.last_read = graph.map(|graph| LastRead { graph, headings: headings.collect(), places: vec![] });
        Ok(Opened::Read(Box::new(reading)))
    }

    fn locate(&mut self, airports: &str, by_hand: &[(String, String)]) -> Outcome<Option<Located>> {
        let read = self.last_read.as_mut().ok_or_else(interrupted)?;
        let airports = parse_airports(airports)?;
        let (located, places) = places::locate(&read.graph, &read.headings, &airports, by_hand).unzip();
        read.places = places.unwrap_or_default();
        Ok(located)
    }

    fn take_graph(&mut self, extras: Extras) -> Outcome<Graph> {
        let LastRead { mut graph, mut places, .. } = self.last_read.take().ok_or_else(interrupted)?;
        places.retain(|column| extras.places && graph.vertex_column(column.name()).is_none());
        graph.vertex_columns.extend(places);
        if extras.distance && document::could_have_distance(&graph, false) {
            document::add_distance(&mut graph, &[]);
        }
        Ok(graph)
    }

    fn import(&mut self, title: &str, extras: Extras) -> Outcome<Document> {
        let mut graph = self.take_graph(extras)?;
        places::update_unplaced_labels(&mut graph, extras.places);
        let mut placement = place(&graph);
        places::place_unlocated(&graph, &mut placement);
        Ok(Document::from_graph(title, graph, placement))
    }
}

fn open_saved(file: &Source) -> Outcome<Document> {
    let mut document = match str::from_utf8(&file.bytes) {
        Ok(json) => Document::from_json(json)?,
        Err(_) => Document::from_json(&formats::decode_text(file)?)?,
    };
    if document.placement.points.is_empty() {
        document.placement = Arc::new(place(&document.graph));
    }
    Ok(document)
}

fn generate(recipe: &Recipe) -> Outcome<Document> {
    let graph = recipe.generate()?;
    let seed = recipe.seed;
    let title = match recipe.shape {
        Shape::Random { .. } => t!("Random graph, seed {seed}", seed),
        Shape::Grid { .. } => t!("Random grid, seed {seed}", seed),
        Shape::Tree { .. } => t!("Random tree, seed {seed}", seed),
    };
    let placement = place(&graph);
    let mut document = Document::from_graph(&title, graph, placement);
    document.about.illustrative = true;
    Ok(document)
}

fn read_pairs(graph: &Graph, files: &[Source]) -> Outcome<Vec<Ends>> {
    let find =
        |(from, to): &(String, String)| Ok(Ends { from: find_vertex(graph, from)?, to: find_vertex(graph, to)? });
    formats::read_pairs(files.first().ok_or_else(|| t!("No file was chosen."))?)?.iter().map(find).collect()
}

fn write(export: &Export, target: Target) -> Written {
    let text = export.to_string();
    let mut caveats = export.caveats();
    if !target.is_picture() {
        caveats.extend(reopening_caveat(text.len()));
    }
    Written { text, caveats }
}

fn record(graph: &Graph, settings: &Settings) -> Outcome<Trace> {
    let steps = teacher(settings.panel).steps.ok_or_else(|| t!("This problem has no steps to watch."))?;
    let answer = (steps.record)(graph, settings).ok_or_else(|| t!("There is no question to step through yet."))?;
    Ok(answer?
        .finding
        .map_err(|reason| t!("There is no path to step through. {reason}", reason = reason.message().text()))?)
}

fn lesson(problem: Panel) -> Outcome<Lesson> {
    let build = teacher(problem).lesson.ok_or_else(|| t!("This problem has no lesson."))?;
    Ok(build())
}

fn exercises(problem: Panel) -> Outcome<Exercises> {
    Ok(teacher(problem).exercises.ok_or_else(|| t!("This problem has no exercises."))?)
}

fn puzzle(document: &Document) -> Outcome<Box<dyn Puzzle + '_>> {
    Ok((exercises(document.settings.panel)?.puzzle)(document)?)
}

fn print(spec: ExerciseSpec) -> Outcome<Printed> {
    let document = exercises(spec.problem)?.generator.generate(spec)?;
    let puzzle = puzzle(&document)?;
    let task = puzzle.task();
    let solution = puzzle.solution();
    let base = Scene { columns: task.columns, ..presenter(spec.problem).unanswered(&document).scene };
    let illustrated = |text, lines, marks: Scene| {
        let drawing =
            Drawing { placement: (*document.placement).clone(), scene: marks.over(&base), ..Drawing::default() };
        Illustrated { text, lines, svg: standalone::svg(&document.graph, &drawing) }
    };
    let blanks = match task.kind {
        Kind::Path { .. } => [t!("Working"), String::new(), t!("Path")],
        Kind::Interval { .. } => [t!("Working"), String::new(), t!("Lowest and highest")],
    };
    Ok(Printed {
        question: illustrated(task.prompt, blanks.into(), task.scene),
        answer: illustrated(solution.text, solution.working.lines, solution.working.scene),
    })
}
