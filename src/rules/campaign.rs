//! Playing a campaign: carrying the core army from one battle to the next.

use super::Battle;
use crate::domain::*;
use std::sync::Arc;

/// The most unspent prestige that carries over, so that farming a won battle does not pay.
const SAVINGS_CAP: Prestige = Prestige(300);
/// Paid for each turn by which a victory is early, on top of the income that it forgoes.
const BONUS_PER_SPARE_TURN: u32 = 40;
/// How many more veterans than a scenario has core units may take part.
const EXTRA_VETERANS: usize = 4;
/// A reinforced enemy has room for one more unit for each so much that it is given.
const PRESTIGE_PER_UNIT_SLOT: u32 = 150;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CampaignRun {
    pub campaign: Arc<Campaign>,
    pub step: StepId,
    /// The veterans who are not in a battle just now. The first battle brings its own.
    pub core: Vec<Formation>,
    /// Added to the purse of the battle that is due or under way.
    pub prestige: Prestige,
    pub history: Vec<FoughtBattle>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoughtBattle {
    pub name: String,
    pub result: ResultWord,
    pub turns: Turn,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Debriefing {
    pub text: String,
    pub award: Prestige,
    pub speed_bonus: Prestige,
    pub savings: Prestige,
    /// The campaign has no branch for this result, so the battle is fought again by the same army.
    pub repeats: bool,
}

impl CampaignRun {
    pub fn new(campaign: Arc<Campaign>) -> Self {
        let step = campaign.start.clone();
        let prestige = campaign.prestige;
        Self {
            campaign,
            step,
            core: Vec::new(),
            prestige,
            history: Vec::new(),
        }
    }

    /// `None` if the campaign leads to a step that it lacks, which ends it.
    pub fn current(&self) -> Option<&Step> {
        self.campaign.steps.get(&self.step)
    }

    /// The battle that is due, and the player's side in it.
    pub fn next_battle(&self) -> Option<(&ScenarioId, Side)> {
        match &self.current()?.kind {
            StepKind::Battle { scenario, side, .. } => Some((scenario, *side)),
            _ => None,
        }
    }

    /// Follows a branch of a step that is a choice.
    pub fn choose(&mut self, branch: &Branch) {
        self.step = branch.to.clone();
        self.prestige = self.prestige.plus(branch.prestige);
    }

    /// Sends the core army and its prestige into the due battle, in place of the scenario's own.
    pub fn prepare_battle(&mut self, scenario: &Scenario) -> Scenario {
        let mut scenario = scenario.clone();
        let Some(&Step {
            kind: StepKind::Battle {
                side, carries_core, ..
            },
            ..
        }) = self.current()
        else {
            return scenario;
        };
        let army = &mut scenario.armies[side];
        let expected = army_value(army);
        army.purse = army.purse.plus(self.prestige);
        if carries_core {
            let posts = army
                .units
                .iter()
                .filter(|scenario_unit| scenario_unit.formation.core)
                .count();
            let belongs = |veteran: &mut Formation| army.nation(&veteran.nation.id).is_some();
            self.core
                .sort_by_key(|veteran| std::cmp::Reverse(veteran.experience));
            let veterans = self
                .core
                .extract_if(.., belongs)
                .take(posts + EXTRA_VETERANS)
                .map(|veteran| updated_veteran(veteran, &scenario.catalog))
                .collect();
            assign_veterans(army, veterans);
            let surplus = army_value(army).minus(expected.plus(Prestige(expected.0 / 4)));
            if posts > 0 {
                reinforce(&mut scenario.armies[side.enemy()], Prestige(surplus.0 / 2));
            }
        }
        scenario
    }

    /// What the enemy will be given in the due battle, in answer to an army of unusual strength.
    pub fn enemy_grant(&self, scenario: &Scenario) -> Prestige {
        let Some((_, side)) = self.next_battle() else {
            return Prestige::ZERO;
        };
        let purse = |scenario: &Scenario| scenario.armies[side.enemy()].purse;
        purse(&self.clone().prepare_battle(scenario)).minus(purse(scenario))
    }

    /// Moves on from a finished battle. `None`, and no change, if it is not over or none was due.
    pub fn conclude(&mut self, battle: &Battle) -> Option<Debriefing> {
        let StepKind::Battle {
            side,
            next,
            carries_core,
            ..
        } = self.current()?.kind.clone()
        else {
            return None;
        };
        let verdict = battle.verdict()?;
        let result = verdict.word_for(side);
        let branch = next.get(&result);
        self.history.push(FoughtBattle {
            name: battle.scenario().name.clone(),
            result,
            turns: battle.turn(),
        });
        let Some(branch) = branch else {
            if carries_core {
                let mustered = battle.scenario().armies[side]
                    .units
                    .iter()
                    .map(|scenario_unit| &scenario_unit.formation);
                self.core
                    .splice(..0, mustered.filter(|formation| formation.core).cloned());
            }
            let text = String::new();
            let none = Prestige::ZERO;
            return Some(Debriefing {
                text,
                award: none,
                speed_bonus: none,
                savings: none,
                repeats: true,
            });
        };

        let view = battle.view(side);
        let force = battle.force(side);
        let survivors = (view.own_units().map(|unit| &unit.formation))
            .chain(force.reserves.iter().map(|reserve| &reserve.formation))
            .chain(&force.escaped);
        let mut waiting = std::mem::take(&mut self.core);
        if !carries_core && self.campaign.disbands_idle_core {
            waiting.clear();
        }
        self.core = survivors
            .filter(|formation| formation.core)
            .map(refitted)
            .chain(waiting)
            .collect();

        let spare_turns = if verdict.winner == Some(side) {
            view.turns_left()
        } else {
            0
        };
        let forgone = view
            .army()
            .income
            .iter()
            .skip(battle.turn().index() + 1)
            .take(spare_turns.into());
        let bonus = Prestige(BONUS_PER_SPARE_TURN * u32::from(spare_turns));
        let speed_bonus = forgone.copied().fold(bonus, Prestige::plus);
        let savings = force.prestige.min(SAVINGS_CAP);
        self.prestige = branch.prestige.plus(speed_bonus).plus(savings);
        self.step = branch.to.clone();
        Some(Debriefing {
            text: branch.text.clone(),
            award: branch.prestige,
            speed_bonus,
            savings,
            repeats: false,
        })
    }
}

/// Its prestige and what its units cost, with a quarter more for each star.
fn army_value(army: &Army) -> Prestige {
    let worth = |formation: &Formation| {
        let quarters = 4 + u32::from(formation.stars().get());
        Prestige((formation.price().0 / 4).saturating_mul(quarters))
    };
    let units = army
        .units
        .iter()
        .map(|scenario_unit| worth(&scenario_unit.formation));
    units.fold(army.purse, Prestige::plus)
}

/// Without this, a few early victories would make every later battle a walk.
fn reinforce(enemy: &mut Army, grant: Prestige) {
    let slots = u16::try_from(grant.0 / PRESTIGE_PER_UNIT_SLOT).unwrap_or(u16::MAX);
    enemy.purse = enemy.purse.plus(grant);
    enemy.unit_limit = enemy.unit_limit.map(|limit| limit.saturating_add(slots));
}

/// With the values of today's catalog, which may have changed since the campaign was saved, and
/// without the mark of an earlier battle's victory condition.
fn updated_veteran(veteran: Formation, catalog: &Catalog) -> Formation {
    let current = |old: Arc<Equipment>| catalog.equipment.get(&old.id).cloned().unwrap_or(old);
    Formation {
        equipment: current(veteran.equipment),
        transport: veteran.transport.map(current),
        tag: None,
        ..veteran
    }
}

/// Brought back to full strength for nothing. The newcomers have half the veterans' experience.
fn refitted(veteran: &Formation) -> Formation {
    let full = u16::from(Strength::FULL.get());
    let left = u16::from(veteran.strength.min(Strength::FULL).get());
    Formation {
        strength: veteran.strength.max(Strength::FULL),
        experience: Experience::clamped(veteran.experience.get() * (full + left) / (2 * full)),
        ..veteran.clone()
    }
}

/// Veterans take over the posts of the scenario's core units that are most like them. The rest
/// wait in reserve, and the scenario's own units fill any shortfall.
fn assign_veterans(army: &mut Army, mut veterans: Vec<Formation>) {
    let experience = veterans
        .iter()
        .map(|veteran| u32::from(veteran.experience.get()));
    let mean = experience.sum::<u32>().checked_div(veterans.len() as u32);
    let mut open: Vec<_> = (0..army.units.len())
        .filter(|&post| army.units[post].formation.core)
        .collect();
    let likenesses: [fn(&Equipment, &Equipment) -> bool; 2] =
        [|a, b| a.kind == b.kind, |a, b| a.class() == b.class()];
    for is_alike in likenesses {
        open.retain(|&post| {
            let scenario_unit = &mut army.units[post];
            let fits = |veteran: &Formation| {
                is_alike(&veteran.equipment, &scenario_unit.formation.equipment)
                    && can_take_over(veteran, scenario_unit)
            };
            let found = veterans.iter().position(fits);
            if let Some(index) = found {
                let tag = scenario_unit.formation.tag.take();
                scenario_unit.formation = Formation {
                    tag,
                    ..veterans.remove(index)
                };
            }
            found.is_none()
        });
    }
    // Losing a veteran must not bring a better unit in its place.
    if let Some(mean) = mean.map(|mean| Experience::clamped(mean as u16)) {
        for &post in &open {
            let stand_in = &mut army.units[post].formation;
            stand_in.experience = stand_in.experience.min(mean);
        }
    }
    for &post in open.iter().rev().take(veterans.len()) {
        if army.units[post].aboard.is_some() || army.units[post].formation.tag.is_some() {
            // A landing, a drop or a victory condition needs its troops, so they stay on as auxiliaries.
            army.units[post].formation.core = false;
        } else {
            army.units.remove(post);
        }
    }
    army.units.extend(
        veterans
            .into_iter()
            .map(|veteran| ScenarioUnit::new(veteran, Arrival::Reserve(Turn::FIRST))),
    );
}

fn can_take_over(veteran: &Formation, scenario_unit: &ScenarioUnit) -> bool {
    let jumps = |formation: &Formation| formation.equipment.has(Trait::Paradrops);
    (jumps(veteran) || !jumps(&scenario_unit.formation))
        && scenario_unit
            .aboard
            .as_ref()
            .is_none_or(|transport| veteran.can_go_by(Lift::of(transport)))
}
