//! One scale, in prestige, for units, blows and towns.

use crate::{
    ai::{
        doctrine::{Doctrine, GoalWeights, WorthWeights},
        knowledge::{aims::Aims, exchange::Exchange},
    },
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
    goals: GoalWeights,
    pub aims: Aims,
}

#[derive(Clone, Copy, Debug)]
pub struct Worth {
    /// At full strength.
    pub whole: f32,
    /// The shares of that which are lost with each point, and with the last.
    point: f32,
    kill: f32,
    /// The share that it gains by an overrun.
    overrun: f32,
}

impl Scale {
    pub fn new(view: View, doctrine: &Doctrine) -> Self {
        let weights = doctrine.worth;
        let scenario_units = &view.army().units;
        let prices = scenario_units
            .iter()
            .map(|it| it.formation.price().0 as f32);
        let unit = (prices.sum::<f32>() / scenario_units.len().max(1) as f32).max(10.0);
        Self {
            unit,
            base: weights.base * unit,
            town: weights.town * unit,
            weights,
            goals: doctrine.goals,
            aims: Aims::new(view),
        }
    }

    pub fn worth(&self, unit: &Unit) -> Worth {
        let weights = &self.weights;
        let plain = unit.formation.price().0 as f32 + self.base;
        let leader = weights.leader * f32::from(unit.formation.leader.is_some());
        let seasoned = plain * (1.0 + weights.star * f32::from(unit.stars().get()) + leader);
        let prize = self
            .aims
            .prize(unit)
            .map_or(1.0, |rank| 1.0 + (weights.prized - 1.0) * self.share(rank));
        let scarcity = |(rank, spare): (Rank, u16)| {
            self.goals.last_loss * self.share(rank) / (f32::from(spare) + 1.0).sqrt()
        };
        Worth {
            whole: seasoned * prize,
            point: weights.point,
            kill: weights.kill + self.aims.spare_losses[unit.side()].map_or(0.0, scarcity),
            overrun: weights.overrun,
        }
    }

    fn share(&self, rank: Rank) -> f32 {
        match rank {
            Rank::Primary => 1.0,
            Rank::Secondary => self.goals.secondary,
        }
    }

    /// What an objective of that rank is worth.
    pub fn at_stake(&self, rank: Rank) -> f32 {
        self.weights.objective * self.unit * self.share(rank)
    }

    /// About 1 for an ordinary unit at full strength.
    pub fn power(&self, unit: &Unit) -> f32 {
        let quality = 0.5 + 0.5 * unit.formation.equipment.cost.0 as f32 / self.unit;
        quality * f32::from(unit.strength().get()) / 10.0
    }

    pub fn is_decisive(&self, town: &Town) -> bool {
        self.aims.stake(town).is_some()
    }

    /// What taking `town` is worth, or keeping it.
    pub fn town(&self, town: &Town) -> f32 {
        match (self.aims.stake(town), town.is_neutral()) {
            (Some(stake), _) => self.at_stake(stake.rank),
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
            + attacker.whole * attacker.overrun * self.overrun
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
