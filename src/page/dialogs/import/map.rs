//! The part of the preview that puts airports and cities on a map, and offers their distances.

use std::sync::Arc;

use super::{FilePreview, show};
use crate::controls::{Input, Kind, checkbox, field, group, paragraph, select, text, text_field, when};
use crate::notation::words::excerpt;
use crate::page::jobs;
use crate::page::state::{Control, Page};
use crate::page::storage::opening;
use crate::protocol::jobs::{DoubtfulPlace, Extras, Locate, Located};
use crate::text::{Message, comma_list, group_thousands, message, t};

pub const DISTANCE_OFFER: Message = message!("Add a great-circle distance to each edge");
const NAMES_LISTED: usize = 8;
const NO_TABLE: Message =
    message!("The table of airports could not be loaded, so nothing is placed on a map by its name.");

/// The user's choices about the map. Where one is `None`, the contents of the file decide.
#[derive(Clone, Default)]
pub struct MapChoices {
    /// The table, once it has been fetched.
    airports: Option<Arc<str>>,
    is_on: Option<bool>,
    adds_distance: Option<bool>,
    /// A vertex's name, and what was typed or chosen for it.
    by_hand: Vec<(String, String)>,
    shows_doubts: bool,
}

/// Looks up the vertices if they could be places, and then shows the preview.
pub fn locate(page: &mut Page, mut preview: FilePreview) {
    let may_hold_places = preview.reading.outcome.as_ref().is_ok_and(|summary| summary.may_hold_places);
    let joins_plane = preview.request.is_addition && page.graph().vertex_count() > 0 && !joins_map(page, &preview);
    if !may_hold_places || joins_plane {
        return show(page, preview);
    }
    let MapChoices { airports: Some(airports), by_hand, .. } = &preview.request.map else {
        let purpose = opening::begin(page, message!("the airports"));
        return jobs::fetch(page, purpose, "airports.txt", |page, airports| {
            opening::arrived(page);
            let Some(airports) = airports else {
                return show(page, FilePreview { located: Err(NO_TABLE.text()), ..preview });
            };
            preview.request.map.airports = Some(airports.into());
            locate(page, preview);
        });
    };
    let job = Locate(airports.to_string(), by_hand.clone());
    let show = move |page: &mut Page, located: Result<Option<Located>, String>| {
        // The user may have changed a checkbox while the places were looked up, and we keep that change.
        if let Some(open) = page.dialog::<FilePreview>().filter(|open| open.request.map.airports.is_some()) {
            preview.request.map = open.request.map.clone();
        }
        show(page, FilePreview { located: located.map(|located| located.map(Arc::new)), ..preview });
    };
    opening::run(page, message!("the airports"), &job, vec![], Box::new(show));
}

fn joins_map(page: &Page, preview: &FilePreview) -> bool {
    preview.request.is_addition && page.document().placement.on_map
}

fn located(preview: &FilePreview) -> Option<&Located> {
    preview.located.as_ref().ok()?.as_deref()
}

fn is_on(page: &Page, preview: &FilePreview) -> bool {
    let is_likely = |located: &Located| located.is_likely || joins_map(page, preview);
    located(preview).is_some_and(|located| preview.request.map.is_on.unwrap_or(is_likely(located)))
}

/// Whether distances are added, where they can be. A graph with no weights has no other way to be asked anything.
fn adds_distance(page: &Page, preview: &FilePreview) -> Option<bool> {
    let summary = preview.reading.outcome.as_ref().ok().filter(|_| !preview.request.is_addition)?;
    let is_offered =
        if is_on(page, preview) { summary.could_have_distance_on_map } else { summary.could_have_distance };
    is_offered.then_some(preview.request.map.adds_distance.unwrap_or(!summary.has_weights))
}

pub fn extras(page: &Page, preview: &FilePreview) -> Extras {
    Extras { places: is_on(page, preview), distance: adds_distance(page, preview) == Some(true) }
}

fn choose(page: &mut Page, change: impl FnOnce(&mut MapChoices)) {
    page.change_dialog(|preview: &mut FilePreview| change(&mut preview.request.map));
}

fn place_by_hand(page: &mut Page, name: &str, typed: &str) {
    super::reread(page, |request| {
        request.map.by_hand.retain(|(known, _)| known != name);
        request.map.by_hand.push((name.to_owned(), typed.to_owned()));
    });
}

