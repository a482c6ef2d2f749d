//! No game is lost, whatever becomes of the program, the disk or the pack.

use super::device::{TestDevice, copy_folder};
use crate::{
    app::{
        Opening,
        content::OpenPack,
        game::{BattlePhase, BattleRequest, CurrentBattle, Intent},
        platform::{CloseRequested, Setting},
        screens::Screen,
    },
    domain::Class,
    pack::{Pack, PackSource},
    rules::Command,
    save::{self, Game, Speed, Store},
};
use bevy::prelude::*;
use std::{fs, path::PathBuf, sync::Arc};
use tempfile::TempDir;

/// How many commands each save holds, newest first.
fn saved_commands(home: &TempDir) -> Vec<usize> {
    let saves = Store::at(home.path().into()).list();
    let games = saves.iter().map(|save| save::load(&save.path).unwrap());
    games.map(|game| game.journal.commands().len()).collect()
}

/// Two orders in quick succession, of which the second has yet to be saved.
fn order_twice(device: &mut TestDevice) {
    let unit = device.own(Class::Tank).id;
    device.pass(5000);
    for name in ["One", "Two"] {
        let command = Command::Rename {
            unit,
            name: name.into(),
        };
        device.app.world_mut().trigger(Intent::Order(command));
        device.frame();
        device.pass(50);
    }
    assert_eq!(saved_commands(&device.home), [device.commands().len() - 1]);
}

/// A file where the folder of saves should be.
pub fn break_disk(device: &TestDevice) -> PathBuf {
    let saves = device.folder().join("saves");
    fs::rename(&saves, device.folder().join("aside")).unwrap();
    fs::write(&saves, "in the way").unwrap();
    saves
}

#[test]
fn a_move_is_saved_though_nothing_is_touched_afterwards() {
    let mut device = TestDevice::playing("tutorial");
    order_twice(&mut device);
    device.pass(1500);
    assert_eq!(saved_commands(&device.kill()), [2]);
}

#[test]
fn the_game_is_saved_when_the_system_ends_it_without_another_frame() {
    let mut device = TestDevice::playing("tutorial");
    order_twice(&mut device);
    device.app.world_mut().clear_all();
    assert_eq!(saved_commands(&device.home), [2]);
}

#[test]
fn closing_the_window_saves_or_asks() {
    let mut device = TestDevice::playing("tutorial");
    let saves = break_disk(&device);
    device.move_tank();
    device.trigger(CloseRequested);
    device.assert_says("Quit without saving?");
    assert_eq!(device.app.should_exit(), None);
    device.press("Cancel");
    fs::remove_file(saves).unwrap();
    device.app.world_mut().trigger(CloseRequested);
    device.app.world_mut().flush();
    assert_eq!(device.app.should_exit(), Some(AppExit::Success));
    assert_eq!(saved_commands(&device.home), [1]);
}

#[test]
fn loading_waits_for_an_answer_when_the_open_battle_cannot_be_saved() {
    let mut device = TestDevice::playing("tutorial");
    let other = device.folder().join("other.json");
    save::export(&other, &device.get::<CurrentBattle>().game).unwrap();
    break_disk(&device);
    device.move_tank();
    device.trigger(BattleRequest::Load(other.clone()));
    device.assert_says("could not be written");
    device.press("Cancel");
    assert_eq!(device.commands().len(), 1);
    device.trigger(BattleRequest::Load(other));
    device.press("Load");
    assert_eq!(device.commands(), []);
}

#[test]
fn save_and_quit_saves_even_after_the_autosave_was_deleted() {
    let mut device = TestDevice::playing("tutorial");
    device.move_tank();
    device.press_all(&["Menu", "Load", "Delete Autosave", "Delete", "Back"]);
    assert_eq!(saved_commands(&device.home), [0; 0]);
    device.press("Save and quit");
    assert_eq!(saved_commands(&device.home), [1]);
}

#[test]
fn a_failed_autosave_is_tried_again_by_itself() {
    let mut device = TestDevice::playing("tutorial");
    let saves = break_disk(&device);
    device.move_tank();
    device.assert_says("The game was not saved");
    fs::remove_file(saves).unwrap();
    device.pass(25_000);
    assert_eq!(saved_commands(&device.kill()), [1]);
}

