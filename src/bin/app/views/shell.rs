//! Keeps the whole page in step with the screen.

use leptos::prelude::*;
use leptos::tachys::view::{Mountable, Render};
use pathlens::page::elements::{WidgetStates, page_elements};
use pathlens::page::screen::{Menu, Root, Screen};

use super::canvas::Canvas;
use super::patch::{Shown, patch_children};
use super::{dialog, menu};
use crate::browser::{find, root};
use crate::sender::Sender;

#[component]
pub fn Shell(screen: ReadSignal<Screen>, sender: Sender) -> impl IntoView {
    let mut body = Body::default();
    body.show(&screen.read_untracked(), sender);
    // The first picture, in `#loading`, has a `.scene` too.
    let scene = find("body > main .scene").expect("the frame has a place for the canvas");
    let mut canvas = view! { <Canvas screen sender /> }.build();
    canvas.mount(&scene, scene.first_child().as_ref());
    // A view stops following its signals when it is dropped.
    StoredValue::new_local(canvas);
    Effect::new(move || body.show(&screen.read(), sender));
}

/// What the page now shows.
#[derive(Default)]
struct Body {
    children: Vec<Shown>,
    states: WidgetStates,
    root: Root,
    dialog_serial: Option<u32>,
    menu: Option<Menu>,
}

impl Body {
    fn show(&mut self, screen: &Screen, sender: Sender) {
        if self.root != screen.root {
            self.root = screen.root.clone();
            show_root(&self.root);
        }
        let dialog_serial = screen.dialog.as_ref().map(|dialog| dialog.serial);
        if self.dialog_serial != dialog_serial {
            self.dialog_serial = dialog_serial;
            if dialog_serial.is_some() { dialog::open() } else { dialog::close() }
        }
        if self.menu != screen.menu {
            self.menu = screen.menu.clone();
            menu::follow(self.menu.as_ref(), sender);
        }
        // Only a release has the file of licences.
        let elements = page_elements(screen, root().has_attribute("data-build"), &mut self.states);
        patch_children(&document().body().expect("a page has a body"), &mut self.children, &elements, sender);
    }
}

fn show_root(Root { title, is_presenting, is_embedded, stepping, theme }: &Root) {
    let root = root();
    document().set_title(title);
    _ = root.toggle_attribute_with_force("data-presenting", *is_presenting);
    _ = root.toggle_attribute_with_force("data-embedded", *is_embedded);
    for (name, value) in [("data-stepping", stepping), ("data-theme", theme)] {
        _ = match value {
            Some(value) => root.set_attribute(name, value),
            None => root.remove_attribute(name),
        };
    }
}
