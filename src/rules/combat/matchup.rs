//! A fight reduced to a few chances, so that the computer can compare thousands in a turn.

use super::{
    fight::Retreat,
    volley::{DIE, Volley},
};
use crate::{
    domain::Fire,
    rules::{Unit, View},
};

/// What one strength point's shot does.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HitChances {
    pub kill: f32,
    pub suppress: f32,
}

/// One way that a fight may go: with rugged defence or without.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FightCase {
    pub chance: f32,
    pub attack: HitChances,
    pub answer: HitChances,
    /// The chances that the attacker fires first, and that the defender does.
    pub first_shot: [f32; 2],
}

/// Holds for any strength of the two units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matchup {
    /// Their chances fall short of 1 by the chance of evasion.
    pub cases: [FightCase; 2],
    /// The mean effect of all supporting fire.
    pub support: HitChances,
    /// Whether suppression lasts beyond the fight.
    pub pins: bool,
    /// Whether a beaten defender has to retreat or surrender.
    pub dislodges: bool,
    /// Whether the defender is cut off, and surrenders once shattered or down to three active points.
    pub gives_up: bool,
    pub may_overrun: bool,
}

impl HitChances {
    fn of(volley: Volley) -> Self {
        let faces = volley.faces();
        Self {
            kill: f32::from(faces.kill) / f32::from(DIE),
            suppress: f32::from(faces.suppress) / f32::from(DIE),
        }
    }
}

impl View<'_> {
    /// Either unit may be a what-if copy.
    pub fn matchup(self, attacker: &Unit, defender: &Unit) -> Matchup {
        let fight = self.unsupported_fight(attacker, defender, None);
        let mut support = HitChances::default();
        for (volley, points) in self.support(attacker, defender) {
            let hits = HitChances::of(volley);
            support.kill += hits.kill * f32::from(points);
            support.suppress += hits.suppress * f32::from(points);
        }
        let share = |percent: u8| f32::from(percent) / 100.0;
        let case = |rugged, percent| {
            let [attack, answer] = fight
                .volleys(rugged)
                .map(|volley| volley.map(HitChances::of).unwrap_or_default());
            let [first, _, last] = fight.order_chances(rugged);
            FightCase {
                chance: share(percent) * share(100 - fight.evasion),
                attack,
                answer,
                first_shot: [first as f32, last as f32],
            }
        };
        Matchup {
            cases: [case(false, 100 - fight.rugged), case(true, fight.rugged)],
            support,
            pins: attacker.kind().fire() == Fire::Suppressive,
            dislodges: fight.retreat != Retreat::NotAsked,
            gives_up: fight.retreat == Retreat::Hopeless,
            may_overrun: fight.may_overrun,
        }
    }
}
