//! From SVG to PNG and PDF.

use resvg::{tiny_skia, usvg};

use crate::error::RenderError;
use crate::{font, system_fonts};

const PIXELS_PER_POINT: f32 = 2.0;
/// A picture that would have more pixels, or a longer side, is scaled down.
const MAX_PIXELS: f32 = 24e6;
const MAX_SIDE: f32 = 30_000.0;

pub(crate) fn png(svg: &str) -> Result<Vec<u8>, RenderError> {
    let tree = parse(svg, &[dejavu::sans::regular(), dejavu::sans::bold()])?;
    let width = tree.size().width();
    let height = tree.size().height();
    let scale = png_scale(width, height);

    let mut pixels = tiny_skia::Pixmap::new((width * scale).ceil() as u32, (height * scale).ceil() as u32)
        .ok_or_else(|| RenderError::failed("it has no area"))?;
    pixels.fill(tiny_skia::Color::WHITE);
    resvg::render(
        &tree,
        tiny_skia::Transform::from_scale(scale, scale),
        &mut pixels.as_mut(),
    );
    pixels.encode_png().map_err(RenderError::failed)
}

/// The pixels for each point of a picture of this size.
fn png_scale(width: f32, height: f32) -> f32 {
    let within_area = (MAX_PIXELS / (width * height)).sqrt();
    let within_side = MAX_SIDE / width.max(height);
    PIXELS_PER_POINT.min(within_area).min(within_side)
}

/// svg2pdf writes several fonts in a random order. So there is no bold, and text that needs another font is outlined.
pub(crate) fn pdf(svg: &str) -> Result<Vec<u8>, RenderError> {
    let tree = parse(svg, &[dejavu::sans::regular()])?;
    let options = svg2pdf::ConversionOptions {
        embed_text: font::covers(svg),
        ..Default::default()
    };
    svg2pdf::to_pdf(&tree, options, svg2pdf::PageOptions::default()).map_err(RenderError::failed)
}

/// Parse an SVG, with its text set in these faces of DejaVu Sans as far as they have its characters.
fn parse(svg: &str, faces: &[&[u8]]) -> Result<usvg::Tree, RenderError> {
    let mut options = usvg::Options {
        font_family: font::FAMILY.to_owned(),
        ..usvg::Options::default()
    };
    let fonts = options.fontdb_mut();
    for face in faces {
        fonts.load_font_data(face.to_vec());
    }
    // Without a match for the fallback family, text is dropped silently.
    fonts.set_sans_serif_family(font::FAMILY);
    if !font::covers(svg) {
        system_fonts::load(fonts);
    }
    usvg::Tree::from_str(svg, &options).map_err(RenderError::failed)
}

#[cfg(test)]
mod tests {
    use super::png_scale;

    #[test]
    fn a_huge_png_is_scaled_down() {
        assert_eq!(png_scale(600.0, 400.0), 2.0);
        assert_eq!(png_scale(12_000.0, 8_000.0), 0.5);
        assert_eq!(png_scale(120_000.0, 100.0), 0.25);
    }
}
