//! What the shared reading layer gives to the classic and LGeneral loaders alike.

use super::{Pack, PackSource, classic, lgeneral, trial::Trial};
use crate::{
    art::PackSound,
    domain::{Gait, Ground},
};
use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use std::{fs::File, io::Write};
use zip::{ZipWriter, write::SimpleFileOptions};

const LGENERAL_SCENARIO: &str = lgeneral::tests::fixture::SCENARIO;

fn classic() -> Trial {
    classic::tests::fixture::fixture()
}

fn lgeneral() -> Trial {
    lgeneral::tests::fixture::fixture()
}

#[test]
fn legacy_encodings_are_read_with_a_warning() {
    for (encoding, summary) in [
        (WINDOWS_1251, "Переправа через Днепр"),
        (SHIFT_JIS, "ソ連軍の予定表"),
        (GBK, "淞沪会战的部队運動"),
    ] {
        for (trial, path, old) in [
            (classic(), "Scenario.json", "Cross at Köln."),
            (
                lgeneral(),
                LGENERAL_SCENARIO,
                "Cross the river.#Take the town.",
            ),
        ] {
            let clean = trial.edit(path, old, summary);
            let saved = clean
                .clone()
                .with(path, encoding.encode(clean.text(path)).0);
            assert_eq!(saved.scenario().summary, summary);
            assert!(saved.scenario() == clean.scenario());
            saved.assert_warns(&format!(
                "{path}: it is not UTF-8, so {} was",
                encoding.name()
            ));
        }
    }
}

#[test]
fn latin_1_is_no_guess_in_an_lgeneral_pack() {
    let clean = lgeneral().edit(LGENERAL_SCENARIO, "THE FORD", "Bodø");
    let bytes = WINDOWS_1252.encode(clean.text(LGENERAL_SCENARIO)).0;
    let pack = clean.clone().with(LGENERAL_SCENARIO, bytes).pack();
    assert_eq!(pack.scenarios[0].name, "Bodø");
    assert_eq!(pack.warnings, clean.pack().warnings);
}

#[test]
fn an_lgeneral_file_in_two_encodings_still_loads() {
    let text = lgeneral().text(LGENERAL_SCENARIO).to_owned();
    let bytes = [text.as_bytes(), b"[K\xf6ln]\n[K\xc3\xb6ln]"].concat();
    let mixed = lgeneral().with(LGENERAL_SCENARIO, bytes);
    assert!(mixed.scenario() == lgeneral().scenario());
    mixed.assert_warns("is not UTF-8, though other lines are");
}

#[test]
fn classic_tables_may_have_comments_and_trailing_commas() {
    let edited = classic()
        .edit("Scenario.json", "{", "/* Two\nlines */ { // more\n")
        .edit("Scenario.json", "}", ",}");
    assert!(edited.scenario() == classic().scenario());
    let broken = edited.edit("Scenario.json", "more\n", "more\n?");
    broken.assert_fails("Scenario.json: line 3, column 1");
}

#[test]
fn leftovers_are_not_taken_for_lgeneral_scenarios() {
    let mut littered = lgeneral();
    for name in ["Ford.bak", "Ford~", "#Ford#", "Ford.orig", "Makefile.am"] {
        let copy = littered.0[LGENERAL_SCENARIO].clone();
        littered = littered.with(&format!("scenarios/isle/{name}"), copy);
    }
    let [littered, clean] = [littered, lgeneral()].map(|trial| trial.pack());
    assert!(littered.scenarios == clean.scenarios);
    assert_eq!(littered.warnings, clean.warnings);
}

#[test]
fn pictures_and_sounds_come_from_a_zip() {
    let media = |pack: &Pack| {
        let board = pack.art.board(&pack.scenarios[0].map, Ground::Dry).unwrap();
        let sounds = [PackSound::Explosion, PackSound::Move(Gait::Feet)];
        (
            board[0].cells.clone(),
            sounds.map(|sound| pack.art.sound(sound)),
        )
    };
    for trial in [classic(), lgeneral()] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("Old War.zip");
        let mut zip = ZipWriter::new(File::create(&path).unwrap());
        for (name, bytes) in &trial.0 {
            zip.start_file(format!("war-1.0/{name}"), SimpleFileOptions::default())
                .unwrap();
            zip.write_all(bytes).unwrap();
        }
        zip.finish().unwrap();

        let source = PackSource::Folder(path);
        let clean = trial.pack();
        let pack = Pack::load_scenario(&source, clean.scenarios[0].id.as_str()).unwrap();
        assert!(pack.scenarios == clean.scenarios && media(&pack) == media(&clean));
        assert_eq!(
            (pack.id.as_str(), source.id().as_deref()),
            ("Old War", Some("Old War"))
        );
    }
}
