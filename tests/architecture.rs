//! The code keeps to the order of folders that `ARCHITECTURE.md` gives.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

#[test]
fn a_folder_uses_only_those_above_it() {
    let rows = include_str!("../ARCHITECTURE.md").lines().filter_map(|row| row.strip_prefix("| `"));
    let folders: Vec<_> = rows
        .filter_map(|row| row.split('`').next())
        .filter(|folder| !folder.starts_with("bin/"))
        .collect();
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert!(folders.len() > 1);
    for (place, folder) in folders.iter().enumerate() {
        for path in sources(&src.join(folder)) {
            let source = fs::read_to_string(&path).unwrap();
            for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
                for lower in &folders[place + 1..] {
                    assert!(!line.contains(&format!("crate::{lower}")), "{path:?}: {line}");
                }
            }
        }
    }
}
