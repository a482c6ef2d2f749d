//! A tank that sweeps a weak unit aside, and goes on.

use super::volley::Combatant;
use crate::{domain::*, rules::Unit};

/// The most strength that a unit can have before the fight, and still be overrun.
pub const OVERRUN_STRENGTH: u8 = 5;

/// Whether destroying `defender` without loss would be an overrun.
pub(super) fn is_possible(attacker: &Unit, defender: Combatant) -> bool {
    use TerrainKind::*;
    let is_open = matches!(defender.tile.kind(), Clear | Desert | Airfield) && !defender.tile.river;
    let target = defender.unit;
    attacker.class() == Class::Tank
        && is_open
        && target.element() == Element::Land
        && target.class() != Class::Emplacement
        && target.strength().get() <= OVERRUN_STRENGTH
        && attacker.hex.distance(target.hex) == 1
}

impl Unit {
    /// It may attack again, and move with the points that it has left, or one if it has none.
    pub(in crate::rules) fn overrun(&mut self) {
        let all_but_one = self.equipment().mobility.points().minus(MovePoints(1));
        self.activity.spent = self.activity.spent.min(all_but_one);
        self.activity.done_moving = false;
        self.activity.done_firing = false;
        self.activity.overran = true;
    }
}
