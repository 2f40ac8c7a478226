//! What the pictures show, in each format.

use fsm_cgraph::{Bounds, ComputationGraph};
use fsm_core::language::{Rubric, regex};
use fsm_core::{Builder, Kind, Machine, Options};
use fsm_render::{Format, MAX_NODES, Palette, RenderError, Report, Row, Scene, Style, render};
use fsm_testkit::{paper, turing_machine};

fn text(scene: Scene, format: Format, style: &Style) -> String {
    String::from_utf8(render(&[scene], format, style).unwrap()).unwrap()
}

fn why(machine: &Machine, word: &str, scene: fn(&ComputationGraph<'_>) -> Scene) -> Scene {
    let mut options = Options::default();
    options.max_steps = 1_000;
    scene(&ComputationGraph::new(machine, &machine.word(word), &options).unwrap())
}

/// The text of each group of a class in the SVG, which must be well formed.
fn groups(scene: Scene, class: &str) -> Vec<String> {
    let svg = text(scene, Format::Svg, &Style::default());
    let document = roxmltree::Document::parse(&svg).unwrap();
    let chosen = document.descendants().filter(|node| {
        node.attribute("class")
            .is_some_and(|all| all.split(' ').any(|own| own == class))
    });
    chosen
        .map(|group| {
            group
                .descendants()
                .filter(|node| node.is_text())
                .filter_map(|node| node.text())
                .collect()
        })
        .collect()
}

fn with_rules(rules: impl IntoIterator<Item = [String; 3]>) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for [from, read, to] in rules {
        builder.rule(&from, Some(&read), &to);
    }
    builder.build().unwrap()
}

#[test]
fn the_papers_graph_has_its_ends_and_dead_edges() {
    let scene = why(&paper(), "abbabb", Scene::computation_graph);
    assert_eq!(groups(scene.clone(), "end"), ["G", "ds"]);
    assert_eq!(groups(scene.clone(), "dead"), ["a, b", "b", "b", "b", "ds"]);
    let dot = text(scene, Format::Dot, &Style::default());
    assert!(
        dot.contains(r#""S" -> "ds""#) && dot.matches(r#"style="dashed""#).count() == 4,
        "{dot}"
    );
}

#[test]
fn the_context_adds_the_rest_of_the_machine() {
    assert_eq!(
        groups(why(&paper(), "a", Scene::computation_graph), "node"),
        ["S", "A", "B"]
    );
    assert_eq!(groups(why(&paper(), "a", Scene::in_context), "node").len(), 8);
}

#[test]
fn the_legend_and_the_palette_can_be_changed() {
    let (scene, mut style) = (why(&paper(), "abbabb", Scene::computation_graph), Style::default());
    let has = |style: &Style| {
        ["a computation ends here", "#dc143c"].map(|part| text(scene.clone(), Format::Svg, style).contains(part))
    };
    assert_eq!(has(&style), [true, true]);
    (style.legend, style.palette) = (false, Palette::ColorBlind);
    assert_eq!(has(&style), [false, false]);
}

#[test]
fn a_turing_machines_fates_differ_in_more_than_colour() {
    let svg = |rules| {
        text(
            why(&turing_machine(rules).build().unwrap(), "", Scene::computation_graph),
            Format::Svg,
            &Style::default(),
        )
    };
    assert!(svg("S_S_S").contains("S ↻") && svg("S_S_S").contains("loops for ever"));
    assert!(svg("S_SaR").contains("cut off: the budget ran out") && svg("S_SaR").contains("<polygon points"));
}

#[test]
fn parallel_rules_share_a_short_label() {
    let label = |symbols: Vec<String>| {
        groups(
            Scene::diagram(&with_rules(
                symbols.into_iter().map(|read| ["0".into(), read, "1".into()]),
            )),
            "edge",
        )
    };
    assert_eq!(label("zcbad,".chars().map(String::from).collect()), ["a–d, z, \",\""]);
    assert_eq!(label((0..300).map(|number| number.to_string()).collect()), ["0–299"]);
    assert!(label((0..300).map(|number| (2 * number).to_string()).collect())[0].ends_with("and 284 more"));
}

#[test]
fn a_label_of_several_symbols_is_one_arrow_unless_a_computation_stops_inside() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder
        .start("S")
        .finals(["F"])
        .sequence_rule("S", &["a", "b"], &[], "F", &[]);
    let machine = builder.build().unwrap();
    assert_eq!(groups(Scene::diagram(&machine), "edge"), ["ab"]);
    assert_eq!(
        groups(why(&machine, "aa", Scene::computation_graph), "node"),
        ["S", "S·1", "ds"]
    );
}

#[test]
fn names_stay_text() {
    let name = "</text>\"\\N&amp;%$_\u{1}";
    let scene = Scene::diagram(&with_rules([["0".into(), "a".into(), name.into()]]));
    assert_eq!(groups(scene.clone(), "node")[1], name.replace('\u{1}', "\\u{1}"));
    assert!(text(scene.clone(), Format::Dot, &Style::default()).contains(r#"label="</text>\"\\N&amp;amp;%$_\\u{1}""#));
    assert!(
        text(scene, Format::Tikz, &Style::default())
            .contains(r"$<$/text$>$\texttt{\char34}\textbackslash{}N\&amp;\%\$\_")
    );
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    for (format, opening) in [
        (Format::Svg, &b"<svg"[..]),
        (Format::Png, b"\x89PNG"),
        (Format::Pdf, b"%PDF"),
        (Format::Tex, b"\\documentclass"),
    ] {
        // An order that is left to a hash table comes out the same half the time.
        let rounds = if format == Format::Pdf { 10 } else { 1 };
        let draw = || render(&[why(&paper(), "abbabb", Scene::in_context)], format, &Style::default()).unwrap();
        let first = draw();
        assert!(
            first.starts_with(opening) && (0..rounds).all(|_| draw() == first),
            "{format:?}"
        );
    }
}

#[test]
fn a_large_graph_is_spread_out_and_a_huge_one_refused() {
    let tangle = |states: usize| {
        let rules = (0..states).flat_map(|from| {
            [from + 1, from * 7 + 3].map(|to| [from.to_string(), "a".into(), (to % states).to_string()])
        });
        Scene::diagram(&with_rules(rules))
    };
    assert_eq!(groups(tangle(200), "node").len(), 200);
    assert_eq!(
        text(tangle(200), Format::Svg, &Style::default()),
        text(tangle(200), Format::Svg, &Style::default())
    );
    let refusal = RenderError::TooLarge {
        what: "nodes",
        count: MAX_NODES + 1,
        limit: MAX_NODES,
    };
    assert_eq!(
        render(&[tangle(MAX_NODES + 1)], Format::Svg, &Style::default()),
        Err(refusal)
    );
    assert!(text(tangle(MAX_NODES + 1), Format::Dot, &Style::default()).contains("\"1000\" -> \"0\""));
}

#[test]
fn the_tree_marks_its_leaves_and_its_cut() {
    let whole = groups(
        why(&paper(), "abbabb", |graph| {
            Scene::configurations(&graph.configurations(Bounds::default()).unfold(100))
        }),
        "node",
    );
    assert_eq!(
        (
            whole.iter().filter(|node| node.ends_with("stuck")).count(),
            whole.last().unwrap().as_str()
        ),
        (5, "G, ε✗ rejects")
    );
    let cut = groups(
        why(&paper(), "abbabb", |graph| {
            Scene::configurations(&graph.configurations(Bounds::default()).unfold(3))
        }),
        "node",
    );
    assert_eq!(cut, ["S, abbabb", "A, bbabb… cut", "B, bbabb… cut"]);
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
