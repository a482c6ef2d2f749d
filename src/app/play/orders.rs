//! From taps on the map, and buttons, to commands.

use super::{Mode, Selection, Session, Shown, can_act, director};
use crate::{
    app::{
        animation::{self, Playback},
        audio::Sound,
        board::{Lens, centre_of, hex_at},
        input::{Device, MapInput},
        pages::{Confirm, UnitDetails},
        ui::{self, Toast, counted},
    },
    domain::{Hex, Level},
    rules::{Command, Refusal, Unit, UnitId, View},
};
use bevy::{ecs::message::MessageCursor, prelude::*};

/// How far above a hex's centre its air begins, in art pixels.
const AIR_ABOVE: f32 = 10.0;

#[derive(Message, Clone, Debug)]
pub enum Intent {
    Order(Command),
    /// Selects a unit and brings it into view.
    Find(UnitId),
    NextUnit,
    Enter(Mode),
    Undo,
    /// Ends the turn, asking first if units have yet to act.
    FinishTurn,
}

/// The upper or the lower part of a hex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    pub hex: Hex,
    pub level: Level,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Order(Command),
    Select(UnitId),
    Nothing,
}

impl Spot {
    fn at(view: View, point: Vec2) -> Option<Self> {
        let hex = hex_at(view.grid(), point)?;
        Some(Self {
            hex,
            level: if point.y < centre_of(hex).y - AIR_ABOVE {
                Level::Air
            } else {
                Level::Surface
            },
        })
    }

    /// The units in its hex, the one on its level first.
    pub fn units(self, view: View<'_>) -> Vec<&Unit> {
        let mut units: Vec<_> = view.units_at(self.hex).collect();
        units.sort_by_key(|unit| unit.level() != self.level);
        units
    }
}

impl Selection {
    pub(super) fn meaning(&self, view: View, spot: Spot) -> Meaning {
        let (to, here) = (spot.hex, spot.units(view));
        let is_site = self.sites.contains(&to);
        let selected = self.unit.and_then(|id| view.unit(id));
        let order = match (&self.mode, selected) {
            (Mode::Buying(outfit), _) if is_site => Some(Command::Buy {
                outfit: outfit.clone(),
                at: to,
            }),
            (&Mode::Deploying(unit), _) if is_site => Some(Command::Deploy { unit, to }),
            (Mode::Landing, Some(unit)) if is_site => Some(Command::Land { unit: unit.id, to }),
            (Mode::Orders, Some(unit)) => self.order_for(view, unit, spot, &here),
            _ => {
                return if self.mode == Mode::Orders {
                    select_among(&here, None)
                } else {
                    Meaning::Nothing
                };
            }
        };
        order.map_or_else(|| select_among(&here, self.unit), Meaning::Order)
    }

    fn order_for(&self, view: View, unit: &Unit, spot: Spot, here: &[&Unit]) -> Option<Command> {
        let (id, to) = (unit.id, spot.hex);
        let target = here
            .iter()
            .find(|other| self.targets.iter().any(|(target, _)| *target == other.id));
        let attack = target.map(|target| Command::Attack {
            unit: id,
            target: target.id,
        });
        let go = match (self.sites.contains(&to), self.reach.stop(to)) {
            (true, _) if view.is_deploying() => Some(Command::Deploy { unit: id, to }),
            (true, _) => Some(Command::Land { unit: id, to }),
            (false, stop) => stop.map(|_| Command::Move { unit: id, to }),
        };
        // Where another unit is on the other level, the half of the hex that was tapped decides.
        match here.first() {
            Some(other) if other.level() != spot.level => go.or(attack),
            Some(other) if other.side() == unit.side() && other.id != id => None,
            _ => attack.or(go),
        }
    }
}

/// Tapping the selected unit again passes on to the other in its hex, or lets go of it.
fn select_among(here: &[&Unit], selected: Option<UnitId>) -> Meaning {
    here.iter()
        .find(|unit| Some(unit.id) != selected)
        .map_or(Meaning::Nothing, |unit| Meaning::Select(unit.id))
}

