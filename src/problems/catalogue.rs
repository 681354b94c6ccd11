//! The list of problems. There are two lookups, so that the page's first download holds no lesson and no solver.

use strum::VariantArray;

use super::panel::Presenter;
use super::teaching::Teacher;
use super::{deviant, median, near, tolerances, trade_offs};
use crate::document::Panel;

pub fn presenter(panel: Panel) -> &'static Presenter {
    match panel {
        Panel::Deviant => &deviant::PRESENTER,
        Panel::TradeOffs => &trade_offs::PRESENTER,
        Panel::Tolerances => &tolerances::PRESENTER,
        Panel::Near => &near::PRESENTER,
        Panel::Median => &median::PRESENTER,
    }
}

pub fn teacher(panel: Panel) -> &'static Teacher {
    match panel {
        Panel::Deviant => &deviant::TEACHER,
        Panel::TradeOffs => &trade_offs::TEACHER,
        Panel::Tolerances => &tolerances::TEACHER,
        Panel::Near => &near::TEACHER,
        Panel::Median => &median::TEACHER,
    }
}

pub fn panel_with_slug(slug: &str) -> Option<Panel> {
    Panel::VARIANTS.iter().copied().find(|&panel| presenter(panel).slug == slug)
}
