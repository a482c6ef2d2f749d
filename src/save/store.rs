//! The player's folder: where each kind of file lives in it.

use super::{
    Cause, Game, SaveError, Slot, Summary, atomic, envelope, export, hash,
    series::{Series, slug},
};
use crate::disk::{self, Lock};
use std::{
    path::{Path, PathBuf},
    time::SystemTime,
};

const RECORDINGS: usize = 50;

#[derive(Clone, Debug)]
pub struct Store {
    pub(super) home: PathBuf,
}

#[derive(Clone, Debug)]
pub struct Listing {
    pub path: PathBuf,
    pub saved: SystemTime,
    pub summary: Result<Summary, SaveError>,
}

impl Store {
    /// `$HEXFRONT_HOME`, or else the platform's data folder.
    #[cfg(not(target_family = "wasm"))]
    pub fn usual() -> Result<Self, SaveError> {
        use directories::ProjectDirs;
        let chosen = std::env::var_os("HEXFRONT_HOME").filter(|home| !home.is_empty());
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

    pub(super) fn saves_folder(&self) -> PathBuf {
        self.home.join("saves")
    }

    fn game_folders(&self) -> [PathBuf; 2] {
        [self.saves_folder(), self.by_file_folder()]
    }

    /// Only a named slot is ever written over.
    pub fn save(&self, slot: &Slot, game: &Game) -> Result<PathBuf, SaveError> {
        let folder = self.saves_folder();
        let text = game.encode(slot);
        // The digest keeps apart what differs in ways that a file name cannot hold.
        let (kind, label, identity) = match slot {
            Slot::Auto => ("auto", scenario_id(game), text.as_str()),
            Slot::BattleStart => ("start", scenario_id(game), &*battle_of_run(game)),
            Slot::Named(name) => ("slot", name.as_str(), name.as_str()),
        };
        let digest = envelope::digest(identity.as_bytes());
        let path = folder.join(format!("{kind}-{}-{}.json", slug(label), &digest[..24]));
        disk::sweep(&folder);
        match (Summary::read(&path), slot) {
            (Err(_), _) => atomic::keep_aside(&path)?,
            (Ok(_), Slot::BattleStart) => return Ok(path),
            // It holds this very game, and another copy of the game may have claimed it.
            (Ok(_), Slot::Auto) if disk::touch(&path).is_ok() => return Ok(path),
            (Ok(_), _) => {}
        }
        atomic::write(&path, text.as_bytes()).map(|()| path)
    }

    /// Newest first, with those that cannot be opened and why.
    pub fn list(&self) -> Vec<Listing> {
        listings(&[self.saves_folder()]).collect()
    }

    /// Games by file count too.
    pub fn newest(&self) -> Option<Listing> {
        listings(&self.game_folders()).next()
    }

    /// Deletes a listed save or game by file, and nothing outside their folders.
    pub fn delete(&self, path: &Path) -> Result<(), SaveError> {
        let folders = self.game_folders();
        if !folders.iter().any(|folder| path.parent() == Some(folder)) {
            return Err(Cause::Elsewhere.at(path));
        }
        disk::remove(path).map_err(|error| Cause::Delete(error.into()).at(path))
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
        // Two copies of the game must not take the same number.
        let _lock = Lock::exclusive(&self.home.join(".replays.lock"));
        recordings.add(scenario_id(game), |path| export(path, game))
    }
}

/// Newest first. Each is read only when it is reached.
pub(super) fn listings(folders: &[PathBuf]) -> impl Iterator<Item = Listing> + use<> {
    let mut files: Vec<_> = folders
        .iter()
        .flat_map(|folder| atomic::files_in(folder))
        .filter(|path| path.extension().is_some_and(|ending| ending == "json"))
        .filter(|path| !atomic::file_name(path).starts_with('.'))
        .map(|path| (atomic::modified(&path), path))
        .collect();
    files.sort();
    let listing = |(saved, path): (_, PathBuf)| Listing {
        summary: Summary::read(&path),
        saved,
        path,
    };
    // Another copy of the game may have replaced one since the folder was read.
    let is_there = |listing: &Listing| listing.summary.is_ok() || disk::exists(&listing.path);
    files.into_iter().rev().map(listing).filter(is_there)
}

fn scenario_id(game: &Game) -> &str {
    game.journal.battle().scenario().id.as_str()
}

/// What tells one battle of a campaign run from every other, wherever its pack has moved.
fn battle_of_run(game: &Game) -> String {
    let fought = game.campaign.as_ref().map_or(0, |run| run.history.len());
    let run = game.run.map_or(0, |id| id.0);
    let start = hash(game.journal.battle());
    format!("{run} {fought} {start}")
}
