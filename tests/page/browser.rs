//! A stand-in for the browser. Nothing that the page asks for happens until a test lets it.

use std::collections::VecDeque;

use pathlens::document::StoreRequest;
use pathlens::formats::Source;
use pathlens::layout::Point;
use pathlens::page::screen::Screen;
use pathlens::page::{Effect, Location, Message, Page, Program, Timer, Upload, WorkerEvent, update};
use pathlens::protocol::{Environment, Solver, Toolbox};
use pathlens::query::WorkLimit;

pub use super::profile::Profile;

pub const SITE: &str = "https://example.org/pathlens/";

struct SentFiles(Vec<Source>);

impl Environment for SentFiles {
    fn files(&self) -> Result<Vec<Source>, String> {
        Ok(self.0.clone())
    }

    fn milliseconds(&self) -> f64 {
        0.0
    }
}

/// Something that is due to reach the page.
#[derive(Clone, Debug, PartialEq)]
pub enum Arrival {
    Ready(Program),
    Reply(Program, Vec<u8>, Vec<Upload>),
    File(u32, String),
}

impl Arrival {
    pub fn program(&self) -> Option<Program> {
        match *self {
            Self::Ready(program) | Self::Reply(program, ..) => Some(program),
            Self::File(..) => None,
        }
    }
}

pub struct Tab {
    pub page: Page,
    pub screen: Screen,
    pub profile: Profile,
    pub arrivals: Vec<Arrival>,
    /// They are carried out in order, by [`Self::receive_all`].
    pub store_requests: VecDeque<(u32, StoreRequest)>,
    /// Every effect that this stand-in has no part in.
    pub effects: Vec<Effect>,
    /// What a reload would open.
    pub location: Location,
    pub budget: WorkLimit,
    timers: Vec<(Timer, u32)>,
    files: Vec<Source>,
    solver: Solver,
    toolbox: Toolbox,
}

impl Tab {
    /// Arrives at an address, and waits for nothing.
    pub fn visiting(profile: Profile, location: Location) -> Self {
        let mut tab = Self {
            page: Page::new(Box::new(profile.clone())),
            screen: Screen::default(),
            profile,
            arrivals: vec![],
            store_requests: VecDeque::new(),
            effects: vec![],
            location: location.clone(),
            budget: WorkLimit::default(),
            timers: vec![],
            files: vec![],
            solver: Solver::default(),
            toolbox: Toolbox::default(),
        };
        tab.send(Message::Navigated(location));
        tab.send(Message::Resize(Point::new(1_000.0, 700.0)));
        tab
    }

    pub fn at(fragment: &str) -> Self {
        let mut tab = Self::visiting(Profile::default(), Location { url: format!("{SITE}#{fragment}"), saved: None });
        tab.settle();
        tab
    }

    /// The same address in a new tab of the same browser.
    pub fn duplicate(&self) -> Self {
        let mut tab = Self::visiting(self.profile.clone(), self.location.clone());
        tab.settle();
        tab
    }

    /// Returns whether the page consumed the event.
    pub fn send(&mut self, message: Message) -> bool {
        let effects = update(&mut self.page, message);
        self.screen = Screen::of(&self.page, &self.screen);
        let is_consumed = effects.contains(&Effect::Consume);
        for effect in effects {
            self.carry_out(effect);
        }
        is_consumed
    }

