//! The side panel: the question, the answer in words, and then its charts and tables.

use crate::controls::{Kind, button, group, section, when};
use crate::page::learn::lesson::{self, LessonCard};
use crate::page::learn::quiz;
use crate::page::learn::step_screen::{self, PlayerScreen};
use crate::page::scene;
use crate::page::state::{AnswerText, Control, Hold, Page};
use crate::page::storage::addresses::share_link;
use crate::text::t;

#[derive(Clone, Default, PartialEq)]
pub struct SideScreen {
    pub lesson: Option<LessonCard>,
    /// None while the visit's first document is on its way.
    pub panel: Option<PanelScreen>,
    pub credit: String,
    /// In an embedded page, the link that opens the same in a tab.
    pub outside_link: Option<String>,
}

#[derive(Clone, Default, PartialEq)]
pub struct PanelScreen {
    /// Another problem, or another document, gets another key.
    pub key: u32,
    pub question: Vec<Control>,
    pub answer: AnswerText,
    /// Whether a newer answer is being worked out. The answer shown meanwhile is for this graph, but for an earlier
    /// question.
    pub is_busy: bool,
    pub quiz: Vec<Control>,
    pub player: Option<PlayerScreen>,
    pub details: Vec<Control>,
}

impl SideScreen {
    pub(super) fn of(page: &Page, panel: Option<PanelScreen>) -> Self {
        let credit = page.document().about.credit_line();
        let outside_link = page.shell.is_embedded.then(|| {
            let key = (page.work.revisions.document, page.player().map(|player| player.wanted), page.quiz().is_some());
            page.shell
                .outside_link
                .get(key, || share_link(page).unwrap_or_else(|_| page.work.location.page_url().to_owned()))
        });
        Self { lesson: lesson::card(page), panel, credit, outside_link }
    }
}

impl PanelScreen {
    pub(super) fn of(page: &Page) -> Option<Self> {
        let document = page.document();
        let state = &page.panel;
        if document.id == 0 && page.pending.opening.is_some() {
            return None;
        }
        let mut screen = Self {
            key: document.id << 8 | document.settings.panel as u32,
            question: state.sentence.clone(),
            answer: state.answer.clone(),
            is_busy: state.hold != Hold::Off,
            quiz: quiz::card(page).into_iter().collect(),
            player: step_screen::screen(page),
            details: vec![],
        };
        if let Some(quiz) = page.quiz() {
            screen.answer = AnswerText { headline: t!("Your turn"), ..AnswerText::default() };
            screen.question.retain(|_| quiz.spec.is_none());
        } else if let Some(player) = page.player() {
            let is_over = player.trace.is_some() && player.index() == player.last() && player.basic.is_none();
            let headline = if is_over { screen.answer.headline } else { t!("The answer comes at the last step") };
            (screen.question, screen.answer) = (vec![], AnswerText { headline, ..AnswerText::default() });
            screen.is_busy |= player.trace.is_none();
        } else {
            let try_first = || group("option", vec![button("try-first", t!("Try it first"), quiz::try_first)]);
            let entries = scene::painting(page).0.listed.clone();
            let is_listed = !entries.is_empty();
            let weights =
                || section(t!("Weights"), vec![Control::showing(Kind::Definitions { style: "weights", entries })]);
            screen.details = state.body.clone();
            screen.details.push(when(is_listed, weights));
            screen.details.push(when(state.has_exercise && page.lesson().is_none(), try_first));
        }
        Some(screen)
    }
}
