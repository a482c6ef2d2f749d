//! How well a type of equipment does against the enemy in sight.

use super::situation::Situation;
use crate::{domain::*, rules::Unit};
use std::sync::Arc;

/// How many units stand for the enemy's army when equipment is rated.
const SAMPLE: usize = 12;

pub struct Opponents {
    land: Vec<Arc<Equipment>>,
    air: Vec<Arc<Equipment>>,
    /// As `ForceWeights::quality`.
    duels: f32,
}

impl Opponents {
    /// Where few enemies are in sight, they are taken to be much like this side's own units.
    pub fn new(situation: Situation) -> Self {
        let view = situation.view;
        let sample = |element| {
            let of = |unit: &Unit| {
                Some(unit.formation.equipment.clone()).filter(|it| it.element() == element)
            };
            let mut kinds: Vec<_> = view
                .enemies()
                .chain(situation.threats.suspects(view))
                .filter_map(of)
                .collect();
            if kinds.len() < SAMPLE / 3 {
                kinds.extend(view.own_units().filter_map(of));
            }
            let step = kinds.len().div_ceil(SAMPLE).max(1);
            kinds.into_iter().step_by(step).collect()
        };
        Self {
            land: sample(Element::Land),
            air: sample(Element::Air),
            duels: situation.doctrine.forces.quality,
        }
    }

    /// Grows with the root of harm done over harm taken, as fighting strength for the money does.
    pub fn quality(&self, equipment: &Equipment) -> f32 {
        let hunts_aircraft = matches!(
            equipment.class(),
            Class::Fighter | Class::AirDefence | Class::AntiAir
        );
        let is_dual =
            equipment.ground_role.is_some() && self.land.iter().any(|foe| equipment.engages(foe));
        match hunts_aircraft {
            true if is_dual => {
                self.against(equipment, &self.air) + self.against(equipment, &self.land) / 2.0
            }
            true => self.against(equipment, &self.air),
            false => self.against(equipment, &self.land),
        }
    }

    fn against(&self, equipment: &Equipment, foes: &[Arc<Equipment>]) -> f32 {
        let harm = |gun: &Equipment, target: &Equipment| {
            let attack = f32::from(gun.attack_against(target).value);
            let defence = if gun.element() == Element::Air {
                target.defence.air
            } else {
                target.defence.ground
            };
            (8.0 + attack - f32::from(defence)).clamp(1.0, 12.0 + attack / 5.0)
        };
        let engaged = foes.iter().filter(|foe| equipment.engages(foe));
        let done =
            engaged.map(|foe| harm(equipment, foe)).sum::<f32>() + f32::from(foes.is_empty());
        let taken = foes
            .iter()
            .map(|foe| harm(foe, equipment) + 2.0)
            .sum::<f32>()
            + 1.0;
        let weapons = &equipment.weapons;
        let handling = 1.0
            + 0.03 * f32::from(weapons.initiative)
            + 0.06 * f32::from(equipment.mobility.points().0.min(6))
            + 0.15 * f32::from(weapons.range)
            + 0.2 * f32::from(equipment.has(Trait::IgnoresEntrenchment));
        let edge = (done / taken).sqrt();
        edge * handling * (1.0 + self.duels * (edge - 1.0)).max(0.1)
    }

    /// The share of them whose armour is too much for `equipment`.
    pub fn share_proof_against(&self, equipment: &Equipment) -> f32 {
        let is_proof = |foe: &&Arc<Equipment>| {
            foe.target == TargetType::Hard
                && equipment.attack_against(foe).value < foe.defence.ground.saturating_sub(3)
        };
        self.land.iter().filter(is_proof).count() as f32 / self.land.len().max(1) as f32
    }
}
