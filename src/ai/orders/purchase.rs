//! Buying what the army is short of, and what does best against the enemy in sight.

use super::deployment;
use crate::{
    ai::value::{
        logistics,
        objectives::Objective,
        rating::Opponents,
        situation::Situation,
        worth::{best, rank},
    },
    domain::*,
    rules::{Command, Loadout, Unit},
};
use std::{collections::BTreeMap, sync::Arc};

/// Guns and infantry bought farther than this from their objective, in hexes, get trucks.
const LONG_MARCH: u16 = 7;

pub struct Buyer {
    /// What is on sale, with its fighting quality.
    stock: Vec<(f32, Arc<Equipment>)>,
    /// The share of the army that each class should make up, and how many of it there are.
    classes: BTreeMap<Class, (f32, f32)>,
    opponents: Opponents,
    kept_back: Prestige,
}

impl Buyer {
    pub fn new(situation: Situation) -> Self {
        let view = situation.view;
        let opponents = Opponents::new(situation);
        let count = |class| {
            view.own_units()
                .filter(|it| it.formation.equipment.class() == class)
                .count()
        };
        let classes =
            class_shares(situation).map(|(class, share)| (class, (share, count(class) as f32)));
        let rated = view
            .for_sale()
            .map(|it| (opponents.quality(it), it.clone()));
        let income = view.army().income.get(view.turn().index() + 1).copied();
        let bill = logistics::repair_bill(situation).minus(income.unwrap_or_default());
        let mut buyer = Self {
            stock: rated
                .filter(|it| it.0 > 0.0 && it.1.mobility.points().0 > 0)
                .collect(),
            classes: classes.into_iter().collect(),
            opponents,
            kept_back: if view.turns_left() > 0 {
                bill
            } else {
                Prestige::ZERO
            },
        };
        if situation.doctrine.forces.counter > 0.0 {
            buyer.counter(situation);
        }
        buyer
    }

    /// Leans the mix towards the troops that give most for the money against this enemy, and
    /// towards bombers if its armour is too much for this side's tanks.
    fn counter(&mut self, situation: Situation) {
        let lean = situation.doctrine.forces.counter;
        let budget = situation.view.prestige();
        let offers = [Class::Infantry, Class::Tank, Class::AntiTank].map(|class| {
            Some((
                class,
                self.best_offer(situation, class, budget, Prestige(u32::MAX))?
                    .0,
            ))
        });
        let values = || offers.iter().flatten();
        let mean = values().map(|offer| offer.1).sum::<f32>() / values().count() as f32;
        let tank = self.best_offer(situation, Class::Tank, budget, Prestige(u32::MAX));
        let proof = tank.map_or(0.0, |(_, tank)| self.opponents.share_proof_against(tank));
        let leanings = values().map(|&(class, value)| (class, value / mean - 1.0));
        for (class, leaning) in leanings.chain([(Class::Bomber, 4.0 * proof)]) {
            self.classes.entry(class).or_default().0 *= (1.0 + lean * leaning).max(0.1);
        }
    }

    pub fn next(&mut self, situation: Situation) -> Option<Command> {
        let view = situation.view;
        if view.vacancies() == 0 {
            return self.upgrade(situation);
        }
        let is_exposed = |objective: &Objective| {
            objective.risk >= 0.5 && view.unit_at(objective.hex, Level::Surface).is_none()
        };
        let emergency = situation.strategy.objectives.iter().any(is_exposed);
        let budget = if emergency {
            view.prestige()
        } else {
            view.prestige().minus(self.kept_back)
        };
        let size = self.classes.values().map(|it| it.1).sum::<f32>() + 1.0;
        let shortage = |(&class, &(share, count)): (&Class, &(f32, f32))| {
            let is_urgent = emergency && class == Class::Infantry;
            (share > 0.0).then_some((
                share * size / (count + 0.5) + 100.0 * f32::from(is_urgent),
                class,
            ))
        };
        if let Some(command) = self.engineers(situation, budget).filter(|_| !emergency) {
            return Some(command);
        }
        let mut wanted: Vec<_> = self.classes.iter().filter_map(shortage).collect();
        rank(&mut wanted);
        let coming = view
            .army()
            .income
            .iter()
            .skip(view.turn().index() + 1)
            .take(2);
        let may_save = !emergency && view.turns_left() > 4;
        let soon = coming
            .filter(|_| may_save)
            .fold(budget, |sum, &income| sum.plus(income));
        for (_, class) in wanted {
            let Some((_, equipment)) = self.best_offer(situation, class, soon, soon) else {
                continue;
            };
            let Some((_, at)) = deployment::best_site(situation, equipment, view.sites(equipment))
            else {
                continue;
            };
            if equipment.cost > budget {
                return None;
            }
            let command = purchase(situation, equipment, at, budget);
            self.classes.entry(class).or_default().1 += 1.0;
            return Some(command);
        }
        None
    }

