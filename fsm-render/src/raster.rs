//! From SVG to PNG and PDF.

use std::fmt::Display;

use resvg::{tiny_skia, usvg};

use crate::{RenderError, font};

const PIXELS_A_POINT: f32 = 2.0;
const MOST_PIXELS: f32 = 24e6;
const LONGEST_SIDE: f32 = 30_000.0;

fn failed(error: impl Display) -> RenderError {
    RenderError::Failed(error.to_string())
}

fn tree(svg: &str, with_bold: bool) -> Result<usvg::Tree, RenderError> {
    let mut options = usvg::Options {
        font_family: font::FAMILY.to_owned(),
        ..usvg::Options::default()
    };
    let fonts = options.fontdb_mut();
    fonts.load_font_data(dejavu::sans::regular().to_vec());
    if with_bold {
        fonts.load_font_data(dejavu::sans::bold().to_vec());
    }
    // Without a match for the fallback family, text is dropped silently.
    fonts.set_sans_serif_family(font::FAMILY);
    // Installed fonts are slow to list and differ between computers, so only names that need them get them.
    if !svg.chars().all(font::covers) {
        fonts.load_system_fonts();
    }
    usvg::Tree::from_str(svg, &options).map_err(failed)
}

pub(crate) fn png(svg: &str) -> Result<Vec<u8>, RenderError> {
    let tree = tree(svg, true)?;
    let (width, height) = (tree.size().width(), tree.size().height());
    let scale = PIXELS_A_POINT
        .min((MOST_PIXELS / (width * height)).sqrt())
        .min(LONGEST_SIDE / width.max(height));
    let mut pixels = tiny_skia::Pixmap::new((width * scale).ceil() as u32, (height * scale).ceil() as u32)
        .ok_or_else(|| failed("it has no area"))?;
    pixels.fill(tiny_skia::Color::WHITE);
    resvg::render(
        &tree,
        tiny_skia::Transform::from_scale(scale, scale),
        &mut pixels.as_mut(),
    );
    pixels.encode_png().map_err(failed)
}

pub(crate) fn pdf(svg: &str) -> Result<Vec<u8>, RenderError> {
    // svg2pdf writes several fonts in a random order. So there is no bold, and text that needs another font is outlined.
    let options = svg2pdf::ConversionOptions {
        embed_text: svg.chars().all(font::covers),
        ..Default::default()
    };
    svg2pdf::to_pdf(&tree(svg, false)?, options, svg2pdf::PageOptions::default()).map_err(failed)
}
