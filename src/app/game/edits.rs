//! Moving the open battle on to its edited scenario, after the pack has been reloaded.

use super::{
    battle::{CurrentBattle, OpenAs, OpenBattle},
    state::{BattlePhase, GameState},
};
use crate::{
    app::content::{OpenPack, PackReloaded},
    rules::Journal,
    save::Game,
};
use bevy::prelude::*;
use std::sync::Arc;

pub(super) fn plugin(app: &mut App) {
    let is_playing = in_state(GameState::Battle).and_then(not(in_state(BattlePhase::Replay)));
    app.add_observer(adopt.run_if(is_playing));
}

/// The moves played so far are not possible in the edited scenario, which this game starts afresh.
#[derive(Event)]
pub struct EditsDoNotFit(pub Arc<Game>);

fn adopt(
    _: On<PackReloaded>,
    current: Res<CurrentBattle>,
    pack: Res<OpenPack>,
    phase: Res<State<BattlePhase>>,
    mut commands: Commands,
) {
    let old = current.battle().scenario();
    let game = &current.game;
    // A friend's copy of the scenario would stay as it was.
    let is_ordinary =
        game.campaign.is_none() && game.correspondence.is_none() && game.pack == pack.source;
    let edited = pack.scenario(old.id.as_str()).ok();
    let Some(edited) = edited.filter(|&new| is_ordinary && new != old) else {
        return;
    };
    let restarted = Game {
        journal: Journal::new(edited.clone(), current.battle().dice().seed),
        ..current.game.clone()
    };
    let mut carried = restarted.clone();
    let mut played = current.game.journal.commands().iter();
    if !played.all(|command| carried.journal.apply(command.clone()).is_ok()) {
        commands.trigger(EditsDoNotFit(Arc::new(restarted)));
    } else if **phase == BattlePhase::HandOver {
        commands.trigger(OpenBattle(carried, OpenAs::Fresh));
    } else {
        commands.trigger(OpenBattle(carried, OpenAs::Again));
    }
}
