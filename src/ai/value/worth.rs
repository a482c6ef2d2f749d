//! One scale, in prestige, for units, blows and towns.

use crate::{
    ai::{doctrine::WorthWeights, knowledge::exchange::Exchange},
    domain::*,
    rules::{Town, Unit, View},
};

pub struct Scale {
    /// The mean price of this side's units. Packs price things very differently.
    pub unit: f32,
    /// In prestige: what any unit is worth beyond its price, and a town that is no objective.
    base: f32,
    town: f32,
    weights: WorthWeights,
    prized: Vec<(Side, Tag)>,
    /// Hexes that a victory condition names, objectives or not.
    named: Vec<Hex>,
}

#[derive(Clone, Copy, Debug)]
pub struct Worth {
    /// At full strength.
    pub whole: f32,
    /// The shares of that which are lost with each point, and with the last.
    point: f32,
    kill: f32,
}

impl Scale {
    pub fn new(view: View, weights: WorthWeights) -> Self {
        let scenario_units = &view.army().units;
        let prices = scenario_units
            .iter()
            .map(|it| it.formation.price().0 as f32);
        let unit = (prices.sum::<f32>() / scenario_units.len().max(1) as f32).max(10.0);
        let mut scale = Self {
            unit,
            base: weights.base * unit,
            town: weights.town * unit,
            weights,
            prized: Vec::new(),
            named: Vec::new(),
        };
        for test in view.victory().tests() {
            match test {
                VictoryTest::Destroyed(side, tag) => scale.prized.push((side.enemy(), tag.clone())),
                VictoryTest::Preserved(side, tag)
                | VictoryTest::Escaped(Escape { side, tag, .. }) => {
                    scale.prized.push((*side, tag.clone()));
                }
                VictoryTest::HoldsHex(_, hex) => scale.named.push(*hex),
                _ => {}
            }
        }
        scale
    }

    pub fn worth(&self, unit: &Unit) -> Worth {
        let plain = unit.formation.price().0 as f32 + self.base;
        let seasoned = plain * (1.0 + self.weights.star * f32::from(unit.stars().get()));
        Worth {
            whole: seasoned
                * if self.is_prized(unit) {
                    self.weights.prized
                } else {
                    1.0
                },
            point: self.weights.point,
            kill: self.weights.kill,
        }
    }

    fn is_prized(&self, unit: &Unit) -> bool {
        let tag = unit.formation.tag.as_ref();
        let names = |(side, prized): &(Side, Tag)| *side == unit.side() && tag == Some(prized);
        self.prized.iter().any(names)
    }

    /// About 1 for an ordinary unit at full strength.
    pub fn power(&self, unit: &Unit) -> f32 {
        let quality = 0.5 + 0.5 * unit.formation.equipment.cost.0 as f32 / self.unit;
        quality * f32::from(unit.strength().get()) / 10.0
    }

    pub fn is_decisive(&self, town: &Town) -> bool {
        (town.objective || self.named.contains(&town.hex)) && !town.is_neutral()
    }

    /// What taking `town` is worth, or keeping it.
    pub fn town(&self, town: &Town) -> f32 {
        match (self.is_decisive(town), town.is_neutral()) {
            (true, _) => self.weights.objective * self.unit,
            (_, false) => self.town,
            (_, true) => 0.0,
        }
    }
}

impl Worth {
    #[must_use]
    pub fn times(self, factor: f32) -> Self {
        Self {
            whole: self.whole * factor,
            ..self
        }
    }

    pub fn points(self, points: f32) -> f32 {
        self.whole * self.point * points
    }

    pub fn loss(self, points: f32, chance_of_death: f32) -> f32 {
        self.points(points) + self.whole * self.kill * chance_of_death
    }
}

impl Exchange {
    /// What the attacker gains on balance.
    pub fn profit(&self, attacker: Worth, defender: Worth) -> f32 {
        defender.loss(self.dealt, self.kill) - attacker.loss(self.taken, self.death)
    }
}

/// The item that scores highest; the first of several that tie.
pub fn best<T>(items: impl IntoIterator<Item = (f32, T)>) -> Option<(f32, T)> {
    items
        .into_iter()
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
}

/// Highest score first; ties keep their order.
pub fn rank<T>(items: &mut [(f32, T)]) {
    items.sort_by(|a, b| b.0.total_cmp(&a.0));
}
