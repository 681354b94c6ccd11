//! The form of a message: words, with the names of its arguments in braces. A message holds no other braces.

/// Calls `visit` for each run of words, with the name of the argument that follows it, if there is one.
pub fn split<'a>(template: &'a str, visit: &mut dyn FnMut(&'a str, Option<&'a str>)) {
    let mut rest = template;
    while let Some((words, (name, after))) =
        rest.split_once('{').and_then(|(words, after)| Some((words, after.split_once('}')?)))
    {
        visit(words, Some(name));
        rest = after;
    }
    visit(rest, None);
}

/// Stops the compiler unless every argument is in one of the `forms`, and every name in the `forms` is an argument.
/// Each of the `names` has its braces.
pub const fn check(forms: &[&str], names: &[&str]) {
    let mut unmatched_braces = 0;
    let mut form = 0;
    while form < forms.len() {
        unmatched_braces += occurrences(forms[form], "{") + occurrences(forms[form], "}");
        form += 1;
    }
    let mut name = 0;
    while name < names.len() {
        let mut uses = 0;
        let mut form = 0;
        while form < forms.len() {
            uses += occurrences(forms[form], names[name]);
            form += 1;
        }
        // A count may choose the form and not be shown.
        assert!(uses > 0 || (name == 0 && forms.len() > 1), "the message does not use one of its arguments");
        unmatched_braces -= 2 * uses;
        name += 1;
    }
    assert!(unmatched_braces == 0, "the message names an argument that is not given");
}

const fn occurrences(text: &str, part: &str) -> usize {
    let (text, part) = (text.as_bytes(), part.as_bytes());
    let mut found = 0;
    let mut start = 0;
    while start + part.len() <= text.len() {
        let mut matched = 0;
        while matched < part.len() && text[start + matched] == part[matched] {
            matched += 1;
        }
        found += (matched == part.len()) as usize;
        start += 1;
    }
    found
}
