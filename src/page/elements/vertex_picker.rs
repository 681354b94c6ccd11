//! A searchable list of vertices.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::element::{Element, element};
use super::states::{Hover, WidgetStates};
use super::target::Target;
use crate::controls::{Input, Match, VertexChoice, matching_vertices};
use crate::page::model::cached::Cached;
use crate::page::state::Control;
use crate::text::t;

#[derive(Default)]
struct State {
    /// The text being searched for, while the list is open.
    search: RefCell<Option<String>>,
    /// The index of the option that Enter would pick.
    active: Cell<usize>,
    hover: Hover,
    matches: Cached<(VertexChoice, Option<String>), Rc<Vec<Match>>>,
}

struct Picker {
    widget: Control,
    choice: VertexChoice,
    state: Rc<State>,
}

impl Picker {
    fn search(&self) -> Option<String> {
        self.state.search.borrow().clone()
    }

    fn matches(&self) -> Rc<Vec<Match>> {
        let VertexChoice { graph, offers_cities, .. } = &self.choice;
        self.state.matches.get((self.choice.clone(), self.search()), || {
            Rc::new(self.search().map(|text| matching_vertices(&graph.0, &text, *offers_cities)).unwrap_or_default())
        })
    }

    fn option_id(&self, index: usize) -> String {
        format!("{}-option-{index}", self.widget.id())
    }

    /// `None` closes the list.
    fn set_search(&self, text: Option<String>, target: &dyn Target) {
        self.state.search.replace(text);
        self.state.active.set(0);
        self.state.hover.report(None, &self.widget, target);
        target.redraw();
    }

    fn move_to(&self, index: usize, target: &dyn Target) {
        if self.state.active.replace(index) != index {
            target.redraw();
        }
        self.state.hover.report(self.matches().get(index).map(|option| option.key), &self.widget, target);
    }

    fn pick(&self, key: u32, target: &dyn Target) {
        // Closing first would present the old answer once more before the question is sent.
        target.give(&self.widget, Input::Pick(key));
        self.set_search(None, target);
    }

    fn on_key(&self, field: &dyn Target) {
        let is_open = self.search().is_some();
        let matches = self.matches();
        let active = self.state.active.get();
        match field.key().name.as_str() {
            "ArrowDown" | "ArrowUp" if !is_open => self.set_search(Some(String::new()), field),
            "ArrowDown" => self.move_to((active + 1).min(matches.len().saturating_sub(1)), field),
            "ArrowUp" => self.move_to(active.saturating_sub(1), field),
            "Enter" if active < matches.len() => self.pick(matches[active].key, field),
            "Escape" if is_open => {
                self.set_search(None, field);
                field.set_value(&self.choice.chosen);
                field.select_text();
            }
            _ => return,
        }
        field.prevent_default();
        field.stop_propagation();
        field.scroll_to_option(&self.option_id(self.state.active.get()));
    }
}

pub fn vertex_picker(widget: &Control, name: &str, choice: &VertexChoice, states: &mut WidgetStates) -> Element {
    let picker = Rc::new(Picker { widget: widget.clone(), choice: choice.clone(), state: states.of(widget) });
    let matches = picker.matches();
    let list_id = format!("{}-list", widget.id());
    let mut list = element("ul", "").role("listbox").attr("id", &list_id).label(&t!("{name} choices", name));
    for (index, found) in matches.iter().enumerate() {
        list = list.child(option(&picker, index, found));
    }
    let is_fruitless = picker.search().is_some() && matches.is_empty();
    element("span", "picker")
        .child(field(&picker).label(name).attr("aria-controls", &list_id))
        .child(list.flag("hidden", matches.is_empty()))
        .child(element("span", "no-match").flag("hidden", !is_fruitless).text(&t!("Nothing matches")))
}

fn field(picker: &Rc<Picker>) -> Element {
    let listener = |act: fn(&Picker, &dyn Target)| {
        let picker = picker.clone();
        move |target: &dyn Target| act(&picker, target)
    };
    let search = picker.search();
    let chosen = &picker.choice.chosen;
    let shown = search.as_ref().filter(|text| !text.is_empty()).unwrap_or(chosen);
    let count = picker.matches().len();
    let active = picker.state.active.get();
    // During a search, the field's text is the user's, even if they empty it.
    let show_chosen = listener(|picker, field| {
        if picker.search().is_none() {
            field.set_value(&picker.choice.chosen);
        }
    });
    let open = listener(|picker, field| {
        field.select_text();
        picker.set_search(Some(String::new()), field);
    });
    element("input", "")
        .role("combobox")
        .attr("aria-autocomplete", "list")
        .boolean("aria-expanded", Some(count > 0))
        .optional("aria-activedescendant", (active < count).then(|| picker.option_id(active)).as_deref())
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .attr("placeholder", &t!("choose…"))
        .attr("size", &shown.chars().count().clamp(5, 24).to_string())
        .on_update((search.is_some(), chosen), show_chosen)
        .on("focus", |field| field.select_text())
        .on("click", open)
        .on("input", listener(|picker, field| picker.set_search(Some(field.value()), field)))
        .on("keydown", listener(Picker::on_key))
        .on("blur", listener(|picker, field| picker.set_search(None, field)))
}

fn option(picker: &Rc<Picker>, index: usize, found: &Match) -> Element {
    let key = found.key;
    let pointed = picker.clone();
    let clicked = picker.clone();
    element("li", "")
        .role("option")
        .attr("id", &picker.option_id(index))
        .boolean("aria-selected", Some(picker.state.active.get() == index))
        // The field keeps the focus, or else the list would close before the click.
        .on("mousedown", |target| target.prevent_default())
        .on("pointermove", move |target| pointed.move_to(index, target))
        .on("click", move |target| clicked.pick(key, target))
        .text(&found.name)
        .child(element("small", "").text(&found.details))
}
