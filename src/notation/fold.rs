//! Normalises text for searching: it becomes lower case and loses its accents. We use a small table of our own, because
//! Unicode's full tables would make the download too large.

/// Each Latin letter, followed by its accented forms.
const ACCENTED: &str = "aàáâãäåāăąạả cçćĉċč dďđð eèéêëēĕėęěếệ gĝğġģ hĥħ iìíîïĩīĭįıị jĵ kķ lĺļľŀł nñńņňŋ oòóôõöøōŏőơốồộ rŕŗř sśŝşšș \
                        tţťŧț uùúûüũūŭůűųư wŵ yýÿŷ zźżž";

/// Writes the normalised `text` into `out`, replacing its contents. Apostrophes are dropped and other punctuation
/// becomes a space, so `St. John's` matches `st johns`.
pub fn fold_into(out: &mut String, text: &str) {
    out.clear();
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        out.push_str(text);
        return out.make_ascii_lowercase();
    }
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            '\'' | '’' | '\u{300}'..='\u{36f}' => {}
            'a'..='z' | '0'..='9' => out.push(letter),
            _ if letter.is_ascii() => {
                if !out.is_empty() && !out.ends_with(' ') {
                    out.push(' ');
                }
            }
            'ß' => out.push_str("ss"),
            'æ' => out.push_str("ae"),
            'œ' => out.push_str("oe"),
            'þ' => out.push_str("th"),
            _ => out.push(
                ACCENTED
                    .split(' ')
                    .find(|forms| forms.contains(letter))
                    .and_then(|forms| forms.chars().next())
                    .unwrap_or(letter),
            ),
        }
    }
    out.truncate(out.trim_end().len());
}

#[cfg(test)]
mod tests {
    #[test]
    fn case_accents_and_punctuation_fall_away() {
        let mut folded = String::new();
        for (text, plain) in [
            ("São Paulo", "sao paulo"),
            ("İzmir", "izmir"),
            ("Łódź", "lodz"),
            ("St. John's", "st johns"),
            ("Zu\u{308}rich ", "zurich"),
            ("МОСКВА", "москва"),
        ] {
            super::fold_into(&mut folded, text);
            assert_eq!(folded, plain);
        }
    }
}
