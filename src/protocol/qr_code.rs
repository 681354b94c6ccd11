//! Draws a link as a QR code.

use std::fmt::Write;

use qrcodegen::{DataTooLong, QrCode, QrCodeEcc};

/// The width of the blank border that scanners need. It is measured in modules, which are the small squares of the
/// code.
const QUIET_ZONE: i32 = 4;

/// Returns an SVG path for the code. The code is as wide as a thumbnail, and is centred on the thumbnail's box.
pub fn draw(link: &str) -> Result<String, DataTooLong> {
    // A code on a screen cannot be damaged, so we use the lowest error correction, which gives the largest modules.
    let code = QrCode::encode_text(link, QrCodeEcc::Low)?;
    let side = code.size() + 2 * QUIET_ZONE;
    let mut svg = format!(r#"<path transform="translate(0 -50) scale({})" d=""#, 200.0 / f64::from(side));
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            _ = write!(svg, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    Ok(svg + r#""/>"#)
}
