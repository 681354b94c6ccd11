//! Bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use super::unsupported;

/// The text of a file, with no byte-order mark and with lines that end in LF or CRLF.
pub fn decode<'a>(bytes: &'a [u8], report: &mut Report) -> Result<Cow<'a, str>> {
    unsupported::refuse_binary(bytes)?;
    let mut text = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?,
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes)?,
        _ => {
            let (encoding, mark) = match Encoding::for_bom(bytes) {
                Some(marked) => marked,
                None => (unmarked_encoding(bytes, report)?, 0),
            };
            let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
            if is_damaged {
                let line = text.split('\u{FFFD}').next().map_or(WHOLE_FILE, |start| last_line(start.as_bytes()));
                return Err(error_at(line, format!("this is not valid {} text; save it as UTF-8", encoding.name())));
            }
            text
        }
    };
    // Files that were joined together repeat the byte-order mark, and DOS ends a file with Ctrl-Z.
    if text.contains('\u{FEFF}') || text.ends_with(['\u{1A}', '\0']) {
        text = text.trim_end_matches(['\u{1A}', '\0']).replace('\u{FEFF}', "").into();
    }
    if text.contains('\0') {
        return Err(error_at(WHOLE_FILE, "this is neither text nor an xlsx workbook"));
    }
    if !text.trim_end().contains('\n') && text.contains('\r') {
        text = text.replace('\r', "\n").into();
    }
    // Text pasted from Markdown comes in a fence. The line breaks stay, so that lines keep their numbers.
    if let Some(fenced) = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```")) {
        text = fenced.trim_start_matches(char::is_alphanumeric).to_owned().into();
    }
    Ok(text)
}

fn utf32(bytes: &[u8], to_number: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>> {
    let letters = bytes.chunks(4).map(|four| char::from_u32(to_number(four.try_into().ok()?)));
    letters
        .collect::<Option<_>>()
        .ok_or_else(|| error_at(WHOLE_FILE, "this is not valid UTF-32 text; save it as UTF-8"))
}

fn unmarked_encoding(bytes: &[u8], report: &mut Report) -> Result<&'static Encoding> {
    if let Some(name) = &report.options.encoding {
        let unknown = || format!("{} is not a known encoding; try utf-8 or windows-1252", quoted(name));
        return by_name(name).ok_or_else(|| error_at(WHOLE_FILE, unknown()));
    }
    let start = &bytes[..bytes.len().min(400)];
    let zeros = |first: usize| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    for (encoding, high, low) in [(UTF_16LE, zeros(1), zeros(0)), (UTF_16BE, zeros(0), zeros(1))] {
        if high * 8 > start.len() && low * 8 < high {
            return Ok(encoding);
        }
    }
    let valid = Encoding::utf8_valid_up_to(bytes);
    if valid == bytes.len() {
        return Ok(UTF_8);
    }
    if let Some(declared) = declared_in_xml(start).filter(|declared| declared.output_encoding() != UTF_8) {
        return Ok(declared);
    }
    let mut detector = chardetng::EncodingDetector::new();
    detector.feed(&bytes[valid.saturating_sub(100)..bytes.len().min(valid + 100_000)], false);
    let guess = detector.guess(None, false);
    let message = format_args!("not UTF-8, so read as {}; if names look wrong, choose another encoding", guess.name());
    report.warn("encoding", last_line(&bytes[..valid]), message);
    Ok(guess)
}

fn by_name(name: &str) -> Option<&'static Encoding> {
    let name = name.to_ascii_lowercase().replace("latin-", "latin").replace("mac-roman", "macintosh");
    Encoding::for_label_no_replacement(name.as_bytes())
}

fn declared_in_xml(start: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(start);
    let declaration = start.trim_start().strip_prefix("<?xml")?.split("?>").next()?;
    by_name(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?)
}

fn last_line(bytes: &[u8]) -> Line {
    let count = |ending: u8| bytes.iter().filter(|&&byte| byte == ending).count() as Line;
    count(b'\n').max(count(b'\r')) + 1
}
