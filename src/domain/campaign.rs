//! A chain of battles that branches on their results.

use super::{CampaignId, MarkId, Prestige, ResultWord, RuleSet, ScenarioId, Side, StepId};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Campaign {
    pub id: CampaignId,
    pub name: String,
    pub summary: String,
    /// Added to the purse of the first battle.
    pub prestige: Prestige,
    pub start: StepId,
    pub steps: BTreeMap<StepId, Step>,
    /// A battle that does not carry the core army ends that army. If not, it waits for a later one.
    pub disbands_idle_core: bool,
    /// Added to those of each battle.
    pub rules: RuleSet,
    /// A lost core unit comes back as a weak cadre, and not as a fresh unit of the day.
    pub lasting_losses: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub title: String,
    pub briefing: String,
    pub kind: StepKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StepKind {
    Battle {
        scenario: ScenarioId,
        side: Side,
        /// Whether the survivors replace the scenario's own core units.
        carries_core: bool,
        /// A result that is not listed means fighting the battle again.
        next: BTreeMap<ResultWord, Branch>,
    },
    /// The player picks; each branch's text is its label.
    Choice(Vec<Branch>),
    Ending,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub to: StepId,
    pub text: String,
    pub prestige: Prestige,
    /// Later battles may have events that answer to it.
    pub mark: Option<MarkId>,
}
