//! Moving the open battle on to its edited scenario, after the pack has been reloaded.

use super::{
    battle::{BattleOpened, CurrentBattle, OpenAs, OpenBattle},
    state::{BattlePhase, GameState},
};
use crate::{
    app::content::{OpenPack, PackReloaded},
    domain::{RuleSet, Scenario},
    rules::Journal,
    save::Game,
};
use bevy::prelude::*;
use std::sync::Arc;

pub(super) fn plugin(app: &mut App) {
    let is_playing = in_state(GameState::Battle).and_then(not(in_state(BattlePhase::Replay)));
    app.init_resource::<PlayersRules>()
        .add_observer(note_rules)
        .add_observer(adopt.run_if(is_playing));
}

/// Those that the open battle has beyond its scenario's own. They outlast an edit.
#[derive(Resource, Default)]
struct PlayersRules(RuleSet);

fn note_rules(
    _: On<BattleOpened>,
    current: Res<CurrentBattle>,
    pack: Res<OpenPack>,
    mut added: ResMut<PlayersRules>,
) {
    let played = current.battle().scenario();
    let listed = pack.scenario(played.id.as_str());
    let own = listed.map(|listed| listed.rules).unwrap_or_default();
    added.0 = played.rules.iter().filter(|&rule| !own.has(rule)).collect();
}

/// The moves played so far are not possible in the edited scenario, which this game starts afresh.
#[derive(Event)]
pub struct EditsDoNotFit(pub Arc<Game>);

fn adopt(
    _: On<PackReloaded>,
    current: Res<CurrentBattle>,
    pack: Res<OpenPack>,
    added: Res<PlayersRules>,
    phase: Res<State<BattlePhase>>,
    mut commands: Commands,
) {
    let old = current.battle().scenario();
    let game = &current.game;
    // A friend's copy of the scenario would stay as it was.
    let is_ordinary =
        game.campaign.is_none() && game.correspondence.is_none() && game.pack == pack.source;
    let edited = pack.scenario(old.id.as_str()).ok();
    let edited = edited.map(|new| Arc::new(Scenario::clone(new).with_rules(added.0)));
    let Some(edited) = edited.filter(|new| is_ordinary && new != old) else {
        return;
    };
    let restarted = Game {
        journal: Journal::new(edited, current.battle().dice().seed),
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
