//! The words and signs of DOT.

use std::borrow::Cow;

use crate::formats::read::report::{Line, LineFinder, Result, error_at, quoted};

#[derive(Clone, PartialEq)]
pub enum Token<'a> {
    /// A name, a number or a string, with its escapes and entities still in it.
    Id(Cow<'a, str>),
    /// A keyword in lower case, an edge operator or a punctuation mark.
    Sign(&'static str),
    End,
}

const SIGNS: [&str; 10] = ["->", "--", "{", "}", "[", "]", ";", ",", "=", ":"];
const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

pub struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
    lines: LineFinder<'a>,
    /// The token that has not been taken yet.
    pub next: Token<'a>,
    /// Its line.
    pub line: Line,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut tokens = Self { text, rest: text, lines: LineFinder::new(text), next: Token::End, line: 1 };
        tokens.advance()?;
        Ok(tokens)
    }

    pub fn is_at(&self, sign: &'static str) -> bool {
        self.next == Token::Sign(sign)
    }

    /// Takes `sign` if it is next.
    pub fn accept(&mut self, sign: &'static str) -> Result<bool> {
        let is_next = self.is_at(sign);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    pub fn expect(&mut self, sign: &'static str) -> Result<()> {
        if self.accept(sign)? { Ok(()) } else { Err(self.unexpected(&quoted(sign))) }
    }

    pub fn accept_id(&mut self) -> Result<Option<Cow<'a, str>>> {
        let Token::Id(id) = &mut self.next else { return Ok(None) };
        let id = std::mem::take(id);
        self.advance()?;
        Ok(Some(id))
    }

    pub fn expect_id(&mut self) -> Result<Cow<'a, str>> {
        self.accept_id()?.ok_or_else(|| self.unexpected("a name or a value"))
    }

    fn unexpected(&self, wanted: &str) -> crate::formats::ReadError {
        let found = match &self.next {
            Token::Id(id) => quoted(id),
            Token::Sign(sign) => quoted(sign),
            Token::End => "the end of the file".to_owned(),
        };
        error_at(self.line, format!("expected {wanted}, found {found}"))
    }

    fn advance(&mut self) -> Result<()> {
        self.skip_space()?;
        self.line = self.lines.at(self.text.len() - self.rest.len());
        self.next = match self.rest.as_bytes().first() {
            None => Token::End,
            Some(b'"') => Token::Id(self.joined_strings()?),
            Some(b'<') => Token::Id(self.html()?.into()),
            Some(_) => match SIGNS.into_iter().find(|sign| self.rest.starts_with(sign)) {
                Some(sign) => {
                    self.rest = &self.rest[sign.len()..];
                    Token::Sign(sign)
                }
                None => self.word()?,
            },
        };
        Ok(())
    }

    fn skip_space(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start();
            self.rest = if let Some(comment) = self.rest.strip_prefix("/*") {
                let line = self.lines.at(self.text.len() - self.rest.len());
                comment.split_once("*/").ok_or_else(|| error_at(line, "this comment is never closed"))?.1
            } else if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.rest.split_once('\n').map_or("", |(_, rest)| rest)
            } else {
                return Ok(());
            };
        }
    }

    /// More lenient than Graphviz, which cuts `1e-3` and `5km` in two.
    fn word(&mut self) -> Result<Token<'a>> {
        let bytes = self.rest.as_bytes();
        let is_numeral = matches!(bytes[0], b'0'..=b'9' | b'.' | b'-');
        let belongs = |&at: &usize| match bytes[at] {
            b'-' if at == 0 => true,
            b'-' | b'+' => {
                is_numeral && matches!(bytes[at - 1], b'e' | b'E') && bytes.get(at + 1).is_some_and(u8::is_ascii_digit)
            }
            byte => byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | 0x80..),
        };
        let (word, rest) = self.rest.split_at((0..bytes.len()).take_while(belongs).count());
        if matches!(word, "" | "-") {
            let rest = self.rest.lines().next().unwrap_or("");
            return Err(error_at(
                self.line,
                format!("{} is not DOT; a name with signs in it needs quotation marks", quoted(rest)),
            ));
        }
        self.rest = rest;
        Ok(KEYWORDS
            .into_iter()
            .find(|keyword| keyword.eq_ignore_ascii_case(word))
            .map_or(Token::Id(word.into()), Token::Sign))
    }

    /// `"a" + "b"`
    fn joined_strings(&mut self) -> Result<Cow<'a, str>> {
        let mut joined = self.string()?;
        loop {
            self.skip_space()?;
            match self.rest.strip_prefix('+').map(str::trim_start).filter(|rest| rest.starts_with('"')) {
                Some(rest) => self.rest = rest,
                None => return Ok(joined),
            }
            joined.to_mut().push_str(&self.string()?);
        }
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let inner = &self.rest[1..];
        let mut is_escaped = false;
        let length = inner.bytes().position(|byte| {
            let closes = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            closes
        });
        let (raw, rest) =
            inner.split_at(length.ok_or_else(|| error_at(self.line, "this quotation mark is never closed"))?);
        self.rest = &rest[1..];
        if !raw.contains('\\') {
            return Ok(raw.into());
        }
        // Only these escapes belong to the language. The others stay in a name, and are read when it is drawn.
        let mut text = String::new();
        let mut letters = raw.chars().peekable();
        while let Some(letter) = letters.next() {
            match letters.next_if(|_| letter == '\\') {
                None => text.push(letter),
                Some('"') => text.push('"'),
                Some('\n') => {}
                Some('\r') => {
                    letters.next_if_eq(&'\n');
                }
                Some(other) => text.extend(['\\', other]),
            }
        }
        Ok(text.into())
    }

    /// The text of `<<b>bold</b>>`, without its tags.
    fn html(&mut self) -> Result<String> {
        let mut depth = 0usize;
        let mut text = String::new();
        for (at, letter) in self.rest.char_indices() {
            match letter {
                '<' => depth += 1,
                '>' if depth == 1 => {
                    self.rest = &self.rest[at + 1..];
                    return Ok(text.trim().replace('\\', r"\\"));
                }
                '>' => {
                    depth -= 1;
                    if !text.ends_with(' ') {
                        text.push(' ');
                    }
                }
                _ if depth == 1 => text.push(letter),
                _ => {}
            }
        }
        Err(error_at(self.line, "this “<” is never closed"))
    }
}
