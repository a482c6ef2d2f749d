//! The best combination and order of attacks on one target.

use super::claims::{Bid, Claims};
use crate::{
    ai::{
        knowledge::exchange::{Condition, Exchange},
        value::{
            objectives::Objective,
            situation::Situation,
            stands,
            worth::{Worth, best, rank},
        },
    },
    domain::*,
    rules::{Matchup, Stop, Unit, UnitId},
};

/// How many attacks are tried for each target.
const MOST_STRIKES: usize = 14;
/// How many part-made plans are kept at each step.
const BREADTH: usize = 4;

/// Later stages go first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Assault,
    Bombardment,
    AirCombat,
}

/// The first attack of a plan. The rest is planned afresh once the dice have fallen.
#[derive(Clone, Copy, Debug)]
pub struct FirstAttack {
    pub unit: UnitId,
    pub from: Hex,
    pub stage: Stage,
    /// What the whole plan is expected to gain.
    pub gain: f32,
}

/// One unit attacking from one hex.
struct Strike {
    attacker: Unit,
    worth: Worth,
    /// What it gains, or more often gives up, by standing there instead of doing its best elsewhere.
    position: f32,
    /// What the plans for other targets would lose with it.
    price: f32,
    /// By how many attacks have gone before, each wearing down the target's entrenchment.
    matchups: Vec<Matchup>,
}

#[derive(Clone)]
struct Plan {
    /// Each with what it adds, before its price.
    strikes: Vec<(usize, f32)>,
    target: Condition,
    /// The chance that the target is still on its hex.
    standing: f32,
    gain: f32,
}

pub struct FirePlanner<'a> {
    situation: Situation<'a>,
    target: &'a Unit,
    worth: Worth,
    /// What getting it off its hex is worth.
    ground: f32,
    /// Where it could retreat to.
    exits: Vec<Hex>,
    strikes: Vec<Strike>,
}

fn stage(situation: Situation, attacker: &Unit, target: &Unit) -> Stage {
    match (attacker.level(), target.level()) {
        _ if !situation.doctrine.softens_first => Stage::Assault,
        (_, Level::Air) => Stage::AirCombat,
        (Level::Air, _) => Stage::Bombardment,
        _ if attacker.kind().fire() == Fire::Suppressive => Stage::Bombardment,
        _ => Stage::Assault,
    }
}

fn strikes_by(situation: Situation, unit: &Unit, target: &Unit, price: f32) -> Vec<Strike> {
    let view = situation.view;
    let strike = |(sacrifice, stop): (f32, Stop)| Strike {
        attacker: if stop.hex == unit.hex {
            unit.clone()
        } else {
            unit.moved_to(stop, view.weather().sky)
        },
        worth: situation.own_worth(unit),
        position: situation.guidance.stance(unit.id).aggression * situation.scale.worth(unit).whole
            - situation.doctrine.fire.position * sacrifice,
        price: situation.doctrine.fire.rival_bids * price,
        matchups: Vec::new(),
    };
    stands::choose(situation, unit, target)
        .into_iter()
        .map(strike)
        .collect()
}

/// The place, other than a town, that a primary goal has this side make for and `enemy` stands by.
fn barred_by<'a>(situation: Situation<'a>, enemy: &Unit) -> Option<&'a Objective> {
    let has_points = !situation.scale.aims.points.is_empty() && enemy.level() == Level::Surface;
    let mut objectives = has_points
        .then_some(&situation.notes.strategy.objectives)?
        .iter();
    objectives.find(|objective| {
        objective.purpose.is_some()
            && !objective.held
            && objective.stake.is_pressing
            && objective.stake.rank == Rank::Primary
            && objective.hex.distance(enemy.hex) <= 2
    })
}

/// How much more `enemy` counts for keeping friends cut off.
fn besieging(situation: Situation, enemy: &Unit) -> f32 {
    let view = situation.view;
    let mut around = view
        .grid()
        .within(enemy.hex, 2)
        .filter_map(|hex| view.unit_at(hex, Level::Surface));
    let is_besieger = situation.supply.is_some()
        && enemy.element() == Element::Land
        && around.any(|unit| unit.side() == view.side() && unit.is_cut_off());
    if is_besieger {
        situation.doctrine.rules.besieger
    } else {
        1.0
    }
}

