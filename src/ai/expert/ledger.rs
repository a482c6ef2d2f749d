//! What a rollout gained or lost, unit by unit and town by town.

use super::rollout::Rollout;
use crate::{
    ai::value::{
        appraisal::{Appraisal, stay},
        logistics,
        situation::Situation,
        worth::Scale,
    },
    domain::*,
    rules::{Battle, Carriage, Stop, Town, Unit, UnitId, View},
};

/// What a hex's promise counts for against blows that were played out: in attack, and in defence.
const ATTACKING_PROMISE: f32 = 0.7;
const DEFENDING_PROMISE: f32 = 0.3;
/// The same for what a rest promises.
const REST: f32 = 0.5;
/// The share of a unit's worth that its end adds to the doctrine's reckoning, as it cannot be rebuilt.
const DESTRUCTION: f32 = 0.1;
/// The share of a town's worth that changes hands with it, since it may well change hands again.
const TOWN: f32 = 0.7;
/// How much more an objective's holder counts.
const HOLDER: f32 = 0.5;
/// What the last turns add to each of those two.
const LATE_OBJECTIVE: f32 = 2.0;
const LATE_HOLDER: f32 = 4.0;

pub struct Ledger {
    /// In the order of this side's units.
    pub entries: Vec<Entry>,
    /// Those that changed hands.
    pub towns: Vec<(Hex, f32)>,
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub action: Action,
    /// What its hex promises and the harm that it did, less the harm that it took.
    pub gain: f32,
}

/// What a unit did with its turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Action {
    pub hex: Hex,
    pub target: Option<UnitId>,
}

pub struct Judge<'a> {
    situation: Situation<'a>,
    units: Vec<(&'a Unit, Appraisal<'a>)>,
}

impl<'a> Judge<'a> {
    pub fn new(situation: Situation<'a>) -> Self {
        let appraised = |unit| (unit, Appraisal::new(situation, unit));
        Self {
            situation,
            units: situation.view.own_units().map(appraised).collect(),
        }
    }

    pub fn ledger(&self, guess: &Battle, rollout: &Rollout) -> Ledger {
        let side = self.situation.view.side();
        let start = guess.open_view(side);
        let entry = |(unit, appraisal): &(&Unit, Appraisal)| self.entry(unit, appraisal, rollout);
        let mut entries: Vec<_> = self.units.iter().map(entry).collect();
        for enemy in start.enemies() {
            let opponents = self.opponents(enemy.id, rollout);
            let harm = self.harm(enemy, rollout);
            for &index in &opponents {
                entries[index].gain += harm / opponents.len() as f32;
            }
        }
        let towns = start.towns().iter().zip(rollout.end.view(side).towns());
        let changed = towns.filter(|(before, after)| before.side != after.side);
        let swing = |(before, after): (&Town, &Town)| {
            let sign = if after.side == Some(side) { 1.0 } else { -1.0 };
            (before.hex, sign * self.town(before))
        };
        Ledger {
            entries,
            towns: changed.map(swing).collect(),
        }
    }

    /// Leaves out the harm that it did.
    fn entry(&self, unit: &Unit, appraisal: &Appraisal, rollout: &Rollout) -> Entry {
        let scale = &self.situation.scale;
        let end = rollout.end.view(unit.side());
        let after = rollout.moved.view(unit.side()).unit(unit.id);
        let attack = rollout
            .attacks
            .iter()
            .find(|(attacker, _)| *attacker == unit.id);
        let action = Action {
            hex: after.unwrap_or(unit).hex,
            target: attack.map(|&(_, target)| target),
        };
        let gain = match after {
            None if rollout.escaped.contains(&unit.id) => scale.worth(unit).whole,
            None => -loss(scale, unit, end),
            Some(after) => {
                // Replacements are counted with the position.
                let strongest = if after.strength() > unit.strength() {
                    after
                } else {
                    unit
                };
                self.position(unit, appraisal, after, action) - loss(scale, strongest, end)
            }
        };
        Entry { action, gain }
    }

    fn position(&self, unit: &Unit, appraisal: &Appraisal, after: &Unit, action: Action) -> f32 {
        let situation = self.situation;
        // One that has landed or embarked is no longer on the route that it was appraised for.
        if after.element() != unit.element() {
            return situation.doctrine.march.landing * situation.scale.worth(unit).whole;
        }
        let stop = Stop {
            hex: after.hex,
            cost: after.activity.spent.minus(unit.activity.spent),
            mounted: after.carriage == Carriage::Mounted,
            ends_move: false,
        };
        // Only a town promises more, and those are counted by themselves.
        let most = situation.scale.worth(unit).whole;
        let promise = (appraisal.promise(stop) - appraisal.promise(stay(unit))).min(most);
        let rest = match action.hex == unit.hex && action.target.is_none() {
            true => logistics::value_of_rest(situation, unit),
            false => 0.0,
        };
        let weight = match situation.strategy.attacking {
            true => ATTACKING_PROMISE,
            false => DEFENDING_PROMISE,
        };
        weight * promise + REST * rest
    }

    /// Where those that fought `enemy` are among this side's units, once for each fight.
    fn opponents(&self, enemy: UnitId, rollout: &Rollout) -> Vec<usize> {
        let opponent = |&(attacker, target): &(UnitId, UnitId)| {
            let pairs = [(attacker, target), (target, attacker)];
            let (own, _) = pairs.into_iter().find(|&(_, other)| other == enemy)?;
            self.units
                .binary_search_by_key(&own, |(unit, _)| unit.id)
                .ok()
        };
        let fights = rollout.attacks.iter().chain(&rollout.later_attacks);
        fights.filter_map(opponent).collect()
    }

    fn harm(&self, enemy: &Unit, rollout: &Rollout) -> f32 {
        let Situation { view, notes } = self.situation;
        let after = rollout
            .moved
            .view(enemy.side())
            .unit(enemy.id)
            .unwrap_or(enemy);
        let worn = enemy
            .entrenchment
            .get()
            .saturating_sub(after.entrenchment.get());
        let wear = notes.doctrine.fire.entrenchment_worn * f32::from(worn);
        let is_holder =
            enemy.level() == Level::Surface && notes.strategy.objective(enemy.hex).is_some();
        let focus = 1.0 + f32::from(is_holder) * (HOLDER + LATE_HOLDER * lateness(view));
        let end = rollout.end.view(enemy.side());
        focus * (loss(&notes.scale, enemy, end) + notes.scale.worth(enemy).points(wear))
    }

    fn town(&self, town: &Town) -> f32 {
        let Situation { view, notes } = self.situation;
        let late = LATE_OBJECTIVE * lateness(view) * f32::from(notes.scale.is_decisive(town));
        notes.scale.town(town) * (TOWN + late)
    }
}

/// What `unit` has lost by the time of `end`, which is its own side's view.
fn loss(scale: &Scale, unit: &Unit, end: View) -> f32 {
    let left = end.unit(unit.id).map_or(0, |after| after.strength().get());
    let points = unit.strength().get().saturating_sub(left);
    let death = f32::from(left == 0);
    let worth = scale.worth(unit);
    worth.loss(points.into(), death) + DESTRUCTION * worth.whole * death
}

/// 1 in the last turns, and soon next to nothing before them.
fn lateness(view: View) -> f32 {
    let share = (2.5 / (f32::from(view.turns_left()) + 1.0)).min(1.0);
    share * share * share
}
