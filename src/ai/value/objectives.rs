//! The places that decide the battle, and how much force each of them needs.

use super::worth::Scale;
use crate::{
    ai::{doctrine::ForceWeights, knowledge::threats::Threats},
    domain::*,
    rules::{Town, Unit, View},
};

pub struct Objective {
    pub hex: Hex,
    pub held: bool,
    /// Whether troops may be sent: a defender does not attack against the odds.
    pub open: bool,
    /// The enemy's power in and around it.
    pub enemy_power: f32,
    /// For one that is held, from 0 to 1: how likely the enemy is to walk in if it is left empty.
    pub risk: f32,
    /// The power that the task needs, and that has been given it.
    pub need: f32,
    pub assigned: f32,
}

/// Where a unit stands and what it counts for.
#[derive(Clone, Copy)]
struct Presence {
    hex: Hex,
    power: f32,
    /// How far away it could take a town next turn.
    capture_range: u16,
}

pub fn survey(
    view: View,
    weights: ForceWeights,
    scale: &Scale,
    threats: &Threats,
) -> Vec<Objective> {
    let ours = presences(view.own_units(), scale);
    let theirs = presences(view.enemies(), scale);
    let total = |side: &[Presence]| side.iter().map(|it| it.power).sum::<f32>();
    let attacking = view.victory().attacker() == view.side();
    let is_late = view.turn().get() * 2 > view.last_turn().get();
    let has_upper_hand = is_late && total(&ours) > weights.upper_hand * total(&theirs);

    let assess = |town: &Town| {
        let (hex, held) = (town.hex, town.side == Some(view.side()));
        let hidden = if view.sees(hex) {
            0.0
        } else {
            weights.unseen_garrison
        };
        let is_near = |it: &&Presence| it.hex.distance(hex) <= 2 * it.capture_range.max(3);
        let theirs: Vec<_> = theirs.iter().filter(is_near).copied().collect();
        let enemy_power = power_near(&theirs, hex, 3) + hidden;
        let odds_needed = weights.counterattack
            * if town.once_held[view.side()] {
                1.0
            } else {
                weights.new_ground
            };
        let has_odds = || power_near(&ours, hex, 4) > odds_needed * (enemy_power + 0.5);
        let is_within = |turns: u16| {
            theirs
                .iter()
                .any(|it| it.hex.distance(hex) <= it.capture_range * turns)
        };
        let risk = match threats.front(hex) {
            _ if is_within(1) => 1.0,
            _ if is_within(2) => 0.5,
            ..=6 => 0.2,
            _ if !attacking => 0.1,
            _ => 0.0,
        };
        Objective {
            hex,
            held,
            open: held || attacking || has_upper_hand || has_odds(),
            enemy_power,
            risk: if held { risk } else { 0.0 },
            need: if held {
                weights.guard * enemy_power
            } else {
                1.0 + weights.odds * enemy_power
            },
            assigned: 0.0,
        }
    };
    let decisive = view.towns().iter().filter(|town| scale.is_decisive(town));
    decisive.map(assess).collect()
}

fn presences<'a>(units: impl Iterator<Item = &'a Unit>, scale: &Scale) -> Vec<Presence> {
    let presence = |unit: &Unit| {
        let formation = &unit.formation;
        let vehicles = [&formation.equipment, unit.equipment()]
            .into_iter()
            .chain(&formation.transport);
        let points = vehicles.map(|it| it.mobility.points().0).max();
        let takes_towns = formation.equipment.class().takes_towns();
        Presence {
            hex: unit.hex,
            power: scale.power(unit),
            capture_range: points.filter(|_| takes_towns).map_or(0, u16::from),
        }
    };
    let troops = units.filter(|it| it.formation.equipment.element() == Element::Land);
    troops.map(presence).collect()
}

/// In full within `radius`, and by half out to twice that.
fn power_near(side: &[Presence], hex: Hex, radius: u16) -> f32 {
    let share = |it: &Presence| match it.hex.distance(hex) {
        distance if distance <= radius => it.power,
        distance if distance <= 2 * radius => it.power / 2.0,
        _ => 0.0,
    };
    side.iter().map(share).sum()
}
