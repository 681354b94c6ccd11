//! A chart on the page as a standalone SVG, and any SVG as a PNG.

use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::{document, window};
use pathlens::render::charts::WIDTH;
use pathlens::render::colours::{BACKGROUND, INK, MUTED};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, NodeList, XmlSerializer};

use super::files::download;
use super::{find, root};

const PNG_SCALE: u32 = 3;
const MARGIN: u32 = 14;
const HEADING_HEIGHT: u32 = 46;
/// Of the lines that only an export shows.
const KEY_PITCH: u32 = 15;
/// Browsers refuse a canvas with many more pixels.
const MAX_PIXELS: u32 = 16_000_000;
const PAINT: [&str; 9] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "opacity",
];
const TYPE: [&str; 6] = ["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline", "paint-order"];

fn elements(list: NodeList) -> impl Iterator<Item = Element> {
    (0..list.length()).filter_map(move |index| list.get(index)).map(JsCast::unchecked_into)
}

/// A copy that needs no style sheet: each element's computed look becomes its attributes.
fn styled_copy(svg: &Element) -> Result<Element, JsValue> {
    let copy: Element = svg.clone_node_with_deep(true)?.unchecked_into();
    let shapes = "path, circle, rect, text";
    for (shown, copied) in elements(svg.query_selector_all(shapes)?).zip(elements(copy.query_selector_all(shapes)?)) {
        let Some(style) = window().get_computed_style(&shown)? else { continue };
        for property in PAINT.iter().chain(TYPE.iter().filter(|_| shown.tag_name() == "text")) {
            copied.set_attribute(property, &style.get_property_value(property)?)?;
        }
    }
    Ok(copy)
}

/// The chart on white, under the answer's headline and its own title.
fn standalone(svg: &Element) -> Result<String, JsValue> {
    // The theme is back before the browser can paint.
    let theme = root().get_attribute("data-theme");
    root().set_attribute("data-theme", "light")?;
    let copy = styled_copy(svg);
    theme.map_or_else(|| root().remove_attribute("data-theme"), |theme| root().set_attribute("data-theme", &theme))?;
    let copy = copy?;
    let own_height = svg.get_attribute("viewBox").and_then(|view| view.rsplit(' ').next()?.parse::<u32>().ok());
    let key_height = KEY_PITCH * svg.query_selector_all(".on-paper")?.length();
    let width = WIDTH as u32 + 2 * MARGIN;
    let height = own_height.ok_or(JsValue::NULL)? + key_height + HEADING_HEIGHT + 2 * MARGIN;
    let left = format!("-{MARGIN}");
    let top = format!("-{}", MARGIN + HEADING_HEIGHT);
    let prepend = |name: &str, text: &str, attributes: &[(&str, &str)]| {
        let element = document().create_element_ns(svg.namespace_uri().as_deref(), name)?;
        attributes.iter().try_for_each(|(name, value)| element.set_attribute(name, value))?;
        element.set_text_content(Some(text));
        copy.prepend_with_node_1(&element)
    };
    let headline = find("#answer").and_then(|answer| answer.text_content()).unwrap_or_default();
    let size = (WIDTH as usize * 17 / 10 / headline.chars().count().max(1)).min(16).to_string();
    prepend(
        "text",
        &headline,
        &[("y", "-32"), ("font-size", &size), ("font-weight", "600"), ("fill", &format!("#{INK}"))],
    )?;
    prepend(
        "text",
        &svg.get_attribute("data-title").unwrap_or_default(),
        &[("y", "-14"), ("font-size", "12"), ("fill", &format!("#{MUTED}"))],
    )?;
    prepend("rect", "", &[("x", &left), ("y", &top), ("width", "100%"), ("height", "100%"), ("fill", BACKGROUND)])?;
    copy.set_attribute("viewBox", &format!("{left} {top} {width} {height}"))?;
    copy.set_attribute("font-family", "Inter, Helvetica, Arial, sans-serif")?;
    copy.set_attribute("width", &width.to_string())?;
    copy.set_attribute("height", &height.to_string())?;
    XmlSerializer::new()?.serialize_to_string(&copy)
}

fn svg_file(text: &str) -> Blob {
    Blob::new_with_options(text, Some("image/svg+xml"))
}

pub async fn download_png(svg: &str, name: String) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    let url = ObjectUrl::from(svg_file(svg));
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (image.natural_width(), image.natural_height());
    let scale = (MAX_PIXELS / (width * height).max(1)).isqrt().clamp(1, PNG_SCALE);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width * scale);
    canvas.set_height(height * scale);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    let save = move |png: Option<web_sys::Blob>| {
        if let Some(png) = png {
            download(&name, png.into());
        }
    };
    canvas.to_blob(Closure::once_into_js(save).unchecked_ref())
}

pub async fn download_picture(selector: &str, name: String, as_png: bool) -> Result<(), JsValue> {
    let svg = standalone(&document().query_selector(selector)?.ok_or(JsValue::NULL)?)?;
    if as_png {
        return download_png(&svg, name).await;
    }
    download(&name, svg_file(&svg));
    Ok(())
}
