//! Saves and packs that go in and out, with the test in the place of the system's picker.

use super::{device::TestDevice, player::raids, saves::break_disk};
use crate::{
    app::{
        content::OpenPack,
        game::CurrentBattle,
        platform::{NamedFile, OfferFile, PickFile, TransferNews},
        screens::Screen,
    },
    disk,
    pack::PackSource,
    save::{self, Slot},
};
use bevy::prelude::*;
use std::{
    fs,
    io::{Cursor, Write},
    path::Path,
    sync::mpsc,
};
use zip::{ZipWriter, write::SimpleFileOptions};

impl TestDevice {
    /// The events of one type that pressing the button sends.
    #[track_caller]
    fn sent_by<E: Event + Clone>(&mut self, label: &str) -> Vec<E> {
        let (sender, events) = mpsc::channel();
        let note = move |event: On<E>| sender.send(event.event().clone()).unwrap();
        let observer = self.app.world_mut().add_observer(note).id();
        self.press(label);
        self.app.world_mut().despawn(observer);
        events.try_iter().collect()
    }

    #[track_caller]
    pub fn try_export(&mut self, label: &str) -> Option<NamedFile> {
        self.sent_by::<OfferFile>(label).pop().map(|offer| offer.0)
    }

    #[track_caller]
    pub fn export(&mut self, label: &str) -> NamedFile {
        self.try_export(label).expect("no file was offered")
    }

    /// Presses a button that asks for a file, and chooses one.
    #[track_caller]
    pub fn pick(&mut self, label: &str, file: &NamedFile) {
        assert_eq!(self.sent_by::<PickFile>(label).len(), 1);
        self.drop_file(file);
    }

    pub fn drop_file(&mut self, file: &NamedFile) {
        self.trigger(TransferNews::Received(file.clone()));
    }
}

pub fn file(name: &str, bytes: &[u8]) -> NamedFile {
    NamedFile {
        name: name.into(),
        bytes: bytes.into(),
    }
}

fn at_title() -> TestDevice {
    TestDevice::with_pack(&PackSource::BuiltIn)
}

fn named_saves(device: &TestDevice) -> Vec<(String, usize)> {
    let saves = device.store().list().into_iter();
    let named = saves.filter_map(|listing| match listing.summary.unwrap().slot {
        Slot::Named(name) => Some((
            name,
            save::load(&listing.path).unwrap().journal.commands().len(),
        )),
        _ => None,
    });
    named.collect()
}

/// The raids, after `edit` has been through the text of each file.
fn zipped_raids(name: &str, edit: impl Fn(String) -> String) -> NamedFile {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for path in ["pack.json", "scenarios/dawn.json", "scenarios/dusk.json"] {
        let text = fs::read_to_string(Path::new("tests/window/raids").join(path)).unwrap();
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        zip.write_all(edit(text).as_bytes()).unwrap();
    }
    file(name, &zip.finish().unwrap().into_inner())
}

fn installed(device: &TestDevice) -> Vec<NamedFile> {
    let mut paths: Vec<_> = disk::files_in(&device.store().packs_folder()).collect();
    paths.sort();
    let files = paths
        .iter()
        .map(|path| file(disk::file_name(path), &fs::read(path).unwrap()));
    files.collect()
}

#[test]
fn a_save_goes_from_one_device_to_another_and_overwrites_none() {
    let mut home = TestDevice::playing("tutorial");
    home.press("Menu");
    let start = home.export("Export");
    home.trigger(TransferNews::Delivered(start.name.clone()));
    home.assert_says("Exported \"hexfront-save-");
    home.press("Resume");
    home.move_tank();
    home.press_all(&["Menu", "Load"]);
    let moved = home.export("Export Autosave");

    let mut away = at_title();
    away.press("Load");
    away.pick("Import", &file("holiday.jpg", &start.bytes));
    assert_eq!((away.screen(), away.commands().len()), (Screen::Battle, 0));
    away.drop_file(&moved);
    away.drop_file(&moved);
    assert_eq!(away.commands(), home.commands());
    let name = home.get::<CurrentBattle>().game.suggested_name();
    assert_eq!(named_saves(&away), [(format!("{name} (2)"), 1), (name, 0)]);
}

