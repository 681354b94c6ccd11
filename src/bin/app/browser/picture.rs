//! An SVG on the page as a standalone SVG or PNG file.

use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::{document, window};
use pathlens::render::charts::WIDTH;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, NodeList, XmlSerializer};

use super::files::download;

const PNG_SCALE: u32 = 3;
const CHART_MARGIN: u32 = 14;
const PAINT: [&str; 10] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "opacity",
    "display",
];
const TYPE: [&str; 6] = ["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline", "paint-order"];

fn elements(list: NodeList) -> impl Iterator<Item = Element> {
    (0..list.length()).filter_map(move |index| list.get(index)).map(JsCast::unchecked_into)
}

/// A copy that needs no style sheet: each element's computed look becomes its attributes.
fn standalone(svg: &Element) -> Result<(String, [u32; 2]), JsValue> {
    let copy: Element = svg.clone_node_with_deep(true)?.unchecked_into();
    let shapes = "path, circle, rect, text";
    for (shown, copied) in elements(svg.query_selector_all(shapes)?).zip(elements(copy.query_selector_all(shapes)?)) {
        let Some(style) = window().get_computed_style(&shown)? else { continue };
        for property in PAINT.iter().chain(TYPE.iter().filter(|_| shown.tag_name() == "text")) {
            copied.set_attribute(property, &style.get_property_value(property)?)?;
        }
    }
    elements(copy.query_selector_all(".overlay")?).for_each(|overlay| overlay.remove());
    // A chart is drawn to its very edges, so its file gets a margin.
    let chart = svg.get_attribute("viewBox").and_then(|view| view.rsplit(' ').next()?.parse::<u32>().ok());
    let (margin, [width, height]) = match chart {
        Some(height) => (CHART_MARGIN, [WIDTH as u32, height]),
        None => (0, [svg.client_width(), svg.client_height()].map(|length| length as u32)),
    };
    let (size, corner) = ([width + 2 * margin, height + 2 * margin], format!("-{margin}"));
    copy.set_attribute("viewBox", &format!("{corner} {corner} {} {}", size[0], size[1]))?;
    let ground = document().create_element_ns(svg.namespace_uri().as_deref(), "rect")?;
    let holder = svg.closest(".surface, aside")?.ok_or(JsValue::NULL)?;
    let colour = window().get_computed_style(&holder)?.ok_or(JsValue::NULL)?.get_property_value("background-color")?;
    for (name, value) in
        [("x", corner.as_str()), ("y", &corner), ("width", "100%"), ("height", "100%"), ("fill", &colour)]
    {
        ground.set_attribute(name, value)?;
    }
    copy.prepend_with_node_1(&ground)?;
    for name in ["style", "tabindex", "role", "aria-label", "id"] {
        copy.remove_attribute(name)?;
    }
    copy.set_attribute("width", &size[0].to_string())?;
    copy.set_attribute("height", &size[1].to_string())?;
    Ok((XmlSerializer::new()?.serialize_to_string(&copy)?, size))
}

async fn rasterise(svg: Blob, [width, height]: [u32; 2], name: String) -> Result<(), JsValue> {
    let (image, url) = (HtmlImageElement::new()?, ObjectUrl::from(svg));
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width * PNG_SCALE);
    canvas.set_height(height * PNG_SCALE);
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
    let (text, size) = standalone(&document().query_selector(selector)?.ok_or(JsValue::NULL)?)?;
    let svg = Blob::new_with_options(text.as_str(), Some("image/svg+xml"));
    if as_png {
        return rasterise(svg, size, name).await;
    }
    download(&name, svg);
    Ok(())
}
