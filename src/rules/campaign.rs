//! Playing a campaign: carrying the core army from one battle to the next.

use super::{
    Battle,
    core_army::{assign_veterans, cadre, fallen, refitted, survivors, updated_veteran},
};
use crate::domain::*;
use std::{collections::BTreeSet, sync::Arc};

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
    /// Those that the player has added to the campaign's own.
    pub rules: RuleSet,
    /// Left by the battles and choices so far.
    pub marks: BTreeSet<MarkId>,
    /// Above zero it favours the player, whichever side that is in each battle.
    pub handicap: Handicap,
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
    /// The core units that were lost, as they began the battle.
    pub fallen: Vec<Formation>,
    /// The medals earned in it, each with its unit's name.
    pub medals: Vec<(Arc<str>, Medal)>,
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
            rules: RuleSet::default(),
            marks: BTreeSet::new(),
            handicap: Handicap::NONE,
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
        self.marks.extend(branch.mark.clone());
    }

    /// Sends the core army and its prestige into the due battle, in place of the scenario's own.
    pub fn prepare_battle(&mut self, scenario: &Scenario) -> Scenario {
        let mut scenario = scenario
            .clone()
            .with_rules(self.campaign.rules.union(self.rules));
        let answered = scenario
            .events
            .iter()
            .filter_map(|event| match &event.when {
                Occasion::Marked(mark) => self.marks.get(mark).cloned(),
                _ => None,
            });
        scenario.marks = answered.collect();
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
        // Last, so that the enemy's grant is changed with the rest and cannot make up for it.
        scenario.with_handicap(self.handicap_terms())
    }

    /// For the due battle. They change only the enemy, so that nothing of them is carried on.
    pub fn handicap_terms(&self) -> Option<HandicapTerms> {
        let (_, side) = self.next_battle()?;
        Some(self.handicap.for_side(side).terms()?.sparing(side))
    }

    /// What the enemy will be given in the due battle, in answer to an army of unusual strength.
    pub fn enemy_grant(&self, scenario: &Scenario) -> Prestige {
        let Some((_, side)) = self.next_battle() else {
            return Prestige::ZERO;
        };
        let purse = |scenario: &Scenario| scenario.armies[side.enemy()].purse;
        let usual = scenario.clone().with_handicap(self.handicap_terms());
        purse(&self.clone().prepare_battle(scenario)).minus(purse(&usual))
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
            result: result.clone(),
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
                fallen: Vec::new(),
                medals: Vec::new(),
            });
        };

        let view = battle.view(side);
        let force = battle.force(side);
        let survivors = survivors(battle, side, &result);
        let fallen = fallen(battle, side);
        let medals = survivors
            .iter()
            .flat_map(|veteran| new_medals(veteran, battle))
            .collect();
        let mustered = view
            .army()
            .units
            .iter()
            .filter(|unit| unit.formation.core)
            .count();
        let gaps = if self.campaign.lasting_losses {
            mustered.saturating_sub(survivors.len())
        } else {
            0
        };
        self.marks
            .extend(battle.marks().iter().chain(&branch.mark).cloned());
        let mut waiting = std::mem::take(&mut self.core);
        if !carries_core && self.campaign.disbands_idle_core {
            waiting.clear();
        }
        let cadres = fallen.iter().take(gaps).map(cadre);
        self.core = survivors
            .iter()
            .map(refitted)
            .chain(waiting)
            .chain(cadres)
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
            fallen,
            medals,
        })
    }
}

/// Those that its part in `battle` has added.
fn new_medals(veteran: &Formation, battle: &Battle) -> Vec<(Arc<str>, Medal)> {
    match veteran.engagements.split_last() {
        Some((last, earlier)) if last.battle == battle.scenario().name => veteran
            .medals()
            .filter(|medal| !medal.is_earned_by(earlier))
            .map(|medal| (veteran.name.clone(), medal))
            .collect(),
        _ => Vec::new(),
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
