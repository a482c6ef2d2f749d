//! One nation's equipment: read from its facts file, written to its pack file.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::derive::{self, Mismatch};
use crate::equipment::Equipment;
use crate::facts::Facts;
use crate::price::price;

#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
pub struct Error {
    path: PathBuf,
    cause: Cause,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error(transparent)]
    Json(#[from] serde_json::Error),
    #[error("{id}: {mismatch}")]
    Figures { id: String, mismatch: Mismatch },
}

fn at<C: Into<Cause>>(path: &Path) -> impl Fn(C) -> Error {
    move |cause| Error {
        path: path.to_owned(),
        cause: cause.into(),
    }
}

pub fn facts_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("facts")
}

pub fn equipment_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../data/equipment")
}

pub struct Roster {
    nation: String,
    pub equipment: Vec<Equipment>,
}

impl Roster {
    /// A roster for each `<nation>.json` in `folder`.
    pub fn derive_all(folder: &Path) -> Result<Vec<Self>, Error> {
        let mut rosters = Vec::new();
        for entry in fs::read_dir(folder).map_err(at(folder))? {
            let path = entry.map_err(at(folder))?.path();
            if path.extension().is_some_and(|ending| ending == "json") {
                let text = fs::read_to_string(&path).map_err(at(&path))?;
                rosters.push(Self::derive(&path, &text)?);
            }
        }
        Ok(rosters)
    }

    /// The roster for `text`, the facts file at `path`, whose name is the nation's id.
    pub fn derive(path: &Path, text: &str) -> Result<Self, Error> {
        let nation = path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        let table: Vec<Facts> = serde_json::from_str(text).map_err(at(path))?;
        let equipment = table
            .into_iter()
            .map(|facts| equip(&nation, facts))
            .collect::<Result<_, _>>()
            .map_err(at(path))?;
        Ok(Self { nation, equipment })
    }

    pub fn path(&self) -> PathBuf {
        equipment_folder().join(format!("{}.json", self.nation))
    }

    /// The pack file, one type a line so that a change shows plainly in a diff.
    pub fn to_json(&self) -> serde_json::Result<String> {
        let lines = self.equipment.iter().map(serde_json::to_string);
        let lines = lines.collect::<Result<Vec<_>, _>>()?.join(",\n    ");
        Ok(format!(
            "{{\n  \"format\": 1,\n  \"equipment\": [\n    {lines}\n  ]\n}}\n"
        ))
    }

    pub fn write(&self) -> Result<(), Error> {
        let path = self.path();
        let text = self.to_json().map_err(at(&path))?;
        fs::write(&path, text).map_err(at(&path))
    }
}

fn equip(nation: &str, facts: Facts) -> Result<Equipment, Cause> {
    let values = derive::values(&facts).map_err(|mismatch| Cause::Figures {
        id: facts.id.clone(),
        mismatch,
    })?;
    Ok(Equipment {
        ground_role: derive::ground_role(&facts),
        id: facts.id,
        name: facts.name,
        nation: nation.to_owned(),
        kind: facts.kind,
        cost: price(facts.kind, &facts.from, &values),
        from: facts.from,
        until: facts.until,
        values,
        upgrades_to: facts.upgrades_to,
    })
}
