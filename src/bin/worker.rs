//! The page's worker: it runs one job at a time. `static/scripts/start-worker.js` passes the messages.

use std::cell::Cell;

use js_sys::Date;
use refutor::jobs::{self, Host};
use wasm_bindgen::prelude::*;

/// A job may report at every step; the page hears of it no more often than this.
const PROGRESS_INTERVAL_MS: f64 = 50.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportProgress)]
    fn report_progress(done: usize, total: usize);

    #[wasm_bindgen(js_namespace = console)]
    fn error(message: &str);
}

struct Worker {
    began: f64,
    reported: Cell<f64>,
}

impl Host for Worker {
    fn progress(&self, done: usize, total: usize) {
        let now = Date::now();
        if done == total || now - self.reported.get() >= PROGRESS_INTERVAL_MS {
            self.reported.set(now);
            report_progress(done, total);
        }
    }

    fn elapsed_ms(&self) -> u64 {
        (Date::now() - self.began) as u64
    }
}

#[wasm_bindgen]
pub fn serve(request: &[u8]) -> Option<Vec<u8>> {
    jobs::serve(request, &Worker { began: Date::now(), reported: Cell::new(0.0) })
}

fn main() {
    std::panic::set_hook(Box::new(|panic| error(&panic.to_string())));
}