#[test]
fn an_unfinished_battle_outlasts_many_turns_of_another() {
    let mut device = TestDevice::playing("tutorial");
    device.move_tank();
    device.press_all(&["Menu", "Main menu", "Tutorial"]);
    (0..5).for_each(|_| device.end_turn());
    device.pass(2000);
    assert_eq!(saved_commands(&device.home), [10, 1]);
}

#[test]
fn two_copies_of_the_game_lose_nothing_of_each_others() {
    let mut first = TestDevice::playing("tutorial");
    first.move_tank();
    first.pass(2000);
    let mut second = TestDevice::at_home(&first.home);
    second.press_all(&["Not now", "Continue"]);
    (0..2).for_each(|_| second.end_turn());
    first.trigger(Setting::Volume(25));
    second.trigger(Setting::Grid(false));
    second.pass(2000);
    let lengths = [second.commands().len(), first.commands().len()];
    assert_eq!(saved_commands(&first.home), lengths);
    let (settings, _) = first.store().settings();
    assert_eq!((settings.volume, settings.grid), (25, false));
}

#[test]
fn a_game_saved_during_the_computers_turn_goes_on_the_same() {
    let mut device = TestDevice::playing("poland");
    device.end_turn();
    device.trigger(Setting::Speed(Speed::Normal));
    let before = device.commands().len();
    device
        .app
        .world_mut()
        .trigger(Intent::Order(Command::EndTurn));
    while device.commands().len() < before + 4 {
        device.frame();
    }
    assert_eq!(
        **device.get::<State<BattlePhase>>(),
        BattlePhase::ComputerTurn
    );
    let halfway: Game = device.get::<CurrentBattle>().game.clone();
    let file = device.folder().join("halfway.json");
    save::export(&file, &halfway).unwrap();
    device.trigger(Setting::Speed(Speed::Instant));
    let unbroken = device.commands().to_vec();
    assert!(unbroken.len() > halfway.journal.commands().len() + 1);
    device.trigger(BattleRequest::Load(file));
    assert_eq!(device.commands(), unbroken);
}

/// A player's folder with a won battle of a pack that is in `workshop` beside it.
fn played_from_workshop() -> (Arc<TempDir>, PathBuf) {
    let home = Arc::new(TempDir::new().unwrap());
    let workshop = home.path().join("workshop");
    copy_folder("tests/window/raids".as_ref(), &workshop);
    let pack = Pack::load(&PackSource::Folder(workshop.clone())).unwrap();
    let mut device = TestDevice::start(home.clone(), pack, Opening::Menu);
    device.press_all(&["Campaigns", "Begin", "To battle"]);
    device.win_raid();
    (home, workshop)
}

fn continued(home: &Arc<TempDir>) -> TestDevice {
    let mut device = TestDevice::at_home(home);
    device.press_all(&["Not now", "Continue"]);
    assert_eq!(device.battle_name(), "Dawn");
    device
}

#[test]
fn a_pack_that_has_moved_into_packs_is_found_by_its_id() {
    let (home, workshop) = played_from_workshop();
    fs::create_dir(home.path().join("packs")).unwrap();
    fs::rename(workshop, home.path().join("packs/another name")).unwrap();
    let mut device = continued(&home);
    device.press_all(&["Continue", "To battle"]);
    assert_eq!(device.battle_name(), "Dusk");
}

#[test]
fn a_save_opens_with_the_built_in_art_when_its_pack_is_gone() {
    let (home, workshop) = played_from_workshop();
    fs::remove_dir_all(workshop).unwrap();
    let mut device = continued(&home);
    device.assert_says("built-in art");
    device.press_all(&["OK", "Continue", "To battle"]);
    device.assert_says("The campaign cannot go on");
}

#[test]
fn a_save_opens_when_its_pack_has_a_typo_and_takes_up_the_pack_once_mended() {
    let (home, workshop) = played_from_workshop();
    let file = workshop.join("scenarios/dusk.json");
    let sound = fs::read_to_string(&file).unwrap();
    fs::write(&file, sound.replace("\"turns\"", "\"turms\"")).unwrap();
    let mut device = continued(&home);
    device.assert_says("turms");
    fs::write(&file, sound + "\n").unwrap();
    for _ in 0..600 {
        if device.get::<OpenPack>().id == "raids" {
            break;
        }
        std::thread::sleep(std::time::Duration::from_millis(100));
        device.frame();
    }
    device.settle();
    assert_eq!(device.screen(), Screen::Outcome);
    device.press_all(&["Continue", "To battle"]);
    assert_eq!(device.battle_name(), "Dusk");
}
