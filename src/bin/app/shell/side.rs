//! The side panel: the question, the answer in words, and then its charts and tables.

use std::sync::Arc;

use leptos::prelude::*;

use super::answer;
use crate::controls::{block, button, keyed, live_text, shown_if};
use crate::panels::{self, PanelView};
use crate::state::app;
use crate::{learn, steps};

pub fn view() -> AnyView {
    let which = || {
        app()
            .settings
            .with(|settings| (settings.panel, settings.trade_offs.mode == pathlens::document::TradeOffMode::Sequential))
    };
    // A new document gets a new panel, so that nothing of the last answer lingers.
    let key = move || {
        Some(app().lineage.get())
            .filter(|&lineage| lineage > 0)
            .map(|lineage| lineage * 16 + which().0 as u32 * 2 + u32::from(which().1))
    };
    let about = || {
        app().about.with(|about| {
            [
                about.credit.as_str(),
                if about.illustrative && about.credit.is_empty() { "The figures are illustrative." } else { "" },
            ]
            .concat()
        })
    };
    let outside = || crate::keeping::address::share_link().unwrap_or_else(|_| crate::keeping::address::page_url());
    let door = move || {
        view! { <a target="_blank" rel="noopener" href=move || { app().changed.track(); outside() }>"Open in Pathlens"</a> }.into_any()
    };
    // Only a release has the file.
    let licences = view! { <a href="licences.txt" target="_blank" hidden=!crate::browser::root().has_attribute("data-build")>"Licences"</a> }.into_any();
    view! {
        <aside aria-label="Question and answer" tabindex="-1">
            {learn::lesson_card()}
            {keyed(key, move || panel(panels::build(which().0, which().1)))}
            {block("credits", vec![live_text("", about), licences, shown_if(|| app().embedded.get(), door)])}
        </aside>
    }
    .into_any()
}

fn panel(PanelView { sentence, asked, words, scene, body }: PanelView) -> AnyView {
    Effect::new(move || {
        // Editing can clear the scene, and the same answer must then paint it again.
        app().graph.track();
        let scene = scene();
        if **app().scene.read_untracked() != scene {
            app().scene.set(Arc::new(scene));
        }
    });
    Effect::new(move || {
        app().is_answered.set(asked.solved.read().as_ref().is_some_and(|solved| solved.finding().is_some()))
    });
    let is_stepping = || app().step.read().is_some() && !learn::is_trying();
    let can_try = || {
        app().is_answered.get()
            && !learn::is_trying()
            && app().step.read().is_none()
            && app().activity.read().as_ref().is_none_or(|activity| activity.0 != app().lineage.get())
    };
    let hides_body = move || learn::is_trying() || is_stepping();
    view! {
        <div class="question" hidden=move || learn::is_exercise() || is_stepping()>{sentence}</div>
        {answer::view(asked, words)}
        {shown_if(learn::is_trying, learn::quiz_card)}
        {shown_if(is_stepping, move || steps::view(asked.question))}
        <div class="details" hidden=hides_body>
            {body}
            {shown_if(can_try, || block("option", vec![button("", "Try it first", learn::try_first)]))}
        </div>
    }
    .into_any()
}
