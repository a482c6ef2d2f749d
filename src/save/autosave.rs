//! The saves that the game makes by itself.
//!
//! An autosave is named after what it holds, so none is ever written over. It goes only when the
//! game that was being played from it has been saved anew.

use super::{Game, SaveError, Slot, Store, Summary, atomic};
use crate::disk::{self, Lock};
use std::path::{Path, PathBuf};

/// How many finished battles outside a campaign stay among the saves. Each has a recording too.
const FINISHED_KEPT: usize = 3;

/// The autosave that this copy of the game is playing from. No other copy removes it meanwhile.
#[derive(Debug)]
pub struct Claim {
    path: PathBuf,
    lock: Lock,
}

impl Claim {
    fn of(path: PathBuf) -> Option<Self> {
        let lock = Lock::shared(&path)?;
        Some(Self { path, lock })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn is_deleted(&self) -> bool {
        !disk::exists(&self.path)
    }

    fn remove_unless_shared(self) {
        if self.lock.try_exclusive() {
            // One that stays is merely an older save.
            let _ = disk::remove(&self.path);
        }
    }
}

impl Store {
    /// `None` for any file but one of this folder's autosaves, so playing on leaves it as it is.
    pub fn claim(&self, path: &Path) -> Option<Claim> {
        let is_autosave = path.parent() == Some(&self.saves_folder())
            && atomic::file_name(path).starts_with("auto-");
        is_autosave.then(|| Claim::of(path.into()))?
    }

    /// Saves `game` in place of the autosave that `claim` holds, and claims the new one.
    pub fn autosave(&self, game: &Game, claim: &mut Option<Claim>) -> Result<(), SaveError> {
        let path = self.save(&Slot::Auto, game)?;
        if claim.as_ref().is_none_or(|claim| claim.path != path)
            && let Some(previous) = std::mem::replace(claim, Claim::of(path))
        {
            previous.remove_unless_shared();
        }
        if game.journal.battle().verdict().is_some() {
            self.remove_old_finished_battles();
        }
        Ok(())
    }

    fn remove_old_finished_battles(&self) {
        let is_done_with = |summary: &Summary| {
            summary.slot == Slot::Auto && summary.finished && summary.campaign.is_none()
        };
        self.list()
            .into_iter()
            .filter(|listing| listing.summary.as_ref().is_ok_and(is_done_with))
            .skip(FINISHED_KEPT)
            .filter_map(|listing| self.claim(&listing.path))
            .for_each(Claim::remove_unless_shared);
    }
}
