//! The editor's page, put together from the files in `page` and from the step page's player.

use fsm_workbench::fsm_render::player::{self, Module, bundle, fill};

use crate::gallery;

/// Each script in `page`, under its file's name.
macro_rules! modules {
    ($($folder:literal: [$($file:literal),*]),* $(,)?) => {
        &[$($(($file, include_str!(concat!("page/", $folder, $file)))),*),*]
    };
}

/// `main.js` is last, since it is the one that runs.
const MODULES: &[Module] = modules![
    "canvas/": [
        "aim.js", "board.js", "camera.js", "cues.js", "drags.js", "edits.js", "field.js",
        "geometry.js", "keyboard.js", "naming.js", "painter.js", "picture.js", "pointer.js", "preview.js", "selection.js", "stage.js", "still.js",
        "tools.js"
    ],
    "files/": [
        "browser-files.js", "disk.js", "drafts.js", "opening.js", "saving.js", "sharing.js", "transfer.js"
    ],
    "panels/": [
        "constructions.js", "divider.js", "invariants.js", "problems.js", "reference.js", "rows.js", "settings.js",
        "source.js", "tests.js", "why.js"
    ],
    "": [
        "bar.js", "bytes.js", "engine.js", "gallery.js", "history.js", "messages.js", "server.js",
        "session.js", "storage-area.js", "widgets.js", "main.js"
    ],
];

const STYLE: &str = concat!(
    include_str!("page/style/controls.css"),
    include_str!("page/style/frame.css"),
    include_str!("page/style/stage.css"),
    include_str!("page/style/panels.css"),
);

/// The page may reach its server and nothing else or, with the engine inside, nothing at all.
const SERVED_POLICY: &str = "script-src 'unsafe-inline'; connect-src 'self'";
const STATIC_POLICY: &str = "script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";

/// The whole page. `packed_engine` is the gzipped WebAssembly in base 85, or `None` where a server answers requests.
pub(crate) fn html(packed_engine: Option<&str>) -> String {
    let policy = packed_engine.map_or(SERVED_POLICY, |_| STATIC_POLICY);
    fill(
        include_str!("page/editor.html"),
        &[
            ("policy", policy),
            ("style", &[player::STYLE, STYLE].concat()),
            ("icons", include_str!("page/icons.html")),
            ("controls", player::CONTROLS),
            ("dialogs", include_str!("page/dialogs.html")),
            ("gallery", &gallery::json().to_string().replace('<', "\\u003c")),
            ("worker", include_str!("page/worker.js")),
            ("engine", packed_engine.unwrap_or_default()),
            ("script", &bundle(&[&player::MODULES[..], MODULES].concat())),
        ],
    )
}
