//! The battle: the panels around the map, and the screens that open from them.

mod army_list;
mod briefing;
mod combat_log;
mod curtain;
mod end_turn;
mod friend;
mod greeting;
mod hud;
mod outcome;
mod pause;
mod rename;
mod strategic_map;
mod unit_details;

use super::navigation::{Go, Screen};
use crate::app::game::BattleOpened;
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        army_list::plugin,
        briefing::plugin,
        combat_log::plugin,
        curtain::plugin,
        end_turn::plugin,
        friend::plugin,
        greeting::plugin,
        hud::plugin,
        outcome::plugin,
        pause::plugin,
        rename::plugin,
        strategic_map::plugin,
        unit_details::plugin,
    ))
    .add_observer(show);
}

fn show(opened: On<BattleOpened>, mut commands: Commands) {
    commands.trigger(Go::Only(match opened.is_behind_curtain {
        true => Screen::Curtain,
        false => Screen::Battle,
    }));
}
