//! Where a classic pack keeps its tables and its pictures.

use super::layout;
use crate::pack::{Folder, PackSource};

/// The folder of the tables: nothing for the pack's own, or `Data/`.
pub fn tables(folder: &Folder) -> Option<&'static str> {
    ["", "Data/"].into_iter().find(|directory| {
        [layout::SCENARIO, layout::TILE, layout::UNIT]
            .iter()
            .any(|table| folder.has(&format!("{directory}{}", table.file)))
    })
}

/// A folder, and the path within it of the `Images/` that goes with the tables in `directory`.
pub fn images(folder: &Folder, directory: &str, source: &PackSource) -> (Folder, String) {
    let with_tables = format!("{directory}Images/");
    if folder.has(&with_tables) {
        return (folder.clone(), with_tables);
    }
    let root = parent_of_data(source).filter(|_| directory.is_empty());
    (root.unwrap_or_else(|| folder.clone()), "Images/".into())
}

/// Whoever names a pack's `Data/` means the pictures beside it as well.
fn parent_of_data(source: &PackSource) -> Option<Folder> {
    match source {
        PackSource::Folder(path) if path.is_dir() && source.stem().eq_ignore_ascii_case("Data") => {
            Folder::open(&path.join("..")).ok()
        }
        _ => None,
    }
}
