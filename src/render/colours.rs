//! The colours of exported pictures. Their values are read from `style/colours.css` when this file is compiled.

use std::fmt::{self, Display, Formatter};

/// An exported picture is on white, whatever the theme.
pub const BACKGROUND: &str = "#fff";

pub const PAPER: Colour = Colour::named("--paper:");
pub const LAND: Colour = Colour::named("--land:");
pub const INK: Colour = Colour::named("--ink:");
pub const MUTED: Colour = Colour::named("--muted:");
pub const RULE: Colour = Colour::named("--rule:");
pub const EDGE: Colour = Colour::named("--edge:");
pub const BLUE: Colour = Colour::named("--blue:");
pub const BLUE_SOFT: Colour = Colour::named("--blue-soft:");
pub const ON_BLUE: Colour = Colour::named("--on-blue:");
pub const ORANGE: Colour = Colour::named("--orange:");
pub const TEAL: Colour = Colour::named("--teal:");
pub const GREEN: Colour = Colour::named("--green:");
pub const PURPLE: Colour = Colour::named("--purple:");
pub const SHADE: Colour = Colour::named("--shade:");
pub const PLAIN_EDGE: Colour = Colour::named("--export-plain-edge:");
pub const DIMMED_EDGE: Colour = Colour::named("--export-dimmed-edge:");
pub const DENSE_MESH: Colour = Colour::named("--export-dense-mesh:");
pub const DOTS: Colour = Colour::named("--export-dots:");
pub const GRATICULE: Colour = Colour::named("--export-graticule:");
pub const SEA: Colour = Colour::named("--export-sea:");

/// It is displayed as six hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour(u32);

impl Colour {
    /// The first colour after `property` in the style sheet, which is the light theme's.
    const fn named(property: &str) -> Self {
        let sheet = include_str!("../../style/colours.css");
        let (digits, _) = after(after(sheet, property), "#").split_at(6);
        match u32::from_str_radix(digits, 16) {
            Ok(value) => Self(value),
            Err(_) => panic!("a colour in style/colours.css must have six digits"),
        }
    }
}

impl Display for Colour {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "{:06x}", self.0)
    }
}

/// What follows the first `part` in `text`. The standard library cannot search in a constant.
const fn after<'a>(text: &'a str, part: &str) -> &'a str {
    let mut start = 0;
    let mut matched = 0;
    while matched < part.len() {
        assert!(start + matched < text.len(), "style/colours.css lacks this colour");
        if text.as_bytes()[start + matched] == part.as_bytes()[matched] {
            matched += 1;
        } else {
            start += 1;
            matched = 0;
        }
    }
    text.split_at(start + matched).1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_colour_is_the_light_one_of_its_own_property() {
        assert_eq!([BLUE, BLUE_SOFT, ON_BLUE].map(|colour| colour.to_string()), ["0b63d6", "5b9bf0", "ffffff"]);
    }
}
