//! The one renderer: a scene becomes the canvas's SVG, a standalone SVG or TikZ, through the same shapes and labels.

pub mod charts;
mod cut;
mod frame;
mod highlights;
mod labels;
pub mod land;
mod markup;
mod merged;
pub mod overlay;
mod painter;
mod paper;
mod pen;
mod pill;
mod scene;
pub mod standalone;
mod svg;
mod tex;
mod text;
mod thumbnail;
pub mod tikz;
pub mod words;
pub mod xml;

pub use frame::{Frame, Medium, fan_out, nearest};
pub use highlights::{Highlights, Item, Role};
pub use markup::Markup;
pub use merged::backdrop;
pub use scene::{Cut, Scene};
pub use svg::{Painting, paint};
pub use thumbnail::{THUMBNAIL_BOX, thumbnail};
