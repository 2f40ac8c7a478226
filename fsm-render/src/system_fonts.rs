//! The installed fonts: the only files that the crate reads.
//!
//! They are slow to list and differ between computers, so only a picture that needs them gets them.

use resvg::usvg::fontdb::Database;

/// Add the installed fonts. WebAssembly has none.
pub(crate) fn load(fonts: &mut Database) {
    if cfg!(not(target_arch = "wasm32")) {
        fonts.load_system_fonts();
    }
}
