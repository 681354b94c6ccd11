//! A link as a QR code.

use std::fmt::Write;

use qrcodegen::{DataTooLong, QrCode, QrCodeEcc};

/// The blank border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

/// A square that is as wide as a thumbnail, and centred on it.
pub fn draw(link: &str) -> Result<String, DataTooLong> {
    // A screen is not smudged or torn, so the largest modules matter more than spare ones.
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
