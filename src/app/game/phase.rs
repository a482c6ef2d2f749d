//! What happens next, once the animations have played.

use super::{
    battle::{CurrentBattle, PlayerView, Viewer},
    orders::LookAt,
    playback::Playback,
    selection::Selection,
    state::{Paused, Phase},
};
use crate::{app::platform::Redraw, save::Controller};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(take_seat.run_if(in_state(Phase::HandOver)))
        .add_systems(OnExit(Phase::ComputerTurn), stop_hurrying);
}

/// The next person is ready. Until then the board stays the last one's, so nothing can leak.
#[derive(Event, Clone, Copy)]
pub struct TakeSeat;

pub(super) fn choose_next(
    player: PlayerView,
    playback: Res<Playback>,
    paused: Res<Paused>,
    mut next: ResMut<NextState<Phase>>,
    mut redraw: ResMut<Redraw>,
) {
    let battle = player.current.battle();
    let phase = **player.phase;
    let wanted = match (phase, player.current.active_player()) {
        _ if paused.0 => phase,
        (Phase::HandOver | Phase::Replay, _) => phase,
        (Phase::ComputerTurn, _) if playback.is_busy() => phase,
        _ if playback.is_busy() => Phase::Animating,
        _ if battle.verdict().is_some() => Phase::Over,
        (_, Controller::Computer(_)) => Phase::ComputerTurn,
        _ if player.viewer.side != battle.active_side() => Phase::HandOver,
        _ if player.view().is_deploying() => Phase::Deploying,
        _ => Phase::Ordering,
    };
    if wanted != phase {
        next.set(wanted);
        redraw.request();
    }
}

fn take_seat(
    _: On<TakeSeat>,
    current: Res<CurrentBattle>,
    mut viewer: ResMut<Viewer>,
    mut selection: ResMut<Selection>,
    mut next: ResMut<NextState<Phase>>,
    mut commands: Commands,
) {
    viewer.side = current.battle().active_side();
    *selection = default();
    next.set(Phase::Animating);
    commands.trigger(LookAt::Army);
}

fn stop_hurrying(mut playback: ResMut<Playback>) {
    playback.is_hurrying = false;
}
