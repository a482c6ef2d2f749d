//! Jobs that take the place of an attack: dropping supplies, and work on mines and bridges.

use crate::{
    ai::value::{
        appraisal::{self, stay},
        extras::wants_mines,
        situation::Situation,
        strategy::Duty,
        works::is_on_way,
        worth::best,
    },
    domain::*,
    rules::{Command, Job, Stop, Unit, UnitId},
};

pub struct Mission {
    /// Where the unit must be first.
    pub from: Hex,
    pub command: Command,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    /// It has to be worth more than an attack.
    BeforeFighting,
    AfterFighting,
}

/// `None` if the unit has nothing of the kind that is worth doing.
pub fn choose(situation: Situation, id: UnitId, timing: Timing) -> Option<Mission> {
    let unit = situation
        .view
        .unit(id)
        .filter(|unit| !unit.activity.done_firing)?;
    let options = match unit.class() {
        Class::Bomber => air_drops(situation, unit),
        _ => jobs(situation, unit),
    };
    let has_prey =
        || situation.threats.around(unit.hex, 0).next().is_some() || unit.level() == Level::Air;
    let gains = options.into_iter().map(|(value, stop, command)| {
        let forgoes_attack = timing == Timing::BeforeFighting && has_prey();
        let attack = situation.doctrine.rules.lost_attack * situation.scale.worth(unit).whole;
        let gain = value
            - appraisal::sacrifice(situation, unit, stop)
            - attack * f32::from(forgoes_attack);
        (
            gain,
            Mission {
                from: stop.hex,
                command,
            },
        )
    });
    best(gains.filter(|option| option.0 > 0.0)).map(|option| option.1)
}

fn stop_on(situation: Situation, unit: &Unit, hex: Hex) -> Option<Stop> {
    match hex == unit.hex {
        true => Some(stay(unit)),
        false => situation.reach(unit).stop(hex).filter(|stop| !stop.mounted),
    }
}

fn air_drops(situation: Situation, bomber: &Unit) -> Vec<(f32, Stop, Command)> {
    let Situation { view, notes } = situation;
    let drop = |friend: &Unit| {
        let stop = stop_on(situation, bomber, friend.hex)?;
        view.drop_target(&bomber.moved_to(stop, view.weather().sky))
            .ok()?;
        let objective = notes.strategy.objective(friend.hex).filter(|_| {
            notes.scale.aims.besieged.contains(&friend.id) || view.town(friend.hex).is_some()
        });
        let ground = objective.map_or(0.0, |objective| notes.scale.at_stake(objective.stake.rank));
        let is_dry = friend.ammo() <= Ammo(1) || friend.fuel().is_some_and(|fuel| fuel.0 < 5);
        let value =
            notes.doctrine.rules.air_drop * (notes.scale.worth(friend).whole + ground / 2.0);
        Some((
            value * if is_dry { 2.0 } else { 1.0 },
            stop,
            Command::DropSupplies { unit: bomber.id },
        ))
    };
    view.own_units()
        .filter(|unit| unit.is_cut_off())
        .filter_map(drop)
        .collect()
}

fn jobs(situation: Situation, unit: &Unit) -> Vec<(f32, Stop, Command)> {
    let Situation { view, notes } = situation;
    let works = &notes.strategy.works;
    let weights = &notes.doctrine.rules;
    let mut wanted: Vec<(f32, Job, Hex)> = Vec::new();
    let can = |job| view.may_work(unit, job).is_ok();
    if can(Job::BlowBridge) {
        wanted.extend(
            works
                .demolitions
                .iter()
                .map(|&at| (weights.bridge, Job::BlowBridge, at)),
        );
    }
    if can(Job::RebuildBridge) {
        wanted.extend(
            works
                .repairs
                .iter()
                .map(|&at| (weights.bridge, Job::RebuildBridge, at)),
        );
    }
    if can(Job::LayMines) && wants_mines(situation, unit, unit.hex) {
        wanted.push((weights.minefield, Job::LayMines, unit.hex));
    }
    if can(Job::ClearMines) {
        let near = works.mines.iter().filter(|at| at.distance(unit.hex) <= 6);
        wanted.extend(near.map(|&at| {
            (
                weights.minefield * hindrance(situation, at),
                Job::ClearMines,
                at,
            )
        }));
    }
    let mut options = Vec::new();
    for (weight, job, at) in wanted.into_iter().filter(|option| option.0 > 0.0) {
        for stop in view
            .grid()
            .within(at, 1)
            .filter_map(|hex| stop_on(situation, unit, hex))
        {
            let sites = match stop.hex == unit.hex {
                true => view.work_sites(unit, job),
                false => view.work_sites(&unit.moved_to(stop, view.weather().sky), job),
            };
            if sites.contains(&at) && (job != Job::BlowBridge || stop.hex != at) {
                options.push((
                    weight * notes.scale.unit,
                    stop,
                    Command::Work {
                        unit: unit.id,
                        job,
                        at,
                    },
                ));
            }
        }
    }
    options
}

/// From 0 to 2, by how many friends have the mines on `hex` in their way.
fn hindrance(situation: Situation, hex: Hex) -> f32 {
    let is_hindered = |unit: &&Unit| {
        let task = situation
            .strategy
            .task(unit.id)
            .filter(|task| task.duty != Duty::Shelter);
        task.is_some_and(|task| is_on_way(unit.hex, hex, task.objective))
    };
    let hindered = situation.friends_near(hex, 2).filter(is_hindered);
    hindered.take(4).count() as f32 / 2.0
}
