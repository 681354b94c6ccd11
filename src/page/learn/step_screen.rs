//! What a step-through shows: the sentence, the diagram, the pseudocode and the controls.

use std::sync::Arc;

use super::player::{change, close, lit_items, open_small_example};
use crate::controls::{
    Button, Chart, Input, Kind, Range, choose, group, link_button, live, paragraph, sign_button, slider, text, toggle,
    when,
};
use crate::page::model::player::{Player, SPEEDS};
use crate::page::state::{Control, Page};
use crate::problems::teaching::figure;
use crate::problems::teaching::sentence::{Phrase, Tone};
use crate::problems::teaching::steps::{Guess, Step, Trace, is_crowded};
use crate::render::words::has_number;
use crate::render::{Item, Role};
use crate::text::{sentences, t};

#[derive(Clone, Default, PartialEq)]
pub struct PlayerScreen {
    /// The title, the phase and the step's number.
    pub heading: Vec<Control>,
    pub controls: Vec<Control>,
    /// The sentence, as each phrase's text and class.
    pub phrases: Vec<(String, String)>,
    /// Its handler receives the index of the phrase under the pointer.
    pub on_phrase: Control,
    /// The options of a question, and the verdict on a guess.
    pub turn: Vec<Control>,
    pub figure: Vec<Control>,
    pub code: Vec<Control>,
    /// Whether the diagram takes the larger place, and the graph the smaller.
    pub leads_with_figure: bool,
    /// How much of the run is done, from 0 to 100.
    pub progress: usize,
}

impl PlayerScreen {
    pub fn sentence(&self) -> String {
        self.phrases.iter().map(|(text, _)| text.as_str()).collect()
    }
}

fn player_button(id: &'static str, style: &'static str, label: String, act: fn(&mut Player)) -> Control {
    Button::new(style, label).on_press(id, move |page| change(page, act))
}

fn controls(page: &Page, player: &Player, stops: Vec<usize>, place: usize) -> Vec<Control> {
    let range = Range {
        min: 0,
        max: stops.len().max(1) as i64 - 1,
        value: place as i64,
        spoken: t!("step {number}", number = place + 1),
    };
    let scrub = move |page: &mut Page, place: i64| {
        change(page, |player| player.go_to(stops.get(place as usize).copied().unwrap_or(usize::MAX)))
    };
    let has = |test: fn(&Step) -> bool| player.steps().iter().any(test);
    let present = if page.shell.is_presenting { t!("Stop presenting") } else { t!("Present") };
    vec![
        player_button("previous-step", "", t!("Back"), Player::go_back),
        player_button(
            "play",
            "primary play",
            if player.is_playing { t!("Pause") } else { t!("Play") },
            Player::play_or_pause,
        ),
        player_button("next-step", "", t!("Next"), Player::go_on),
        slider("step", t!("Step"), range, scrub),
        player_button("next-phase", "quiet roomy", t!("Next phase"), Player::next_phase),
        choose("speed", t!("Speed"), &SPEEDS, player.speed, |page, speed| change(page, |player| player.speed = speed)),
        when(has(|step| step.is_folded), || {
            toggle("every-step", t!("Every step"), player.is_unfolded, |page| {
                change(page, |player| player.is_unfolded ^= true)
            })
        }),
        when(has(|step| step.turn.is_some()), || {
            toggle("take-turns", t!("You do the next step"), player.takes_turns, |page| {
                change(page, Player::toggle_turns)
            })
        }),
        when(!page.shell.is_embedded, || {
            Button::new("quiet roomy", present)
                .on_press("present-steps", |page: &mut Page| page.shell.is_presenting ^= true)
        }),
        sign_button("close-steps", '×', t!("Close the step-through"), close),
    ]
}

fn turn(player: &Player) -> Vec<Control> {
    let option = |(place, guess): (usize, &Guess)| {
        let style = if player.guess == Some(place) { "missed" } else { "" };
        Button::new(style, guess.label.clone())
            .on_press(format!("guess-{place}"), move |page| change(page, |player| player.choose(place)))
    };
    let options = player.question().map(|turn| group("options", turn.options.iter().enumerate().map(option).collect()));
    let tie =
        if player.has_tied_moves() { t!("Several tie, and the run shows its own choice.") } else { String::new() };
    let verdict = player.guessed().map(|guess| {
        if guess.is_right {
            text("mark right", sentences(&[&t!("Right: {answer}.", answer = guess.label), &guess.why, &tie]))
        } else {
            text("mark wrong", sentences(&[&t!(context = "wrong answer", "No."), &guess.why]))
        }
    });
    vec![options.unwrap_or_default(), live(verdict.unwrap_or_default())]
}

