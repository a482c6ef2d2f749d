//! The computer's turn. It thinks in the background, on a copy, and then plays its plan.

use super::{
    battle::{BattleOpened, CurrentBattle},
    executor::Executor,
    state::{GameState, Paused},
};
use crate::{
    app::platform::{Background, Progress, Task},
    rules::Command,
    save::Controller,
};
use bevy::prelude::*;
use std::collections::VecDeque;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ComputerPlan>()
        .init_resource::<Thinking>()
        .add_observer(|_: On<BattleOpened>, mut plan: ResMut<ComputerPlan>| *plan = default())
        .add_systems(
            OnExit(GameState::Battle),
            |mut plan: ResMut<ComputerPlan>, mut thinking: ResMut<Thinking>| {
                *plan = default();
                *thinking = default();
            },
        );
}

#[derive(Resource, Default)]
pub(super) struct ComputerPlan {
    thinking: Option<(Task<Vec<Command>>, Progress)>,
    commands: VecDeque<Command>,
}

/// How far the computer has got with its plan, in percent. The quick levels never say.
#[derive(Resource, Default, PartialEq)]
pub struct Thinking(pub Option<u8>);

pub(super) fn play(
    mut plan: ResMut<ComputerPlan>,
    mut thinking: ResMut<Thinking>,
    mut executor: Executor,
    background: Res<Background>,
    paused: Res<Paused>,
) {
    if let Some(commands) = plan.thinking.as_mut().and_then(|(task, _)| task.poll()) {
        *plan = ComputerPlan {
            thinking: None,
            commands: commands.into(),
        };
    }
    if !paused.0 {
        // The plan was made on a copy of this very battle, so the rules accept it.
        executor.play_on(|current| plan.next(current, &background));
    }
    let percent = plan
        .thinking
        .as_ref()
        .map(|(_, progress)| progress.percent());
    thinking.set_if_neq(Thinking(percent.filter(|&percent| percent > 0)));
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
