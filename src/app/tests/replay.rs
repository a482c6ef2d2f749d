//! A replay whose commands no longer lead to the saved battle says so.

use super::{device::TestDevice, player::*};
use crate::{
    app::game::{BattleRequest, CurrentBattle},
    rules::{Command, Journal},
};
use std::sync::Arc;

const MISFIT: &str = "THE REPLAY NO LONGER FITS";

/// A won raid, played back to its end after `change` to its commands.
fn replayed(change: impl FnOnce(&mut Vec<Command>)) -> TestDevice {
    let mut device = TestDevice::with_pack(&raids());
    device.press_all(&["Battles", "Set up", "Start"]);
    device.win_raid();
    let mut game = device.get::<CurrentBattle>().game.clone();
    let mut commands = game.journal.commands().to_vec();
    change(&mut commands);
    game.journal = Journal::resume(game.journal.battle().clone(), commands);
    device.trigger(BattleRequest::Resume(Arc::new(game)));
    device.press_all(&["Replay", "Play"]);
    device
}

#[test]
fn a_replay_that_fits_says_nothing() {
    let mut device = replayed(|_| {});
    assert_eq!(device.commands().len(), 1);
    assert!(!device.says(MISFIT));
}

#[test]
fn a_refused_command_stops_it_with_the_reason() {
    let mut device = replayed(|commands| commands.insert(0, Command::Answer { answer: 0 }));
    device.assert_says(MISFIT);
    device.assert_says("No such answer is on offer");
    device.assert_fits_a_phone("a replay that does not fit");
}

#[test]
fn another_end_than_the_saved_one_is_pointed_out() {
    let mut device = replayed(|commands| commands[0] = Command::EndTurn);
    device.assert_says("It has not ended as the saved battle did");
}
