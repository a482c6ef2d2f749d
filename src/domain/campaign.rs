//! A chain of battles that branches on their results.

use super::{CampaignId, Prestige, ResultWord, ScenarioId, Side, StepId};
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
}