impl<'a> FirePlanner<'a> {
    pub fn new(situation: Situation<'a>, target: &'a Unit, claims: &Claims) -> Option<Self> {
        let (view, doctrine) = (situation.view, &situation.notes.doctrine);
        let could_strike = |unit: &&Unit| {
            !unit.activity.done_firing
                && unit.has_ammo()
                && unit.equipment().engages(target.equipment())
                && !view.is_grounded(unit)
                && !view.is_hidden_by_weather(target)
        };
        let attackers = situation.within_range(target.hex).filter(could_strike);
        let mut strikes: Vec<_> = attackers
            .flat_map(|it| strikes_by(situation, it, target, claims.price(it.id)))
            .collect();
        if strikes.is_empty() {
            return None;
        }
        let mut worn = target.clone();
        for _ in 0..doctrine
            .depth
            .min(usize::from(target.entrenchment.get()) + 1)
        {
            for strike in &mut strikes {
                strike.matchups.push(view.matchup(&strike.attacker, &worn));
            }
            worn.entrenchment = Entrenchment::clamped(worn.entrenchment.get().saturating_sub(1));
        }
        let town = view
            .town(target.hex)
            .filter(|_| target.level() == Level::Surface);
        let objective = town
            .and_then(|town| situation.strategy.objective(town.hex))
            .filter(|it| !it.held)
            .or_else(|| barred_by(situation, target));
        let urgency = 0.5 + situation.strategy.pressure;
        // An army that has piled up in front of an objective can afford to storm it.
        let surplus =
            |objective: &Objective| (objective.assigned / objective.need / 3.0).clamp(1.0, 3.0);
        let lateness = (doctrine.fire.last_turns
            / objective.map_or(1.0, |objective| objective.stake.time))
        .min(1.0);
        let last_chance = 1.0 + doctrine.fire.last_chance * lateness * lateness * lateness;
        let focus = objective.map_or(1.0, |objective| {
            doctrine.fire.holder_loss * urgency.max(1.0) * surplus(objective) * last_chance
        });
        let is_exit = |hex: &Hex| view.has_room(target.equipment(), *hex);
        Some(Self {
            situation,
            target,
            worth: situation
                .scale
                .worth(target)
                .times(doctrine.fire.enemy_loss * focus * besieging(situation, target)),
            ground: town.map_or(0.0, |town| situation.scale.town(town))
                * doctrine.fire.clearing
                * urgency,
            exits: view.grid().neighbours(target.hex).filter(is_exit).collect(),
            strikes,
        })
    }

    /// `None` if no attack is worth making.
    pub fn plan(&self) -> Option<(FirstAttack, Vec<Bid>)> {
        let plan = self.search().filter(|plan| plan.gain > 0.0)?;
        let first = &self.strikes[plan.strikes.first()?.0].attacker;
        let first_attack = FirstAttack {
            unit: first.id,
            from: first.hex,
            stage: stage(self.situation, first, self.target),
            gain: plan.gain,
        };
        Some((first_attack, self.bids(&plan)))
    }

    /// Its best blow if prices are left aside. `None` if they were not what stood in its way.
    pub fn losing_bid(&self) -> Option<Vec<Bid>> {
        self.strikes.iter().find(|it| it.price > 0.0)?;
        let blows = (0..self.strikes.len()).filter_map(|index| self.extend(&self.start(), index));
        let gains = blows.map(|plan| (plan.strikes[0].1, plan));
        Some(best(gains.filter(|it| it.0 > 0.0)).map_or(Vec::new(), |it| self.bids(&it.1)))
    }

    fn bids(&self, plan: &Plan) -> Vec<Bid> {
        let bid = |&(index, gain): &(usize, f32)| Bid {
            unit: self.strikes[index].attacker.id,
            gain,
        };
        plan.strikes.iter().map(bid).collect()
    }

    fn start(&self) -> Plan {
        Plan {
            strikes: Vec::new(),
            target: Condition::of(self.target),
            standing: 1.0,
            gain: 0.0,
        }
    }

