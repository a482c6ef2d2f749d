//! A loaded game's log and unread news, which come from playing its commands again.

use super::{
    battle::{BattleOpened, CurrentBattle},
    inbox::Inbox,
    log::CombatLog,
};
use crate::{domain::Side, rules::Battle};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CombatLog>()
        .init_resource::<Inbox>()
        .add_observer(recall);
}

fn recall(
    _: On<BattleOpened>,
    current: Res<CurrentBattle>,
    mut log: ResMut<CombatLog>,
    mut inbox: ResMut<Inbox>,
) {
    let saved = current.battle();
    let mut battle = Battle::new(saved.scenario().clone(), saved.dice().seed);
    *log = default();
    *inbox = Inbox::opening(&battle);
    for (command, count) in current.game.journal.commands().iter().zip(1..) {
        let before = battle.clone();
        let Ok(events) = battle.apply(command) else {
            for side in Side::BOTH {
                inbox.take_unread(side);
            }
            return;
        };
        // Whoever gives an order has read what came before it.
        inbox.take_unread(before.active_side());
        inbox.record(&events, &battle);
        log.record(count, &events, &before, &battle);
    }
}
