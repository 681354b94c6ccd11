//! The page, driven by messages, with no browser.

mod browser;
mod canvas;
mod choices;
mod elements;
mod flights;
mod importing;
mod labels;
mod learning;
mod links;
mod opening;
mod panels;
mod places;
mod presenters;
mod profile;
mod pseudo_language;
mod random;
mod saving;
mod steps;
mod table;
mod unsaved;
mod user;
mod view;
mod welcome;
mod workers;
