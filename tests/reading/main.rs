//! Reading and printing: the canonical syntax, the notations, the generous reader and TPTP.

#[path = "../support/mod.rs"]
mod support;

mod canonical;
mod generous;
mod printing;
mod tptp;
mod warnings;
