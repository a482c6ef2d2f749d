//! Why a file could not be read or written, in words fit to show a player.

use super::TurnRefusal;
use std::{
    io,
    path::{Path, PathBuf},
    sync::Arc,
};

#[derive(Clone, Debug, thiserror::Error)]
pub enum SaveError {
    #[error("there is no folder for saves: set HEXFRONT_HOME to one")]
    NoHome,
    #[error("{}: {cause}", path.display())]
    File { path: PathBuf, cause: Cause },
}

#[derive(Clone, Debug, thiserror::Error)]
pub enum Cause {
    #[error("cannot be read: {0}")]
    Read(Arc<io::Error>),
    #[error("could not be written: {0}")]
    Write(Arc<io::Error>),
    #[error("could not be deleted: {0}")]
    Delete(Arc<io::Error>),
    #[error("is not a Hexfront save or recording, or is damaged beyond recognition")]
    Foreign,
    #[error("is damaged: {0}")]
    Damaged(String),
    #[error("is from a newer version of Hexfront (format {found}; this one reads up to {known})")]
    Newer { found: u64, known: u64 },
    #[error("needs the rule {0:?}, which only a newer version of Hexfront has")]
    UnknownRule(String),
    #[error("needs the pack in {}, which is no longer there", .0.display())]
    PackGone(PathBuf),
    #[error("is not in the folder of saves, so it was not deleted")]
    Elsewhere,
    #[error("is not a zip file among your own packs, so it was not removed")]
    NotInstalledZip,
    #[error("is not a Hexfront save, a turn or a zipped pack, or is damaged beyond recognition")]
    Unrecognised,
    #[error(
        "holds a turn that was finished in another window. Open the game again under Play by file"
    )]
    Overtaken,
    #[error(transparent)]
    Turn(TurnRefusal),
}

impl Cause {
    pub(super) fn damaged(why: impl ToString) -> Self {
        Self::Damaged(why.to_string())
    }

    pub(super) fn at(self, path: &Path) -> SaveError {
        SaveError::File {
            path: path.into(),
            cause: self,
        }
    }
}
