//! The picture inside a lesson's page, and its control.

use std::sync::Arc;

use crate::controls::{Kind, Range, group, live, paragraph, slider, text, toggle};
use crate::page::model::activity::Activity;
use crate::page::state::{Control, Page};
use crate::problems::teaching::lesson::Figure;
use crate::render::charts::{Mark, Marks, Picture};
use crate::text::t;

/// More settings than this get a slider.
const MAX_BUTTONS: usize = 3;

fn show(page: &mut Page, slide: usize) {
    if let Some((_, Activity::Lesson(lesson))) = &mut page.learning.activity {
        lesson.slide = slide;
    }
}

pub fn control(Figure { name, slides, .. }: &Figure, shown: usize) -> Control {
    let Some(slide) = slides.get(shown) else { return Control::default() };
    let setting = match slides.len() {
        1 => Control::default(),
        ..=MAX_BUTTONS => {
            let option = |index: usize| {
                toggle(format!("slide-{index}"), slides[index].label.clone(), index == shown, move |page| {
                    show(page, index)
                })
            };
            group("segmented", (0..slides.len()).map(option).collect())
        }
        count => {
            let range = Range { min: 0, max: count as i64 - 1, value: shown as i64, spoken: slide.label.clone() };
            let slider = slider("slide", name.clone(), range, |page, value| show(page, value as usize));
            group("setting", vec![text("", name.clone()), slider, text("lead", slide.label.clone())])
        }
    };
    let picture = Picture {
        marks: Marks(vec![Mark::Written(slide.diagram.svg.clone())]),
        height: slide.diagram.height,
        summary: t!("{name}: {setting}. {caption}", name, setting = slide.label, caption = slide.caption),
        ..Picture::default()
    };
    let chart = Kind::Chart { title: t!("Lesson"), picture: Arc::new(picture), is_draggable: false };
    // The control comes first, so that it stays under the pointer whatever height the rest takes.
    group(
        "illustration",
        vec![
            setting,
            Control::new("lesson-figure".into(), chart, vec![], None),
            live(paragraph("hint", slide.caption.clone())),
        ],
    )
}
