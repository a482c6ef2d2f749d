//! The licences, the credits, and a manual that needs nothing outside the repository.

use serde_json::Value;
use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

const LICENCE: &str = "MIT OR Apache-2.0";

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    let path = root().join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The workspace's crates, as Cargo reads their manifests.
fn crates() -> Vec<Value> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--offline", "--format-version=1"])
        .current_dir(root())
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    metadata["packages"].as_array().unwrap().clone()
}

/// The README, the guide for contributors and every page in `docs`, by their paths from the root.
fn manual() -> Vec<PathBuf> {
    fs::read_dir(root().join("docs"))
        .unwrap()
        .map(|entry| Path::new("docs").join(entry.unwrap().file_name()))
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain(["README.md".into(), "CONTRIBUTING.md".into()])
        .collect()
}

/// The lines outside fenced code.
fn prose(page: &str) -> impl Iterator<Item = &str> {
    page.split("```").step_by(2).flat_map(str::lines)
}

fn links(page: &str) -> impl Iterator<Item = &str> {
    prose(page)
        .flat_map(|line| line.split("](").skip(1))
        .filter_map(|rest| Some(rest.split_once(')')?.0))
}

/// The anchors that GitHub gives a page's headings.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase();
        let is_dropped = |letter: char| !letter.is_alphanumeric() && !"-_ ".contains(letter);
        words.replace(is_dropped, "").replace(' ', "-")
    };
    prose(page)
        .filter(|line| line.starts_with('#'))
        .map(anchor)
        .collect()
}

/// Whether `link`, on the page at `from`, leads to a file or heading in the repository.
fn resolves(from: &Path, link: &str) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = match file {
        "" => root().join(from),
        _ => root().join(from).with_file_name(file),
    };
    let repository = root().canonicalize().unwrap();
    let is_inside = target
        .canonicalize()
        .is_ok_and(|path| path.starts_with(repository));
    is_inside && (anchor.is_empty() || anchors(&read(target)).contains(&anchor.into()))
}

#[test]
fn every_crate_and_the_readme_state_the_licence() {
    for package in crates() {
        assert_eq!(package["license"], LICENCE, "{}", package["name"]);
    }
    assert!(read("README.md").contains(LICENCE));
    assert!(read("LICENSE-MIT").contains("Copyright (c) The Hexfront developers"));
    assert!(read("LICENSE-APACHE").contains("Version 2.0, January 2004"));
}

#[test]
fn the_credits_list_exactly_the_direct_dependencies() {
    let crates = crates();
    let used: BTreeSet<_> = crates
        .iter()
        .flat_map(|package| package["dependencies"].as_array().unwrap())
        .filter(|dependency| dependency["path"].is_null())
        .map(|dependency| dependency["name"].as_str().unwrap())
        .collect();
    let credits = read("docs/credits.md");
    let credited: BTreeSet<_> = credits
        .split("\n## ")
        .filter(|section| {
            section.starts_with("Libraries") || section.starts_with("Further libraries")
        })
        .flat_map(str::lines)
        .filter_map(|line| line.strip_prefix("- ")?.split_once(": "))
        .map(|(name, _terms)| name)
        .collect();
    let differing: Vec<_> = used.symmetric_difference(&credited).collect();
    assert!(
        differing.is_empty(),
        "used but not credited, or credited but not used: {differing:?}"
    );
}

#[test]
fn the_credits_use_only_markup_that_the_game_can_show() {
    for line in read("docs/credits.md").lines() {
        let text = ["# ", "## ", "- "]
            .iter()
            .find_map(|marker| line.strip_prefix(marker))
            .unwrap_or(line);
        assert!(
            !text.starts_with(['#', ' ', '>']) && !text.contains(['|', '[', '`', '*']),
            "{line}"
        );
    }
}

#[test]
fn the_manual_has_no_dead_links() {
    let mut dead = Vec::new();
    for path in manual() {
        for link in links(&read(&path)) {
            if !link.contains("://") && !resolves(&path, link) {
                dead.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(dead.is_empty(), "{dead:#?}");
}

#[test]
fn the_readme_links_to_every_page() {
    let readme = read("README.md");
    let linked: Vec<_> = links(&readme).map(Path::new).collect();
    for path in manual() {
        assert!(
            path == Path::new("README.md") || linked.contains(&path.as_path()),
            "{}",
            path.display()
        );
    }
}

#[test]
fn the_manual_names_no_outside_folder_and_no_placeholder_address() {
    let mut faults = Vec::new();
    for path in manual() {
        for line in read(&path).lines() {
            if line.contains("../shared") || line.contains("--git URL") {
                faults.push(format!("{}: {line}", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
