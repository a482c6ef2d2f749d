//! Whether a battle is open, and what it is doing.

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_state::<GameState>()
        .add_sub_state::<BattlePhase>()
        .init_resource::<Paused>();
}

#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum GameState {
    #[default]
    Menus,
    Battle,
}

#[derive(SubStates, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[source(GameState = GameState::Battle)]
pub enum BattlePhase {
    /// The board is catching up: with a person's order, or with a battle that has just opened.
    #[default]
    Animating,
    Deploying,
    Ordering,
    /// With the animation of its moves.
    ComputerTurn,
    /// A friend's turn has come by file, and is being shown.
    FriendsTurn,
    /// For a friend's turn to come by file.
    Waiting,
    /// Two people are changing places.
    HandOver,
    Replay,
    Over,
}

impl BattlePhase {
    /// The other side's moves are being shown, and a tap skips them.
    pub fn is_opponent_moving(self) -> bool {
        matches!(self, Self::ComputerTurn | Self::FriendsTurn)
    }
}

/// Something covers the map, so the battle waits.
#[derive(Resource, Default, PartialEq)]
pub struct Paused(pub bool);
