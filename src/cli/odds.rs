//! `odds`: the exact mean losses when one type of equipment attacks another.

use super::{Context, Failure};
use crate::{
    domain::*,
    pack::{
        text::{fold, quote},
        unknown,
    },
    rules::{Duel, Refusal},
};
use clap::value_parser;
use serde::Serialize;
use std::{borrow::Borrow, collections::BTreeMap, sync::Arc};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// The attacker's equipment
    #[arg(long, value_name = "ID")]
    attacker: String,
    /// The defender's equipment
    #[arg(long, value_name = "ID")]
    defender: String,
    /// The defender's terrain, by id or name
    #[arg(long, value_name = "ID", default_value = "clear")]
    terrain: String,
    /// The defender's entrenchment, 0 to 15
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = value_parser!(u8).range(0..=Entrenchment::MAX.get().into()))]
    entrenchment: u8,
    /// The attacker's experience, 0 to 5
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = stars())]
    attacker_stars: u8,
    /// The defender's experience, 0 to 5
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = stars())]
    defender_stars: u8,
    /// Go by this scenario's equipment, terrain and rule for dual-purpose guns
    #[arg(long, value_name = "ID")]
    scenario: Option<String>,
}

#[derive(Serialize)]
struct Answer {
    attacker_loss: f64,
    defender_loss: f64,
    rugged: f64,
}

fn stars() -> clap::builder::RangedI64ValueParser<u8> {
    value_parser!(u8).range(0..=Stars::MAX.get().into())
}

pub fn run(args: Args, context: &Context) -> Result<(), Failure> {
    let catalog = catalog(&args, context)?;
    let equipment = |id| match args.scenario {
        Some(_) => find_equipment(id, &catalog),
        None => find_fully_armed(id, &catalog),
    };
    let duel = Duel {
        attacker: equipment(&args.attacker)?,
        defender: equipment(&args.defender)?,
        terrain: find_terrain(&args.terrain, &catalog)?,
        entrenchment: Entrenchment::clamped(args.entrenchment),
        attacker_stars: Stars::clamped(args.attacker_stars),
        defender_stars: Stars::clamped(args.defender_stars),
    };
    let attacker = &duel.attacker.name;
    let defender = &duel.defender.name;
    let forecast = duel.forecast().map_err(|refusal| {
        format!(
            "{attacker} cannot attack {defender}. {}",
            reason(&duel, refusal)
        )
    })?;
    let answer = Answer {
        attacker_loss: forecast.attacker.mean(),
        defender_loss: forecast.defender.mean(),
        rugged: forecast.rugged,
    };
    let text = format!(
        "{attacker} attacks {defender} ({})\n\
         attacker loses  {:.2}\n\
         defender loses  {:.2}\n\
         rugged defence  {:.0}%",
        duel.terrain.name,
        answer.attacker_loss,
        answer.defender_loss,
        answer.rugged * 100.0,
    );
    context.report(&answer, text)
}

/// The one that the arguments are about. The scenarios of an LGeneral pack may each have their own.
fn catalog(args: &Args, context: &Context) -> Result<Arc<Catalog>, Failure> {
    if let Some(id) = &args.scenario {
        return Ok(context.pack_with(id)?.scenario(id)?.catalog.clone());
    }
    let pack = context.pack()?;
    let mut scenarios = Scenario::with_distinct_catalogs(&pack.scenarios);
    if scenarios.len() < 2 {
        return Ok(pack.catalog);
    }
    let both = [&args.attacker, &args.defender];
    for id in both {
        let meaning = |catalog: &Catalog| find_fully_armed(id, catalog);
        require_one_meaning("equipment", id, &scenarios, meaning, |equipment| {
            &equipment.name
        })?;
    }
    scenarios.retain(|scenario| {
        both.iter()
            .all(|id| find_equipment(id, &scenario.catalog).is_ok())
    });
    let Some(first) = scenarios.first() else {
        let [attacker, defender] = both.map(|id| quote(id));
        return Err(format!("no scenario has both {attacker} and {defender}").into());
    };
    let meaning = |catalog: &Catalog| find_terrain(&args.terrain, catalog);
    require_one_meaning("terrain", &args.terrain, &scenarios, meaning, |terrain| {
        &terrain.name
    })?;
    let has_terrain = scenarios
        .iter()
        .find(|scenario| meaning(&scenario.catalog).is_ok());
    Ok(has_terrain.unwrap_or(first).catalog.clone())
}

