//! Linker settings for the page and its worker. The library and the command line need none.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        // The default of 1 MiB is an eighth of what a native thread has for the same recursions.
        println!("cargo::rustc-link-arg=-zstack-size=8388608");
        if env::var_os("CARGO_FEATURE_SPLIT").is_some() {
            // wasm-split reads from the relocations what each function reaches.
            println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
        }
    }
}