    fn carry_out(&mut self, effect: Effect) {
        match effect {
            Effect::Consume => {}
            Effect::SetTimer(timer, delay) => {
                self.timers.retain(|&(known, _)| known != timer);
                self.timers.push((timer, self.profile.now.get() + delay));
            }
            Effect::CancelTimer(timer) => self.timers.retain(|&(known, _)| known != timer),
            Effect::StartWorker(program) => self.expect_from_worker(Arrival::Ready(program)),
            Effect::StopWorker(program) => {
                self.arrivals.retain(|arrival| arrival.program() != Some(program));
                match program {
                    Program::Solver => self.solver = Solver::default(),
                    Program::Toolbox => self.toolbox = Toolbox::default(),
                    Program::Packer => {}
                }
            }
            Effect::Post { program, request, files } => {
                self.expect_from_worker(Arrival::Reply(program, request, files))
            }
            Effect::Fetch { id, path } => self.arrivals.push(Arrival::File(id, path)),
            Effect::Store { id, request } => self.store_requests.push_back((id, request)),
            Effect::ShowAddress { url, saved } => self.location = Location { url, saved },
            other => self.effects.push(other),
        }
    }

    fn expect_from_worker(&mut self, arrival: Arrival) {
        let is_free = self.arrivals.iter().all(|due| due.program() != arrival.program());
        assert!(is_free, "a worker was given something while it was loading or busy");
        self.arrivals.push(arrival);
    }

    pub fn upload(&mut self, name: &str, contents: &[u8]) -> Upload {
        self.files.push(Source::new(name, contents.into()));
        Upload::File { id: self.files.len() - 1, name: name.into(), bytes: contents.len() as f64 }
    }

    pub fn deliver(&mut self, index: usize) {
        let message = match self.arrivals.remove(index) {
            Arrival::Ready(program) => Message::Worker(program, WorkerEvent::Ready),
            Arrival::Reply(program, request, files) => {
                Message::Worker(program, WorkerEvent::Reply(self.serve(program, &request, &files)))
            }
            Arrival::File(id, path) => {
                let text = std::fs::read_to_string(format!("{}/assets/{path}", env!("CARGO_MANIFEST_DIR"))).ok();
                Message::Fetched { id, text }
            }
        };
        self.send(message);
    }

    fn serve(&mut self, program: Program, request: &[u8], files: &[Upload]) -> Vec<u8> {
        let source = |upload: &Upload| match upload {
            Upload::File { id, .. } => self.files[*id].clone(),
            Upload::Text(text) => Source::new(upload.name(), text.clone().into()),
        };
        match program {
            Program::Solver => {
                self.solver.usual_budget = self.budget;
                self.solver.serve(request, &mut |_| {})
            }
            Program::Toolbox => self.toolbox.serve(request, &SentFiles(files.iter().map(source).collect())),
            Program::Packer => Toolbox::default().serve(request, &SentFiles(vec![])),
        }
    }

    /// A crash in its place, or a lost connection.
    pub fn fail(&mut self, index: usize) {
        let message = match self.arrivals.remove(index) {
            Arrival::Ready(program) | Arrival::Reply(program, ..) => Message::Worker(program, WorkerEvent::Failed),
            Arrival::File(id, _) => Message::Fetched { id, text: None },
        };
        self.send(message);
    }

    /// Lets time pass, in which timers fire and nothing arrives.
    pub fn wait(&mut self, milliseconds: u32) {
        let end = self.profile.now.get() + milliseconds;
        while let Some(&(timer, due)) = self.timers.iter().filter(|&&(_, due)| due <= end).min_by_key(|&&(_, due)| due)
        {
            self.timers.retain(|&(known, _)| known != timer);
            self.profile.now.set(due.max(self.profile.now.get()));
            self.send(Message::Timer(timer));
        }
        self.profile.now.set(end);
    }

    /// Lets everything arrive, in no time.
    pub fn receive_all(&mut self) {
        self.wait(0);
        loop {
            if let Some((id, request)) = self.store_requests.pop_front() {
                self.send(Message::Stored { id, reply: self.profile.serve(request) });
            } else if self.arrivals.is_empty() {
                return;
            } else {
                self.deliver(0);
            }
            self.wait(0);
        }
    }

    /// Also waits out the pauses before side questions and saving.
    pub fn settle(&mut self) {
        for pause in [400, 1_600, 0] {
            self.receive_all();
            self.wait(pause);
        }
    }
}
