//! How much room text takes.

/// About how wide `text` is in the page's font at `size` pixels.
pub fn text_width(text: &str, size: f64) -> f64 {
    let ems = text.chars().map(|character| match character {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | '·' | ':' | '\'' | ' ' => 0.28,
        'f' | 'r' | 't' | '-' | '(' | ')' => 0.4,
        'm' | 'w' | 'M' | 'W' | '%' | '→' => 0.92,
        'A'..='Z' => 0.7,
        '\u{2e80}'.. => 1.0,
        _ => 0.61,
    });
    ems.sum::<f64>() * size
}

/// `text`, cut with an ellipsis so that it is at most `width` wide.
pub fn clipped(text: &str, size: f64, width: f64) -> String {
    let mut kept: String = text.chars().take(120).collect();
    if text_width(&kept, size) <= width {
        return kept;
    }
    while text_width(&kept, size) + size > width && kept.pop().is_some() {}
    kept.trim_end().to_owned() + "…"
}

/// `text` broken at spaces into lines of at most `width`.
pub fn wrap(text: &str, size: f64, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = vec![];
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| text_width(line, size) + text_width(word, size) + size * 0.28 <= width) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(clipped(word, size, width.max(size * 12.0))),
        }
    }
    lines
}
