//! Two devices, and nothing between them but the turn files.

use super::{device::TestDevice, files::file, player::*};
use crate::{
    ai::{self, Skill},
    app::{
        game::{BattlePhase, CurrentBattle, Intent, MapInput, Playback, ShownBattle, Viewer},
        input::Device,
        platform::{NamedFile, Setting},
        screens::Screen,
    },
    domain::{PerSide, Side},
    pack::{Pack, PackSource},
    rules::{Command, Journal},
    save::{self, Controller, Correspondence, Game, GameId, Speed, Status},
};
use bevy::prelude::*;
use std::fs;

impl TestDevice {
    fn phase(&self) -> BattlePhase {
        **self.get::<State<BattlePhase>>()
    }

    fn finish_turn(&mut self) {
        self.keys(&[typing('e')]);
        if self.says("End the turn?") {
            self.keys(&[ENTER]);
        }
        self.assert_says("Your friend's move");
    }

    fn send_turn(&mut self) -> NamedFile {
        self.finish_turn();
        self.export("Send turn")
    }
}

/// The raid at dawn, in which Germany moves first.
fn beginning(friend: &str) -> TestDevice {
    let mut device = TestDevice::with_pack(&raids());
    device.press_all(&[
        "Battles",
        "Set up",
        &format!("{friend}: Friend by file"),
        "Start",
    ]);
    device
}

/// It has only the built-in pack.
fn joining(first_file: &NamedFile) -> TestDevice {
    let mut device = TestDevice::with_pack(&PackSource::BuiltIn);
    device.press("Play by file");
    device.pick("Open a turn", first_file);
    device.assert_says("Your friend has begun Dawn");
    device.assert_says("taken on trust");
    device.press("OK");
    device
}

#[test]
fn a_whole_battle_is_played_between_two_devices() {
    let mut germany = beginning("Britain");
    let mut britain = joining(&germany.send_turn());
    assert_eq!(britain.get::<Viewer>().side, Side::Second);
    let answer = britain.send_turn();

    let mut germany = TestDevice::at_home(&germany.kill());
    germany.press("Continue");
    germany.pick("Open a turn", &file("turn (1).txt", &answer.bytes));
    assert_eq!(
        (germany.phase(), germany.has_dialog()),
        (BattlePhase::Ordering, false)
    );
    germany.win_raid();
    germany.assert_says("Major victory");
    let last = germany.export("Send turn");

    britain.pick("Open a turn", &last);
    britain.assert_says("Defeat");
    assert!(!britain.says("Send turn"));
    assert_eq!(britain.commands(), germany.commands());
    britain.press_all(&["Replay", "Step", "Close", "Main menu", "Play by file"]);
    britain.assert_says("Over, with your friend's turn");
    for device in [britain, germany] {
        assert_eq!(
            device.folder().join("replays").read_dir().unwrap().count(),
            1
        );
    }
}

#[test]
fn a_friend_who_moves_first_is_sent_the_battle_at_once() {
    let mut britain = beginning("Germany");
    let mut germany = joining(&britain.export("Send turn"));
    germany.win_raid();
    britain.drop_file(&germany.export("Send turn"));
    britain.assert_says("Defeat");
}

#[test]
fn a_waiting_player_sees_only_their_own_side_and_gives_no_orders() {
    let mut germany = beginning("Britain");
    let sent = germany.send_turn();
    germany.trigger(Intent::Order(Command::EndTurn));
    germany.trigger(Intent::Undo);
    germany.assert_says("It is the other side's turn.");
    assert_eq!(germany.commands(), [Command::EndTurn]);
    assert_eq!(
        (germany.screen(), germany.phase()),
        (Screen::Battle, BattlePhase::Waiting)
    );
    let mut in_sight = germany.get::<ShownBattle>().view().units();
    assert!(in_sight.all(|unit| unit.side() == Side::First));
    drop(in_sight);
    assert_eq!(germany.export("Send turn"), sent);
}

#[test]
fn the_list_says_whose_move_it_is_and_sends_again_opens_and_deletes() {
    let mut germany = beginning("Britain");
    let sent = germany.send_turn();
    germany.press_all(&["Menu", "Main menu", "Play by file"]);
    germany.assert_says("Your friend's move · turn 1");
    assert_eq!(germany.export("Send again"), sent);
    germany.pick("Open a turn", &joining(&sent).send_turn());
    germany.press_all(&["Menu", "Main menu", "Play by file"]);
    germany.assert_says("Your move · turn 2");
    germany.press("Dawn as Germany");
    assert_eq!(germany.phase(), BattlePhase::Ordering);
    germany.press_all(&[
        "Menu",
        "Main menu",
        "Play by file",
        "Delete Dawn as Germany",
        "Cancel",
    ]);
    assert_eq!(germany.store().games_by_file().len(), 1);
    germany.press_all(&["Delete Dawn as Germany", "Delete"]);
    germany.assert_says("You have no game by file yet");
}