pub(super) fn read_map(
    mut commands: Commands,
    mut inputs: MessageReader<MapInput>,
    (session, shown): (Res<Session>, Res<Shown>),
    mut selection: ResMut<Selection>,
    (mut playback, mut lens, layout): (ResMut<Playback>, ResMut<Lens>, Res<ui::Layout>),
    mut intents: MessageWriter<Intent>,
    mut sounds: MessageWriter<Sound>,
) {
    let view = shown.view();
    for &input in inputs.read() {
        match input {
            MapInput::Hover(point) => {
                let focus = point.and_then(|point| Spot::at(view, point));
                if focus != selection.focus {
                    (selection.focus, selection.armed) = (focus, false);
                }
            }
            MapInput::Tap(..) if playback.is_busy() => playback.skip(
                session.takes_orders() == Err(Refusal::NotYourTurn) && !session.is_spectating(),
            ),
            MapInput::Tap(point, device) => {
                let spot = Spot::at(view, point);
                let meaning = spot.map_or(Meaning::Nothing, |spot| selection.meaning(view, spot));
                let is_confirmed = device == Device::Mouse
                    || selection.armed && selection.preview.as_ref() == Some(&meaning);
                (selection.focus, selection.armed) = (spot, false);
                match meaning {
                    Meaning::Order(command) if is_confirmed => {
                        _ = intents.write(Intent::Order(command))
                    }
                    Meaning::Order(_) => {
                        (selection.preview, selection.armed) = (Some(meaning), true)
                    }
                    Meaning::Select(unit) => {
                        selection.select(Some(unit));
                        sounds.write(Sound::Select);
                        if let Some(spot) = spot.filter(|_| layout.is_compact()) {
                            lens.raise_clear_of_cards(centre_of(spot.hex));
                        }
                    }
                    Meaning::Nothing if selection.mode == Mode::Orders => selection.select(None),
                    Meaning::Nothing => {}
                }
            }
            MapInput::Hold(point) => {
                let spot = Spot::at(view, point);
                match spot.and_then(|spot| spot.units(view).first().map(|unit| unit.id)) {
                    Some(unit) => {
                        commands.queue(move |world: &mut World| ui::open(world, UnitDetails(unit)))
                    }
                    None => *selection = Selection::default(),
                }
                selection.focus = spot;
            }
        }
    }
}

pub(super) fn obey(world: &mut World, mut cursor: Local<MessageCursor<Intent>>) {
    let intents: Vec<_> = cursor
        .read(world.resource::<Messages<Intent>>())
        .cloned()
        .collect();
    for intent in intents {
        // An order given during an animation cuts it short rather than waiting for it.
        animation::finish(world);
        director::catch_up(world);
        match intent {
            Intent::Order(command) => give(world, command),
            Intent::Find(unit) => find(world, unit),
            Intent::NextUnit => next_unit(world),
            Intent::Enter(mode) => world.resource_mut::<Selection>().enter(mode),
            Intent::Undo => undo(world),
            Intent::FinishTurn => finish_turn(world),
        }
    }
}

fn give(world: &mut World, command: Command) {
    let given = world.resource_scope(|world, mut session: Mut<Session>| {
        session.takes_orders()?;
        session.apply(command.clone(), &mut world.resource_mut::<Playback>())
    });
    if let Err(refusal) = given {
        world.write_message(Toast::warning(refusal));
        return;
    }
    let mut selection = world.resource_mut::<Selection>();
    let lets_go = matches!(command, Command::EndTurn | Command::Deploy { .. });
    let unit = selection.unit.filter(|_| !lets_go);
    *selection = Selection::default();
    selection.unit = unit;
}

fn find(world: &mut World, id: UnitId) {
    if let Some(hex) = world
        .resource::<Session>()
        .view()
        .unit(id)
        .map(|unit| unit.hex)
    {
        world.resource_mut::<Selection>().select(Some(id));
        world.resource_mut::<Lens>().bring_into_view(centre_of(hex));
    }
}

fn next_unit(world: &mut World) {
    let (view, current) = (
        world.resource::<Session>().view(),
        world.resource::<Selection>().unit,
    );
    let ready = view.own_units().filter(|unit| can_act(view, unit));
    match ready
        .map(|unit| unit.id)
        .min_by_key(|&id| (Some(id) <= current, id))
    {
        Some(next) => find(world, next),
        None => _ = world.write_message(Toast::news("Every unit has acted.")),
    }
}

fn undo(world: &mut World) {
    let mut session = world.resource_mut::<Session>();
    let undone = session.takes_orders().ok().and_then(|()| session.undo());
    let mut selection = world.resource_mut::<Selection>();
    let unit = selection.unit;
    selection.select(unit);
    if let Some(
        Command::Move { unit, .. } | Command::Land { unit, .. } | Command::Deploy { unit, .. },
    ) = undone
    {
        find(world, unit);
    }
}

fn finish_turn(world: &mut World) {
    let view = world.resource::<Session>().view();
    let mut concerns = Vec::new();
    let mut mention = |count: usize, noun: &str, rest: &str| {
        concerns.extend((count > 0).then(|| format!("{} {rest}", counted(count, noun))));
    };
    if view.is_deploying() {
        mention(
            view.ready_reserves().count(),
            "unit",
            "will stay in reserve, to be placed later at a supply town.",
        );
    } else {
        let is_doomed = |unit: &&Unit| {
            unit.level() == Level::Air && !view.has_way_home(unit, &view.air_bases(unit))
        };
        mention(
            view.own_units().filter(|unit| can_act(view, unit)).count(),
            "unit",
            "can still move or attack.",
        );
        mention(
            view.own_units().filter(is_doomed).count(),
            "air unit",
            "will not have the fuel to get home.",
        );
    }
    let end = |world: &mut World| _ = world.write_message(Intent::Order(Command::EndTurn));
    if concerns.is_empty() {
        return end(world);
    }
    let confirm = if view.is_deploying() {
        Confirm::new("Begin the battle?", concerns.join("\n"), "Begin", end)
    } else {
        Confirm::new("End the turn?", concerns.join("\n"), "End turn", end).or(
            "Next unit",
            |world| {
                world.write_message(Intent::NextUnit);
            },
        )
    };
    ui::open(world, confirm);
}