/// A number takes the colour of what it is written on.
fn class(phrase: &Phrase, step: &Step, is_lit: bool) -> String {
    let role_of = |item: &Item| step.highlights.marks.iter().rfind(|mark| mark.0 == *item).map(|mark| mark.1);
    let (kind, role) = match phrase.tone {
        Tone::Words | Tone::Count => return String::new(),
        Tone::Number => ("figure ", phrase.items.first().and_then(role_of).unwrap_or(Role::Plain).class()),
        Tone::Marked(role) => ("said ", role.class()),
        Tone::Shaded => ("said ", "shaded"),
    };
    [kind, role, if is_lit { " lit" } else { "" }].concat()
}

fn heading(
    page: &Page,
    player: &Player,
    (trace, step): (&Trace, &Step),
    place: usize,
    stops: &[usize],
) -> Vec<Control> {
    let folded = place.checked_sub(1).map_or(0, |before| stops[place] - stops[before] - 1);
    let aside = match folded {
        _ if trace.cut && player.index() == player.last() => t!("The run is too long to record whole"),
        0 => String::new(),
        folded => t!("after {count} folded step" | "after {count} folded steps", count = folded),
    };
    vec![
        text("lead", trace.title.clone()),
        text("phase", trace.phases[step.phase].clone()),
        when(is_crowded(page.graph()), || {
            link_button("small-example", t!("Crowded? Use a small example"), open_small_example)
        }),
        paragraph("folded", aside),
        text("place", t!("Step {number} of {total}", number = place + 1, total = stops.len())),
    ]
}

pub fn screen(page: &Page) -> Option<PlayerScreen> {
    let player = page.player()?;
    let stops = player.stops();
    let place = stops.partition_point(|&stop| stop < player.index());
    let controls = controls(page, player, stops.clone(), place);
    let Some((trace, step)) = player.step() else { return Some(PlayerScreen { controls, ..PlayerScreen::default() }) };
    let hover = page.interaction.hover;
    let phrase = |(place, phrase): (usize, &Phrase)| {
        let is_lit = player.lit == Some(place) || hover.is_some_and(|item| phrase.items.contains(&item));
        (phrase.text.clone(), class(phrase, step, is_lit))
    };
    let point_at = |page: &mut Page, input| {
        if let (Input::Hover(place), Some(player)) = (input, &mut page.learning.player) {
            player.lit = place.map(|place| place as usize);
        }
    };
    let lit: Vec<_> = lit_items(page).iter().copied().chain(hover).collect();
    // A number that is on no vertex or edge lights up where the diagram has it.
    let lit_number = player
        .lit
        .and_then(|place| step.sentence.0.get(place))
        .filter(|phrase| phrase.tone == Tone::Number && phrase.items.is_empty());
    let mut picture = figure::picture(page.graph(), trace, step, &lit);
    if let Some((picture, number)) = picture.as_mut().zip(lit_number) {
        picture.light(&number.text);
    }
    let value = |entry: &(String, String)| {
        let is_lit = lit_number.is_some_and(|number| has_number(&entry.1, &number.text));
        Control::showing(Kind::Definitions { style: if is_lit { "lit" } else { "" }, entries: vec![entry.clone()] })
    };
    Some(PlayerScreen {
        heading: heading(page, player, (trace, step), place, &stops),
        controls,
        phrases: step.sentence.0.iter().enumerate().map(phrase).collect(),
        on_phrase: Control::new("step-sentence".into(), Kind::Nothing, vec![], Some(Arc::new(point_at))),
        turn: turn(player),
        figure: vec![
            Chart::plain().showing("step-diagram", t!("The step's diagram"), picture),
            when(!step.data.is_empty(), || group("values", step.data.iter().map(value).collect())),
        ],
        code: vec![Control::showing(Kind::Pseudocode { lines: trace.pseudocode.clone(), current: step.line })],
        leads_with_figure: trace.layers.is_some(),
        progress: 100 * (place + 1) / stops.len(),
    })
}
