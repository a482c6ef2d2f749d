//! The one save that each game by file has. It never goes back behind a finished turn.

use super::{Correspondence, GameId};
use crate::{
    disk,
    save::{Cause, Game, Listing, SaveError, Slot, Store, Summary, atomic, load, store::listings},
};
use std::path::PathBuf;

impl Store {
    pub(in crate::save) fn by_file_folder(&self) -> PathBuf {
        self.home.join("by-file")
    }

    fn path_of(&self, id: GameId) -> PathBuf {
        self.by_file_folder().join(format!("{:016x}.json", id.0))
    }

    /// The one played last comes first.
    pub fn games_by_file(&self) -> Vec<Listing> {
        listings(&[self.by_file_folder()]).collect()
    }

    pub fn kept_game(&self, id: GameId) -> Result<Option<Game>, SaveError> {
        let path = self.path_of(id);
        disk::exists(&path).then(|| load(&path)).transpose()
    }

    /// Of the kept game and `open`, whichever is further on.
    pub(super) fn latest(
        &self,
        id: GameId,
        open: Option<&Game>,
    ) -> Result<Option<Game>, SaveError> {
        let is_it = |game: &&Game| game.correspondence.as_ref().is_some_and(|own| own.id == id);
        match (self.kept_game(id), open.filter(is_it)) {
            (Ok(Some(kept)), Some(open)) if !open.continues(&kept) => Ok(Some(kept)),
            (_, Some(open)) => Ok(Some(open.clone())),
            (kept, None) => kept,
        }
    }

    /// Refused if another copy of the game has meanwhile finished a turn that `game` lacks.
    pub fn keep(&self, game: &Game, correspondence: &Correspondence) -> Result<(), SaveError> {
        let path = self.path_of(correspondence.id);
        disk::sweep(&self.by_file_folder());
        match Summary::read(&path).map(|summary| summary.standing) {
            Ok(Some(kept))
                if correspondence.history(&game.journal, kept.settled) != kept.history =>
            {
                return Err(Cause::Overtaken.at(&path));
            }
            Ok(Some(_)) => {}
            Ok(None) | Err(_) => atomic::keep_aside(&path)?,
        }
        atomic::write(&path, game.encode(&Slot::Auto).as_bytes())
    }
}
