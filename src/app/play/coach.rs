//! The tutorial's lessons. Each is judged from the moves made so far, so they survive a save.

use super::{Meaning, Selection, Session, Shown};
use crate::{
    app::board::{Lens, centre_of},
    domain::{Class, Hex},
    pack::PackSource,
    rules::{Command, Unit, UnitId, View},
};
use bevy::prelude::*;
use strum::VariantArray;

/// The id of the built-in scenario that is coached.
pub const TUTORIAL: &str = "tutorial";

#[derive(Resource, Default, PartialEq)]
pub struct Coach {
    pub lesson: Option<Lesson>,
    /// The hex that the lesson is about.
    pub pointer: Option<Hex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Lesson {
    Move,
    Forecast,
    Bombard,
    Assault,
    EndTurn,
    Resupply,
    Capture,
}

impl Lesson {
    pub fn title(self) -> String {
        let name = match self {
            Self::Move => "Move",
            Self::Forecast => "Read the forecast",
            Self::Bombard => "Bombard first",
            Self::Assault => "Now assault",
            Self::EndTurn => "End the turn",
            Self::Resupply => "Resupply",
            Self::Capture => "Take the objective",
        };
        format!("{} of {} · {name}", self as usize + 1, Self::VARIANTS.len())
    }

    pub fn text(self) -> &'static str {
        match self {
            Self::Move => {
                "Tap your tank, then a lit hex nearer the enemy. With a finger, tap the hex again to confirm."
            }
            Self::Forecast => {
                "Select your infantry, then point at the enemy or touch it once, to see what an attack would cost. Do not attack yet."
            }
            Self::Bombard => {
                "That enemy is dug in. Attack it with the artillery first: those that it suppresses cannot fire back this turn."
            }
            Self::Assault => "Select the infantry again. Its odds have improved: attack.",
            Self::EndTurn => {
                "Each unit moves once and attacks once a turn. When you have done, press End turn."
            }
            Self::Resupply => {
                "The artillery has used a round. Select it and press Supply, which takes its turn."
            }
            Self::Capture => {
                "Drive the enemy out of the starred town, then move a tank or infantry into it to win."
            }
        }
    }

    fn is_learnt(self, view: View, commands: &[Command]) -> bool {
        let is = |id: &UnitId, class| {
            id.side == view.side() && view.unit(*id).is_some_and(|unit| unit.class() == class)
        };
        let done = commands.iter().any(|command| match (self, command) {
            (Self::Move, Command::Move { unit, .. })
            | (Self::Forecast, Command::Attack { unit, .. }) => unit.side == view.side(),
            (Self::Bombard, Command::Attack { unit, .. }) => is(unit, Class::Artillery),
            (Self::Assault, Command::Attack { unit, .. }) => is(unit, Class::Infantry),
            (Self::Resupply, Command::Resupply { unit }) => unit.side == view.side(),
            _ => false,
        });
        let guns = view
            .own_units()
            .find(|unit| unit.class() == Class::Artillery);
        // A lesson that can no longer be followed is passed over.
        done || match self {
            Self::Capture => false,
            Self::Resupply => guns.is_none_or(|guns| guns.ammo() == guns.max_ammo()),
            _ => view.turn().get() > 1,
        }
    }

    fn pointer(self, view: View, selected: Option<&Unit>) -> Option<Hex> {
        let class = match self {
            Self::Move => Class::Tank,
            Self::Forecast | Self::Assault => Class::Infantry,
            Self::Bombard | Self::Resupply => Class::Artillery,
            Self::EndTurn => return None,
            Self::Capture => {
                return view
                    .objectives()
                    .find(|town| town.side != Some(view.side()))
                    .map(|town| town.hex);
            }
        };
        match selected.filter(|unit| unit.side() == view.side() && unit.class() == class) {
            Some(_) if matches!(self, Self::Move | Self::Resupply) => None,
            Some(unit) => view
                .targets(unit)
                .min_by_key(|it| it.hex.distance(unit.hex))
                .map(|target| target.hex),
            None => view
                .own_units()
                .find(|unit| unit.class() == class)
                .map(|unit| unit.hex),
        }
    }
}

pub(super) fn follow(
    session: Res<Session>,
    shown: Res<Shown>,
    selection: Res<Selection>,
    mut coach: ResMut<Coach>,
    mut lens: ResMut<Lens>,
) {
    if !(session.is_changed() || selection.is_changed()) {
        return;
    }
    let is_tutorial = session.game.pack == PackSource::BuiltIn
        && session.battle().scenario().id.as_str() == TUTORIAL;
    if !is_tutorial || session.takes_orders().is_err() {
        coach.set_if_neq(Coach::default());
        return;
    }
    let (view, commands) = (shown.view(), session.game.chronicle.commands());
    let is_reading = matches!(
        selection.preview,
        Some(Meaning::Order(Command::Attack { .. }))
    );
    let has_read = coach.lesson > Some(Lesson::Forecast)
        || coach.lesson == Some(Lesson::Forecast) && is_reading;
    let is_due = |lesson: &Lesson| {
        !(lesson.is_learnt(view, commands) || *lesson == Lesson::Forecast && has_read)
    };
    let lesson = Lesson::VARIANTS.iter().copied().find(is_due);
    let selected = selection.unit.and_then(|id| view.unit(id));
    let pointer = lesson.and_then(|lesson| lesson.pointer(view, selected));
    if let Some(hex) = pointer.filter(|_| lesson != coach.lesson && lesson > Some(Lesson::Move)) {
        lens.bring_into_view(centre_of(hex));
    }
    coach.set_if_neq(Coach { lesson, pointer });
}
