//! LGeneral packs, read in place. What LGeneral tolerates is loaded with a warning.

mod art;
mod campaign;
mod document;
mod equipment;
mod forces;
mod index;
mod kind;
mod library;
mod map;
mod players;
mod result;
mod scenario;
mod syntax;
mod terrain;

use super::{Folder, Pack, PackError, PackSource, Problem, Report, text::fold, unknown};
use crate::domain::*;
use document::Files;
use index::Listed;
use library::Library;
use scenario::Loaded;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

pub fn recognises(folder: &Folder) -> bool {
    folder.has("scenarios")
        && ["nations", "units", "maps"]
            .iter()
            .any(|name| folder.has(name))
}

/// As in LGeneral, a scenario or a campaign that cannot be read does not keep the rest from loading.
pub fn load(folder: &Folder, source: &PackSource) -> Result<Pack, PackError> {
    assemble(folder, source, None)
}

/// Reads only that scenario and the files that it names.
pub fn load_scenario(folder: &Folder, source: &PackSource, id: &str) -> Result<Pack, PackError> {
    assemble(folder, source, Some(id))
}

fn assemble(folder: &Folder, source: &PackSource, only: Option<&str>) -> Result<Pack, PackError> {
    let mut listed = index::list(folder, "scenarios")?;
    let name = name(&listed);
    if let Some(id) = only {
        let found = listed.iter().position(|it| it.id == fold(id));
        let cause = || unknown("scenario", id, listed.iter().map(|it| &it.id));
        listed = vec![listed.swap_remove(found.ok_or_else(|| Problem::new(source, cause()))?)];
    }

    let files = Files::new(folder);
    let mut library = Library::new(&files);
    let (mut scenarios, mut by_path, mut faults) = (Vec::new(), BTreeMap::new(), Report::default());
    for Listed { id, path } in listed {
        let file = format!("scenarios/{path}");
        let document = files.open(&file).map_err(PackError::from);
        match document.and_then(|it| scenario::read(ScenarioId::new(id), it.root(), &mut library)) {
            Ok(loaded) => {
                scenarios.push(loaded.scenario.clone());
                by_path.insert(fold(&path), loaded);
            }
            Err(PackError(problems)) => {
                for Problem { file, cause } in problems {
                    files.warn(&file, &cause);
                    faults.error(file, cause);
                }
                files.warn(file, "it cannot be played, and is left out");
            }
        }
    }
    if scenarios.is_empty() {
        faults.finish()?;
        return Err(Problem::new(source, "its scenarios folder is empty").into());
    }
    Ok(Pack {
        source: source.clone(),
        id: source.stem(),
        name,
        catalog: union(&scenarios),
        scenarios,
        borrowed: Vec::new(),
        campaigns: if only.is_none() {
            campaigns(&files, &by_path)?
        } else {
            Vec::new()
        },
        art: Arc::new(art::LGeneralArt::new(folder.clone(), library.gallery)),
        warnings: files.report.take().finish()?,
    })
}

/// After the folders that its scenarios are in.
fn name(listed: &[Listed]) -> String {
    let sets: BTreeSet<_> = listed
        .iter()
        .filter_map(|it| Some(it.path.split_once('/')?.0))
        .collect();
    match Vec::from_iter(sets)[..] {
        [only] => format!("LGeneral: {only}"),
        _ => "LGeneral".into(),
    }
}

fn campaigns(
    files: &Files,
    scenarios: &BTreeMap<String, Loaded>,
) -> Result<Vec<Arc<Campaign>>, Problem> {
    let mut campaigns = Vec::new();
    for Listed { id, path } in index::list(files.folder, "campaigns")? {
        let document = files.open(&format!("campaigns/{path}"));
        match document.and_then(|it| campaign::read(CampaignId::new(id), it.root(), scenarios)) {
            Ok(campaign) => campaigns.push(Arc::new(campaign)),
            Err(Problem { file, cause }) => {
                files.warn(file, format!("the campaign is left out: {cause}"))
            }
        }
    }
    Ok(campaigns)
}

/// Where scenarios have different dbs with the same id in them, the earliest scenario's counts.
fn union(scenarios: &[Arc<Scenario>]) -> Arc<Catalog> {
    let mut catalogs: Vec<_> = scenarios.iter().map(|it| &it.catalog).collect();
    catalogs.dedup_by(|a, b| Arc::ptr_eq(a, b));
    let mut union = Catalog::default();
    for catalog in catalogs.into_iter().rev() {
        union.nations.extend(catalog.nations.clone());
        union.move_types.extend(catalog.move_types.clone());
        union.terrain.extend(catalog.terrain.clone());
        union.equipment.extend(catalog.equipment.clone());
    }
    Arc::new(union)
}

#[cfg(test)]
mod tests;
