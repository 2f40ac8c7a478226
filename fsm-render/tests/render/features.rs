//! What each feature gives, and what happens without it.

#[cfg(feature = "builtin-layout")]
mod with_builtin_layout {
    use std::thread;

    use fsm_render::{Format, MAX_NODES, Scene};

    use crate::samples::{chain, drawn};

    #[test]
    fn the_longest_chain_is_laid_out_on_a_small_stack() {
        let scene = Scene::diagram(&chain(MAX_NODES));
        let small_stack = thread::Builder::new().stack_size(64 << 10);
        let drawing = small_stack.spawn(|| drawn(&[scene], Format::Svg)).unwrap();
        assert_eq!(drawing.join().unwrap().matches("<g class=\"node").count(), MAX_NODES);
    }
}

#[cfg(all(feature = "builtin-layout", feature = "raster"))]
mod with_raster {
    use fsm_render::{Format, Scene, Style, render};

    use crate::samples::{drawn, just_a};

    #[test]
    fn a_png_has_two_pixels_for_each_point() {
        let scenes = [Scene::diagram(&just_a())];
        assert!(drawn(&scenes, Format::Svg).contains(r#" width="606" "#));

        let png = render(&scenes, Format::Png, &Style::default()).unwrap();
        let width_in_header = &png[16..20];
        assert_eq!(width_in_header, (2 * 606_u32).to_be_bytes());
    }

    #[test]
    fn a_pdf_embeds_its_font_unless_it_needs_another() {
        let embeds_font = |title| {
            let scenes = [Scene::diagram(&just_a()).titled(title)];
            let pdf = render(&scenes, Format::Pdf, &Style::default()).unwrap();
            String::from_utf8_lossy(&pdf).contains("DejaVuSans")
        };
        assert!(embeds_font("ε"));
        assert!(!embeds_font("状"));
    }
}

#[cfg(not(feature = "raster"))]
mod without_raster {
    use fsm_render::{Format, Scene, Style, render};

    use crate::samples::just_a;

    #[test]
    fn png_and_pdf_name_the_feature_that_they_need() {
        let scenes = [Scene::diagram(&just_a())];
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
}
