//! The page in a browser: events become messages, effects are carried out, and views show the screen.

mod browser;
mod sender;
mod views;

use std::cell::RefCell;
use std::rc::Rc;

use browser::{Adapters, BrowserHost};
use leptos::prelude::*;
use pathlens::page::screen::Screen;
use pathlens::page::{Page, update};
use sender::Sender;
use views::Shell;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let page = Rc::new(RefCell::new(Page::new(Box::new(BrowserHost))));
    let changed = Trigger::new();
    let sender = Sender::new(changed);
    let screen = RwSignal::new(Screen::default());
    let adapters = Rc::new(Adapters::new(sender));
    browser::listen_to_window(sender, adapters.clone());
    let (updated, carrier) = (page.clone(), adapters.clone());
    sender.connect(move |message, event| {
        // The page is no longer borrowed when its effects run, since some of them send messages of their own.
        let effects = update(&mut updated.borrow_mut(), message);
        changed.notify();
        carrier.carry_out(effects, event)
    });
    sender.send(browser::navigated());
    // However many messages one event brings, the screen is made once.
    Effect::new(move || {
        changed.track();
        screen.update(|screen| *screen = Screen::of(&page.borrow(), screen));
    });
    view! { <Shell screen=screen.read_only() sender /> }
}
