//! What each feature gives, and what happens without it.

use fsm_render::{Format, Scene, Style, render};

#[test]
#[cfg(feature = "builtin-layout")]
fn the_longest_chain_is_laid_out_on_a_small_stack() {
    let mut builder = fsm_core::Builder::new(fsm_core::Kind::Ndfa);
    builder.start("1");
    for state in 1..fsm_render::MAX_NODES {
        builder.rule(&state.to_string(), Some("a"), &(state + 1).to_string());
    }
    let scene = Scene::diagram(&builder.build().unwrap());

    let thread = std::thread::Builder::new().stack_size(64 << 10);
    let drawing = thread.spawn(|| render(&[scene], Format::Svg, &Style::default()));
    let svg = String::from_utf8(drawing.unwrap().join().unwrap().unwrap()).unwrap();
    assert_eq!(
        svg.matches("<ellipse").count(),
        1_000 + 1,
        "the states, and the legend's sample"
    );
}

#[test]
#[cfg(not(feature = "raster"))]
fn png_and_pdf_name_the_feature_that_they_need() {
    let scenes = [Scene::diagram(&fsm_testkit::paper())];
    let refusal = |format| render(&scenes, format, &Style::default()).unwrap_err().to_string();
    assert_eq!(
        refusal(Format::Png),
        "this build cannot write PNG: it was made without the feature `raster`"
    );
    assert_eq!(
        refusal(Format::Pdf),
        "this build cannot write PDF: it was made without the feature `raster`"
    );
}
