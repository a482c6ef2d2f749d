//! What happens next, once the animations have played.

use super::{
    battle::{CurrentBattle, PlayerView, Viewer},
    orders::LookAt,
    playback::Playback,
    selection::Selection,
    state::{BattlePhase, Paused},
};
use crate::{
    app::platform::Redraw,
    save::{Controller, Status},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(take_seat.run_if(in_state(BattlePhase::HandOver)))
        .add_systems(OnExit(BattlePhase::ComputerTurn), stop_hurrying)
        .add_systems(OnExit(BattlePhase::FriendsTurn), stop_hurrying);
}

/// The next person is ready. Until then the board stays the last one's, so nothing can leak.
#[derive(Event, Clone, Copy)]
pub struct TakeSeat;

pub(super) fn choose_next(
    player: PlayerView,
    playback: Res<Playback>,
    paused: Res<Paused>,
    mut next: ResMut<NextState<BattlePhase>>,
    mut redraw: ResMut<Redraw>,
) {
    let battle = player.current.battle();
    let phase = **player.phase;
    let wanted = match (phase, player.current.active_player()) {
        _ if paused.0 => phase,
        (BattlePhase::HandOver | BattlePhase::Replay, _) => phase,
        _ if playback.is_busy() && phase.is_opponent_moving() => phase,
        _ if playback.is_busy() => BattlePhase::Animating,
        _ if player.current.next_unwatched().is_some() => BattlePhase::FriendsTurn,
        _ if battle.verdict().is_some() => BattlePhase::Over,
        (_, Controller::Computer(_)) => BattlePhase::ComputerTurn,
        _ if player.current.game.status() == Some(Status::FriendsMove) => BattlePhase::Waiting,
        _ if player.viewer.side != battle.active_side() => BattlePhase::HandOver,
        _ if player.view().is_deploying() => BattlePhase::Deploying,
        _ => BattlePhase::Ordering,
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
    mut next: ResMut<NextState<BattlePhase>>,
    mut commands: Commands,
) {
    viewer.side = current.battle().active_side();
    *selection = default();
    next.set(BattlePhase::Animating);
    commands.trigger(LookAt::Army);
}

fn stop_hurrying(mut playback: ResMut<Playback>) {
    playback.is_hurrying = false;
}
