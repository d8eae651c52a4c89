//! The command line. It reads, calls the library, and prints.

mod assign;
mod check;
mod export;
mod failure;
mod generate;
mod grade;
mod input;
mod link;
mod output;
mod parse;
mod proof;
mod prove;
mod transform;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(
    version,
    about = "First-order tableaux: check proofs, find them, set homework and grade it"
)]
#[command(
    after_help = "A FILE of - is standard input. Exit status: 0 done, 1 a proof was refused, 2 bad input."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print JSON instead of text for people
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Show how a sequent is read
    Parse(parse::Arguments),
    /// Replay a tableau or an LK derivation
    Check(check::Arguments),
    /// Find a proof or a smallest countermodel
    Prove(prove::Arguments),
    /// Make a link to a sequent, a tableau or an assignment
    Link(link::Arguments),
    /// Turn a closed tableau into an LK derivation, or the reverse
    Lk(transform::Arguments),
    /// Take the cuts out of a closed tableau or an LK derivation
    CutFree(transform::Arguments),
    /// Make fresh exercises, as the lines of a sheet
    Generate(generate::Arguments),
    /// Write a proof as LaTeX, SVG or text
    Export(export::Arguments),
    /// Make an assignment from a problem sheet
    Assign(assign::Arguments),
    /// Grade submissions against an assignment
    Grade(grade::Arguments),
}

fn main() -> ExitCode {
    let Cli { command, json } = Cli::parse();
    let outcome = match command {
        Command::Parse(arguments) => parse::run(&arguments, json),
        Command::Check(arguments) => check::run(&arguments, json),
        Command::Prove(arguments) => prove::run(&arguments, json),
        Command::Link(arguments) => link::run(&arguments),
        Command::Lk(arguments) => transform::lk(&arguments, json),
        Command::CutFree(arguments) => transform::cut_free(&arguments, json),
        Command::Generate(arguments) => generate::run(&arguments, json),
        Command::Export(arguments) => export::run(&arguments, json),
        Command::Assign(arguments) => assign::run(&arguments),
        Command::Grade(arguments) => grade::run(&arguments, json),
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
