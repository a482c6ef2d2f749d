//! Saying why an order is good. Every figure comes from the rules, as the side's view gives them.

use super::moves::{self, losses};
use crate::{
    domain::*,
    rules::{Command, Job, Replacements, Unit, UnitId, View},
};

/// `None` only for an order that is not allowed, or that is never advised.
pub fn explain(view: View, command: &Command) -> Option<String> {
    let unit = command.unit().and_then(|id| view.unit(id));
    let name = unit.map_or("", |unit| &unit.formation.name);
    Some(match *command {
        Command::Move { to, .. } => moves::explain(view, unit?, view.reach(unit?).stop(to)?),
        Command::Attack { target, .. } => attack(view, unit?, view.unit(target)?),
        Command::BombTown { .. } => {
            let town = view.map().name_of(unit?.hex);
            format!("Bomb {town} with {name}: it costs the enemy prestige.")
        }
        Command::Resupply { .. } => resupply(view, unit?)?,
        Command::Replace { with, .. } => {
            let offer = view.replacements(unit?, with).ok()?;
            let now = unit?.strength().get();
            let then = now + offer.points;
            let cost = offer.cost;
            let kind = match with {
                Replacements::Green => "replacements",
                Replacements::Elite => "elite replacements",
            };
            format!("Give {name} {kind}: from strength {now} to {then}, for {cost} prestige.")
        }
        Command::Embark { lift, .. } => {
            format!("Embark {name}: its best way to its objective is by {lift}.")
        }
        Command::Land { to, .. } => {
            let place = whereabouts(view, to);
            format!("Land {name} {place}: it cannot fight until it is on the ground.")
        }
        Command::Buy { ref loadout, at } => {
            let recruit = view.recruit(loadout).ok()?;
            let class = recruit.equipment.class();
            let is_alike = |unit: &&Unit| unit.formation.equipment.class() == class;
            format!(
                "Buy {} {} for {} of your {} prestige: you have {} of its class in the field.",
                recruit.equipment.name,
                whereabouts(view, at),
                recruit.price(),
                view.prestige(),
                view.own_units().filter(is_alike).count(),
            )
        }
        Command::Upgrade { ref loadout, .. } => {
            let (upgraded, cost) = view.upgrade(unit?, loadout).ok()?;
            let equipment = &upgraded.equipment.name;
            format!("Upgrade {name} to {equipment} for {cost} prestige: it will fight better.")
        }
        Command::Deploy { unit: id, to } => deploy(view, id, to)?,
        Command::DropSupplies { .. } => {
            let friend = &view.drop_target(unit?).ok()?.formation.name;
            format!("Drop supplies from {name}: {friend} is cut off beneath it.")
        }
        Command::Work { job, at, .. } => work(job, name, &whereabouts(view, at)),
        Command::Answer { answer } => {
            let answer = view.question()?.answers.get(answer)?;
            format!("Answer “{}”: {}.", answer.text, outcome(&answer.effects))
        }
        Command::EndTurn if view.is_deploying() => {
            "Begin the battle: your units are well enough placed.".into()
        }
        Command::EndTurn => "End the turn: no other order is worth its cost or its risk.".into(),
        Command::Disband { .. } | Command::Rename { .. } => return None,
    })
}

fn attack(view: View, unit: &Unit, target: &Unit) -> String {
    let name = &unit.formation.name;
    let enemy = &target.formation.name;
    let losses = losses(view, unit, target);
    let is_on_objective = target.level() == Level::Surface
        && view.town(target.hex).is_some_and(|town| town.objective);
    if unit.kind().fire() == Fire::Suppressive && could_be_assaulted(view, target) {
        format!("Bombard {enemy} with {name} first, before any assault: {losses}.")
    } else if is_on_objective {
        let town = view.map().name_of(target.hex);
        format!("Attack {enemy} with {name}, as it holds {town}: {losses}.")
    } else {
        format!("Attack {enemy} with {name}: {losses}.")
    }
}

fn could_be_assaulted(view: View, target: &Unit) -> bool {
    let sky = view.weather().sky;
    let can_attack = |unit: &Unit| view.may_attack(unit, target).is_ok();
    let mut troops = view.own_units().filter(|unit| unit.takes_towns());
    troops.any(|unit| {
        let reach = view.reach(unit);
        let mut beside = reach
            .stops()
            .filter(|stop| stop.hex.distance(target.hex) == 1);
        can_attack(unit) || beside.any(|stop| can_attack(&unit.moved_to(stop, sky)))
    })
}

fn resupply(view: View, unit: &Unit) -> Option<String> {
    let name = &unit.formation.name;
    let after = view.supplies(unit).ok()?;
    let (stock, now, then) = match unit.fuel() {
        Some(fuel) if unit.ammo().0 >= unit.max_ammo().0.div_ceil(2) => {
            ("fuel", fuel.0, after.fuel.0)
        }
        _ => ("ammunition", unit.ammo().0.into(), after.ammo.0.into()),
    };
    Some(format!(
        "Resupply {name}: its {stock} is down to {now}, and will rise to {then}."
    ))
}

fn deploy(view: View, id: UnitId, to: Hex) -> Option<String> {
    let place = whereabouts(view, to);
    Some(match view.unit(id) {
        Some(unit) => {
            let name = &unit.formation.name;
            format!(
                "Shift {name} to a hex {place}: it is of more use there, and deploying is free."
            )
        }
        None => {
            let reserve = view.reserves().iter().find(|reserve| reserve.id == id)?;
            let name = &reserve.formation.name;
            format!("Deploy {name} {place}: it does nothing while it waits in reserve.")
        }
    })
}

fn work(job: Job, name: &str, place: &str) -> String {
    match job {
        Job::LayMines => format!("Lay mines {place} with {name}: they stop and harm the enemy."),
        Job::ClearMines => format!("Clear the mines {place} with {name}: it opens the way."),
        Job::BlowBridge => format!("Blow the bridge {place} with {name}: it slows the enemy."),
        Job::RebuildBridge => format!("Rebuild the bridge {place} with {name}: it opens the way."),
    }
}

fn outcome(effects: &[Effect]) -> String {
    let describe = |effect: &Effect| match effect {
        Effect::Gain(sum) => format!("it brings {sum} prestige"),
        Effect::Pay(sum) => format!("it costs up to {sum} prestige"),
        Effect::Reinforce(_) => "it brings reinforcements".into(),
        Effect::Weather { sky, .. } => format!("the weather turns to {sky}"),
        Effect::Goal(_) => "it sets a new goal".into(),
        Effect::Leader => "it brings a leader".into(),
        Effect::BlowBridge(_) => "it has a bridge blown".into(),
        Effect::Mark(_) => "it will be remembered".into(),
    };
    match effects {
        [] => "it costs nothing".into(),
        _ => Vec::from_iter(effects.iter().map(describe)).join(", and "),
    }
}

/// By the nearest town.
fn whereabouts(view: View, hex: Hex) -> String {
    let towns = view.towns().iter().map(|town| town.hex);
    match towns.min_by_key(|town| town.distance(hex)) {
        Some(town) if town == hex => format!("at {}", view.map().name_of(town)),
        Some(town) => format!("near {}", view.map().name_of(town)),
        None => format!("at {hex}"),
    }
}
