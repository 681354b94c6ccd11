//! Step-through: a player for the recorded run of the panel's question.

use crate::document::{Document, Panel};
use crate::page::editing;
use crate::page::effect::{Effect, Timer};
use crate::page::jobs::{self, or_warn};
use crate::page::message::{Key, KeyTarget};
use crate::page::model::player::Player;
use crate::page::model::queue::Purpose;
use crate::page::state::{Page, Then};
use crate::page::storage::examples;
use crate::page::storage::opening::{self, Origin, Visit};
use crate::problems::basics::Basic;
use crate::problems::teaching_parts;
use crate::protocol::jobs::{FetchBasic, RecordSteps};
use crate::render::Item;
use crate::text::{message, t};

/// As in `style/step-screens.css`, a lower canvas shows no tools while stepping.
const LOW_CANVAS: f64 = 400.0;

pub fn open_at(page: &mut Page, step: usize) {
    let basic = page.learning.player.as_ref().and_then(|player| player.basic);
    page.learning.player = Some(Player { basic, ..Player::at(step) });
}

/// Steps through `basic` on the graph that is open.
pub fn start_basic(page: &mut Page, basic: Basic) {
    page.learning.player = Some(Player { basic: Some(basic), ..Player::at(0) });
}

/// Steps through `basic` on its own small graph.
pub fn open_basic(page: &mut Page, basic: Basic, visit: Visit, then: Then<()>) {
    let show = move |page: &mut Page, document: Document| {
        opening::open(page, document, Origin::Address(format!("basic={}", basic.slug())), visit);
        start_basic(page, basic);
        then(page, ());
    };
    opening::run(page, message!("the steps"), &FetchBasic(basic), vec![], or_warn(Box::new(show)));
}

/// Leaves a crowded graph for the small example of the same algorithm.
pub(super) fn open_small_example(page: &mut Page) {
    if let Some(basic) = page.player().and_then(|player| player.basic) {
        return open_basic(page, basic, Visit::New, Box::new(|_, ()| {}));
    }
    let asked = page.document().settings.clone();
    let Some(id) = teaching_parts(asked.panel).steps_example else { return };
    let ask_alike = move |page: &mut Page, ()| {
        editing::change_settings(page, None, |settings| match asked.panel {
            Panel::Deviant => settings.deviant.method = asked.deviant.method,
            Panel::TradeOffs => settings.trade_offs.mode = asked.trade_offs.mode,
            Panel::Tolerances => settings.tolerances.objective = asked.tolerances.objective,
            Panel::Near | Panel::Median => {}
        });
        open_at(page, 0);
    };
    examples::open(page, id, Visit::New, Box::new(ask_alike));
}

/// Lets the graph use the toolbar's space while the toolbar is hidden, and asks for the steps once for each question.
pub fn follow(page: &mut Page) {
    let has_no_tools =
        page.player().is_some() && (page.shell.is_presenting || page.viewport.screen.size().y < LOW_CANVAS);
    if std::mem::replace(&mut page.viewport.has_no_tools, has_no_tools) != has_no_tools {
        page.viewport.restore(page.work.editor.document());
    }
    let Some(basic) = page.player().filter(|player| !player.is_requested).map(|player| player.basic) else { return };
    change(page, |player| (player.is_requested, player.is_asking, player.guess) = (true, false, None));
    let document = page.document();
    let purpose = Purpose::Steps(page.work.revisions.question);
    let job = RecordSteps(document.graph.clone(), document.settings.clone(), basic);
    let then = move |page: &mut Page, reply| match reply {
        _ if page.learning.player.as_ref().is_none_or(|player| player.basic != basic) => {}
        Ok(trace) => change(page, |player| player.trace = Some(trace)),
        Err(reason) => {
            page.learning.player = None;
            page.warn(reason);
        }
    };
    jobs::try_run(page, purpose, &job, vec![], Box::new(then));
}

/// Changes the player, and times its next step.
pub(super) fn change(page: &mut Page, change: impl FnOnce(&mut Player)) {
    let Some(player) = &mut page.learning.player else { return };
    change(player);
    player.is_playing &= player.trace.is_none() || (player.index() < player.last() && player.question().is_none());
    let effect = if player.is_playing && player.trace.is_some() {
        Effect::SetTimer(Timer::NextStep, player.speed)
    } else {
        Effect::CancelTimer(Timer::NextStep)
    };
    page.effect(effect);
}

pub fn play_on(page: &mut Page) {
    change(page, |player| {
        if player.is_playing && player.trace.is_some() {
            player.go_on();
            player.is_playing = true;
        }
    });
}

/// What the phrase under the pointer stands for.
pub fn lit_items(page: &Page) -> &[Item] {
    let phrase = || page.player()?.step()?.1.sentence.0.get(page.player()?.lit?);
    phrase().map_or(&[], |phrase| &phrase.items)
}

/// Takes a click as a guess. Returns whether a question was up, so that the click means nothing else.
pub fn pick(page: &mut Page, item: Item) -> bool {
    let Some(turn) = page.player().and_then(Player::question) else { return false };
    match turn.options.iter().position(|guess| guess.item == Some(item)) {
        Some(option) => change(page, |player| player.choose(option)),
        None => page.tell(t!("Choose one of the answers under the question.")),
    }
    true
}

/// Returns whether the key was used. A clicker's keys work wherever the focus is.
pub fn on_key(page: &mut Page, key: &Key, target: KeyTarget) -> bool {
    let act: fn(&mut Player) = match key.name.as_str() {
        _ if page.player().is_none() || key.modifiers.command => return false,
        "PageDown" => Player::go_on,
        "PageUp" => Player::go_back,
        _ if target == KeyTarget::Field => return false,
        " " if target != KeyTarget::Button => Player::play_or_pause,
        "ArrowRight" => Player::go_on,
        "ArrowLeft" => Player::go_back,
        "ArrowDown" => Player::next_phase,
        "ArrowUp" | "Home" => |player| player.go_to(0),
        "End" => |player| player.go_to(usize::MAX),
        _ => return false,
    };
    change(page, act);
    true
}

pub(super) fn close(page: &mut Page) {
    page.learning.player = None;
    page.effect(Effect::FocusWhenShown("button.watch".into()));
}
