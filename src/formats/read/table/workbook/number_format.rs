//! What a cell's number format adds to its number: a unit, a percent sign or leading zeros.
//!
//! We do not render the format, because that would round the number. calamine recognises the formats of dates.

use crate::graph::Decimal;
use crate::notation::number::{Written, is_digits};
use crate::notation::unit;
use crate::notation::words::is_among;

/// Signs that several currencies share. The locale in a format such as `[$$-1009]` tells them apart.
const SHARED_SIGNS: &str = "$ ¥ ￥ kr kr.";
const CURRENCY_BY_LOCALE: [(&str, &str); 14] = [
    ("1009 C0C en-CA fr-CA", "CAD"),
    ("C09 en-AU", "AUD"),
    ("1409 481 en-NZ", "NZD"),
    ("1004 4809 en-SG zh-SG", "SGD"),
    ("C04 3C09 zh-HK en-HK", "HKD"),
    ("404 zh-TW", "TWD"),
    ("80A es-MX", "MXN"),
    ("2C0A es-AR", "ARS"),
    ("340A es-CL", "CLP"),
    ("240A es-CO", "COP"),
    ("804 zh-CN", "CNY"),
    ("41D sv-SE", "SEK"),
    ("414 814 nb-NO nn-NO", "NOK"),
    ("40F is-IS", "ISK"),
];

#[derive(Default)]
pub struct NumberFormat {
    /// The format as the spreadsheet shows it in its dialog.
    pub code: String,
    /// Whether the format shows something that [`Self::apply`] leaves out.
    pub is_partly_ignored: bool,
    unit: String,
    is_percentage: bool,
    min_digits: usize,
}

/// The pieces of a format's first section, which is the one for positive numbers.
#[derive(Default)]
struct Section {
    before: String,
    /// The placeholders, as in `#,##0.00`.
    digits: String,
    after: String,
    /// The currency in `[$€-407]`.
    currency: String,
    is_percentage: bool,
    has_condition: bool,
    has_text_among_digits: bool,
}

impl NumberFormat {
    pub fn of(format: &calamine::NumberFormat) -> Self {
        // A workbook does not store the codes of built-in formats, and calamine does not know these.
        match (format.format_id, format.format_code.as_str()) {
            (Some(5..=8), "General") => Self::parse("$#,##0"),
            (Some(id @ 59..=81), "General") => {
                Self { code: id.to_string(), is_partly_ignored: true, ..Self::default() }
            }
            (_, code) => Self::parse(code),
        }
    }

    fn parse(code: &str) -> Self {
        let section = Section::parse(code);
        let mut format = Self { code: code.to_owned(), ..Self::default() };
        let [before, after] = [&section.before, &section.after].map(|text| text.trim_matches(is_padding));
        // `0.0,"km"` shows metres as kilometres, so its unit is not that of the stored number.
        let is_scaled = section.digits.ends_with(',') || section.has_condition;
        let is_amount = section.digits.contains(['.', ',']);
        let currency = [before, after].into_iter().find(|text| unit::is_currency(text));
        let unit = if !section.currency.is_empty() {
            &section.currency
        } else if let Some(currency) = currency {
            currency
        } else if section.is_percentage {
            "%"
        } else if !is_scaled && is_unit(after) {
            after
        } else if !is_scaled && is_amount && is_unit(before) {
            before
        } else {
            ""
        };
        format.unit = unit.to_owned();
        format.is_percentage = section.is_percentage;
        format.is_partly_ignored =
            section.has_text_among_digits || [before, after].iter().any(|text| !text.is_empty() && *text != unit);
        if section.digits.bytes().all(|digit| digit == b'0') && !section.has_text_among_digits {
            format.min_digits = section.digits.len();
        }
        format
    }

    /// Writes `number` as a person would type it in a text file: `5 %` for 0.05, or `007` for 7.
    pub fn apply(&self, mut number: String) -> String {
        if self.is_percentage
            && let Some(percent) = number.parse::<Decimal>().ok().and_then(|share| share.checked_mul(100.into()))
        {
            number = percent.to_string();
        }
        if !self.unit.is_empty() {
            format!("{number} {}", self.unit)
        } else if number.len() < self.min_digits && is_digits(&number) {
            "0".repeat(self.min_digits - number.len()) + &number
        } else {
            number
        }
    }
}

fn is_padding(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '(' | ')' | '+' | '\u{200E}' | '\u{200F}')
}

/// Whether a number followed by this text is read as a number with a unit.
fn is_unit(text: &str) -> bool {
    !text.is_empty() && Written::of(&format!("1 {text}")).is_some_and(|written| written.unit == text)
}

/// The unit for `€-407`, which is a sign and a locale. It is empty if there is only a locale.
fn currency(tag: &str) -> String {
    let (sign, locale) = tag.split_once('-').unwrap_or((tag, ""));
    let sign = sign.trim_matches(is_padding);
    let local = CURRENCY_BY_LOCALE.iter().find(|(locales, _)| is_among(locale.trim_start_matches('0'), locales));
    match local {
        Some((_, code)) if is_among(sign, SHARED_SIGNS) => (*code).to_owned(),
        _ if is_unit(sign) || !sign.contains(char::is_alphabetic) => sign.to_owned(),
        // `RD$` is not a unit that we can read, but `RD` is.
        _ => sign.matches(char::is_alphabetic).collect(),
    }
}

impl Section {
    fn parse(code: &str) -> Self {
        let mut section = Self::default();
        let code = code.replace("General", "#").replace("GENERAL", "#").replace("G/標準", "#");
        let mut letters = code.chars();
        while let Some(letter) = letters.next() {
            match letter {
                ';' => break,
                '"' => section.add_text(letters.by_ref().take_while(|&letter| letter != '"')),
                '\\' => section.add_text(letters.next()),
                // These two pad the cell, using the next character.
                '_' | '*' => {
                    letters.next();
                }
                '[' => {
                    let tag: String = letters.by_ref().take_while(|&letter| letter != ']').collect();
                    section.has_condition |= tag.starts_with(['<', '>', '=']);
                    if let Some(tag) = tag.strip_prefix('$') {
                        section.currency += &currency(tag);
                    }
                }
                '%' => section.is_percentage = true,
                '0' | '#' | '?' | '@' => {
                    // Some formats group thousands with a space: `# ##0`.
                    section.has_text_among_digits |= !section.after.trim_matches([' ', '\u{A0}', '\'']).is_empty();
                    section.after.clear();
                    section.digits.push(letter);
                }
                '.' | ',' | '/' | 'E' | 'e' if !section.digits.is_empty() && section.after.is_empty() => {
                    section.digits.push(letter);
                }
                '+' | '-' if section.digits.ends_with(['E', 'e']) => {}
                _ => section.add_text([letter]),
            }
        }
        section
    }

    fn add_text(&mut self, text: impl IntoIterator<Item = char>) {
        if self.digits.is_empty() {
            self.before.extend(text);
        } else {
            self.after.extend(text);
        }
    }
}