#[test]
fn a_file_dropped_in_mid_battle_saves_that_battle_and_withdraws_its_questions() {
    let mut other = TestDevice::with_pack(&raids());
    other.press_all(&["Battles", "Set up", "Start"]);
    other.win_raid();
    let won = other.export("Export");

    let mut device = TestDevice::playing("tutorial");
    device.move_tank();
    let left = device.get::<CurrentBattle>().game.clone();
    device.press("End turn");
    device.assert_says("End the turn?");
    device.drop_file(&won);
    assert_eq!(
        (device.screen(), device.has_dialog()),
        (Screen::Outcome, false)
    );
    let mut saves = device.store().list().into_iter();
    assert!(saves.any(|listing| save::load(&listing.path).unwrap() == left));
}

#[test]
fn where_nothing_can_be_stored_a_battle_is_still_exported_and_imported() {
    let mut device = TestDevice::playing("tutorial");
    break_disk(&device);
    device.move_tank();
    device.press_all(&["Menu", "Main menu"]);
    device.assert_says("Leave without saving?");
    let rescued = device.export("Export");
    device.press_all(&["Main menu", "Leave"]);
    assert_eq!(device.screen(), Screen::Title);
    device.drop_file(&rescued);
    device.assert_says("The save was not stored");
    device.press("OK");
    assert_eq!(
        (device.screen(), device.commands().len()),
        (Screen::Battle, 1)
    );
}

#[test]
fn a_file_that_is_of_no_use_is_named_with_its_cause() {
    let mut device = TestDevice::playing("tutorial");
    device.press("Menu");
    let save = device.export("Export");
    let zip = zipped_raids("", |text| text);
    let typo = zipped_raids("typo.zip", |text| text.replace("\"turns\"", "\"turms\""));
    for (file, cause) in [
        (
            file("diary.json", b"Dear diary"),
            "is not a Hexfront save, a turn or",
        ),
        (file("half.json", &save.bytes[..900]), "it is cut short"),
        (file("half.zip", &zip.bytes[..300]), "whole zip file"),
        (typo, "turms"),
    ] {
        device.drop_file(&file);
        device.assert_says(&file.name);
        device.assert_says(cause);
        device.press("OK");
    }
    device.trigger(TransferNews::Failed("big.zip is too large.".into()));
    device.assert_says("big.zip is too large.");
    assert_eq!(
        (device.screen(), installed(&device)),
        (Screen::Pause, vec![])
    );
    assert_eq!(named_saves(&device), []);
}

#[test]
fn a_pack_is_installed_played_and_removed() {
    let mut device = at_title();
    device.press("Packs");
    let zip = zipped_raids("../Raids?.bin", |text| text);
    device.pick("Install a pack", &zip);
    assert_eq!(installed(&device), [file("Raids.zip", &zip.bytes)]);
    device.press_all(&["Raids.zip", "Battles", "Set up", "Start"]);
    assert_eq!(device.battle_name(), "Dawn");
    device.press_all(&["Menu", "Main menu", "Packs", "Remove Raids", "Cancel"]);
    assert_eq!(installed(&device).len(), 1);
    device.press_all(&["Remove Raids", "Remove"]);
    assert_eq!(installed(&device), []);
    assert_eq!(device.get::<OpenPack>().source, PackSource::BuiltIn);
    assert!(
        device
            .buttons()
            .iter()
            .all(|(label, _)| !label.contains("Raids"))
    );
}

#[test]
fn an_installed_pack_is_replaced_only_by_its_own_kind_and_only_when_asked() {
    let mut device = at_title();
    let old = zipped_raids("raids.zip", |text| text);
    let new = zipped_raids("raids 2.zip", |text| text.replace("Dusk", "Night"));
    let other = zipped_raids("RAIDS.zip", |text| text.replace("\"raids\"", "\"other\""));
    device.drop_file(&old);
    device.drop_file(&new);
    device.press("Cancel");
    device.drop_file(&other);
    let beside = file("RAIDS (2).zip", &other.bytes);
    assert_eq!(installed(&device), [beside.clone(), old]);
    device.drop_file(&new);
    device.press("Replace");
    assert_eq!(installed(&device), [beside, file("raids.zip", &new.bytes)]);
}

#[test]
fn the_save_screen_does_not_deny_the_autosaves() {
    let mut device = TestDevice::playing("tutorial");
    device.press_all(&["Menu", "Save"]);
    device.assert_says("no game under a name");
}
