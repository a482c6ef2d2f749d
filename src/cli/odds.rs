//! `odds`: the exact mean losses when one type of equipment attacks another.

use super::{Context, Failure};
use crate::{
    domain::*,
    pack::{text::fold, unknown},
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
    let catalog = context.pack()?.catalog;
    let equipment = |id| find("equipment", id, &catalog.equipment, |it| &it.name);
    // Every pack has its own terrains, but the kind's name finds the first of a kind in any.
    let kind = fold(&args.terrain).parse().ok();
    let of_kind = catalog.terrain.values().find(|it| Some(it.kind) == kind);
    let terrain = find("terrain", &args.terrain, &catalog.terrain, |it| &it.name);
    let duel = Duel {
        attacker: equipment(&args.attacker)?,
        defender: equipment(&args.defender)?,
        terrain: terrain.or_else(|unknown| of_kind.cloned().ok_or(unknown))?,
        entrenchment: Entrenchment::clamped(args.entrenchment),
        attacker_stars: Stars::clamped(args.attacker_stars),
        defender_stars: Stars::clamped(args.defender_stars),
    };
    let (attacker, defender) = (&duel.attacker.name, &duel.defender.name);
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
        let mut found = things.iter().filter(|&(id, it)| matches(id.borrow(), it));
        found
            .next()
            .filter(|_| found.next().is_none())
            .map(|(_, it)| it)
    };
    let found = things
        .get(wanted.trim())
        .or_else(|| only(&|id, _| !wanted.trim().starts_with('-') && plain(id) == key))
        .or_else(|| only(&|_, it| plain(name(it)) == key));
    found
        .cloned()
        .ok_or_else(|| unknown(what, wanted, things.keys().map(K::borrow)))
}

fn reason(duel: &Duel, refusal: Refusal) -> String {
    let (attack, target) = (
        duel.attacker.attack_against(&duel.defender),
        duel.defender.target,
    );
    match refusal {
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
