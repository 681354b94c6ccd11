//! Step-through: a player for the recorded run of the panel's question.

use crate::controls::{Chart, Kind, Range, button, choose, group, line, paragraph, sign_button, slider};
use crate::page::effect::{Effect, Timer};
use crate::page::jobs;
use crate::page::message::{Key, KeyTarget};
use crate::page::model::activity::{Player, SPEEDS};
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Page};
use crate::problems::presenter;
use crate::protocol::jobs::RecordSteps;

#[derive(Clone, Default, PartialEq)]
pub struct PlayerScreen {
    /// The title and the buttons.
    pub controls: Vec<Control>,
    pub sentence: String,
    /// The pseudocode, the run's data and its diagram.
    pub details: Vec<Control>,
}

pub fn open_at(page: &mut Page, step: usize) {
    page.learning.player = Some(Player::at(step));
}

/// Has the run recorded, if that has not been asked for since the question last changed.
pub fn request_run(page: &mut Page) {
    if page.player().is_none_or(|player| player.is_requested) {
        return;
    }
    change(page, |player| player.is_requested = true);
    let (document, purpose) = (page.document(), Purpose::Steps(page.work.revisions.question));
    let job = RecordSteps(document.graph.clone(), document.settings.clone());
    let then = |page: &mut Page, reply| match reply {
        Ok(trace) => change(page, |player| player.trace = Some(trace)),
        Err(reason) => {
            page.learning.player = None;
            page.warn(reason);
        }
    };
    jobs::try_run(page, purpose, &job, vec![], Box::new(then));
}

/// Changes the player, and times its next step.
fn change(page: &mut Page, change: impl FnOnce(&mut Player)) {
    let Some(player) = &mut page.learning.player else { return };
    change(player);
    player.is_playing &= player.trace.is_none() || player.index() < player.last();
    let effect = match player.is_playing && player.trace.is_some() {
        true => Effect::SetTimer(Timer::NextStep, player.speed),
        false => Effect::CancelTimer(Timer::NextStep),
    };
    page.effect(effect);
}

pub fn play_on(page: &mut Page) {
    change(page, |player| player.wanted += usize::from(player.is_playing && player.trace.is_some()));
}

/// Returns whether the key was used.
pub fn on_key(page: &mut Page, key: &Key, target: KeyTarget) -> bool {
    let act: fn(&mut Player) = match key.name.as_str() {
        _ if page.player().is_none() || key.modifiers.command || target == KeyTarget::Field => return false,
        " " if target != KeyTarget::Button => Player::play_or_pause,
        "ArrowRight" | "PageDown" => |player| player.step_by(1),
        "ArrowLeft" | "PageUp" => |player| player.step_by(-1),
        "ArrowDown" => Player::next_phase,
        "ArrowUp" | "Home" => |player| player.go_to(0),
        "End" => |player| player.go_to(usize::MAX),
        _ => return false,
    };
    change(page, act);
    true
}

fn close(page: &mut Page) {
    page.learning.player = None;
    page.effect(Effect::FocusWhenShown("button.watch".into()));
}

fn controls(player: &Player) -> Control {
    let act = |style, label: &str, act: fn(&mut Player)| button(style, label, move |page| change(page, act));
    let (index, max) = (player.index(), player.last() as i64);
    let range = Range { min: 0, max, value: index as i64, spoken: format!("step {}", index + 1) };
    let buttons = vec![
        act("", "Back", |player| player.step_by(-1)),
        act("primary play", if player.is_playing { "Pause" } else { "Play" }, Player::play_or_pause),
        act("", "Next", |player| player.step_by(1)),
        act("", "Next phase", Player::next_phase),
        choose("Speed", &SPEEDS, player.speed, |page, speed| change(page, |player| player.speed = speed)),
    ];
    let scrubber = slider("Step", range, |page, index| change(page, |player| player.go_to(index as usize)));
    group("", vec![line(buttons), line(vec![scrubber])])
}

pub fn screen(page: &Page) -> Option<PlayerScreen> {
    let player = page.player()?;
    let title = paragraph("lead", player.trace.as_ref().map_or("", |trace| &trace.title));
    let mut controls =
        vec![group("heading", vec![title, sign_button("×", "Close the step-through", close)]), controls(player)];
    let Some((trace, step)) = player.step() else { return Some(PlayerScreen { controls, ..PlayerScreen::default() }) };
    let place = format!("Step {} of {} · {}", player.index() + 1, player.last() + 1, trace.phases[step.phase]);
    controls.push(paragraph("hint", &place));
    let figure = (presenter(page.document().settings.panel).figure)(page.document(), trace, step);
    let cut = "This run is too long to record whole. It is cut here, and the last step jumps to the answer.";
    let details = vec![
        paragraph("caveat", if trace.cut { cut } else { "" }),
        Control::showing(Kind::Pseudocode { lines: trace.pseudocode.clone(), current: step.line }),
        Control::showing(Kind::Definitions { style: "data", entries: step.data.clone() }),
        Chart::plain().showing("So far", figure),
    ];
    Some(PlayerScreen { controls, sentence: step.sentence.clone(), details })
}
