//! Reading and printing.

#[path = "../support/mod.rs"]
mod support;

mod canonical;
mod generous;
mod printing;
mod tptp;
mod warnings;
