//! The ways in which the tables and the pictures are laid out in folders.

use super::fixture::fixture;
use crate::{
    domain::Ground,
    pack::{Pack, PackError, PackSource, trial::Trial},
    sheet::{CellSize, RgbaImage, Sheet},
};
use std::{fs, path::Path};
use tempfile::TempDir;

/// With the tables in `tables`, and `Images/` in `root`.
fn moved(root: &str, tables: &str) -> Trial {
    let files = fixture().0.into_iter().map(|(path, bytes)| {
        let folder = if path.starts_with("Images/") {
            root
        } else {
            tables
        };
        (format!("{folder}{path}"), bytes)
    });
    Trial(files.collect())
}

/// With each sheet as the author slices it: PNGs that are named `.jpeg`.
fn sliced() -> Trial {
    let mut trial = fixture();
    for (path, bytes) in fixture().0 {
        let Some(name) = path.strip_prefix("Images/") else {
            continue;
        };
        let name = name.trim_end_matches(".png");
        let sheet = Sheet::decode(&bytes).unwrap();
        trial = trial.without(&path);
        for (number, cell) in sheet
            .cells(CellSize::new(60, 50).unwrap())
            .unwrap()
            .enumerate()
        {
            trial = trial.with_image("cell.png", &cell);
            let png = trial.0.remove("cell.png").unwrap();
            trial = trial.with(
                &format!("Images/{name}/{}{number}.jpeg", name.replace('_', "")),
                png,
            );
        }
    }
    trial
}

fn on_disk(trial: Trial) -> TempDir {
    let home = TempDir::new().unwrap();
    for (path, bytes) in trial.0 {
        let path = home.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    home
}

fn load(path: &Path) -> Result<Pack, PackError> {
    Pack::load(&PackSource::Folder(path.into()))
}

fn pictures(pack: &Pack) -> Vec<RgbaImage> {
    let board = pack.art.board(&pack.scenarios[0].map, Ground::Frozen);
    let icon = pack.art.miniature(&pack.catalog.equipment["2"]);
    let flag = pack.art.flag(&pack.catalog.nations["poland"]);
    let frames = pack.art.explosion().unwrap().unwrap();
    let cells = board.unwrap().into_iter().flat_map(|layer| layer.cells);
    cells
        .chain([icon.unwrap().unwrap().image, flag.unwrap().unwrap()])
        .chain(frames.into_iter().map(|frame| frame.image))
        .collect()
}

#[track_caller]
fn assert_same_as_flat(pack: &Pack) {
    let flat = fixture().pack();
    assert!(pack.scenarios == flat.scenarios && pack.campaigns == flat.campaigns);
    assert_eq!(pack.warnings.len(), flat.warnings.len());
    assert!(pictures(pack) == pictures(&flat));
}

#[test]
fn the_tables_may_be_in_a_data_folder_and_the_pack_one_level_down() {
    for (root, tables) in [
        ("", "Data/"),
        ("", "DATA/"),
        ("Data/", "Data/"),
        ("Game/", "Game/"),
        ("Game/", "Game/Data/"),
    ] {
        let home = on_disk(moved(root, tables).with("Notes/a.txt", ""));
        assert_same_as_flat(&load(home.path()).unwrap());
    }
}

#[test]
fn the_data_folder_itself_finds_the_pictures_beside_it() {
    let home = on_disk(moved("", "Data/"));
    assert_same_as_flat(&load(&home.path().join("Data")).unwrap());

    let other = home.path().join("Other");
    fs::rename(home.path().join("Data"), &other).unwrap();
    assert!(load(&other).unwrap().art.explosion().unwrap().is_none());
}

#[test]
fn faults_name_the_folder_of_their_table() {
    let trial = moved("", "Data/").with("Data/Terrain.json", "[[], []]");
    trial.assert_fails(r#"Data/Terrain.json: expected {"dataroot""#);
    trial.assert_fails("but found a list of 2");
}

#[test]
fn two_packs_in_one_folder_are_ambiguous() {
    let mut trial = moved("New/", "New/Data/");
    trial.0.extend(moved("Old/", "Old/").0);
    let error = load(on_disk(trial).path()).err().unwrap().to_string();
    assert!(
        error.contains(r#"more than one pack, such as "New" and "Old""#),
        "{error}"
    );
}

#[test]
fn sliced_sheets_give_the_same_pictures() {
    assert_same_as_flat(&sliced().with("Images/flags/notes1.txt", "").pack());
}

#[test]
fn a_bad_slice_is_named() {
    let jpeg = sliced().with("Images/flags/flags0.jpeg", *b"\xff\xd8\xff\xe0");
    jpeg.assert_warns("Images/flags/flags0.jpeg: ");
    jpeg.assert_warns("so the built-in art stands in");

    let small = sliced().without("Images/explode/explode1.jpeg");
    let small = small.with_image("Images/explode/1.png", &RgbaImage::new(6, 5));
    let error = small.pack().art.explosion().err().unwrap().to_string();
    assert_eq!(error, "Images/explode/1.png: it is 6x5, not 60x50");
}