#[test]
fn a_refused_turn_is_named_and_leaves_the_open_battle_as_it_was() {
    let mut germany = beginning("Britain");
    let first = germany.send_turn();
    let mut britain = joining(&first);
    let answer = britain.send_turn();
    let mut stranger = TestDevice::playing("tutorial");
    let cut = file("cut.json", &answer.bytes[..200]);
    let refuses = |device: &mut TestDevice, file: &NamedFile, cause: &str| {
        let before = device.get::<CurrentBattle>().game.clone();
        device.drop_file(file);
        device.assert_says(&format!("{}: {cause}", file.name));
        device.press("OK");
        assert!(device.get::<CurrentBattle>().game == before);
    };
    refuses(&mut germany, &first, "is your own turn");
    refuses(&mut germany, &cut, "is damaged");
    refuses(&mut britain, &first, "has been opened already");
    refuses(&mut stranger, &answer, "is a turn of another game");
}

#[test]
fn no_save_takes_a_sent_turn_back() {
    let mut germany = beginning("Britain");
    germany.press_all(&["Menu", "Save"]);
    germany.keys(&[typing('x'), ENTER]);
    let backup = germany.export("Export");
    germany.press("Resume");
    let sent = germany.send_turn();
    germany.press_all(&["Menu", "Load", "x"]);
    germany.assert_says("The game has moved on");
    germany.press_all(&["OK", "Close"]);
    germany.drop_file(&backup);
    germany.press("OK");
    assert_eq!(germany.export("Send turn"), sent);

    let mut elsewhere = TestDevice::with_pack(&raids());
    elsewhere.drop_file(&backup);
    elsewhere.assert_says("A game by file is restored");
    elsewhere.press("OK");
    elsewhere.move_tank();
    let mut britain = joining(&sent);
    britain.drop_file(&elsewhere.send_turn());
    britain.assert_says("is a second try");
}

#[test]
fn a_turn_is_not_sent_twice_from_two_copies_of_the_game() {
    let mut first = beginning("Britain");
    let mut second = TestDevice::at_home(&first.home);
    second.press("Continue");
    second.move_tank();
    first.send_turn();
    second.finish_turn();
    assert_eq!(second.try_export("Send turn"), None);
    second.assert_says("finished in another window");
}

#[test]
fn a_game_goes_on_where_nothing_can_be_stored() {
    let mut germany = beginning("Britain");
    let folder = germany.folder().join("by-file");
    fs::remove_dir_all(&folder).unwrap();
    fs::write(folder, "in the way").unwrap();
    let answer = joining(&germany.send_turn()).send_turn();
    germany.drop_file(&answer);
    assert_eq!((germany.has_dialog(), germany.commands().len()), (false, 2));
}

/// The first file of a game in which the friend has invaded Poland.
fn invasion() -> (Game, NamedFile) {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    let journal = Journal::new(pack.scenario("poland").unwrap().clone(), 1);
    let mut game = Game {
        correspondence: Some(Correspondence::new(GameId(1), Side::First)),
        ..Game::new(journal, PerSide::from_fn(|_| Controller::Person))
    };
    while game.status() == Some(Status::OwnMove) {
        for command in ai::play_turn(Skill::Normal, &mut game.journal.battle().clone()).commands {
            game.journal.apply(command).unwrap();
        }
    }
    let turn = game.turn_to_send().unwrap();
    (game, file(&turn.name, &turn.bytes))
}

#[test]
fn the_friends_turn_is_saved_whole_and_then_shown_through_the_fog_until_it_is_skipped() {
    let (sent, turn) = invasion();
    let mut poland = TestDevice::with_pack(&PackSource::BuiltIn);
    poland.trigger(Setting::Speed(Speed::Normal));
    poland.drop_file(&turn);
    poland.assert_says("the same as your own");
    poland.strike(&[ENTER]);
    while !poland.get::<Playback>().is_busy() {
        assert_ne!(poland.phase(), BattlePhase::Ordering, "nothing was shown");
        poland.frame();
    }
    poland.pass(100);
    assert_eq!(poland.phase(), BattlePhase::FriendsTurn);
    assert!(poland.commands().len() < sent.journal.commands().len());
    let shown = poland.get::<ShownBattle>();
    assert_eq!(shown.view().side(), Side::Second);
    assert!(shown.view().units().count() < shown.battle.open_view(Side::Second).units().count());
    let kept = save::load(&poland.store().games_by_file()[0].path).unwrap();
    assert_eq!(kept.journal.commands(), sent.journal.commands());

    let tap = MapInput::Tap(None, Device::Finger);
    poland.app.world_mut().trigger(tap);
    while poland.phase() == BattlePhase::FriendsTurn {
        assert!(!poland.get::<Playback>().is_busy());
        poland.frame();
    }
    assert_eq!(poland.commands(), sent.journal.commands());
}

#[test]
fn its_pages_fit_a_phone_either_way_up() {
    for size in [vec2(390.0, 844.0), vec2(844.0, 390.0)] {
        let area = Rect::from_corners(Vec2::ZERO, size);
        let mut germany = TestDevice::with_pack(&raids());
        germany.resize(size);
        let walk = |device: &mut TestDevice, route: &str| {
            for label in route.split(", ") {
                device.scroll_and_press(label);
                device.assert_all_fits(area, label);
            }
        };
        walk(
            &mut germany,
            "Battles, Set up, Britain: Friend by file, Start, End turn, End turn",
        );
        let sent = germany.export("Send turn");
        germany.assert_all_fits(area, "waiting");
        walk(&mut germany, "Menu, Main menu, Play by file");
        germany.drop_file(&joining(&sent).send_turn());
        germany.win_raid();
        germany.assert_all_fits(area, "outcome");
        walk(&mut germany, "Main menu, Play by file");
    }
}
