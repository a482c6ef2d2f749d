//! LGeneral packs, read in place. What LGeneral tolerates is loaded with a warning.

mod art;
mod campaign;
mod core_transfer;
mod databases;
mod document;
mod encoding;
mod equipment;
mod forces;
mod index;
mod kind;
mod map;
mod players;
mod result;
mod scenario;
mod syntax;
mod terrain;
mod union;

use super::{Folder, Pack, PackError, PackSource, Problem, Report, text::fold, unknown_scenario};
use crate::domain::*;
use databases::Databases;
use document::{Document, Files};
use index::Listed;
use scenario::Loaded;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// Keys by which a file is told from the notes and makefiles that may lie beside it.
const SCENARIO_KEYS: &[&str] = &["nation_db", "unit_db", "turns", "players"];
const CAMPAIGN_KEYS: &[&str] = &["scenarios"];

/// Other games have folders of the same names, so a database or a scenario must be LGeneral's.
pub fn recognises(folder: &Folder) -> bool {
    let has_database = [("nations", ".ndb"), ("units", ".udb"), ("maps", ".tdb")]
        .into_iter()
        .any(|(name, extension)| {
            let entries = folder.list(name).unwrap_or_default();
            entries
                .iter()
                .any(|entry| fold(&entry.name).ends_with(extension))
        });
    let has_scenario = || {
        let files = Files::new(folder);
        let listed = index::list(folder, "scenarios").unwrap_or_default();
        listed.iter().any(|file| {
            let text = files.text(&format!("scenarios/{}", file.path));
            text.is_ok_and(|text| syntax::has_signature(&text, &["nation_db"]))
        })
    };
    folder.has("scenarios") && (has_database || has_scenario())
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
        let found = listed.iter().position(|file| file.id == fold(id));
        let cause = || unknown_scenario(id, listed.iter().map(|file| file.id.as_str()));
        listed = vec![listed.swap_remove(found.ok_or_else(|| Problem::new(source, cause()))?)];
    }

    let files = Files::new(folder);
    let mut databases = Databases::new(&files);
    let mut scenarios = Vec::new();
    let mut by_path = BTreeMap::new();
    let mut faults = Report::default();
    for Listed { id, path } in listed {
        let file = format!("scenarios/{path}");
        let Some(document) = files.open_if_signed(&file, SCENARIO_KEYS).transpose() else {
            files.warn(&file, "it is not an LGeneral scenario, and is skipped");
            faults.error(file, "it is not an LGeneral scenario");
            continue;
        };
        let read = |document: Document| {
            scenario::read(ScenarioId::new(id), document.root(), &mut databases)
        };
        match document.map_err(PackError::from).and_then(read) {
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
        catalog: union::of(&scenarios),
        scenarios,
        borrowed: Vec::new(),
        campaigns: if only.is_none() {
            campaigns(&files, &by_path)?
        } else {
            Vec::new()
        },
        art: Arc::new(art::LGeneralArt::new(folder.clone(), databases.art_index)),
        warnings: files.report.take().finish()?,
    })
}

/// After the folders that its scenarios are in.
fn name(listed: &[Listed]) -> String {
    let sets: BTreeSet<_> = listed
        .iter()
        .filter_map(|file| Some(file.path.split_once('/')?.0))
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
        let file = format!("campaigns/{path}");
        let Some(document) = files.open_if_signed(&file, CAMPAIGN_KEYS).transpose() else {
            files.warn(file, "it is not an LGeneral campaign, and is skipped");
            continue;
        };
        let read =
            |document: Document| campaign::read(CampaignId::new(id), document.root(), scenarios);
        match document.and_then(read) {
            Ok(campaign) => campaigns.push(Arc::new(campaign)),
            Err(Problem { file, cause }) => {
                files.warn(file, format!("the campaign is left out: {cause}"))
            }
        }
    }
    Ok(campaigns)
}

#[cfg(test)]
pub(super) mod tests;
