//! What the library must also do on wasm. Cargo builds the command line for each test of this folder, and cannot for
//! that target, so these are a module of the page.

mod depth;
mod seeds;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
