//! Recognises dates and times of day. They are not weights, and they are rarely vertices.

use super::words::{is_among, words};

const MONTHS: &str = "jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july \
                      august september october november december";

/// Returns true if a cell starts with a date or a time of day, such as `2030-05-01T10:00Z`, `1/5/2030`, `1 May 2030` or
/// `6:10 AM`.
pub fn is_moment(cell: &str) -> bool {
    let head = cell.split([' ', 'T', '\u{202F}']).next().unwrap_or("");
    cell.len() < 40 && (is_clock(head) || is_date(head) || names_a_day(cell))
}

fn digit_counts(text: &str, separator: char) -> Option<Vec<usize>> {
    text.split(separator).map(|part| part.bytes().all(|byte| byte.is_ascii_digit()).then_some(part.len())).collect()
}

fn is_clock(text: &str) -> bool {
    // We remove suffixes, as in `9:40pm`, or `06:15+1` for the next day.
    let bare = text.split('+').next().unwrap_or("").trim_end_matches(['a', 'A', 'p', 'P', 'm', 'M', 'Z']);
    matches!(digit_counts(bare, ':').as_deref(), Some([1 | 2, 2] | [1 | 2, 2, 2]))
}

fn is_date(text: &str) -> bool {
    ['-', '/', '.'].into_iter().any(|separator| match digit_counts(text, separator).as_deref() {
        Some([4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4]) => true,
        Some([1 | 2, 1 | 2, 2]) => separator == '/',
        _ => false,
    })
}

fn names_a_day(cell: &str) -> bool {
    let is_digits = |word: &&str| word.starts_with(|first: char| first.is_ascii_digit());
    let start = words(cell).take(3);
    start.clone().filter(is_digits).count() == 2 && start.clone().any(|word| is_among(word, MONTHS))
}

#[cfg(test)]
mod tests {
    use super::is_moment;

    #[test]
    fn dates_and_clock_times_are_told_from_ids() {
        for cell in ["2030-05-01T10:00Z", "1/05/2030", "1.5.2030", "May 1, 2030", "6:10 AM", "9:40pm", "06:15+1"] {
            assert!(is_moment(cell), "{cell}");
        }
        for cell in ["10.0.0.1", "1.2.10", "00:11:22:33", "1:12345", "May", "12", "3-4"] {
            assert!(!is_moment(cell), "{cell}");
        }
    }
}
