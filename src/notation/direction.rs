//! Words and signs that say which way an edge runs.

use super::words::is_among;

/// Headings under which a yes or a no says whether the edge is one-way.
pub const YES_OR_NO_HEADINGS: &str = "oneway isoneway directed isdirected";
/// Headings under which a yes means two-way.
pub const TWO_WAY_HEADINGS: &str = "twoway istwoway bidirectional isbidirectional undirected bothways";
/// Headings that may hold directions, or something else.
pub const VAGUE_HEADINGS: &str = "type edgetype direction dir";

const FORWARD: &str = "directed one-way oneway -> --> → => orienté dirigé dirigido dirigida direcionada direcionado gerichtet \
 orientato diretto unidirectional";
const BACKWARD: &str = "<- <-- ←";
const BOTH: &str = "undirected mutual two-way twoway bidirectional <-> <--> -- ↔ – ungerichtet";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    /// The edge is one-way, from the second end to the first.
    Backward,
    Both,
}

impl Direction {
    /// Reads a word that means a direction under any heading, such as `Directed`, `two way` or `->`.
    pub fn of_plain(word: &str) -> Option<Self> {
        let negated = ["non ", "non-", "no ", "não "]
            .iter()
            .find_map(|not| word.split_at_checked(not.len()).filter(|(start, _)| start.eq_ignore_ascii_case(not)));
        match negated {
            Some((_, rest)) => is_among(rest, FORWARD).then_some(Self::Both),
            None => Self::find_in_lists(&word.replace(' ', "-"), [FORWARD, BACKWARD, BOTH]),
        }
    }

    /// Reads a cell of a column that is known to hold directions. There, `yes` and `1` also mean one-way.
    pub fn of(word: &str) -> Option<Self> {
        let forward = "1 true yes y t 1.0 forward ft arc > ja oui wahr vrai";
        let both = "0 false no n f 0.0 both edge nein non falsch faux";
        Self::find_in_lists(word, [forward, "-1 reverse backward tf <", both]).or_else(|| Self::of_plain(word))
    }

    fn find_in_lists(word: &str, lists: [&str; 3]) -> Option<Self> {
        let found = lists.iter().position(|list| is_among(word.strip_suffix('.').unwrap_or(word), list))?;
        Some([Self::Forward, Self::Backward, Self::Both][found])
    }
}

/// Reads a value such as `true` or `undirected`, and returns true for one-way. A word for "backward" gives `None`,
/// because the caller cannot reverse the edge.
pub fn one_way(word: &str) -> Option<bool> {
    Direction::of(word).filter(|&way| way != Direction::Backward).map(|way| way == Direction::Forward)
}

#[cfg(test)]
mod tests {
    use super::Direction::{self, *};

    #[test]
    fn yes_and_no_need_a_heading() {
        let words = ["Directed.", "two way", "Non orienté", "←", "yes", "-1", "north"];
        let plain = [Some(Forward), Some(Both), Some(Both), Some(Backward), None, None, None];
        assert_eq!(words.map(Direction::of_plain), plain);
        assert_eq!(words.map(Direction::of)[4..], [Some(Forward), Some(Backward), None]);
    }
}
