//! Turns the literals of Python and JavaScript into JSON, line for line. Nothing is ever run.
//!
//! A crate for Python's grammar would be many times the size of this, and would not take JavaScript's.

use crate::graph::limits::MAX_NESTING;
use crate::notation::words::{is_among, mentions};

/// A dictionary key longer than this cannot be a pair of ends.
const LONGEST_KEY: usize = 200;
/// How many lines may come before the first literal.
const OPENING_LINES: usize = 20;

/// A literal, with its name if it is assigned to one, as JSON that starts with the line breaks before it.
struct Statement<'a> {
    name: &'a str,
    json: String,
}

/// Finds a literal at the start of a line, after `name =`, or in a call that adds edges. Returns the name of the
/// variable or the function, and the text from the literal on.
fn opening(line: &str) -> Option<(&str, &str)> {
    let (before, literal) = line.split_at(line.bytes().take(200).position(|byte| b"([{\n#".contains(&byte))?);
    let last_word = |text| str::rsplit(text, [' ', '.']).next();
    let name = match before.trim().strip_suffix('=') {
        _ if literal.starts_with(['\n', '#']) => return None,
        Some(target) => last_word(target.split(':').next()?.trim())?,
        None if before.trim().is_empty() => "",
        None if adds_to_edges(before.trim()) => "add_edge",
        None => last_word(before)
            .filter(|call| is_among(call, "add_edge addEdge add_edges_from add_weighted_edges_from"))?,
    };
    Some((name, literal))
}

/// Whether this is a call such as `edges.append` or `edgeList.push_back`.
fn adds_to_edges(call: &str) -> bool {
    call.rsplit_once('.').is_some_and(|(list, method)| {
        mentions(list, "edge edges") && is_among(method, "add append push push_back emplace_back")
    })
}

/// If the text starts with `Edge(` or `new Edge(`, returns it from the bracket on. The arguments are read as a tuple.
fn constructor_arguments(text: &str) -> Option<&str> {
    let call = text.strip_prefix("new ").unwrap_or(text);
    let arguments = call.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_');
    let arguments = arguments.strip_prefix("<>").unwrap_or(arguments);
    (call.starts_with(char::is_uppercase) && arguments.starts_with(['(', '{'])).then_some(arguments)
}

/// The JSON, if the text is made of literals. A list of lists of numbers is left to the reader of matrices.
pub fn to_json(text: &str, is_like_json: bool) -> Option<String> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    // `edges = []` may come before the calls that fill the list.
    let (name, first) =
        lines.take(OPENING_LINES).filter_map(opening).find(|(_, literal)| !literal.starts_with("[]"))?;
    let from_first = &text[first.as_ptr().addr() - text.as_ptr().addr()..];
    let inside = from_first.trim_start_matches(|letter: char| letter == '[' || letter.is_whitespace());
    if !is_like_json && !inside.starts_with(['(', '{', '\'', '"']) && constructor_arguments(inside).is_none() {
        return None;
    }
    let mut statements = vec![];
    let mut rest = text;
    let mut breaks = 0;
    while !rest.is_empty() {
        let line = rest.trim_start_matches([' ', '\t']);
        if let Some((name, literal)) = opening(line) {
            let mut json = "\n".repeat(std::mem::take(&mut breaks));
            // The list is the call's argument.
            let literal = literal.strip_prefix('(').filter(|_| name.ends_with("_from")).unwrap_or(literal);
            rest = convert(literal, &mut json)?.trim_start_matches([')', ',', ';', ' ', '\t']);
            if name.is_empty() && !rest.is_empty() && !rest.starts_with(['\r', '\n', '#', '(']) {
                return None;
            }
            statements.push(Statement { name, json });
            continue;
        }
        // If the literals have no names, any other line shows that this is a table with brackets in its cells.
        if name.is_empty() && !line.starts_with(['\r', '\n', '#']) && !line.starts_with("//") && !line.is_empty() {
            return None;
        }
        rest = line.split_once('\n').map_or("", |(_, rest)| rest);
        breaks += 1;
    }
    Some(join(statements))
}

/// Joins the statements into one JSON value. Edges added one by one become a list, and several variables become an
/// object.
fn join(mut statements: Vec<Statement>) -> String {
    let is_row = |statement: &Statement| is_among(statement.name, "add_edge addEdge") || statement.name.is_empty();
    let is_call = |statement: &Statement| is_among(statement.name, "add_edge addEdge");
    if statements.len() == 1 && !is_call(&statements[0]) {
        return statements.remove(0).json;
    }
    let has_rows = statements.iter().any(is_row);
    let mut json = String::from(if has_rows { "[" } else { "{" });
    let mut separator = "";
    for statement in &statements {
        if has_rows && !is_row(statement) {
            json.extend(statement.json.matches('\n'));
            continue;
        }
        json += std::mem::replace(&mut separator, ",");
        if !has_rows {
            json += &string(if statement.name.ends_with("_from") { "edges" } else { statement.name });
            json.push(':');
        }
        json += &statement.json;
    }
    json + if has_rows { "]" } else { "}" }
}

fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// A bracket that is open.
struct Open {
    /// Where it is in the JSON.
    at: usize,
    is_object: bool,
    /// Whether `weight=4` has opened an object that this bracket must close.
    has_keywords: bool,
    /// Whether it is a round bracket with no comma so far. `(x)` means `x`, and not a tuple.
    is_grouping: bool,
}

/// Appends the literal that `rest` starts with, and returns what follows it.
fn convert<'a>(mut rest: &'a str, json: &mut String) -> Option<&'a str> {
    let mut open = Vec::<Open>::new();
    let mut last_value = json.len();
    loop {
        rest = constructor_arguments(rest).unwrap_or(rest);
        let letter = rest.chars().next()?;
        let start = json.len();
        let mut after = &rest[letter.len_utf8()..];
        match letter {
            '(' | '[' | '{' if open.len() <= MAX_NESTING => {
                open.push(Open {
                    at: start,
                    is_object: letter == '{' && after.starts_with('}'),
                    has_keywords: false,
                    is_grouping: letter == '(' && !after.starts_with(')'),
                });
                json.push(if open.last()?.is_object { '{' } else { '[' });
            }
            ')' | ']' | '}' => {
                let closed = open.pop()?;
                if json.trim_end().ends_with(',') {
                    json.remove(json.trim_end().len() - 1);
                }
                if closed.has_keywords {
                    json.push('}');
                }
                if closed.is_grouping && !closed.is_object {
                    json.get(closed.at..=closed.at)?;
                    json.replace_range(closed.at..=closed.at, " ");
                } else {
                    json.push(if closed.is_object { '}' } else { ']' });
                }
                last_value = closed.at;
            }
            // Only a colon tells a dictionary from a set.
            ':' | '=' => {
                let inner = open.last_mut()?;
                let key = json.get(last_value..).filter(|key| key.len() <= LONGEST_KEY)?.trim();
                let key = if key.starts_with('"') { key.to_owned() } else { string(key) };
                json.truncate(last_value);
                if letter == ':' && !std::mem::replace(&mut inner.is_object, true) {
                    json.get(inner.at..=inner.at)?;
                    json.replace_range(inner.at..=inner.at, "{");
                } else if letter == '=' && !std::mem::replace(&mut inner.has_keywords, true) {
                    json.push('{');
                }
                json.extend([&key, ":"]);
            }
            '\'' | '"' => {
                last_value = start;
                after = quoted(after, letter, json)?;
            }
            '#' | '/' => after = &after[after.find('\n')?..],
            ',' => {
                open.last_mut()?.is_grouping = false;
                json.push(letter);
            }
            ' ' | '\t' | '\r' | '\n' => json.push(letter),
            _ => {
                last_value = start;
                after = word(rest, json)?;
            }
        }
        rest = after;
        if open.is_empty() {
            return Some(rest);
        }
    }
}

fn quoted<'a>(inner: &'a str, mark: char, json: &mut String) -> Option<&'a str> {
    let mut letters = inner.chars();
    json.push('"');
    loop {
        match letters.next()? {
            letter if letter == mark => break,
            '"' => json.push_str("\\\""),
            '\\' => match letters.next()? {
                '\'' => json.push('\''),
                escaped => json.extend(['\\', escaped]),
            },
            letter => json.push(letter),
        }
    }
    json.push('"');
    Some(letters.as_str())
}

/// A number, a constant, a bare name, or a number inside a call such as `np.float64(2.5)` or `float('inf')`.
fn word<'a>(text: &'a str, json: &mut String) -> Option<&'a str> {
    let length = text.find(|letter: char| !letter.is_alphanumeric() && !"_.+-".contains(letter)).unwrap_or(text.len());
    let (mut word, mut rest) = text.split_at(length);
    if rest.starts_with('(') && (word.starts_with("np.") || is_among(word, "float int")) {
        (word, rest) = rest[1..].split_once(')')?;
        word = word.trim_matches(['\'', '"']);
    }
    match word {
        "" => return None,
        "None" | "null" | "nan" | "NaN" => json.push_str("null"),
        "math.inf" | "np.inf" => json.push_str("\"inf\""),
        _ if is_among(word, "true false") => json.push_str(&word.to_ascii_lowercase()),
        _ if serde_json::from_str::<serde_json::Number>(word).is_ok() => json.push_str(word),
        _ => json.push_str(&string(word)),
    }
    Some(rest)
}
