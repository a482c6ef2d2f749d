//! What goals and the optional rules add to the promise of a hex on the surface.

use super::{
    situation::Situation,
    strategy::{Duty, Task},
};
use crate::{
    ai::knowledge::pace::stride,
    domain::*,
    rules::{Stop, Unit},
};

/// A sheltered unit is no safer for being farther than this from the enemy, in hexes.
const SAFE: u8 = 8;

pub struct Extras<'a> {
    situation: Situation<'a>,
    unit: &'a Unit,
    worth: f32,
    duty: Option<Duty>,
    /// Where a cut-off unit should break out to.
    way_out: Option<Hex>,
    dependants: Vec<&'a Unit>,
}

impl<'a> Extras<'a> {
    /// `None` in a battle with neither.
    pub fn new(situation: Situation<'a>, unit: &'a Unit, task: Option<&Task>) -> Option<Self> {
        let Situation { view, notes } = situation;
        if view.rules().is_empty() && view.goals().next().is_none() {
            return None;
        }
        let duty = task.map(|task| task.duty);
        let lines = notes
            .supply
            .as_ref()
            .filter(|_| unit.element() == Element::Land);
        let may_leave = !matches!(duty, Some(Duty::Garrison | Duty::Escape));
        let near = || situation.friends_near(unit.hex, stride(unit));
        Some(Self {
            situation,
            unit,
            worth: notes.scale.worth(unit).whole,
            duty,
            way_out: lines
                .filter(|_| may_leave)
                .and_then(|lines| lines.way_out(view, unit)),
            dependants: lines
                .map(|lines| lines.dependants(view, unit, near()))
                .unwrap_or_default(),
        })
    }

    pub fn promise(&self, stop: Stop) -> f32 {
        let on_land = match self.unit.element() {
            Element::Land => {
                self.relief(stop.hex)
                    + self.supply(stop.hex)
                    + self.contact(stop)
                    + self.works(stop.hex)
            }
            _ => 0.0,
        };
        self.exit(stop.hex) + self.shelter(stop.hex) + on_land
    }

    /// An exit is for those that are meant to leave. Others would block it, or be lost to the battle.
    fn exit(&self, hex: Hex) -> f32 {
        let Situation { view, notes } = self.situation;
        let mut withdrawals = notes.scale.aims.withdrawals.iter();
        let Some(withdrawal) = withdrawals.find(|withdrawal| withdrawal.exits.contains(&hex))
        else {
            return 0.0;
        };
        let is_wanted = self.duty == Some(Duty::Escape)
            || withdrawal.stake.rank == Rank::Primary && !notes.scale.aims.is_holding_on;
        match is_wanted && view.is_exit_for(self.unit, hex) {
            true => notes.scale.at_stake(withdrawal.stake.rank),
            false => -self.worth,
        }
    }

    fn shelter(&self, hex: Hex) -> f32 {
        let depth = self.situation.threats.front(hex).min(SAFE);
        let weight =
            self.situation.doctrine.goals.shelter * f32::from(self.duty == Some(Duty::Shelter));
        self.worth * weight * f32::from(depth)
    }

    /// Coming next to a garrison that a goal asks to have relieved.
    fn relief(&self, hex: Hex) -> f32 {
        let Situation { view, notes } = self.situation;
        let aims = &notes.scale.aims;
        if aims.besieged.is_empty()
            || aims.besieged.contains(&self.unit.id)
            || self.unit.is_cut_off()
            || hex == self.unit.hex
        {
            return 0.0;
        }
        let mut garrison = aims.besieged.iter().filter_map(|&id| view.unit(id));
        let reached = garrison.find(|unit| unit.hex.distance(hex) == 1);
        reached
            .and_then(|unit| aims.prize(unit))
            .map_or(0.0, |rank| notes.scale.at_stake(rank))
    }

