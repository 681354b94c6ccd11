//! A lesson's text as HTML and MathML. The formulas need only scripts and fractions, which is too little to justify
//! the download of a TeX parser.

use std::iter::Peekable;
use std::str::Chars;

use crate::render::Markup;
use crate::render::xml::escape;

/// Each line is a paragraph, or after `# ` a heading. A formula stands between backticks, and is displayed when it has
/// a line to itself. In one, `_` and `^` set scripts, `/` makes a fraction, braces group and quotes hold words.
pub fn prose(text: &str) -> String {
    let mut markup = Markup::default();
    for line in text.lines().map(str::trim) {
        if let Some(heading) = line.strip_prefix("# ") {
            markup.0 += &leaf("h3", "", heading);
        } else if let ["", formula, ""] = line.split('`').collect::<Vec<_>>()[..] {
            markup.0 += &format!(r#"<math display="block">{}</math>"#, row(&mut formula.chars().peekable()));
        } else {
            markup.0 += "<p>";
            for (index, part) in line.split('`').enumerate() {
                match index % 2 {
                    0 => escape(&mut markup.0, part),
                    _ => markup.0 += &format!("<math>{}</math>", row(&mut part.chars().peekable())),
                }
            }
            markup.end("p");
        }
    }
    markup.0
}

fn leaf(tag: &str, attributes: &str, text: &str) -> String {
    let mut escaped = String::new();
    escape(&mut escaped, text);
    format!("<{tag}{attributes}>{escaped}</{tag}>")
}

/// Reads up to a closing brace or the end.
fn row(letters: &mut Peekable<Chars>) -> String {
    let mut parts: Vec<String> = vec![];
    while let Some(letter) = letters.next().filter(|&letter| letter != '}') {
        let tag = match letter {
            ' ' => continue,
            '_' => "msub",
            '^' => "msup",
            '/' => "mfrac",
            _ => {
                parts.push(atom(letter, letters));
                continue;
            }
        };
        let (base, next) = parts.pop().zip(letters.next()).expect("a script or a fraction has two parts");
        parts.push(format!("<{tag}>{base}{}</{tag}>", atom(next, letters)));
    }
    format!("<mrow>{}</mrow>", parts.concat())
}

fn atom(first: char, letters: &mut Peekable<Chars>) -> String {
    let mut run = |goes_on: fn(&char) -> bool| {
        std::iter::once(first).chain(std::iter::from_fn(|| letters.next_if(goes_on))).collect::<String>()
    };
    match first {
        '0'..='9' => leaf("mn", "", &run(|&letter| letter.is_ascii_digit() || letter == '.')),
        _ if first.is_alphabetic() => match run(char::is_ascii_alphabetic).as_str() {
            name @ ("log" | "min" | "max") => {
                leaf("mo", r#" lspace="0.17em" rspace="0.17em" movablelimits="false""#, name)
            }
            name => leaf("mi", "", name),
        },
        '{' => row(letters),
        // A plain space at either end would be trimmed.
        '"' => {
            leaf("mtext", "", &letters.take_while(|&letter| letter != '"').collect::<String>().replace(' ', "\u{a0}"))
        }
        '(' | ')' | '[' | ']' | '⟨' | '⟩' => leaf("mo", r#" stretchy="false""#, &first.to_string()),
        _ => leaf("mo", "", &first.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::prose;

    #[test]
    fn formulas_become_mathml_and_text_stays_text() {
        assert_eq!(
            prose("# A < B\nSo `m^1.5`."),
            "<h3>A &lt; B</h3><p>So <math><mrow><msup><mi>m</mi><mn>1.5</mn></msup></mrow></math>.</p>"
        );
        assert_eq!(
            prose("`{a_1 < b}/2`"),
            "<math display=\"block\"><mrow><mfrac><mrow><msub><mi>a</mi><mn>1</mn></msub><mo>&lt;</mo><mi>b</mi></mrow>\
             <mn>2</mn></mfrac></mrow></math>"
        );
    }
}
