//! The pictures inside the pages.

use pathlens::document::Panel;
use pathlens::query::{deviant, tolerance};
use pathlens::render::Role;
use strum::VariantArray;

use super::{ends, lesson, opening};

#[test]
fn every_setting_changes_the_picture_and_no_two_pages_open_alike() {
    for pages in Panel::VARIANTS.iter().map(|&panel| lesson(panel).pages) {
        let pictured: Vec<_> = pages.iter().filter(|page| page.figure.is_some()).collect();
        for (place, page) in pictured.iter().enumerate() {
            let is_alike = |other: &&_| opening(other).diagram == opening(page).diagram;
            assert!(!pictured[..place].iter().any(is_alike), "{}", page.heading);
            let slides = &page.figure.as_ref().unwrap().slides;
            let (first, rest) = slides.split_first().unwrap();
            let differs = rest.iter().any(|slide| (&slide.diagram, &slide.scene) != (&first.diagram, &first.scene));
            assert!(rest.is_empty() || differs, "{}", page.heading);
            assert!(slides.iter().all(|slide| !slide.caption.is_empty() && !slide.diagram.svg.contains("NaN")));
        }
    }
}

#[test]
fn whatever_a_page_draws_has_a_key() {
    for page in Panel::VARIANTS.iter().flat_map(|&panel| lesson(panel).pages) {
        for scene in page.figure.iter().flat_map(|figure| &figure.slides).filter_map(|slide| slide.scene.as_ref()) {
            let is_keyed = |role| scene.legend.iter().any(|key| key.0 == role);
            assert!(scene.highlights.marks.iter().all(|&(_, role)| is_keyed(role)), "{}", page.heading);
        }
    }
}

#[test]
fn the_one_feasible_window_is_the_solvers() {
    let page = &lesson(Panel::Deviant).pages[3];
    let question = deviant::Question::new(ends(page), "speed");
    let best = deviant::answer(&page.document.graph, &question, &mut |_| {}).unwrap().finding.unwrap();
    let feasible = page.figure.as_ref().unwrap().slides.iter().filter(|slide| slide.caption.contains("join S to T"));
    assert_eq!(
        feasible.map(|slide| slide.label.clone()).collect::<Vec<_>>(),
        [format!("{} to {}", best.low, best.high)]
    );
}

#[test]
fn a_rival_takes_over_exactly_when_the_solver_says() {
    let mut takeovers = 0;
    for page in lesson(Panel::Tolerances).pages {
        let question = tolerance::Question::new(Some(ends(&page)), "capacity");
        for scene in page.figure.iter().flat_map(|figure| &figure.slides).filter_map(|slide| slide.scene.as_ref()) {
            let Some((edge, weight)) = scene.trial else { continue };
            let outcome = tolerance::Cache::default().what_if(&page.document.graph, &question, edge, weight);
            let takes_over = scene.legend.contains(&(Role::Active, "Takes over".to_owned()));
            assert_eq!(takes_over, !outcome.unwrap().finding.unwrap().holds, "{} at {weight}", page.heading);
            takeovers += usize::from(takes_over);
        }
    }
    assert!(takeovers > 10);
}
