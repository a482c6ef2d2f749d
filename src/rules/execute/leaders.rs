//! Units gaining leaders.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, Unit, UnitId, leader_names},
};
use std::{cmp::Reverse, sync::Arc};
use strum::VariantArray;

/// The chance in percent with each new star.
const LEADER_CHANCE: u8 = 35;

impl Execution<'_> {
    /// `before` is the unit as it went into a fight.
    pub(super) fn promote(&mut self, before: &Unit) {
        let is_due = |unit: &Unit| unit.stars() > before.stars() && !talents_for(unit).is_empty();
        if self.view().rules().has(OptionalRule::Leaders)
            && self.unit(before.id).is_ok_and(is_due)
            && self.dice.chance(LEADER_CHANCE)
        {
            self.appoint_leader(before.id);
        }
    }

    /// The core army comes first, since only it keeps a leader beyond this battle.
    pub(super) fn award_leader(&mut self, side: Side) {
        let units = self.state.units.of(side);
        let best = units
            .filter(|unit| !talents_for(unit).is_empty())
            .min_by_key(|unit| Reverse((unit.formation.core, unit.formation.experience)));
        if let Some(id) = best.map(|unit| unit.id) {
            self.appoint_leader(id);
        }
    }

    fn appoint_leader(&mut self, id: UnitId) {
        let dice = &mut *self.dice;
        let at = self.state.units.update(id, |unit| {
            unit.formation.leader = Some(Arc::new(Leader {
                talent: dice.pick(&talents_for(unit)),
                name: leader_names::invent(&unit.formation.nation, dice),
            }));
            unit.hex
        });
        self.events
            .extend(at.map(|at| Event::LeaderEmerged { unit: id, at }));
    }
}

/// None for a unit that has a leader already.
fn talents_for(unit: &Unit) -> Vec<Talent> {
    let equipment = &unit.formation.equipment;
    let is_useful = |talent: &Talent| {
        let has_it = *talent == Talent::Stormer && equipment.has(Trait::IgnoresEntrenchment);
        unit.formation.leader.is_none() && talent.suits(equipment.class()) && !has_it
    };
    Talent::VARIANTS.iter().copied().filter(is_useful).collect()
}