/// Fails unless `id` means something in one of the scenarios, and nothing else in any other.
fn require_one_meaning<T: PartialEq>(
    what: &str,
    id: &str,
    scenarios: &[&Scenario],
    meaning: impl Fn(&Catalog) -> Result<Arc<T>, String>,
    name: fn(&T) -> &String,
) -> Result<(), String> {
    let mut meanings = scenarios
        .iter()
        .filter_map(|scenario| Some((&scenario.id, meaning(&scenario.catalog).ok()?)));
    let Some((scenario, first)) = meanings.next() else {
        return meaning(&scenarios[0].catalog).map(drop);
    };
    match meanings.find(|(_, other)| *other != first) {
        Some((other_scenario, other)) => Err(format!(
            "the {what} {} is ambiguous: it is {} in {scenario}, and {} in {other_scenario}; choose with --scenario",
            quote(id),
            quote(name(&first)),
            quote(name(&other)),
        )),
        None => Ok(()),
    }
}

fn find_equipment(id: &str, catalog: &Catalog) -> Result<Arc<Equipment>, String> {
    find("equipment", id, &catalog.equipment, |equipment| {
        &equipment.name
    })
}

/// As it is under the rule for dual-purpose guns, whether or not the catalog's scenario has it.
fn find_fully_armed(id: &str, catalog: &Catalog) -> Result<Arc<Equipment>, String> {
    Ok(find_equipment(id, catalog)?.in_ground_role())
}

/// Every pack has its own terrains, but the kind's name finds the first of a kind in any.
fn find_terrain(id: &str, catalog: &Catalog) -> Result<Arc<Terrain>, String> {
    let kind = fold(id).parse().ok();
    let of_kind = catalog
        .terrain
        .values()
        .find(|terrain| Some(terrain.kind) == kind);
    find("terrain", id, &catalog.terrain, |terrain| &terrain.name)
        .or_else(|unknown| of_kind.cloned().ok_or(unknown))
}

/// By its id as typed, or else by the one id or name that differs only in case and punctuation.
fn find<K: Ord + Borrow<str>, T>(
    what: &str,
    wanted: &str,
    things: &BTreeMap<K, Arc<T>>,
    name: fn(&T) -> &String,
) -> Result<Arc<T>, String> {
    let plain = |text: &str| fold(text).replace([' ', '-', '_'], "");
    let key = plain(wanted);
    let only = |matches: &dyn Fn(&str, &T) -> bool| {
        let mut found = things
            .iter()
            .filter(|&(id, thing)| matches(id.borrow(), thing));
        found
            .next()
            .filter(|_| found.next().is_none())
            .map(|(_, thing)| thing)
    };
    let found = things
        .get(wanted.trim())
        .or_else(|| only(&|id, _| !wanted.trim().starts_with('-') && plain(id) == key))
        .or_else(|| only(&|_, thing| plain(name(thing)) == key));
    found
        .cloned()
        .ok_or_else(|| unknown(what, wanted, things.keys().map(K::borrow)))
}

fn reason(duel: &Duel, refusal: Refusal) -> String {
    let attack = duel.attacker.attack_against(&duel.defender);
    let target = duel.defender.target;
    let has_ground_role = duel.attacker.in_ground_role().engages(&duel.defender);
    match refusal {
        Refusal::CannotHurt if has_ground_role => format!(
            "It fires on land units only under the rule \"{}\", which this scenario does not use; leave out --scenario.",
            OptionalRule::DualPurpose
        ),
        Refusal::CannotHurt if attack.value == 0 => format!("Its attack on {target} targets is 0."),
        Refusal::CannotHurt if attack.answers_only => {
            format!("It only fires back at {target} targets.")
        }
        Refusal::CannotHurt if duel.defender.kind == Kind::Submarine => {
            "Only destroyers and tactical bombers attack submarines.".into()
        }
        Refusal::CannotHurt => {
            "Only fighters, tactical bombers, anti-air and air defence attack aircraft.".into()
        }
        other => other.to_string(),
    }
}
