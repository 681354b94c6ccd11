//! Walks an XML document for GraphML and GEXF. Namespaces are ignored, and no entity is ever fetched or expanded.

use std::borrow::Cow;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::limits::{COLUMNS, NESTING};
use super::report::{Line, LineFinder, Result, WHOLE_FILE, error_at, quoted};

/// A start tag.
pub struct Element<'a> {
    pub name: &'a str,
    pub attributes: Vec<(&'a str, Cow<'a, str>)>,
    pub line: Line,
}

impl Element<'_> {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(known, _)| *known == name).map(|(_, value)| value.as_ref())
    }

    pub fn require(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| error_at(self.line, format!("this <{}> has no “{name}”", self.name)))
    }
}

pub trait Visitor {
    fn open(&mut self, element: &Element) -> Result<()>;
    /// `text` is the element's own, without its children's.
    fn close(&mut self, name: &str, text: &str, line: Line) -> Result<()>;
}

pub fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('<')
        && !text.starts_with("<NUMBER OF ")
        && (["<?", "<!", "<graphml", "<gexf", "<osm"].iter().any(|start| text.starts_with(start))
            || text.contains("</"))
}

/// The name of the outermost element, in lower case.
pub fn root(text: &str) -> Result<String> {
    let mut reader = quick_xml::Reader::from_str(text);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                return Ok(tag.local_name().into_inner().to_ascii_lowercase());
            }
            Ok(Event::Eof) | Err(_) => return Err(error_at(WHOLE_FILE, "this XML is broken before its first element")),
            Ok(_) => {}
        }
    }
}

pub fn walk(text: &str, visitor: &mut dyn Visitor) -> Result<()> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let mut lines = LineFinder::new(text);
    // The text of all open elements, and where each one's begins.
    let mut content = String::new();
    let mut open = Vec::<(usize, Line)>::new();
    loop {
        let line = lines.at(reader.buffer_position() as usize);
        match reader.read_event().map_err(|error| broken(line, error))? {
            Event::Start(tag) => {
                open.push((content.len(), line));
                NESTING.check(open.len(), line)?;
                visitor.open(&element(&tag, line)?)?;
            }
            Event::End(tag) => {
                let (start, line) = open.pop().unwrap_or_default();
                visitor.close(tag.local_name().into_inner(), &content[start..], line)?;
                content.truncate(start);
            }
            Event::Text(piece) => content.push_str(&piece),
            Event::CData(piece) => content.push_str(&piece),
            Event::GeneralRef(name) => content.push_str(&resolve(&format!("&{};", &*name), line)?),
            Event::Eof => {
                let cut_short =
                    |&(_, line)| Err(error_at(line, "this element is never closed; the file may be cut short"));
                return open.last().map_or(Ok(()), cut_short);
            }
            _ => {}
        }
    }
}

fn element<'a>(tag: &'a BytesStart, line: Line) -> Result<Element<'a>> {
    let mut attributes = vec![];
    // A repeated attribute does no harm, so it is not an error.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| broken(line, error))?;
        COLUMNS.check(attributes.len(), line)?;
        let value = match attribute.value {
            Cow::Borrowed(value) => resolve(value, line)?,
            Cow::Owned(value) => resolve(&value, line)?.into_owned().into(),
        };
        attributes.push((attribute.key.into_inner(), value));
    }
    Ok(Element { name: tag.local_name().into_inner(), attributes, line })
}

fn resolve(text: &str, line: Line) -> Result<Cow<'_, str>> {
    let cause = || {
        format!("{} has a stray “&” or an entity that XML does not predefine; those are never expanded", quoted(text))
    };
    unescape(text).map_err(|_| error_at(line, cause()))
}

fn broken(line: Line, error: impl std::fmt::Display) -> crate::formats::ReadError {
    error_at(line, format!("the XML is broken: {:.200}", error.to_string()))
}

/// Decodes the references that GML and DOT allow in a string, and leaves any other `&` alone.
pub fn decode_references(text: &str) -> Cow<'_, str> {
    const LATIN_1: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
        Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig \
        agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde \
        ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
    let Some((start, rest)) = text.split_once('&') else { return text.into() };
    let mut decoded = start.to_owned();
    for piece in rest.split('&') {
        let meaning = piece.split_once(';').and_then(|(name, tail)| {
            let letter = (0xC0..=0xFFu8).zip(LATIN_1.split(' ')).find(|&(_, known)| known == name);
            let letter = letter.map(|(code, _)| char::from(code).to_string());
            Some(letter.or_else(|| Some(unescape(&format!("&{name};")).ok()?.into_owned()))? + tail)
        });
        decoded += &meaning.unwrap_or_else(|| format!("&{piece}"));
    }
    decoded.into()
}
