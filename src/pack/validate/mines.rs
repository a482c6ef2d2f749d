//! Minefields that do nothing, or that lie where none could have been laid.

use super::{Finding, Subject, forces::on_land};
use crate::domain::*;
use std::collections::BTreeSet;

pub fn minefields(scenario: &Scenario, side: Side) -> Vec<Finding> {
    let mines = &scenario.armies[side].minefields;
    let odd = |cause| Subject::Minefields(side).odd(cause);
    let rule = OptionalRule::Engineering;
    if mines.is_empty() {
        return Vec::new();
    }
    if !scenario.rules.has(rule) {
        return vec![odd(format!(
            "these are not laid without \"{rule}\" among the \"rules\""
        ))];
    }
    let enemy = &scenario.armies[side.enemy()];
    let is_sea = |&hex: &Hex| scenario.map[hex].kind() == TerrainKind::Ocean;
    let sea: BTreeSet<_> = mines.iter().copied().filter(is_sea).collect();
    let towns = scenario.places.iter().map(|place| place.hex).collect();
    let troops = on_land(scenario, side.enemy())
        .map(|(.., hex)| hex)
        .collect();
    let wrong_places = [
        (&sea, "in the sea, where mines do nothing"),
        (&towns, "in a town, where mines cannot be laid"),
        (&troops, "under an enemy unit"),
        (&enemy.deployment, "in the enemy's deployment area"),
        (&enemy.minefields, "among the enemy's own mines"),
    ];
    let judge = |(hexes, place): (&BTreeSet<Hex>, &str)| {
        let mut misplaced = mines.intersection(hexes);
        let first = misplaced.next()?;
        Some(odd(match misplaced.count() {
            0 => format!("{first} is {place}"),
            others => format!("{first} and {others} more are {place}"),
        }))
    };
    wrong_places.into_iter().filter_map(judge).collect()
}
