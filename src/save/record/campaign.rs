//! The records of a campaign and of how far the player has come in it.

use crate::{
    domain::*,
    rules::{CampaignRun, FoughtBattle},
};
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

record!(CampaignRun as RunRecord {
    campaign: Arc<Campaign>,
    step: StepId,
    core: Vec<Formation>,
    prestige: Prestige,
    history: Vec<FoughtBattle>,
} optional {
    rules: RuleSet,
    marks: BTreeSet<MarkId>,
    handicap: Handicap,
});

record!(FoughtBattle as FoughtBattleRecord { name: String, result: ResultWord, turns: Turn });

record!(Campaign as CampaignRecord {
    id: CampaignId,
    name: String,
    summary: String,
    prestige: Prestige,
    start: StepId,
    steps: BTreeMap<StepId, Step>,
} optional {
    disbands_idle_core: bool,
    rules: RuleSet,
    lasting_losses: bool,
});

record!(Step as StepRecord { title: String, briefing: String, kind: StepKind });

variants!(StepKind as StepKindRecord {
    Battle { scenario: ScenarioId, side: Side, carries_core: bool, next: BTreeMap<ResultWord, Branch> },
    Choice(branches: Vec<Branch>),
    Ending,
});

record!(Branch as BranchRecord {
    to: StepId,
    text: String,
    prestige: Prestige,
} optional {
    mark: Option<MarkId>,
});
