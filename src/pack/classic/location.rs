//! Where a classic pack keeps its tables and its pictures.

use super::layout;
use crate::pack::{Folder, PackSource, Problem, text::quote};

const DATA: &str = "Data";
const IMAGES: &str = "Images";

/// Each path is empty or ends in `/`.
pub struct Location {
    pub tables: String,
    /// The folder that holds `Images/`, and the path of that within it.
    pub images: (Folder, String),
}

/// The folders that hold tables: the pack's own or its `Data/`, or else those of the ones in it.
pub fn table_folders(folder: &Folder) -> Vec<String> {
    let tables_of = |root: &str| {
        let has_tables = |path: &String| {
            [layout::SCENARIO, layout::TILE, layout::UNIT]
                .iter()
                .any(|table| {
                    let file = format!("{path}{}", table.file);
                    // A folder that cannot be read is not a second pack.
                    folder.list(path).is_ok() && folder.has(&file)
                })
        };
        [root.to_owned(), format!("{root}{DATA}/")]
            .into_iter()
            .find(has_tables)
    };
    if let Some(path) = tables_of("") {
        return vec![path];
    }
    let entries = folder.list("").unwrap_or_default();
    let below = entries.iter().filter(|entry| entry.is_folder);
    below
        .filter_map(|entry| tables_of(&format!("{}/", entry.name)))
        .collect()
}

pub fn find(folder: &Folder, source: &PackSource) -> Result<Location, Problem> {
    let tables = match &table_folders(folder)[..] {
        [first, second, ..] => {
            let [first, second] = [first, second].map(|path| quote(path));
            let cause = format!("both {first} and {second} hold classic tables; name one of them");
            return Err(Problem::new(source, cause));
        }
        one => one.concat(),
    };
    let inside = format!("{tables}{IMAGES}/");
    let parent = tables.trim_end_matches('/').rsplit_once('/');
    let beside = parent.map_or(format!("{IMAGES}/"), |(parent, _)| {
        format!("{parent}/{IMAGES}/")
    });
    let images = if folder.has(&inside) {
        (folder.clone(), inside)
    } else if tables.is_empty() {
        (pack_root(source).unwrap_or_else(|| folder.clone()), beside)
    } else {
        (folder.clone(), beside)
    };
    Ok(Location { tables, images })
}

/// Whoever names a pack's `Data/` means the pictures beside it as well.
fn pack_root(source: &PackSource) -> Option<Folder> {
    match source {
        PackSource::Folder(path) if path.is_dir() && source.stem().eq_ignore_ascii_case(DATA) => {
            Folder::open(&path.join("..")).ok()
        }
        _ => None,
    }
}