fn doubt_row(
    index: usize,
    DoubtfulPlace { name, chosen_place, matching_places }: &DoubtfulPlace,
    choices: &MapChoices,
) -> Control {
    let id = format!("place-{index}");
    let label = t!("Place of {name}", name);
    let vertex = name.clone();
    let controls = if matching_places.is_empty() {
        let typed = choices.by_hand.iter().find(|(known, _)| known == name).map_or("", |(_, typed)| typed);
        let outcome = chosen_place
            .clone()
            .unwrap_or_else(|| if typed.trim().is_empty() { String::new() } else { t!("No such place is known.") });
        vec![
            text_field(id, label, typed, move |page, typed| place_by_hand(page, &vertex, &typed)),
            text("hint", outcome),
        ]
    } else {
        let chosen = matching_places.iter().position(|it| Some(it) == chosen_place.as_ref());
        let places = matching_places.clone();
        vec![select(id, label, matching_places.clone(), chosen, move |page, index| {
            place_by_hand(page, &vertex, &places[index])
        })]
    };
    field(excerpt(name), group("line", controls))
}

/// Lists the first names that pass `test`, and says how many more of `total` there are.
fn first_names(doubts: &[DoubtfulPlace], total: usize, test: fn(&DoubtfulPlace) -> bool) -> String {
    let names: Vec<_> = doubts.iter().filter(|it| test(it)).take(NAMES_LISTED).map(|it| excerpt(&it.name)).collect();
    let more = total.saturating_sub(names.len());
    if more == 0 || names.is_empty() {
        return comma_list(&names);
    }
    t!("{list} and {count} more" | "{list} and {count} more", count = more, list = comma_list(&names))
}

fn doubts(Located { doubts, unknown, ambiguous, .. }: &Located, choices: &MapChoices) -> Control {
    // Fields are made only on demand, since a dialog starts in its first field.
    let shown = if choices.shows_doubts { &doubts[..] } else { &[] };
    let mut rows: Vec<_> = shown.iter().enumerate().map(|(index, doubt)| doubt_row(index, doubt, choices)).collect();
    if doubts.iter().any(|doubt| doubt.matching_places.is_empty()) {
        rows.insert(
            0,
            paragraph("hint", t!("Type an airport code, a city, or a latitude and longitude such as 51.5, -0.1.")),
        );
    }
    let toggled = |page: &mut Page, input| choose(page, |choices| choices.shows_doubts = input == Input::Check(true));
    let disclosure = Kind::Disclosure { title: t!("Place them by hand"), is_open: choices.shows_doubts };
    let hint = |names: String, say: fn(String) -> String| when(!names.is_empty(), || paragraph("hint", say(names)));
    let parts = vec![
        hint(first_names(doubts, *unknown, |doubt| doubt.chosen_place.is_none()), |names| {
            t!("Unknown, so drawn beside their neighbours: {names}.", names)
        }),
        hint(first_names(doubts, *ambiguous, |doubt| !doubt.matching_places.is_empty()), |names| {
            t!("Several places have these names: {names}.", names)
        }),
        when(!doubts.is_empty(), || Control::new("place-by-hand".into(), disclosure, rows, Some(Arc::new(toggled)))),
    ];
    group("places", parts)
}

pub fn controls(page: &Page, preview: &FilePreview) -> Control {
    let is_on = is_on(page, preview);
    let map = located(preview).map(|located| {
        let placed = group_thousands(located.placed);
        let all = located.placed + located.unknown;
        let verdict = if is_on || located.is_likely {
            t!(
                "{placed} of the {count} vertex are recognised as airports or cities."
                    | "{placed} of the {count} vertices are recognised as airports or cities.",
                count = all,
                placed
            )
        } else {
            t!(
                "{placed} of the {count} vertex could be airports or cities."
                    | "{placed} of the {count} vertices could be airports or cities.",
                count = all,
                placed
            )
        };
        let parts = vec![
            paragraph("", verdict),
            checkbox("place-on-map", t!("Place them on a map"), is_on, |page, is_on| {
                choose(page, |choices| choices.is_on = Some(is_on))
            }),
            when(is_on, || doubts(located, &preview.request.map)),
        ];
        group("", parts)
    });
    let distance = adds_distance(page, preview).map(|adds| {
        checkbox("with-distance", DISTANCE_OFFER.text(), adds, |page, adds| {
            choose(page, |choices| choices.adds_distance = Some(adds))
        })
    });
    match &preview.located {
        Err(cause) => text("caveat", cause.clone()),
        Ok(_) => when(map.is_some() || distance.is_some(), || {
            group("asking", vec![map.unwrap_or_default(), distance.unwrap_or_default()])
        }),
    }
}
