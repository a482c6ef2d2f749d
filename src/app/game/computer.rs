//! The computer's turn. It thinks in the background, on a copy, and then plays its plan.

use super::{
    battle::{BattleOpened, CurrentBattle},
    executor::Executor,
    state::{GameState, Paused},
};
use crate::{
    app::platform::{Background, Task},
    rules::Command,
    save::Controller,
};
use bevy::prelude::*;
use std::collections::VecDeque;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ComputerPlan>()
        .add_observer(|_: On<BattleOpened>, mut plan: ResMut<ComputerPlan>| *plan = default())
        .add_systems(
            OnExit(GameState::Battle),
            |mut plan: ResMut<ComputerPlan>| {
                *plan = default();
            },
        );
}

#[derive(Resource, Default)]
pub(super) struct ComputerPlan {
    thinking: Option<Task<Vec<Command>>>,
    commands: VecDeque<Command>,
}

pub(super) fn play(
    mut plan: ResMut<ComputerPlan>,
    mut executor: Executor,
    background: Res<Background>,
    paused: Res<Paused>,
) {
    if let Some(commands) = plan.thinking.as_mut().and_then(Task::poll) {
        *plan = ComputerPlan {
            thinking: None,
            commands: commands.into(),
        };
    }
    if !paused.0 {
        // The plan was made on a copy of this very battle, so the rules accept it.
        executor.play_on(|current| plan.next(current, &background));
    }
}

impl ComputerPlan {
    fn next(&mut self, current: &CurrentBattle, background: &Background) -> Option<Command> {
        if let Controller::Computer(skill) = current.active_player()
            && current.battle().verdict().is_none()
            && self.commands.is_empty()
            && self.thinking.is_none()
        {
            self.thinking = Some(background.plan_turn(skill, &current.game));
        }
        self.commands.pop_front()
    }
}