    /// Its own supply, that of its friends, and its part in a ring round the enemy.
    fn supply(&self, hex: Hex) -> f32 {
        let Situation { view, notes } = self.situation;
        let Some(lines) = notes.supply.as_ref().filter(|_| view.turns_left() > 0) else {
            return 0.0;
        };
        let weights = &notes.doctrine.rules;
        let ways = lines.ways_in(view, hex, self.unit);
        let to_go = self.way_out.map_or(0, |out| out.distance(hex));
        let exposure = match ways {
            0 => weights.cut_off + weights.break_out * f32::from(to_go),
            1 => weights.cut_off / 3.0,
            _ => 0.0,
        };
        let fed = self
            .dependants
            .iter()
            .filter(|friend| ways > 0 && friend.hex.distance(hex) == 1);
        let fed: f32 = fed
            .map(|friend| self.situation.own_worth(friend).whole)
            .sum();
        let post = notes
            .ring_posts
            .get(&self.unit.id)
            .filter(|post| post.0 == hex);
        weights.relief * fed + post.map_or(0.0, |post| post.1) - self.worth * exposure
    }

    /// Standing on an enemy's flank or rear, and bringing a dual-purpose gun to bear on armour.
    fn contact(&self, stop: Stop) -> f32 {
        let Situation { view, notes } = self.situation;
        if stop.mounted || notes.threats.front(stop.hex) > 1 {
            return 0.0;
        }
        let on_land_round = |hex: Hex| {
            let around = view
                .grid()
                .neighbours(hex)
                .filter_map(move |near| view.unit_at(near, Level::Surface));
            around.filter(|unit| unit.element() == Element::Land)
        };
        let enemies = on_land_round(stop.hex).filter(|unit| unit.side() != view.side());
        let gun = self.unit.equipment();
        if gun.ground_role.is_some() {
            let mut armour = enemies.filter(|enemy| enemy.equipment().target == TargetType::Hard);
            let outguns = armour.any(|enemy| {
                gun.attack_against(enemy.equipment()).value
                    >= enemy.equipment().defence.ground.max(1)
            });
            return self.worth * notes.doctrine.march.in_range * f32::from(outguns);
        }
        if !view.rules().has(OptionalRule::Flanking) || !self.unit.takes_towns() {
            return 0.0;
        }
        let flanking = |enemy: &Unit| {
            let friends = on_land_round(enemy.hex)
                .filter(|unit| unit.side() == view.side() && unit.id != self.unit.id);
            friends
                .map(|friend| friend.hex.distance(stop.hex))
                .sum::<u16>()
                .min(4)
        };
        self.worth
            * notes.doctrine.rules.flank
            * f32::from(enemies.map(flanking).max().unwrap_or(0))
    }

    /// Keeping off mines, and being where there is work for next turn.
    fn works(&self, hex: Hex) -> f32 {
        let notes = self.situation.notes;
        let works = &notes.strategy.works;
        let weights = &notes.doctrine.rules;
        let unit = self.unit;
        let is_mined = hex != unit.hex && works.mines.contains(&hex);
        let losses = f32::from(is_mined) * f32::from(unit.mine_loss());
        let is_beside = |bridges: &[Hex]| bridges.iter().any(|bridge| bridge.distance(hex) == 1);
        let has_work = unit.class() == Class::Infantry && is_beside(&works.demolitions)
            || unit.is_engineer() && is_beside(&works.repairs)
            || wants_mines(self.situation, unit, hex);
        self.worth * (weights.work_site * f32::from(has_work) - weights.mines * losses)
    }
}

/// Whether `unit` is an engineer that would do well to lay mines on `hex`.
pub fn wants_mines(situation: Situation, unit: &Unit, hex: Hex) -> bool {
    let Situation { view, notes } = situation;
    let guards = |task: &Task| {
        task.duty == Duty::Defend
            && task.objective.distance(hex) <= 3
            && notes.threats.front(hex) <= notes.threats.front(task.objective)
    };
    unit.is_engineer()
        && view.rules().has(OptionalRule::Engineering)
        && unit.ammo() > Ammo(2)
        && view.turns_left() > 1
        && notes.threats.front(hex) > 1
        && notes.strategy.task(unit.id).is_some_and(guards)
        && view.town(hex).is_none()
        && view.minefields().all(|field| field.hex != hex)
}
