//! The page. It only presents: the logic is in the library.

mod backup;
mod browser;
mod canvas;
mod coach;
mod course;
mod dom;
mod export;
mod field;
mod homework;
mod lab;
mod later;
mod math;
mod pages;
mod prelude;
mod prose;
mod router;
mod settings;
mod shell;
mod solve;
mod storage;
mod symbolise;
#[cfg(test)]
#[path = "../../../tests/wasm/mod.rs"]
mod tests;
mod ui;
mod worker;
mod workspace;

fn main() {
    shell::start();
}
