//! Saying why a folder is no pack, or why an id names no scenario.

use super::{
    Folder, limits,
    text::{fold, quote},
    unknown,
};
use std::{
    cmp::Reverse,
    collections::{BTreeMap, VecDeque},
};

const FORMATS: &str = "Hexfront reads its own packs (pack.json), classic tables as JSON \
    (Scenario.json) and LGeneral's text files (scenarios/ beside units/, nations/ and maps/)";
const DEEPEST: usize = 3;
const NAMED_KINDS: usize = 3;

/// What the folder holds, and what would have been read.
pub fn not_a_pack(folder: &Folder) -> String {
    let mut by_extension = BTreeMap::<String, Vec<String>>::new();
    for path in files(folder) {
        let name = path.rsplit('/').next().unwrap_or_default();
        let extension = name.rsplit_once('.').map(|(_, extension)| fold(extension));
        by_extension
            .entry(extension.unwrap_or_default())
            .or_default()
            .push(path);
    }
    let mut kinds = Vec::from_iter(by_extension);
    kinds.sort_by_key(|(_, paths)| Reverse(paths.len()));
    let is_table = |path: &&String| {
        let name = fold(path.rsplit('/').next().unwrap_or_default());
        ["scenario.", "scenario_tile.", "scenario_unit."]
            .iter()
            .any(|stem| name.starts_with(stem))
    };
    let tables = kinds.iter().find_map(|(extension, paths)| {
        let path = quote(paths.iter().find(is_table)?);
        Some(match extension.as_str() {
            "json" => format!("classic tables too far down ({path}), so name their folder"),
            _ => format!("classic tables as {} ({path})", extension.to_uppercase()),
        })
    });
    let counted = kinds.iter().take(NAMED_KINDS).map(|(extension, paths)| {
        match (paths.len(), extension.as_str()) {
            (1, _) => quote(&paths[0]),
            (count, "") => format!("{count} files such as {}", quote(&paths[0])),
            (count, _) => format!("{count} .{extension} files such as {}", quote(&paths[0])),
        }
    });
    let found = match tables {
        Some(tables) => tables,
        None if kinds.is_empty() => "no files".into(),
        None => Vec::from_iter(counted).join(", "),
    };
    format!("not a pack: it holds {found}. {FORMATS}")
}

/// The paths of its files, nearest first, as far as the limit on one folder's entries.
fn files(folder: &Folder) -> Vec<String> {
    let mut paths = Vec::new();
    let mut waiting = VecDeque::from([String::new()]);
    let mut budget = limits::FOLDER_ENTRIES;
    while let Some(below) = waiting.pop_front().filter(|_| budget > 0) {
        for entry in folder
            .list(&below)
            .unwrap_or_default()
            .into_iter()
            .take(budget)
        {
            budget -= 1;
            if !entry.is_folder {
                paths.push(format!("{below}{}", entry.name));
            } else if below.matches('/').count() < DEEPEST {
                waiting.push_back(format!("{below}{}/", entry.name));
            }
        }
    }
    paths
}

/// Scenarios of one name in different folders go by their paths, and the bare name is ambiguous.
pub fn unknown_scenario<'a>(id: &str, ids: impl Iterator<Item = &'a str> + Clone) -> String {
    let ending = format!("/{}", fold(id));
    let namesakes = ids.clone().filter(|known| known.ends_with(&ending));
    match &Vec::from_iter(namesakes.map(quote))[..] {
        namesakes @ [_, _, ..] => {
            format!(
                "the scenario {} is ambiguous: say {}",
                quote(id),
                namesakes.join(" or ")
            )
        }
        _ => unknown("scenario", id, ids),
    }
}

#[cfg(test)]
mod tests {
    use crate::pack::trial::Trial;

    fn holding(paths: &[&str], text: &str) -> Trial {
        let add = |trial: Trial, path: &&str| trial.with(path, text);
        paths.iter().fold(Trial::default(), add)
    }

    #[test]
    fn classic_tables_in_another_format_are_named() {
        let paths = [
            "LookupData/Nation.xml",
            "LookupData/Scenario.xml",
            "Scenarios/a.cs",
            "Units/a.cs",
        ];
        holding(&paths, "<dataroot/>").assert_fails(
            r#"it holds classic tables as XML ("LookupData/Scenario.xml"). Hexfront reads"#,
        );
        holding(&["a/b/Data/Scenario.json"], "{}").assert_fails("too far down");
    }

    #[test]
    fn another_game_with_the_same_folders_is_not_taken_for_lgeneral() {
        let paths = ["maps/a.tmx", "scenarios/a.xml", "scenarios/b.xml"];
        for text in [r#"<scenario turns="5"/>"#, "name = \"Ford\"\nturns = 5"] {
            holding(&paths, text).assert_fails(
                r#"not a pack: it holds 2 .xml files such as "scenarios/a.xml", "maps/a.tmx"."#,
            );
        }
        Trial::default().assert_fails("it holds no files");
    }
}
