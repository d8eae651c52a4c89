//! Runs each `console` block of the manual. A line that starts with `$ ` is a command, and what follows is its output,
//! in which `…` stands for any text. The commands of one page share a folder.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

use crate::folder;

fn examples(page: &str) -> Vec<(String, String)> {
    let (mut examples, mut inside) = (Vec::<(String, String)>::new(), false);
    let mut lines = page.lines();
    while let Some(line) = lines.next() {
        if line.starts_with("```") {
            inside = line == "```console";
        } else if let Some(command) = line.strip_prefix("$ ").filter(|_| inside) {
            let mut script = command.to_owned();
            if command.contains("<<'END'") {
                lines
                    .by_ref()
                    .take_while(|&line| line != "END")
                    .chain(["END"])
                    .for_each(|line| script += &format!("\n{line}"));
            }
            examples.push((script, String::new()));
        } else if inside {
            examples.last_mut().unwrap().1 += &format!("{line}\n");
        }
    }
    examples
}

fn fits(shown: &str, printed: &str) -> bool {
    let Some((head, rest)) = shown.split_once('…') else { return shown == printed };
    let Some(printed) = printed.strip_prefix(head) else { return false };
    (0..=printed.len()).filter_map(|skip| printed.get(skip..)).any(|tail| fits(rest, tail))
}

#[test]
fn each_command_in_the_manual_prints_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain([root.join("README.md")]);
    let bin = Path::new(env!("CARGO_BIN_EXE_refutor")).parent().unwrap();
    let (mut run, mut faults) = (0, Vec::new());
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        let name = page.file_name().unwrap().to_str().unwrap();
        let folder = folder(name);
        for (script, shown) in examples(&std::fs::read_to_string(&page).unwrap()) {
            let path = format!("{}:{}", bin.display(), std::env::var("PATH").unwrap());
            let output = Command::new("sh")
                .args(["-c", &format!("exec 2>&1\n{script}")])
                .env("PATH", path)
                .current_dir(&folder)
                .output();
            let printed = String::from_utf8(output.unwrap().stdout).unwrap().replace("\r\n", "\n");
            if !fits(shown.trim_end(), printed.trim_end()) {
                faults.push(format!("{name}: {script}\n--- shows\n{shown}--- prints\n{printed}"));
            }
            run += 1;
        }
    }
    assert!(faults.is_empty() && run > 10, "{run} run\n{}", faults.join("\n"));
}

#[test]
fn each_link_between_the_pages_leads_to_a_file() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = [root.to_owned(), root.join("docs")]
        .into_iter()
        .flat_map(|folder| folder.read_dir().unwrap());
    for page in pages
        .map(|entry| entry.unwrap().path())
        .filter(|page| page.extension().is_some_and(|extension| extension == "md"))
    {
        for link in std::fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(
                target.contains("://") || page.with_file_name(target).exists() || target.is_empty(),
                "{}: {target}",
                page.display()
            );
        }
    }
}