    /// A beam search over sequences of strikes.
    fn search(&self) -> Option<Plan> {
        let doctrine = &self.situation.doctrine;
        let start = self.start();
        let is_assault = |it: &Strike| it.matchups[0].dislodges;
        let follows_up = doctrine.softens_first && self.strikes.iter().any(is_assault);
        let hope = |plan: &Plan| {
            let pinned = (plan.target.pinned - start.target.pinned).max(0.0) * plan.standing;
            plan.gain + f32::from(follows_up) * doctrine.fire.pinning * self.worth.points(pinned)
        };
        let all = (0..self.strikes.len()).filter_map(|index| self.extend(&start, index));
        let mut beam: Vec<_> = all.map(|plan| (hope(&plan), plan)).collect();
        rank(&mut beam);
        if doctrine.depth == 1 {
            let stage = |plan: &Plan| {
                stage(
                    self.situation,
                    &self.strikes[plan.strikes[0].0].attacker,
                    self.target,
                )
            };
            let worthwhile = beam.into_iter().filter(|it| it.0 > 0.0);
            let (gain, plan) = worthwhile.rev().max_by_key(|it| stage(&it.1))?;
            return Some(Plan { gain, ..plan });
        }
        beam.truncate(MOST_STRIKES);
        let useful: Vec<_> = beam.iter().map(|it| it.1.strikes[0].0).collect();
        let mut chosen = best(beam.iter().map(|it| (it.1.gain, it.1.clone())));
        for _ in 1..doctrine.depth {
            let longer = beam
                .iter()
                .flat_map(|(_, plan)| useful.iter().filter_map(|&it| self.extend(plan, it)));
            beam = longer.map(|plan| (hope(&plan), plan)).collect();
            rank(&mut beam);
            let finished = best(beam.iter().map(|it| (it.1.gain, &it.1)));
            chosen = best(
                chosen
                    .into_iter()
                    .chain(finished.map(|it| (it.0, it.1.clone()))),
            );
            beam.truncate(BREADTH);
        }
        chosen.map(|it| it.1)
    }

    fn extend(&self, plan: &Plan, index: usize) -> Option<Plan> {
        let strike = &self.strikes[index];
        let attacker = &strike.attacker;
        let earlier = || plan.strikes.iter().map(|it| &self.strikes[it.0].attacker);
        let is_taken = |hex, level| earlier().any(|it| it.hex == hex && it.level() == level);
        if earlier().any(|it| it.id == attacker.id) || is_taken(attacker.hex, attacker.level()) {
            return None;
        }
        let matchup = &strike.matchups[plan.strikes.len().min(strike.matchups.len() - 1)];
        let mut exchange = Exchange::new(matchup, Condition::of(attacker), plan.target);
        let is_open =
            |&exit: &Hex| exit.distance(attacker.hex) > 1 && !is_taken(exit, Level::Surface);
        if !self.exits.iter().any(is_open) {
            exchange.dealt += exchange.collapse * (plan.target.strength - exchange.dealt);
            (exchange.kill, exchange.rout) = (exchange.kill + exchange.collapse, 0.0);
        }
        let gone = (exchange.kill + exchange.rout).min(1.0);
        let is_dug_in = usize::from(self.target.entrenchment.get()) > plan.strikes.len();
        let silenced = if self.target.fires_before_moving() {
            exchange.pinned
        } else {
            0.0
        };
        let weights = &self.situation.doctrine.fire;
        let ammunition = weights.last_round / f32::from(attacker.ammo().0.max(1));
        let gain = exchange.profit(strike.worth, self.worth)
            + self.ground * gone
            + self.worth.points(
                weights.entrenchment_worn * f32::from(is_dug_in) + weights.suppression * silenced,
            )
            + strike.position
            - strike.worth.whole
                * if plan.strikes.is_empty() {
                    ammunition
                } else {
                    weights.extra_unit
                };
        Some(Plan {
            strikes: [plan.strikes.as_slice(), &[(index, plan.standing * gain)]].concat(),
            target: plan.target.after(&exchange, 1.0),
            standing: plan.standing * (1.0 - gone),
            gain: plan.gain + plan.standing * (gain - strike.price),
        })
    }
}
