//! The scenario and campaign files that a pack holds, and the ids that they go by.

use crate::pack::{Folder, Problem, limits, text::fold};
use std::collections::{BTreeMap, VecDeque};

/// Folders within folders; also what stops a link that leads back up.
const DEEPEST: usize = 4;

pub struct Listed {
    /// Its name in lower case, or its path if another file has that name too.
    pub id: String,
    /// Below the folder that was listed.
    pub path: String,
}

/// Each folder's files in the order of its `.order`, if it has one, and then by name.
pub fn list(folder: &Folder, top: &str) -> Result<Vec<Listed>, Problem> {
    let mut paths = Vec::new();
    let mut waiting = VecDeque::from([String::new()]);
    let mut seen = 0;
    while let Some(below) = waiting.pop_front() {
        let mut entries = folder.list(&format!("{top}/{below}"))?;
        seen += entries.len();
        if seen > limits::SCENARIOS {
            return Err(Problem::new(
                top,
                format!(
                    "it holds more files than the limit of {}",
                    limits::SCENARIOS
                ),
            ));
        }
        let order = folder
            .text(&format!("{top}/{below}.order"))
            .unwrap_or_default();
        let order: Vec<_> = order.lines().take(limits::SCENARIOS).map(fold).collect();
        entries.sort_by_cached_key(|entry| {
            let name = fold(&entry.name);
            order
                .iter()
                .position(|listed| *listed == name)
                .unwrap_or(usize::MAX)
        });
        for entry in entries {
            if !entry.is_folder {
                paths.push(format!("{below}{}", entry.name));
            } else if below.matches('/').count() < DEEPEST {
                waiting.push_back(format!("{below}{}/", entry.name));
            }
        }
    }
    let name = |path: &str| fold(path.rsplit('/').next().unwrap_or(path));
    let mut uses = BTreeMap::<_, usize>::new();
    for path in &paths {
        *uses.entry(name(path)).or_default() += 1;
    }
    let listed = paths.into_iter().map(|path| {
        let id = Some(name(&path))
            .filter(|name| uses[name] == 1)
            .unwrap_or_else(|| fold(&path));
        Listed { id, path }
    });
    Ok(listed.collect())
}
