//! What a column's name says about it, whatever its case and punctuation.

const FROM: &str = "source from src origin orig start sender von quelle origen origine départ departure";
const TO: &str =
    "target to dst dest destination tgt trg end finish sink receiver recipient nach ziel destino arrivée arrival";
const NOT_AN_END: &str = "lat latitude lon lng long longitude x y time date year";
const SHORT_ENDS: [(&str, &str); 6] =
    [("u", "v"), ("i", "j"), ("s", "t"), ("tail", "head"), ("parent", "child"), ("init node", "term node")];
const WEIGHTS: &str = "weight weights value length distance dist cost fare price capacity time duration speed \
                       bandwidth flow km miles";
const IDENTIFIERS: &str = "id ids key osmid uid suid index idx ref edgeid linkid idint";
const STYLING: &str = "color colour fill opacity penwidth fontsize arrowsize curvature";
pub const LATITUDE: &str = "lat latitude";
pub const LONGITUDE: &str = "lon lng long longitude";

/// Whether `word` is in a list separated by spaces, ignoring ASCII case.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// `FromNode_id2` gives `from`, `node`, `id`, `2`.
pub fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for letter in name.chars().take(100) {
        if (previous.is_lowercase() && letter.is_uppercase()) || previous.is_numeric() != letter.is_numeric() {
            spaced.push(' ');
        }
        spaced.extend(if letter.is_alphanumeric() { letter } else { ' ' }.to_lowercase());
        previous = letter;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Whether the name, without its punctuation, is in `list`.
pub fn is_named(name: &str, list: &str) -> bool {
    is_among(&words(name).concat(), list)
}

pub fn is_weight(name: &str) -> bool {
    words(name).iter().any(|word| is_among(word, WEIGHTS)) || is_named(name, "w linkspeedraw")
}

/// Whether numbers under this name identify or decorate, and measure nothing.
pub fn is_never_a_quantity(name: &str) -> bool {
    let words = words(name);
    let is_qualified_id = words.len() > 1 && words.last().is_some_and(|last| is_among(last, "id key osmid"));
    let whole = words.concat();
    is_qualified_id || is_among(&whole, IDENTIFIERS) || is_among(&whole, STYLING)
}

pub fn is_vertex_key(name: &str) -> bool {
    is_named(name, "id node vertex nodeid vertexid osmid")
}

/// The columns that plainly name the two ends: `Source` and `Target`, `from_id` and `to_id`.
pub fn plain_ends(header: &[&str]) -> Option<(usize, usize)> {
    let names: Vec<_> = header.iter().take(100).map(|name| words(name)).collect();
    // Each match is its column, how usual its word is, and the rest of its name.
    let matches = |list: &'static str| {
        let found = names.iter().enumerate().filter_map(move |(column, words)| {
            let whole = words.concat();
            list.split(' ').enumerate().find_map(|(rank, known)| {
                let rest = match words.iter().position(|word| word == known) {
                    Some(at) => [&words[..at], &words[at + 1..]].concat().concat(),
                    None => whole.strip_prefix(known).filter(|rest| is_among(rest, "id node nodeid"))?.to_owned(),
                };
                (!is_among(&rest, NOT_AN_END)).then_some((column, rank, rest))
            })
        });
        found.collect::<Vec<_>>()
    };
    let (starts, ends) = (matches(FROM), matches(TO));
    let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
    let fitting = pairs.filter(|(start, end)| start.0 != end.0 && start.2 == end.2);
    // `from` and `to` beside a `source` that credits the data: the ends are the neighbours.
    let best = fitting.min_by_key(|(start, end)| (!start.2.is_empty(), start.1.abs_diff(end.1), start.1));
    best.map(|(start, end)| (start.0, end.0))
}

/// Columns that name the ends only if the row is a header at all: `u` and `v`, `city1` and `city2`.
pub fn possible_ends(header: &[&str]) -> Option<(usize, usize)> {
    let names: Vec<_> = header.iter().take(100).map(|name| words(name).join(" ")).collect();
    let find = |wanted: &str| names.iter().position(|name| name == wanted);
    let numbered = || {
        names.iter().enumerate().find_map(|(column, name)| {
            let (stem, second) =
                name.strip_suffix(" 1").zip(Some(2.to_string())).or(name.strip_suffix(" a").zip(Some("b".into())))?;
            let other = find(&format!("{stem} {second}"))?;
            (!is_weight(stem) && !is_among(stem, NOT_AN_END)).then_some((column, other))
        })
    };
    SHORT_ENDS.iter().find_map(|(from, to)| find(from).zip(find(to))).or_else(numbered)
}

/// Whether a word such as `Directed`, `no` or `->` means one-way.
pub fn one_way(word: &str) -> Option<bool> {
    let is_one_way =
        is_among(word, "1 true directed yes y t 1.0 one-way oneway forward arc -> --> → > ja oui wahr vrai");
    let two_way =
        "0 false undirected no n f 0.0 two-way twoway both mutual bidirectional edge -- <-> ↔ – nein non falsch faux";
    (is_one_way || is_among(word, two_way)).then_some(is_one_way)
}

/// `name`, or failing that `name 2`, `name 3`… whichever is free first.
pub fn unique(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut candidates = std::iter::once(name.to_owned()).chain((2..).map(|count| format!("{name} {count}")));
    candidates.find(|candidate| !is_taken(candidate)).unwrap_or_default()
}
