//! Work that is done elsewhere, and what becomes of its result.

use super::effect::{Effect, Program, Timer, Upload};
use super::model::queue::{Finished, Purpose, Queue, Task, WorkerEvent};
use super::state::{Awaited, Page, StoreReply, Then};
use crate::document::StoreRequest;
use crate::problems::panel::Halt;
use crate::problems::panel::questions::decode;
use crate::protocol::jobs::Job;

/// For a longer reply, receiving, decoding and drawing are each slow, so the browser gets a pause between them.
const MAX_SYNC_REPLY_BYTES: usize = 500_000;

type RawReply = Result<Vec<u8>, Halt>;

fn is_wanted(page: &Page, purpose: Purpose) -> bool {
    let revisions = page.work.revisions;
    match purpose {
        Purpose::Always => true,
        Purpose::Answer(kind) => page.panel.answers.awaits(kind),
        Purpose::Opening(serial) => page.pending.opening.as_ref().is_some_and(|opening| opening.serial == serial),
        Purpose::Dialog(serial) => page.dialog_serial() == Some(serial),
        Purpose::Graph(revision) => revision == revisions.graph,
        Purpose::Steps(revision) => revision == revisions.question && page.learning.player.is_some(),
        Purpose::Quiz(revision) => revision == revisions.question && page.quiz().is_some(),
    }
}

/// Has the toolbox run `job`. A refusal or a halt is shown to the user.
pub fn run<J: Job>(page: &mut Page, purpose: Purpose, job: &J, then: impl FnOnce(&mut Page, J::Reply) + 'static) {
    try_run(page, purpose, job, vec![], or_warn(Box::new(then)));
}

pub fn or_warn<Reply: 'static>(then: Then<Reply>) -> Then<Result<Reply, String>> {
    Box::new(move |page, reply| match reply {
        Ok(reply) => then(page, reply),
        Err(message) => page.warn(message),
    })
}

/// As [`run`], with files, for a caller that deals with failure itself.
pub fn try_run<J: Job>(
    page: &mut Page,
    purpose: Purpose,
    job: &J,
    files: Vec<Upload>,
    then: Then<Result<J::Reply, String>>,
) {
    let then = decoding(purpose, decode, then);
    page.pending.toolbox.submit(Task { purpose, graph: None, request: job.request(), files, then });
}

/// For a job that the user's work depends on. If the worker cannot be loaded, as after a deploy, it is done `here`.
pub fn run_with_fallback<J: Job + 'static>(
    page: &mut Page,
    program: Program,
    purpose: Purpose,
    job: J,
    here: fn(&J) -> Result<J::Reply, String>,
    then: Then<Result<J::Reply, String>>,
) {
    let request = job.request();
    let then: Then<RawReply> = Box::new(move |page, reply| match reply {
        Err(Halt::Unavailable) => then(page, here(&job)),
        reply => decoding(purpose, decode, then)(page, reply),
    });
    let (queue, _) = queue(page, program);
    queue.submit(Task { purpose, graph: None, request, files: vec![], then });
}

fn decoding<Reply: 'static>(
    purpose: Purpose,
    decode: fn(&[u8]) -> Result<Reply, String>,
    then: Then<Result<Reply, String>>,
) -> Then<RawReply> {
    Box::new(move |page, reply| match reply {
        Err(halt) => then(page, Err(halt.text())),
        Ok(bytes) if bytes.len() <= MAX_SYNC_REPLY_BYTES => then(page, decode(&bytes)),
        Ok(bytes) => {
            let read = move |page: &mut Page, ()| {
                let reply = decode(&bytes);
                postpone(page, purpose, Box::new(move |page, ()| then(page, reply)));
            };
            postpone(page, purpose, Box::new(read));
        }
    })
}

fn postpone(page: &mut Page, purpose: Purpose, work: Then<()>) {
    page.pending.later.push_back((purpose, work));
    page.effect(Effect::SetTimer(Timer::Later, 0));
}

pub fn run_later_work(page: &mut Page) {
    if let Some((purpose, work)) = page.pending.later.pop_front()
        && is_wanted(page, purpose)
    {
        work(page, ());
    }
    if !page.pending.later.is_empty() {
        page.effect(Effect::SetTimer(Timer::Later, 0));
    }
}

pub fn fetch(page: &mut Page, purpose: Purpose, path: &str, then: impl FnOnce(&mut Page, Option<String>) + 'static) {
    let id = page.next_serial();
    page.pending.fetches.push((id, purpose, Box::new(then)));
    page.effect(Effect::Fetch { id, path: path.to_owned() });
}

pub fn on_fetched(page: &mut Page, id: u32, text: Option<String>) {
    on_reply(page, |page| &mut page.pending.fetches, id, text);
}

pub fn store(
    page: &mut Page,
    purpose: Purpose,
    request: StoreRequest,
    then: impl FnOnce(&mut Page, StoreReply) + 'static,
) {
    let id = page.next_serial();
    page.pending.store_requests.push((id, purpose, Box::new(then)));
    page.effect(Effect::Store { id, request });
}

pub fn on_stored(page: &mut Page, id: u32, reply: StoreReply) {
    on_reply(page, |page| &mut page.pending.store_requests, id, reply);
}

fn on_reply<T>(page: &mut Page, awaited: fn(&mut Page) -> &mut Awaited<T>, id: u32, reply: T) {
    let Some(place) = awaited(page).iter().position(|&(known, ..)| known == id) else { return };
    let (_, purpose, then) = awaited(page).swap_remove(place);
    if is_wanted(page, purpose) {
        then(page, reply);
    }
}

pub fn pick_files(page: &mut Page, then: impl FnOnce(&mut Page, Vec<Upload>) + 'static) {
    page.pending.files = Some(Box::new(then));
    page.effect(Effect::PickFiles);
}

fn queue(page: &mut Page, program: Program) -> (&mut Queue<Then<RawReply>>, &mut Vec<Effect>) {
    let queue = match program {
        Program::Solver => &mut page.pending.solver,
        Program::Toolbox => &mut page.pending.toolbox,
        Program::Packer => &mut page.pending.packer,
    };
    (queue, &mut page.effects)
}

pub fn on_worker_event(page: &mut Page, program: Program, event: WorkerEvent) {
    let (queue, effects) = queue(page, program);
    let finished = queue.on_event(event, effects);
    deliver(page, finished);
}

pub fn mark_slow(page: &mut Page, program: Program) {
    let (queue, _) = queue(page, program);
    queue.mark_slow();
}

pub fn cancel(page: &mut Page, program: Program) {
    let (queue, effects) = queue(page, program);
    let halted = queue.halt_all(Halt::Cancelled, effects);
    deliver(page, halted);
}

fn deliver(page: &mut Page, finished: Vec<Finished<Then<RawReply>>>) {
    for Finished { purpose, then, reply } in finished {
        if is_wanted(page, purpose) {
            then(page, reply);
        }
    }
}

pub fn withdraw_unwanted(page: &mut Page) {
    let purposes = page.pending.solver.purposes().chain(page.pending.toolbox.purposes());
    for purpose in purposes.filter(|&purpose| !is_wanted(page, purpose)).collect::<Vec<_>>() {
        page.pending.solver.withdraw(purpose);
        page.pending.toolbox.withdraw(purpose);
    }
}

pub fn advance(page: &mut Page) {
    page.pending.solver.advance(&mut page.effects);
    page.pending.toolbox.advance(&mut page.effects);
    page.pending.packer.advance(&mut page.effects);
    page.pending.packer.stop_if_idle(&mut page.effects);
}
