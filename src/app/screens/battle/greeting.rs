//! What a person is told as their turn begins.

use crate::{
    app::{
        content::Sound,
        game::{BattleOpened, BattlePhase, PlayerView},
        ui::{Toast, counted},
    },
    domain::{Side, Turn},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Greeted>()
        .add_observer(|_: On<BattleOpened>, mut greeted: ResMut<Greeted>| greeted.0 = None)
        .add_systems(OnEnter(BattlePhase::Deploying), greet)
        .add_systems(OnEnter(BattlePhase::Ordering), greet);
}

/// The phase begins again after every animation, but a turn is greeted once. The flag
/// tells deployment from the first turn.
#[derive(Resource, Default, PartialEq)]
struct Greeted(Option<(Side, Turn, bool)>);

fn greet(player: PlayerView, mut greeted: ResMut<Greeted>, mut commands: Commands) {
    let view = player.view();
    let turn = view.turn();
    if !greeted.set_if_neq(Greeted(Some((view.side(), turn, view.is_deploying())))) {
        return;
    }
    commands.trigger(Sound::Turn);
    if view.is_deploying() {
        return;
    }
    let mut greeting = match view.ready_reserves().count() {
        0 if view.turns_left() == 0 => "This is the last turn.".into(),
        0 => format!("Turn {turn}: your move."),
        waiting => {
            let units = counted(waiting, "unit");
            format!("Turn {turn}. In reserve: {units}, to place from the army list.")
        }
    };
    let cut_off = view.own_units().filter(|unit| unit.is_cut_off()).count();
    if cut_off > 0 {
        greeting += &format!(" Cut off: {}.", counted(cut_off, "unit"));
    }
    commands.trigger(Toast::news(greeting));
}
