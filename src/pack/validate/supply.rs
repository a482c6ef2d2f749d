//! Sources that give no supply, and units that start without any.

use super::{Finding, Subject, forces::on_land};
use crate::{domain::*, pack::text::quote, rules::Battle};
use pathfinding::prelude::bfs_reach;
use std::{collections::BTreeSet, sync::Arc};

/// Cut-off units this near to one another are in one pocket.
const POCKET_GAP: u16 = 3;

pub fn sources(scenario: &Scenario, side: Side) -> Option<Finding> {
    let sources = &scenario.armies[side].supply_sources;
    sources.first()?;
    let subject = Subject::SupplySources(side);
    let rule = OptionalRule::SupplyLines;
    if !scenario.rules.has(rule) {
        return Some(subject.odd(format!(
            "these do nothing without \"{rule}\" among the \"rules\""
        )));
    }
    let mut works = SupplyNet::of(scenario).passable;
    let neutral = scenario.places.iter();
    let neutral = neutral.filter(|place| place.owner.is_some() && scenario.holder(place).is_none());
    neutral.for_each(|place| works[place.hex] = false);
    // An area may well take in some sea, so long as part of it works.
    let working = sources.iter().copied().filter(|&hex| works[hex]);
    let listed = HexMap::from_fn(scenario.map.grid(), |hex| sources.contains(&hex));
    let useful = listed.connected_to(working);
    let hex = *sources.iter().find(|&&hex| !useful[hex])?;
    Some(subject.odd(format!(
        "no supply comes from {} at {hex}: it does not cross sea, escarpments or neutral towns",
        quote(scenario.map.name_of(hex))
    )))
}

/// The positions, among the side's units, of those that its supply does not reach at the start.
pub fn cut_off(scenario: &Scenario, side: Side) -> BTreeSet<usize> {
    if !scenario.rules.has(OptionalRule::SupplyLines) {
        return BTreeSet::new();
    }
    let battle = Battle::new(Arc::new(scenario.clone()), 0);
    let supplied = battle.open_view(side).supplied_hexes(side);
    let starving = on_land(scenario, side).filter(|&(.., hex)| !supplied[hex]);
    starving.map(|(index, ..)| index).collect()
}

/// A pocket is taken as meant if a unit in it has a tag, or if its side is to break out.
pub fn pockets(scenario: &Scenario, side: Side) -> Vec<Finding> {
    let goals = scenario.goals.iter().filter(|goal| goal.side == side);
    let mut tasks = goals.flat_map(|goal| &goal.tasks);
    if tasks.any(|task| matches!(task.kind, TaskKind::Exit { tag: None, .. })) {
        return Vec::new();
    }
    let indices = cut_off(scenario, side);
    let units = on_land(scenario, side).filter(|(index, ..)| indices.contains(index));
    let mut units: Vec<_> = units.collect();
    let mut findings = Vec::new();
    while let Some(&(index, unit, hex)) = units.first() {
        let near = |&from: &Hex| {
            let hexes = units.iter().map(|&(.., hex)| hex);
            hexes.filter(move |hex| hex.distance(from) <= POCKET_GAP)
        };
        let hexes: BTreeSet<_> = bfs_reach(hex, near).collect();
        let pocket: Vec<_> = units
            .extract_if(.., |(.., hex)| hexes.contains(hex))
            .collect();
        if pocket
            .iter()
            .all(|(_, unit, _)| unit.formation.tag.is_none())
        {
            let name = quote(&unit.formation.name);
            let company = match pocket.len() - 1 {
                0 => String::new(),
                others => format!(", with {others} more"),
            };
            findings.push(Subject::Unit(side, index).odd(format!(
                "{name} starts cut off from supply at {hex}{company}; if that is meant, give it a \"tag\""
            )));
        }
    }
    findings
}
