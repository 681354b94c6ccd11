//! A matrix as R's console prints it: `[,1]` above, `[1,]` beside, and in several blocks when it is wide.

use crate::formats::read::report::filled_lines;

fn is_index(word: &str) -> bool {
    word.ends_with(",]") || word.starts_with("[,")
}

/// The same rows in one block, without R's own numbering. A square with no names is put in brackets.
pub fn unwrapped(text: &str) -> Option<String> {
    let mut lines = filled_lines(text).skip_while(|(_, line)| line.starts_with('>')).peekable();
    let &(first_line, top) = lines.peek()?;
    let lines = lines.map(|(_, line)| line).filter(|line| !line.starts_with('>'));
    let label = |line| str::split_whitespace(line).next();
    let first_label = lines.clone().nth(1).and_then(label)?;
    if first_label != "[1,]" && !top.starts_with("[,1]") {
        return None;
    }
    let height = lines.clone().skip(2).position(|line| label(line) == Some(first_label));
    let mut rows = vec![vec![]; height.map_or_else(|| lines.clone().count(), |height| height + 1)];
    for (index, line) in lines.enumerate() {
        let row = index % rows.len();
        let repeats_label = row > 0 && index >= rows.len();
        rows[row].extend(line.split_whitespace().skip(repeats_label.into()).filter(|word| !is_index(word)));
    }
    let is_square = rows.last()?.len() + 1 == rows.len();
    let is_bare = is_square && rows[0].is_empty();
    let body = rows.iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("\n");
    Some("\n".repeat(first_line as usize - 1) + &if is_bare { format!("[{body}]") } else { body })
}
