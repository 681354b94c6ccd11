//! Converts between JSON and pairs of a dotted path and a plain value, such as `criteria.0.aim` and `sum`. It works on
//! the JSON text, so a number is never rounded to a float.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

pub type Pair = (String, String);

/// Returns the members of a JSON object. Any other JSON has no members.
pub fn members(json: &str) -> BTreeMap<&str, &RawValue> {
    serde_json::from_str(json).unwrap_or_default()
}

fn is_json(text: &str) -> bool {
    serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Adds a pair for each value in `json` that differs from `default`. The reader of the link supplies the defaults.
pub fn flatten(path: &str, json: &str, default: Option<&str>, pairs: &mut Vec<Pair>) {
    if default == Some(json) {
        return;
    }
    let parts = members(json);
    let items = serde_json::from_str::<Vec<&RawValue>>(json).unwrap_or_default();
    let defaults = members(default.unwrap_or_default());
    for (name, part) in &parts {
        let default = defaults.get(name).map_or("null", |default| default.get());
        flatten(&format!("{path}.{name}"), part.get(), Some(default), pairs);
    }
    for (index, item) in items.iter().enumerate() {
        flatten(&format!("{path}.{index}"), item.get(), None, pairs);
    }
    if parts.is_empty() && items.is_empty() {
        // A string keeps its quotes only if it would otherwise be read as other JSON, such as `12` or `null`.
        let plain = serde_json::from_str::<String>(json).ok().filter(|text| !is_json(text));
        pairs.push((path.to_owned(), plain.unwrap_or_else(|| json.to_owned())));
    }
}

fn quote(text: &str) -> String {
    serde_json::to_string_pretty(&text).expect("text is plain data")
}

/// Splits a path into its first name and the rest.
pub fn split(path: &str) -> (&str, &str) {
    path.split_once('.').unwrap_or((path, ""))
}

/// Returns the JSON that the pairs describe. The items of a list are in the order in which the pairs first name them.
pub fn nest(pairs: &[(&str, &str)]) -> String {
    if let Some(&(_, value)) = pairs.iter().find(|(path, _)| path.is_empty()) {
        return if is_json(value) { value.to_owned() } else { quote(value) };
    }
    let mut groups: Vec<(&str, Vec<(&str, &str)>)> = vec![];
    for &(path, value) in pairs {
        let (name, rest) = split(path);
        match groups.iter_mut().find(|(known, _)| *known == name) {
            Some((_, group)) => group.push((rest, value)),
            None => groups.push((name, vec![(rest, value)])),
        }
    }
    let is_list = groups.first().is_some_and(|(name, _)| name.parse::<usize>().is_ok());
    let part = |(name, group): &(&str, Vec<_>)| if is_list { nest(group) } else { quote(name) + ":" + &nest(group) };
    let parts = groups.iter().map(part).collect::<Vec<_>>().join(",");
    if is_list { format!("[{parts}]") } else { format!("{{{parts}}}") }
}
