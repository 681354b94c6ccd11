//! Views that come and go.
//!
//! Each gets a signal of its own, into which its parent pushes changes. A signal remembers its readers after they have
//! gone, so a short-lived view that read a long-lived signal would leak.

use std::sync::Arc;

use leptos::prelude::*;

/// A view for each item. It lives as long as its key is among the `items`.
pub fn each<T: PartialEq + Send + Sync + 'static>(
    items: impl Fn() -> Vec<(u64, T)> + Send + Sync + 'static,
    view: impl Fn(ReadSignal<T>) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let live = StoredValue::new(Vec::<(u64, ArcRwSignal<T>)>::new());
    let signal_of = move |key| {
        live.with_value(|live| live.iter().find(|(known, _)| *known == key).map(|(_, signal)| signal.clone()))
    };
    let push = move |(key, item): (u64, T)| match signal_of(key) {
        None => (key, ArcRwSignal::new(item)),
        Some(signal) => {
            if *signal.read_untracked() != item {
                signal.set(item);
            }
            (key, signal)
        }
    };
    let keys = move || {
        live.set_value(items().into_iter().map(push).collect());
        live.with_value(|live| live.iter().map(|&(key, _)| key).collect())
    };
    let child = move |key| signal_of(key).map_or_else(|| ().into_any(), |signal| view(signal.read_only().into()));
    for_keys(Arc::new(keys), Arc::new(child))
}

/// A view while there is an item, built afresh whenever its key changes.
pub fn optional<T: PartialEq + Send + Sync + 'static>(
    item: impl Fn() -> Option<T> + Send + Sync + 'static,
    key: fn(&T) -> u32,
    view: impl Fn(ReadSignal<T>) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    each(move || item().map(|item| (key(&item).into(), item)).into_iter().collect(), view)
}

/// With no type of its own, `For` is compiled once.
fn for_keys(
    keys: Arc<dyn Fn() -> Vec<u64> + Send + Sync>,
    child: Arc<dyn Fn(u64) -> AnyView + Send + Sync>,
) -> AnyView {
    view! { <For each=move || keys() key=|key| *key children=move |key| untrack(|| child(key)) /> }.into_any()
}

/// Views that are patched in place whenever what they read changes.
pub fn patched(views: impl Fn() -> Vec<AnyView> + Send + Sync + 'static) -> AnyView {
    fn erased(views: Arc<dyn Fn() -> Vec<AnyView> + Send + Sync>) -> AnyView {
        (move || views()).into_any()
    }
    erased(Arc::new(views))
}

/// Text that follows what it reads.
pub fn text(text: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    patched(move || vec![text().into_any()])
}
