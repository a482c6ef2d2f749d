//! The player's saves and packs.

use crate::{
    disk,
    pack::{self, Pack, PackError, PackSource},
    save::{self, Claim, Game, Listing, SaveError, Slot, Store},
};
use bevy::prelude::*;
use std::path::{Path, PathBuf};

/// Where Linux distributions install LGeneral's data.
const SYSTEM_PACK_FOLDERS: &[&str] = if cfg!(target_os = "linux") {
    &["/usr/share/games", "/usr/local/share/games"]
} else {
    &[]
};

#[derive(Resource, Clone)]
pub struct Storage {
    pub(super) store: Store,
}

impl Storage {
    pub fn new(store: Store) -> Self {
        Self { store }
    }

    /// Newest first.
    pub fn saves(&self) -> Vec<Listing> {
        self.store.list()
    }

    pub fn newest_save(&self) -> Option<Listing> {
        self.store.newest()
    }

    pub fn load(&self, path: &Path) -> Result<Game, SaveError> {
        save::load(path)
    }

    pub fn claim(&self, path: &Path) -> Option<Claim> {
        self.store.claim(path)
    }

    pub fn save(&self, slot: &Slot, game: &Game) -> Result<(), SaveError> {
        self.store.save(slot, game).map(drop)
    }

    pub fn autosave(&self, game: &Game, claim: &mut Option<Claim>) -> Result<(), SaveError> {
        self.store.autosave(game, claim)
    }

    pub fn record(&self, game: &Game) -> Result<(), SaveError> {
        self.store.record(game).map(drop)
    }

    pub fn delete(&self, path: &Path) -> Result<(), SaveError> {
        self.store.delete(path)
    }

    pub fn packs_folder(&self) -> PathBuf {
        self.store.packs_folder()
    }

    /// The player's own first.
    pub fn installed_packs(&self) -> Vec<PackSource> {
        let system = SYSTEM_PACK_FOLDERS.iter().map(PathBuf::from);
        let folders = [self.packs_folder()].into_iter().chain(system);
        folders
            .flat_map(|folder| pack::installed(&folder))
            .collect()
    }

    pub fn load_pack(&self, source: &PackSource) -> Result<Pack, PackError> {
        Pack::load(source)
    }

    /// Where the pack that `game` was played on is now.
    pub fn find_pack(&self, game: &Game) -> Option<PackSource> {
        let PackSource::Folder(old_path) = &game.pack else {
            return Some(PackSource::BuiltIn);
        };
        let is_it = |source: &PackSource| match (&game.pack_id, source) {
            (Some(id), _) => source.id().as_ref() == Some(id),
            // An early save has no id, so the folder's name must do.
            (None, PackSource::Folder(path)) => {
                disk::exists(path) && path.file_stem() == old_path.file_stem()
            }
            (None, PackSource::BuiltIn) => false,
        };
        // An author may have changed its id, or broken the file that gives it.
        let in_place = disk::exists(old_path).then(|| game.pack.clone());
        let moved = || self.installed_packs().into_iter().find(is_it);
        in_place.clone().filter(is_it).or_else(moved).or(in_place)
    }
}
