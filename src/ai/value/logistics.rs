//! When a unit should stop for supplies, replacements or new equipment.

use super::situation::Situation;
use crate::{
    domain::*,
    rules::{Command, ReplacementOffer, Replacements, Unit},
};

/// Whether it is of no more use until it has been refitted.
pub fn is_spent(situation: Situation, unit: &Unit) -> bool {
    let view = situation.view;
    let is_dry = unit.ammo() == Ammo::ZERO && unit.max_ammo() > Ammo::ZERO;
    let is_battered = f32::from(unit.strength().get()) <= situation.doctrine.forces.battered;
    is_dry && unit.element() == Element::Air || is_battered && view.turns_left() > 2
}

/// What it would gain by spending its turn where it stands.
pub fn value_of_rest(situation: Situation, unit: &Unit) -> f32 {
    let worth = situation.own_worth(unit);
    let supplies = situation.view.supplies(unit).map_or(0.0, |after| {
        let want = |left: u16, full: u16| {
            let used = 1.0 - f32::from(left) / f32::from(full.max(1));
            used * used * used
        };
        let (ammo, tank) = (
            unit.max_ammo().0.into(),
            unit.formation.fuel_capacity().unwrap_or_default().0,
        );
        let fuel = unit.fuel().unwrap_or_default().0;
        let gain = want(unit.ammo().0.into(), ammo) - want(after.ammo.0.into(), ammo)
            + want(fuel, tank)
            - want(after.fuel.0, tank);
        gain * if unit.element() == Element::Air {
            1.0
        } else {
            situation.doctrine.forces.supplies
        }
    });
    let points = replacements(situation, unit).map_or(0, |(_, offer)| offer.points);
    let supplies = if situation.view.turns_left() > 0 {
        supplies
    } else {
        0.0
    };
    worth.whole * supplies + situation.doctrine.forces.upkeep * worth.points(points.into())
}

/// Veterans keep their stars if the purse allows it.
fn replacements(situation: Situation, unit: &Unit) -> Option<(Replacements, ReplacementOffer)> {
    if unit.strength() >= Strength::FULL {
        return None;
    }
    let offer = |kind| Some((kind, situation.view.replacements(unit, kind).ok()?));
    let green = offer(Replacements::Green)?;
    let is_veteran = unit.stars().get() >= if unit.formation.core { 1 } else { 2 };
    let is_affordable = |elite: &ReplacementOffer| elite.cost.0 <= situation.view.prestige().0 / 2;
    let elite = offer(Replacements::Elite).filter(|(_, elite)| is_veteran && is_affordable(elite));
    Some(elite.unwrap_or(green))
}

/// For a unit that stays put. Supplies need no order: idle units draw them as the turn ends.
pub fn refit(situation: Situation, unit: &Unit) -> Option<Command> {
    let (with, _) = replacements(situation, unit)?;
    Some(Command::Replace {
        unit: unit.id,
        with,
    })
}

/// The prestige to keep back for rebuilding battered units next turn.
pub fn repair_bill(situation: Situation) -> Prestige {
    let bill = |unit: &Unit| {
        let missing = Strength::FULL.get().saturating_sub(unit.strength().get());
        let missing = if missing >= 3 && !unit.is_aboard() {
            missing
        } else {
            0
        };
        Prestige(unit.formation.price().0 / 20 * u32::from(missing))
    };
    let units = situation
        .view
        .own_units()
        .filter(|it| it.element() != Element::Sea);
    units.map(bill).fold(Prestige::ZERO, Prestige::plus)
}
