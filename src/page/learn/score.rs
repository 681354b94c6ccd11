//! An embedded exercise's score, told to the course page by the SPLICE protocol.

use crate::page::effect::Effect;
use crate::page::model::activity::Effort;
use crate::page::state::Page;
use crate::problems::presenter;
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::text::{Message, message};

/// The link parameter that asks for it.
pub const PARAMETER: &str = "score";
pub const NOTICE: Message = message!(
    "Each check tells the course page whether you have solved this without showing the answer. \
                          The score is for practice only."
);

pub fn is_asked_for(page: &Page) -> bool {
    page.shell.is_embedded && page.work.location.get(PARAMETER).is_some()
}

pub fn report(page: &mut Page, ExerciseSpec { problem, seed, size }: ExerciseSpec, effort: Effort) {
    if !is_asked_for(page) {
        return;
    }
    let Effort { checks, has_seen_answer, is_solved } = effort;
    let slug = presenter(problem).slug;
    let score = u8::from(is_solved);
    let serial = page.next_serial();
    let state = format!(
        r#"{{"exercise":"{slug}","seed":{seed},"size":{size},"checks":{checks},"answer_shown":{has_seen_answer}}}"#
    );
    page.effect(Effect::PostToParent(format!(
        r#"{{"subject":"SPLICE.reportScoreAndState","message_id":"pathlens-{serial}","score":{score},"state":{state}}}"#
    )));
}