    /// An army that has mines or blown bridges in its way needs some.
    fn engineers(&self, situation: Situation, budget: Prestige) -> Option<Command> {
        let view = situation.view;
        let works = &situation.strategy.works;
        let jobs =
            works.repairs.len() + works.mines.len() * usize::from(situation.strategy.attacking);
        let serving = view
            .own_units()
            .filter(|unit| unit.formation.equipment.is_engineer());
        if view.turns_left() < 4 || serving.count() >= jobs.min(2) {
            return None;
        }
        let offers = self.stock.iter().map(|offer| &offer.1);
        let equipment = offers
            .filter(|offer| offer.is_engineer() && offer.cost <= budget)
            .min_by_key(|offer| offer.cost)?;
        let (_, at) = deployment::best_site(situation, equipment, view.sites(equipment))?;
        Some(purchase(situation, equipment, at, budget))
    }

    /// The best value in its class. The fewer the places to fill, the less its price matters.
    fn best_offer(
        &self,
        situation: Situation,
        class: Class,
        budget: Prestige,
        dearest: Prestige,
    ) -> Option<(f32, &Equipment)> {
        let place = (budget.0 as f32 / f32::from(situation.view.vacancies().max(1)))
            .max(situation.doctrine.forces.vacancy * situation.scale.unit);
        let offers = self
            .stock
            .iter()
            .filter(|(_, it)| it.class() == class && it.cost <= dearest);
        best(offers.map(|(quality, it)| (quality / (it.cost.0 as f32 + place), &**it)))
    }

    /// With no room for more units, money goes on better ones.
    fn upgrade(&self, situation: Situation) -> Option<Command> {
        let view = situation.view;
        let budget = view.prestige().minus(self.kept_back);
        let offers = |unit: &Unit| {
            let old = &unit.formation.equipment;
            let now = self.opponents.quality(old);
            let better = self.stock.iter().filter(|it| {
                it.1.class() == old.class() && it.0 > situation.doctrine.forces.upgrade * now
            });
            best(better.filter_map(|(quality, new)| {
                let mut loadout = Loadout::of(&unit.formation);
                loadout.equipment = new.id.clone();
                loadout
                    .transport
                    .take_if(|_| !new.has(Trait::TruckPortable));
                let (_, cost) = view
                    .upgrade(unit, &loadout)
                    .ok()
                    .filter(|it| it.1 <= budget)?;
                Some((
                    (quality - now) / cost.0.max(1) as f32,
                    Command::Upgrade {
                        unit: unit.id,
                        loadout,
                    },
                ))
            }))
        };
        let idle = view.own_units().filter(|it| view.may_upgrade(it).is_ok());
        best(idle.filter_map(offers)).map(|it| it.1)
    }
}

/// The share of the army that each class should make up.
fn class_shares(situation: Situation) -> [(Class, f32); 9] {
    let view = situation.view;
    let seen = view.enemies().count().max(4) as f32;
    let share = |is: fn(&Unit) -> bool| view.enemies().filter(|it| is(it)).count() as f32 / seen;
    let armour =
        share(|it| it.equipment().target == TargetType::Hard && it.class() != Class::Emplacement);
    let aircraft =
        situation.doctrine.forces.air_cover * share(|it| it.level() == Level::Air).min(0.25);
    let mix = &situation.doctrine.forces;
    let has_dual_guns = view.rules().has(OptionalRule::DualPurpose)
        && view.for_sale().any(|gun| gun.ground_role.is_some());
    let either = |attack, defence| {
        if situation.strategy.attacking {
            attack
        } else {
            defence
        }
    };
    [
        (Class::Infantry, mix.infantry * either(0.30, 0.40)),
        (Class::Tank, mix.tanks * either(0.30, 0.20)),
        (Class::Artillery, mix.artillery * 0.22),
        (Class::AntiTank, mix.anti_tank * armour * either(0.1, 0.4)),
        (Class::Recon, either(0.02, 0.0)),
        (
            Class::AirDefence,
            (aircraft + 0.3 * armour * f32::from(has_dual_guns)) * either(0.1, 0.4),
        ),
        (Class::AntiAir, aircraft * 0.02),
        (Class::Fighter, aircraft * 0.4),
        (Class::Bomber, mix.bombers * either(0.05, 0.001)),
    ]
}

fn purchase(situation: Situation, equipment: &Equipment, at: Hex, budget: Prestige) -> Command {
    let loadout = Loadout {
        equipment: equipment.id.clone(),
        transport: truck(situation, equipment, at, budget.minus(equipment.cost)),
    };
    Command::Buy { loadout, at }
}

fn truck(
    situation: Situation,
    passenger: &Equipment,
    at: Hex,
    budget: Prestige,
) -> Option<EquipmentId> {
    let objective = situation.strategy.focus(at)?;
    let trucks = situation
        .view
        .transports_for(passenger)
        .filter(|it| it.cost <= budget);
    let is_slow = passenger.mobility.points().0 < 3 && !objective.held;
    let is_needed = is_slow || objective.hex.distance(at) > LONG_MARCH;
    Some(
        trucks
            .min_by_key(|it| it.cost)
            .filter(|_| is_needed)?
            .id
            .clone(),
    )
}
