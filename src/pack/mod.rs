//! Turning a folder or a zip file into scenarios, campaigns and art.

pub mod json;
pub mod limits;
pub mod native;
pub mod text;

mod classic;
mod cutout;
mod diagnosis;
mod files;
mod lgeneral;
mod problem;
mod search;
mod source;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod trial;
mod validate;

pub use files::{Entry, Folder};
pub use problem::{PackError, Problem, Report, nearest, unknown};
pub use search::installed;
pub use source::PackSource;

use diagnosis::{not_a_pack, unknown_scenario};

use crate::{
    art::Artwork,
    domain::{Campaign, Catalog, Scenario},
};
use std::{path::Path, sync::Arc};

#[derive(Clone)]
pub struct Pack {
    pub source: PackSource,
    /// Stays the same when the pack is moved. See [`PackSource::id`].
    pub id: String,
    pub name: String,
    /// Everything that any of its scenarios draws on.
    pub catalog: Arc<Catalog>,
    /// In menu order.
    pub scenarios: Vec<Arc<Scenario>>,
    /// Those of another pack that its campaigns use. They are not listed.
    pub borrowed: Vec<Arc<Scenario>>,
    pub campaigns: Vec<Arc<Campaign>>,
    pub warnings: Vec<Problem>,
    pub art: Arc<dyn Artwork>,
}

type Loader = fn(&Folder, &PackSource) -> Result<Pack, PackError>;

/// The loader for the format that `folder` is in.
fn loader_for(folder: &Folder) -> Option<Loader> {
    if native::recognises(folder) {
        return Some(native::load);
    }
    if classic::recognises(folder) {
        return Some(|folder, source| validate::imported(classic::load(folder, source)?));
    }
    if lgeneral::recognises(folder) {
        return Some(|folder, source| validate::imported(lgeneral::load(folder, source)?));
    }
    None
}

impl Pack {
    pub fn load(source: &PackSource) -> Result<Self, PackError> {
        let PackSource::Folder(path) = source else {
            return native::built_in();
        };
        Self::read(&search::open(path)?, source)
    }

    /// The pack in a zip file that is not yet at `path`.
    pub fn from_zip(path: &Path, bytes: Arc<[u8]>) -> Result<Self, PackError> {
        let folder = search::unwrap(Folder::from_zip(path, bytes)?, path)?;
        Self::read(&folder, &PackSource::Folder(path.into()))
    }

    /// The pack in `folder`, in whichever format it is.
    pub fn read(folder: &Folder, source: &PackSource) -> Result<Self, PackError> {
        folder
            .list("")
            .map_err(|problem| Problem::new(source, problem.cause))?;
        let load = loader_for(folder).ok_or_else(|| Problem::new(source, not_a_pack(folder)))?;
        Ok(load(folder, source)?.with_warnings_of(folder))
    }

    fn with_warnings_of(mut self, folder: &Folder) -> Self {
        self.warnings.extend(folder.take_warnings());
        self
    }

    /// A pack that holds at least that scenario. Of an LGeneral pack nothing else is read.
    pub fn load_scenario(source: &PackSource, id: &str) -> Result<Self, PackError> {
        if let PackSource::Folder(path) = source {
            let folder = search::open(path)?;
            let is_other = native::recognises(&folder) || classic::recognises(&folder);
            if !is_other && lgeneral::recognises(&folder) {
                let pack = validate::imported(lgeneral::load_scenario(&folder, source, id)?)?;
                return Ok(pack.with_warnings_of(&folder));
            }
        }
        Self::load(source)
    }

    /// Ids match in any letter case.
    pub fn scenario(&self, id: &str) -> Result<&Arc<Scenario>, PackError> {
        let wanted = text::fold(id);
        let mut all = self.scenarios.iter().chain(&self.borrowed);
        all.find(|scenario| text::fold(scenario.id.as_str()) == wanted)
            .ok_or_else(|| {
                let listed = self.scenarios.iter().map(|scenario| scenario.id.as_str());
                Problem::new(&self.source, unknown_scenario(id, listed)).into()
            })
    }
}
