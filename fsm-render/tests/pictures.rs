//! What the pictures show, in each format.

#![cfg(feature = "builtin-layout")]

use fsm_cgraph::{Bounds, ComputationGraph};
use fsm_core::language::{Rubric, regex};
use fsm_core::{Builder, Kind, Machine, Options};
use fsm_render::{Format, MAX_NODES, Palette, RenderError, Report, Row, Scene, Style, render};
use fsm_testkit::{paper, turing_machine};

fn styled(scene: Scene, format: Format, style: &Style) -> String {
    String::from_utf8(render(&[scene], format, style).unwrap()).unwrap()
}

fn drawn(scene: Scene, format: Format) -> String {
    styled(scene, format, &Style::default())
}

/// A scene of a machine's computation graph on a word.
fn why(machine: &Machine, word: &str, scene: impl Fn(&ComputationGraph<'_>) -> Scene) -> Scene {
    let mut options = Options::default();
    options.max_steps = 1_000;
    scene(&ComputationGraph::new(machine, &machine.word(word), &options).unwrap())
}

/// The text of each group of a class in the SVG, which must be well formed.
fn groups(scene: Scene, class: &str) -> Vec<String> {
    let svg = drawn(scene, Format::Svg);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let mut texts = Vec::new();
    for group in document.descendants() {
        let classes = group.attribute("class").unwrap_or_default();
        if classes.split(' ').any(|each| each == class) {
            let leaves = group.descendants().filter(|node| node.is_text());
            texts.push(leaves.filter_map(|node| node.text()).collect());
        }
    }
    texts
}

/// The diagram with a rule from the state `0` to another for each symbol.
fn parallel_rules(symbols: impl IntoIterator<Item = impl ToString>, to: &str) -> Scene {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for symbol in symbols {
        builder.rule("0", Some(&symbol.to_string()), to);
    }
    Scene::diagram(&builder.build().unwrap())
}

/// The diagram of a ring of states, with a chord from each.
fn tangle(states: usize) -> Scene {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for from in 0..states {
        for to in [from + 1, from * 7 + 3] {
            builder.rule(&from.to_string(), Some("a"), &(to % states).to_string());
        }
    }
    Scene::diagram(&builder.build().unwrap())
}

#[test]
fn the_papers_graph_has_its_ends_and_dead_edges() {
    let scene = why(&paper(), "abbabb", Scene::computation_graph);
    assert_eq!(groups(scene.clone(), "end"), ["G", "ds"]);
    assert_eq!(groups(scene.clone(), "dead"), ["a, b", "b", "b", "b", "ds"]);

    let dot = drawn(scene, Format::Dot);
    assert!(dot.contains(r#""S" -> "ds""#), "{dot}");
    assert_eq!(dot.matches(r#"style="dashed""#).count(), 4, "{dot}");
}

#[test]
fn the_context_adds_the_rest_of_the_machine() {
    let alone = why(&paper(), "a", Scene::computation_graph);
    assert_eq!(groups(alone, "node"), ["S", "A", "B"]);
    assert_eq!(groups(why(&paper(), "a", Scene::in_context), "node").len(), 8);
}

#[test]
fn the_legend_and_the_palette_can_be_changed() {
    let scene = why(&paper(), "abbabb", Scene::computation_graph);
    let mut style = Style::default();
    style.legend = false;
    style.palette = Palette::ColorBlind;

    let usual = drawn(scene.clone(), Format::Svg);
    let changed = styled(scene, Format::Svg, &style);
    for part in ["a computation ends here", "#dc143c"] {
        assert!(usual.contains(part) && !changed.contains(part), "{part}");
    }
}

#[test]
fn a_turing_machines_fates_differ_in_more_than_colour() {
    let svg = |rules| {
        let machine = turing_machine(rules).build().unwrap();
        drawn(why(&machine, "", Scene::computation_graph), Format::Svg)
    };
    let looping = svg("S_S_S");
    assert!(looping.contains("S ↻") && looping.contains("loops for ever"));
    let cut_off = svg("S_SaR");
    assert!(cut_off.contains("cut off: the budget ran out") && cut_off.contains("<polygon points"));
}

#[test]
fn parallel_rules_share_a_short_label() {
    assert_eq!(groups(parallel_rules("zcbad,".chars(), "1"), "edge"), ["a–d, z, \",\""]);
    assert_eq!(groups(parallel_rules(0..300, "1"), "edge"), ["0–299"]);

    let even_numbers = parallel_rules((0..600).step_by(2), "1");
    assert!(groups(even_numbers, "edge")[0].ends_with("and 284 more"));
}

#[test]
fn a_label_of_several_symbols_is_one_arrow_unless_a_computation_stops_inside() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S").finals(["F"]);
    builder.sequence_rule("S", &["a", "b"], &[], "F", &[]);
    let machine = builder.build().unwrap();
    assert_eq!(groups(Scene::diagram(&machine), "edge"), ["ab"]);

    let stopped_inside = why(&machine, "aa", Scene::computation_graph);
    assert_eq!(groups(stopped_inside, "node"), ["S", "S·1", "ds"]);
}

#[test]
fn names_stay_text() {
    let name = "</text>\"\\N&amp;%$_\u{1}";
    let scene = parallel_rules(["a"], name);
    assert_eq!(groups(scene.clone(), "node")[1], name.replace('\u{1}', "\\u{1}"));
    assert!(drawn(scene.clone(), Format::Dot).contains(r#"label="</text>\"\\N&amp;amp;%$_\\u{1}""#));
    assert!(drawn(scene, Format::Tikz).contains(r"$<$/text$>$\texttt{\char34}\textbackslash{}N\&amp;\%\$\_"));
}

/// Draw the paper's graph, check how it opens, and draw it again some times.
fn assert_repeatable(format: Format, opening: &[u8], repeats: usize) {
    let draw = || render(&[why(&paper(), "abbabb", Scene::in_context)], format, &Style::default()).unwrap();
    let first = draw();
    assert!(first.starts_with(opening), "{format:?}");
    assert!((0..repeats).all(|_| draw() == first), "{format:?}");
}

#[test]
fn the_same_input_gives_the_same_text() {
    assert_repeatable(Format::Svg, b"<svg", 1);
    assert_repeatable(Format::Tex, b"\\documentclass", 1);
}

#[test]
#[cfg(feature = "raster")]
fn the_same_input_gives_the_same_png_and_pdf() {
    assert_repeatable(Format::Png, b"\x89PNG", 1);
    // An order that is left to a hash table comes out the same half the time.
    assert_repeatable(Format::Pdf, b"%PDF", 10);
}

#[test]
fn a_large_graph_is_spread_out() {
    assert_eq!(groups(tangle(200), "node").len(), 200);
    assert_eq!(drawn(tangle(200), Format::Svg), drawn(tangle(200), Format::Svg));
}

#[test]
fn a_huge_graph_is_refused_except_as_dot() {
    let huge = tangle(MAX_NODES + 1);
    assert!(drawn(huge.clone(), Format::Dot).contains("\"1000\" -> \"0\""));

    let refusal = RenderError::TooLarge {
        what: "nodes",
        count: MAX_NODES + 1,
        limit: MAX_NODES,
    };
    assert_eq!(render(&[huge], Format::Svg, &Style::default()), Err(refusal));
}

/// The texts of the boxes in the paper's computation tree, with at most this many.
fn tree_boxes(limit: usize) -> Vec<String> {
    let tree = why(&paper(), "abbabb", |graph| {
        Scene::configurations(&graph.configurations(Bounds::default()).unfold(limit))
    });
    groups(tree, "node")
}

#[test]
fn the_tree_marks_its_leaves_and_its_cut() {
    let whole = tree_boxes(100);
    assert_eq!(whole.iter().filter(|node| node.ends_with("stuck")).count(), 5);
    assert_eq!(whole.last().unwrap(), "G, ε✗ rejects");

    assert_eq!(tree_boxes(3), ["S, abbabb", "A, bbabb… cut", "B, bbabb… cut"]);
}

#[test]
fn a_spreadsheet_takes_every_cell_for_text() {
    let reference = regex("0011", &[]).unwrap();
    let mark = Rubric::new(&reference).mark(&regex("\\=1", &[]).unwrap());
    let report = Report::new("r", vec![Row::new("@x,y", Ok(mark)), Row::new("z", Err("-2+3".into()))]);
    assert_eq!(
        report.csv().lines().skip(1).collect::<Vec<_>>(),
        ["\"'@x,y\",wrong,'=1,'0011,,", "z,unreadable,,,'-2+3,"]
    );
}
