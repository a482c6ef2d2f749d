//! A campaign as it is written.

use super::{Id, Money, Name, Prose, SideNumber};
use crate::pack::limits;
use schemars::JsonSchema;
use serde::Deserialize;

/// A chain of battles that branches on their results. Its id is the name of its file.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CampaignFile {
    pub name: Name,
    #[serde(default)]
    pub summary: Prose,
    /// Added to the purse of the first battle.
    #[serde(default)]
    pub prestige: Money,
    /// The first is the start.
    #[schemars(length(min = 1, max = limits::CAMPAIGN_STEPS))]
    pub steps: Vec<StepRecord>,
}

/// A battle or, without a scenario, an ending.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StepRecord {
    pub id: Id,
    pub scenario: Option<Id>,
    /// The player's side in the battle. Defaults to 0.
    #[schemars(extend("default" = 0))]
    pub side: Option<SideNumber>,
    /// A battle's defaults to its scenario's name.
    pub title: Option<Name>,
    #[serde(default)]
    pub briefing: Prose,
    pub next: Option<NextRecord>,
}

/// Where each result leads. After one that is left out, the battle is fought again.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NextRecord {
    pub major: Option<BranchRecord>,
    pub minor: Option<BranchRecord>,
    pub defeat: Option<BranchRecord>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BranchRecord {
    pub step: Id,
    #[serde(default)]
    pub debriefing: Prose,
    /// Added to the purse of the next battle.
    #[serde(default)]
    pub prestige: Money,
}
