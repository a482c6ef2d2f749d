//! Turning a folder of files into scenarios, campaigns and art.

pub mod json;
pub mod limits;
pub mod text;

mod files;
mod problem;

pub use files::{Entry, Folder};
pub use problem::{PackError, Problem, Report, nearest, unknown};

use crate::{
    art::Artwork,
    domain::{Campaign, Catalog, Scenario},
};
use std::{fmt, path::PathBuf, sync::Arc};

#[derive(Clone)]
pub struct Pack {
    pub source: PackSource,
    pub name: String,
    /// Everything that any of its scenarios draws on.
    pub catalog: Arc<Catalog>,
    /// In menu order.
    pub scenarios: Vec<Arc<Scenario>>,
    pub campaigns: Vec<Arc<Campaign>>,
    pub warnings: Vec<Problem>,
    pub art: Arc<dyn Artwork>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum PackSource {
    #[default]
    BuiltIn,
    /// Native, classic or LGeneral, recognised by its content.
    Folder(PathBuf),
}

impl fmt::Display for PackSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BuiltIn => f.write_str("the built-in pack"),
            Self::Folder(path) => path.display().fmt(f),
        }
    }
}

impl Pack {
    pub fn load(source: &PackSource) -> Result<Self, PackError> {
        Err(Problem::new(source, "not a pack").into())
    }

    /// Ids match in any letter case.
    pub fn scenario(&self, id: &str) -> Result<&Arc<Scenario>, PackError> {
        let wanted = id.trim().to_lowercase();
        let found = self
            .scenarios
            .iter()
            .find(|it| it.id.as_str().to_lowercase() == wanted);
        found.ok_or_else(|| {
            Problem::new(&self.source, format!("there is no scenario \"{id}\"")).into()
        })
    }
}
