//! The page. Data flows one way: gesture, edit, document, question, worker, answer, highlights.

mod browser;
mod canvas;
mod charts;
mod controls;
mod data_table;
mod dialogs;
mod keeping;
mod learn;
mod markup;
mod panels;
mod scene;

mod shell;
mod state;
mod steps;
mod words;
mod workers;

fn main() {
    console_error_panic_hook::set_once();
    if let Some(placeholder) = browser::find("#loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(shell::page);
}
