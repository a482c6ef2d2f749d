//! Packs in Hexfront's own format, mostly by way of changes to the frozen one.

mod commands;
mod damage;
mod defaults;
mod extending;
mod installing;
mod problems;
mod reading;
mod script;
mod script_problems;

use hexfront::pack::{Folder, Pack, PackError, PackSource, native};
use serde_json::Value;
use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

const STRAIT: &str = "scenarios/strait.json";
const WAR: &str = "campaigns/war.json";
const EQUIPMENT: &str = "equipment/all.json";
const POCKET: &str = "scenarios/pocket.json";
const GUNS: &str = "equipment/guns.json";

fn frozen_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-1")
}

/// A pack's files, by path.
#[derive(Clone)]
struct TestPack(BTreeMap<String, Vec<u8>>);

impl TestPack {
    fn frozen() -> Self {
        let paths = [
            "pack.json",
            "nations.json",
            "terrain.json",
            "art/south.png",
            EQUIPMENT,
            STRAIT,
            WAR,
        ];
        Self::read(&frozen_folder(), &paths)
    }

    /// It uses every key of rules, goals, events and marks.
    fn scripted() -> Self {
        let folder = frozen_folder().with_file_name("scripted");
        Self::read(&folder, &["pack.json", GUNS, POCKET, WAR])
    }

    fn read(folder: &Path, paths: &[&str]) -> Self {
        let read = |&path: &&str| (path.into(), fs::read(folder.join(path)).unwrap());
        Self(paths.iter().map(read).collect())
    }

    fn starter() -> Self {
        Self(
            native::starter()
                .into_iter()
                .map(|(path, text)| (path, text.into()))
                .collect(),
        )
    }

    fn with(mut self, path: &str, content: impl Into<Vec<u8>>) -> Self {
        self.0.insert(path.into(), content.into());
        self
    }

    fn text(&self, path: &str) -> &str {
        str::from_utf8(&self.0[path]).unwrap()
    }

    fn json(&self, path: &str) -> Value {
        serde_json::from_str(self.text(path)).unwrap()
    }

    /// Replaces the first `old` in a file, which must have one.
    #[track_caller]
    fn edit(self, path: &str, old: &str, new: &str) -> Self {
        assert!(self.text(path).contains(old), "{path} has no {old}");
        let text = self.text(path).replacen(old, new, 1);
        self.with(path, text)
    }

    fn load(&self) -> Result<Pack, PackError> {
        Pack::read(&Folder::in_memory(self.0.clone()), &PackSource::BuiltIn)
    }

    #[track_caller]
    fn errors(&self) -> Vec<String> {
        let Err(PackError(errors)) = self.load() else {
            panic!("the pack loads")
        };
        errors.iter().map(ToString::to_string).collect()
    }

    #[track_caller]
    fn warnings(&self) -> Vec<String> {
        self.load()
            .unwrap()
            .warnings
            .iter()
            .map(ToString::to_string)
            .collect()
    }
}
