//! Matches whole words against lists. A list is one string of words with spaces between them, because that makes the
//! download smaller than an array does.

/// We read only this many bytes of a name.
const MAX_NAME_BYTES: usize = 200;

fn is_word_letter(letter: char) -> bool {
    letter.is_ascii_digit() || letter.is_alphabetic()
}

/// Splits a name into words. `FromNode_id2` gives `From`, `Node`, `id` and `2`.
pub fn words(name: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = name;
    std::iter::from_fn(move || {
        let mut start = None;
        let mut end = rest.len();
        let mut previous = ' ';
        for (at, letter) in rest.char_indices() {
            let is_new_word = (previous.is_ascii_lowercase() && letter.is_ascii_uppercase())
                || previous.is_ascii_digit() != letter.is_ascii_digit();
            let is_too_far = name.len() - rest.len() + at > MAX_NAME_BYTES;
            if is_too_far || (start.is_some() && (is_new_word || !is_word_letter(letter))) {
                end = at;
                break;
            }
            start = start.or(is_word_letter(letter).then_some(at));
            previous = letter;
        }
        let word = &rest[start?..end];
        rest = &rest[end..];
        Some(word)
    })
}

/// Returns true if `word` is in `list`, ignoring ASCII case.
pub fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Returns true if one of the name's words is in `list`.
pub fn mentions(name: &str, list: &str) -> bool {
    words(name).any(|word| is_among(word, list))
}

/// Returns true if the whole name, without its spaces and punctuation, is in `list`.
pub fn is_named(name: &str, list: &str) -> bool {
    is_among(&words(name).collect::<String>(), list)
}

/// Returns the first 40 characters of a text, for quoting in a message.
pub fn excerpt(text: &str) -> String {
    let text = text.trim();
    text.char_indices().nth(40).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_split_at_case_digits_and_punctuation() {
        assert!(words("FromNode_id2 (Länge/km)").eq(["From", "Node", "id", "2", "Länge", "km"]));
        assert_eq!(words(" _ ").count(), 0);
        assert_eq!(words(&"é ".repeat(1000)).count(), 67);
    }

    #[test]
    fn only_whole_words_match() {
        assert!(mentions("lowFare", "low") && mentions("FARE_LOW", "min low") && !mentions("flow", "low"));
        assert!(is_named("Node ID", "nodeid") && !is_named("node id 2", "nodeid") && !is_named("", "id"));
    }
}
