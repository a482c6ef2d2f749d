//! What happens next once the animations have played: a computer's move, a hand-over, the result.

use super::{Selection, Session, autosave, replay};
use crate::{
    ai::{self, Skill},
    app::{
        animation::Playback,
        audio::Sound,
        board,
        hud::Hud,
        pages::{Curtain, Notice, Outcome},
        platform::Awake,
        profile::Profile,
        ui::{self, Nav, Toast, counted},
    },
    rules::Command,
    save::{Controller, crash},
};
use bevy::{
    prelude::*,
    tasks::{AsyncComputeTaskPool, Task, futures::check_ready},
};
use std::{
    collections::VecDeque,
    time::{Duration, Instant},
};

/// How long moves that nobody sees may hold up a frame.
const FRAME_BUDGET: Duration = Duration::from_millis(4);
/// Within a turn, how old an unsaved move may get before the next one saves.
const AUTOSAVE_AGE: Duration = Duration::from_secs(20);

#[derive(Default)]
pub(super) enum Computer {
    #[default]
    Waiting,
    Thinking(Task<Vec<Command>>),
    Playing(VecDeque<Command>),
}

pub(super) fn direct(world: &mut World) {
    let started = Instant::now();
    while !world.resource::<Playback>().is_busy() {
        catch_up(world);
        if world.resource::<Nav>().top::<Hud>().is_none() || !advance(world) {
            return;
        }
        world.resource_mut::<Awake>().stay();
        if started.elapsed() > FRAME_BUDGET {
            return;
        }
    }
}

/// Shows the battle as it now is.
pub(super) fn catch_up(world: &mut World) {
    if world.resource::<Session>().is_ahead {
        let mut session = world.resource_mut::<Session>();
        session.is_ahead = false;
        let shown = session.shown();
        if session.takes_orders().is_ok() {
            crash::watch(&session.game);
        }
        world.insert_resource(shown);
    }
}

/// Takes the next step that needs no person, and says whether there may be another.
fn advance(world: &mut World) -> bool {
    let session = world.resource::<Session>();
    let side = session.battle().active_side();
    if session.replay.is_some() {
        return replay::advance(world);
    }
    match session.game.players[side] {
        _ if session.battle().verdict().is_some() => conclude(world),
        Controller::Computer(skill) => return play_computer(world, skill),
        Controller::Person if session.viewer != side => {
            let mut session = world.resource_mut::<Session>();
            (session.viewer, session.is_ahead) = (side, true);
            ui::open(world, Curtain);
            catch_up(world);
            world.insert_resource(Selection::default());
            board::look_at_army(world);
        }
        Controller::Person if !session.announced => announce_turn(world),
        Controller::Person => {
            if session.is_overdue_for_saving() {
                autosave(world);
            }
        }
    }
    false
}

impl Session {
    fn is_overdue_for_saving(&self) -> bool {
        self.unsaved_since
            .is_some_and(|since| since.elapsed() > AUTOSAVE_AGE)
    }
}

fn play_computer(world: &mut World, skill: Skill) -> bool {
    world.resource_mut::<Awake>().stay();
    world.resource_scope(|world, mut session: Mut<Session>| {
        let Session { computer, game, .. } = session.bypass_change_detection();
        match computer {
            Computer::Waiting => {
                crash::watch(game);
                let mut battle = game.chronicle.battle().clone();
                let think = async move { ai::play_turn(skill, &mut battle).commands };
                *computer = Computer::Thinking(AsyncComputeTaskPool::get().spawn(think));
                false
            }
            Computer::Thinking(task) => check_ready(task)
                .map(|plan| *computer = Computer::Playing(plan.into()))
                .is_some(),
            Computer::Playing(plan) => {
                let command = plan.pop_front();
                if plan.is_empty() {
                    *computer = Computer::Waiting;
                }
                // The plan was made on a copy of this very battle, so the rules accept it.
                command.is_some_and(|command| {
                    session
                        .apply(command, &mut world.resource_mut::<Playback>())
                        .is_ok()
                })
            }
        }
    })
}

fn announce_turn(world: &mut World) {
    world.resource_mut::<Session>().announced = true;
    world.resource_mut::<Playback>().stop_hurrying();
    let session = world.resource::<Session>();
    crash::watch(&session.game);
    let (view, scenario) = (session.view(), session.battle().scenario());
    let is_due = |it: &&crate::domain::Dispatch| {
        (it.side, it.turn) == (view.side(), view.turn()) && !view.is_deploying()
    };
    let dispatches: Vec<_> = scenario
        .dispatches
        .iter()
        .filter(is_due)
        .map(|it| it.text.as_str())
        .collect();
    let dispatch =
        (!dispatches.is_empty()).then(|| Notice::new("Dispatch", dispatches.join("\n\n")));
    let waiting = view.ready_reserves().count();
    let news = match (view.is_deploying(), waiting) {
        (true, _) => None,
        (false, 0) if view.turns_left() == 0 => Some("This is the last turn.".into()),
        (false, 0) => Some(format!("Turn {}: your move.", view.turn())),
        (false, _) => Some(format!(
            "Turn {}. In reserve: {}, to place from the army list.",
            view.turn(),
            counted(waiting, "unit")
        )),
    };
    world.write_message_batch(news.map(Toast::news));
    world.write_message(Sound::Turn);
    if let Some(dispatch) = dispatch {
        ui::open(world, dispatch);
    }
    autosave(world);
}

fn conclude(world: &mut World) {
    if world.resource::<Session>().announced {
        return;
    }
    world.resource_mut::<Session>().announced = true;
    world.resource_mut::<Playback>().stop_hurrying();
    let session = world.resource::<Session>();
    let winner = session
        .battle()
        .verdict()
        .and_then(|verdict| verdict.winner);
    let is_lost = session.people() == 1 && winner != Some(session.viewer);
    // A battle that was already over when it was loaded has been recorded before.
    let recorded = session
        .unsaved_since
        .map(|_| world.resource::<Profile>().store.record(&session.game));
    if let Some(Err(error)) = recorded {
        world.write_message(Toast::warning(format!(
            "The battle was not recorded. {error}"
        )));
    }
    autosave(world);
    world.write_message(if is_lost {
        Sound::Defeat
    } else {
        Sound::Victory
    });
    ui::open(world, Outcome);
}
