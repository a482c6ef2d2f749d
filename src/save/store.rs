//! The player's folder: where each kind of file lives in it.

use super::{
    Cause, Game, SaveError, Slot, Summary, atomic, envelope, export,
    series::{Series, slug},
};
use directories::ProjectDirs;
use std::{
    cmp::Reverse,
    env, fs,
    path::{Path, PathBuf},
};

const AUTOSAVES: usize = 3;
const RECORDINGS: usize = 50;

#[derive(Clone, Debug)]
pub struct Store {
    pub(super) home: PathBuf,
}

#[derive(Clone, Debug)]
pub struct Listing {
    pub path: PathBuf,
    pub summary: Result<Summary, SaveError>,
}

impl Store {
    /// `$HEXFRONT_HOME`, or else the platform's data folder.
    pub fn usual() -> Result<Self, SaveError> {
        let chosen = env::var_os("HEXFRONT_HOME").filter(|home| !home.is_empty());
        let platform = || Some(ProjectDirs::from("", "", "Hexfront")?.data_dir().into());
        let home = chosen.map(PathBuf::from).or_else(platform);
        home.map(Self::at).ok_or(SaveError::NoHome)
    }

    /// Nothing is made until something is saved.
    pub fn at(home: PathBuf) -> Self {
        Self { home }
    }

    pub fn packs_folder(&self) -> PathBuf {
        self.home.join("packs")
    }

    fn saves_folder(&self) -> PathBuf {
        self.home.join("saves")
    }

    pub fn save(&self, slot: &Slot, game: &Game) -> Result<PathBuf, SaveError> {
        let folder = self.saves_folder();
        let write = |path: &Path| atomic::write(path, game.encode(slot).as_bytes());
        let Slot::Named(name) = slot else {
            let autosaves = Series {
                folder,
                prefix: "auto",
                kept: AUTOSAVES,
            };
            return autosaves.add(scenario_id(game), write);
        };
        // The digest keeps apart names that differ only in what a file name cannot hold.
        let digest = envelope::digest(name.as_bytes());
        let path = folder.join(format!("slot-{}-{}.json", slug(name), &digest[..24]));
        atomic::sweep(&folder);
        if Summary::read(&path).is_err() {
            atomic::keep_aside(&path)?;
        }
        write(&path).map(|()| path)
    }

    /// Newest first, with those that cannot be opened and why.
    pub fn list(&self) -> Vec<Listing> {
        let mut paths: Vec<_> = atomic::files_in(&self.saves_folder())
            .filter(|path| path.extension().is_some_and(|it| it == "json"))
            .filter(|path| !atomic::file_name(path).starts_with('.'))
            .collect();
        paths.sort_by_cached_key(|path| Reverse((atomic::modified(path), path.clone())));
        let listing = |path: PathBuf| Listing {
            summary: Summary::read(&path),
            path,
        };
        paths.into_iter().map(listing).collect()
    }

    /// Deletes a listed save, and nothing outside their folder.
    pub fn delete(&self, path: &Path) -> Result<(), SaveError> {
        if path.parent() != Some(&self.saves_folder()) {
            return Err(Cause::Elsewhere.at(path));
        }
        fs::remove_file(path).map_err(|error| Cause::Delete(error.into()).at(path))
    }

    pub fn record(&self, game: &Game) -> Result<PathBuf, SaveError> {
        self.record_as("battle", game)
    }

    pub(super) fn replays_folder(&self) -> PathBuf {
        self.home.join("replays")
    }

    pub(super) fn record_as(
        &self,
        prefix: &'static str,
        game: &Game,
    ) -> Result<PathBuf, SaveError> {
        let recordings = Series {
            folder: self.replays_folder(),
            prefix,
            kept: RECORDINGS,
        };
        recordings.add(scenario_id(game), |path| export(path, game))
    }
}

fn scenario_id(game: &Game) -> &str {
    game.chronicle.battle().scenario().id.as_str()
}
