//! The mines to keep off or clear, and the bridges worth blowing or rebuilding.

use super::objectives::Objective;
use crate::{ai::knowledge::threats::Threats, domain::*, rules::View};
use std::collections::BTreeSet;

/// A bridge is blown once the enemy is this near, in hexes.
const ALARM: u8 = 6;
/// A place is on the way if going by it is no more than this many hexes longer.
const DETOUR: u16 = 2;
/// Vehicles this near to a bridge, in hexes, may want to cross it.
const APPROACH: u16 = 6;

#[derive(Default)]
pub struct Works {
    /// The enemy's that are known.
    pub mines: BTreeSet<Hex>,
    pub demolitions: Vec<Hex>,
    pub repairs: Vec<Hex>,
}

impl Works {
    pub fn new(view: View, objectives: &[Objective], threats: &Threats) -> Self {
        if !view.rules().has(OptionalRule::Engineering) {
            return Self::default();
        }
        let hostile = view.minefields().filter(|field| field.side != view.side());
        let mut works = Self {
            mines: hostile.map(|field| field.hex).collect(),
            ..Self::default()
        };
        let vehicles = view.own_units().filter(|unit| {
            unit.element() == Element::Land
                && matches!(
                    unit.equipment().mobility.by().gait,
                    Gait::Tracks | Gait::Wheels
                )
        });
        let is_crossed_for = |bridge: Hex, to: Hex| {
            let mut near = vehicles
                .clone()
                .filter(|unit| unit.hex.distance(bridge) <= APPROACH);
            near.any(|unit| is_on_way(unit.hex, bridge, to))
        };
        let wanted = objectives
            .iter()
            .filter(|objective| objective.open && !objective.held);
        let is_needed = |&bridge: &Hex| {
            wanted
                .clone()
                .any(|objective| is_crossed_for(bridge, objective.hex))
        };
        works.repairs.extend(view.blown_bridges().filter(is_needed));
        if view.victory().attacker() == view.side() {
            return works;
        }
        let enemies = view
            .enemies()
            .filter(|unit| unit.element() == Element::Land);
        let shields = |&bridge: &Hex| {
            let held = objectives.iter().filter(|objective| objective.held);
            let behind = held
                .map(|objective| objective.hex)
                .min_by_key(|hex| hex.distance(bridge));
            let enemy = enemies
                .clone()
                .map(|unit| unit.hex)
                .min_by_key(|hex| hex.distance(bridge));
            enemy.zip(behind).is_some_and(|(enemy, behind)| {
                is_on_way(enemy, bridge, behind) && !is_crossed_for(bridge, behind)
            })
        };
        let near_front = view
            .grid()
            .hexes()
            .filter(|&hex| threats.front(hex) <= ALARM && view.has_bridge(hex));
        works.demolitions.extend(
            near_front
                .filter(shields)
                .filter(|bridge| !is_needed(bridge)),
        );
        works
    }
}

/// Whether `by` lies ahead of `from` on the way to `to`.
pub fn is_on_way(from: Hex, by: Hex, to: Hex) -> bool {
    let straight = from.distance(to);
    by.distance(to) < straight && from.distance(by) + by.distance(to) <= straight + DETOUR
}
