//! Where every message comes in.

use super::canvas::{camera, follow, gestures, inline, keys};
use super::dialogs::keys::KeyList;
use super::dialogs::share;
use super::effect::{Effect, Timer};
use super::learn::{player, quiz};
use super::message::{Key, KeyTarget, Message};
use super::state::{Hold, Page};
use super::storage::{autosave, updating};
use super::{address, data_table, editing, files, jobs, panel, scene};
use crate::text::t;

pub fn update(page: &mut Page, message: Message) -> Vec<Effect> {
    on_message(page, message);
    // What follows is derived from the state, whichever message changed that.
    autosave::follow(page);
    updating::follow(page);
    panel::present(page);
    jobs::withdraw_unwanted(page);
    panel::schedule_questions(page);
    follow::follow_answer(page);
    player::follow(page);
    quiz::request_task(page);
    data_table::follow_graph(page);
    scene::request_land(page);
    jobs::advance(page);
    std::mem::take(&mut page.effects)
}

fn on_message(page: &mut Page, message: Message) {
    match message {
        Message::Control(handler, input) => handler(page, input),
        Message::FieldLeft(error_text) => {
            page.work.undo_group = None;
            if let Some(error_text) = error_text {
                page.warn(error_text);
            }
        }
        Message::CloseDialog => page.close_dialog(),
        Message::CloseMenu => page.shell.menu = None,
        Message::Key(key, target) => {
            if on_key(page, &key, target) {
                page.effect(Effect::Consume);
            }
        }
        Message::Table(message) => data_table::on_message(page, message),

        Message::Resize(size) => page.viewport.resize(size, page.work.editor.document()),
        Message::PointerDown(pointer) => gestures::press(page, pointer),
        Message::PointerMove(pointer) => gestures::moved(page, pointer),
        Message::PointerUp(pointer) => gestures::release(page, pointer),
        Message::PointerCancel => gestures::abandon(page),
        Message::PointerLeave => page.interaction.hover = None,
        Message::DoubleClick(at) => gestures::double_click(page, at),
        Message::ContextMenu(at) => gestures::context_menu(page, at),
        Message::Wheel { at, pixels, modifiers } => camera::wheel(page, at, pixels, modifiers),
        Message::InlineKey(key, text) => inline::on_key(page, &key, text),
        Message::InlineLeft(text) => inline::on_left(page, text),

        Message::Files(uploads) => files::receive(page, uploads),
        Message::Copy { cuts } => files::copy(page, cuts),
        Message::Paste { text, files } => files::paste(page, text, files),
        Message::FieldCopied(id) => share::on_copied(page, id),
        Message::PictureFailed => page.warn(t!("This browser could not make the picture.")),
        Message::Printed => page.learning.sheet.clear(),

        Message::Navigated(location) => address::follow(page, location),
        Message::Leaving => {
            if autosave::save_before_leaving(page) {
                page.effect(Effect::Consume);
            }
        }
        Message::UpdateReady => updating::offer(page),
        Message::Timer(timer) => on_timer(page, timer),
        Message::Worker(program, event) => jobs::on_worker_event(page, program, event),
        Message::Fetched { id, text } => jobs::on_fetched(page, id, text),
        Message::Stored { id, reply } => jobs::on_stored(page, id, reply),
    }
}

fn on_timer(page: &mut Page, timer: Timer) {
    match timer {
        Timer::Autosave => autosave::save_all(page),
        Timer::Hold => page.panel.hold = Hold::Expired,
        Timer::Later => jobs::run_later_work(page),
        Timer::Loading => {
            if let Some(opening) = &mut page.pending.opening {
                opening.is_slow = true;
            }
        }
        Timer::LongPress => gestures::long_press(page),
        Timer::NextStep => player::play_on(page),
        Timer::Notice => page.shell.notice = None,
        Timer::Print => page.effect(Effect::Print),
        Timer::SendQuestions => panel::send_questions(page, false),
        Timer::SendDebouncedQuestions => panel::send_questions(page, true),
        Timer::Slow(program) => jobs::mark_slow(page, program),
        Timer::ViewAtRest => camera::rest(page),
    }
}

/// Returns whether the key was used.
fn on_key(page: &mut Page, key: &Key, target: KeyTarget) -> bool {
    if target == KeyTarget::Typing || key.modifiers.alt {
        return false;
    }
    if (target == KeyTarget::Canvas && keys::on_key(page, key)) || player::on_key(page, key, target) {
        return true;
    }
    match (key.modifiers.command, key.name.to_ascii_lowercase().as_str()) {
        (true, "z") if !key.modifiers.shift => editing::undo(page),
        (true, "z" | "y") => editing::redo(page),
        (false, "?") => _ = page.open_dialog(KeyList),
        (false, "escape") if page.learning.player.is_some() => page.learning.player = None,
        (false, "escape") if page.shell.is_presenting => page.shell.is_presenting = false,
        _ => return false,
    }
    true
}
