//! Text inside LaTeX.

use std::fmt::{self, Display, Formatter, Write};

/// pdflatex stops at a character that it has no glyph for. This prints its number there, and itself everywhere else.
pub const FALLBACK: &str =
    r"  \def\glyph#1#2{\ifdefined\Umathcode#2\else\ifcsname u8:\detokenize{#2}\endcsname#2\else[U+#1]\fi\fi}";

/// The lower-case Greek letters from α on, in Unicode's order.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";

/// Text escaped so that it prints as it is and runs no command.
pub struct Tex<'a>(pub &'a str);

/// Whether escaped text uses the command that [`FALLBACK`] defines.
pub fn needs_fallback(escaped: &str) -> bool {
    escaped.contains(r"\glyph{")
}

impl Display for Tex<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut letters = self.0.chars().peekable();
        while let Some(letter) = letters.next() {
            match letter {
                '#' | '$' | '%' | '&' | '_' | '{' | '}' => write!(out, r"\{letter}"),
                '\\' => out.write_str(r"\textbackslash{}"),
                '^' => out.write_str(r"\textasciicircum{}"),
                '~' => out.write_str(r"\textasciitilde{}"),
                '`' => out.write_str(r"\textasciigrave{}"),
                '<' => out.write_str(r"\textless{}"),
                '>' => out.write_str(r"\textgreater{}"),
                '|' => out.write_str(r"\textbar{}"),
                '"' => out.write_str(r"\textquotedbl{}"),
                // Doubled, these would join into a dash or a quotation mark.
                '-' | '\'' | ',' if letters.peek() == Some(&letter) => write!(out, "{letter}{{}}"),
                _ if letter.is_control() => out.write_char(' '),
                _ if is_latin(letter) => out.write_char(letter),
                _ => match symbol(letter) {
                    Some(symbol) => write!(out, "${symbol}$"),
                    None => write!(out, r"\glyph{{{:04X}}}{{{letter}}}", u32::from(letter)),
                },
            }?;
        }
        Ok(())
    }
}

fn is_latin(letter: char) -> bool {
    matches!(letter, '\0'..='ÿ' | '–' | '—' | '…' | '€')
}

fn symbol(letter: char) -> Option<&'static str> {
    match letter {
        '−' => Some("-"),
        '≤' => Some(r"\leq"),
        '≥' => Some(r"\geq"),
        '≠' => Some(r"\neq"),
        '∞' => Some(r"\infty"),
        '→' => Some(r"\rightarrow"),
        'α'..='ω' => GREEK.split(' ').nth(letter as usize - 'α' as usize),
        _ => None,
    }
}
