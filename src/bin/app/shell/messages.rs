//! Notices, offers, progress, and announcements for screen readers.

use leptos::prelude::*;

use crate::browser::{Delay, listen};
use crate::controls::{block, button, dynamic, shown_if, sign_button, text};
use crate::state::app;
use crate::workers::Channel;

const NOTICE_MILLISECONDS: u64 = 7_000;

pub fn progress(channel: Channel) -> AnyView {
    shown_if(
        move || channel.progress.read().is_some(),
        move || {
            let share = move || channel.progress.get().filter(|&share| share > 0.0).map(|share| (share * 100.0) as u32);
            let bar = view! { <progress max="100" aria-label="Progress" value=share></progress> }.into_any();
            block("message", vec![text("", "Working…"), bar, button("", "Cancel", move || channel.cancel())])
        },
    )
}

pub fn view() -> AnyView {
    let fade = Delay::new();
    Effect::new(move || match app().notice.get() {
        Some(notice) if !notice.is_problem => fade.run(NOTICE_MILLISECONDS, || app().notice.set(None)),
        _ => fade.cancel(),
    });
    // `boot.js` sends the first event when a new build is waiting, and reloads on the second.
    listen("pathlens-update", |_: web_sys::Event| {
        app().offer("A new version of Pathlens is ready. Your work will be kept.", "Reload", || {
            crate::keeping::autosave::flush();
            _ = web_sys::Event::new("pathlens-reload").map(|event| window().dispatch_event(&event));
        });
    });
    let notice = |is_problem: bool| {
        dynamic(move || {
            let notice = app().notice.get().filter(|notice| notice.is_problem == is_problem);
            let dismiss = || sign_button("×", "Dismiss", || app().notice.set(None));
            notice
                .map(|notice| {
                    block(
                        if is_problem { "message problem" } else { "message" },
                        vec![text("", notice.text), dismiss()],
                    )
                })
                .into_iter()
                .collect()
        })
    };
    let offer = dynamic(|| {
        let offer = app().offered.get().map(|offer| {
            let dismiss = sign_button("×", "Dismiss", || app().offered.set(None));
            block(
                "message",
                vec![text("", offer.text), button("primary", offer.label, move || (offer.action)()), dismiss],
            )
        });
        offer.into_iter().collect()
    });
    view! {
        <section class="messages" aria-label="Messages">
            <div role="alert">{notice(true)} {offer}</div>
            <div role="status">{notice(false)} {progress(app().solver)} {progress(app().toolbox)}</div>
            <p class="unseen" aria-live="polite">{|| app().announcement.get()}</p>
        </section>
    }
    .into_any()
}
