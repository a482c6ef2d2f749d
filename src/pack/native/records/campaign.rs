//! A campaign as it is written.

use super::{Id, Money, Name, Named, Prose, SideNumber};
use crate::{domain::OptionalRule, pack::limits};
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
    /// Optional rules that are added to those of each battle.
    #[serde(default)]
    pub rules: Vec<Named<OptionalRule>>,
    /// A lost core unit comes back as a weak cadre, and not as a fresh unit of the day.
    #[serde(default)]
    pub lasting_losses: bool,
    /// The first is the start.
    #[schemars(length(min = 1, max = limits::CAMPAIGN_STEPS))]
    pub steps: Vec<StepRecord>,
}

/// A battle, a choice for the player or, with neither "scenario" nor "choices", an ending.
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
    /// The player picks the step that follows.
    #[schemars(length(min = 2, max = limits::CHOICES))]
    pub choices: Option<Vec<ChoiceRecord>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ChoiceRecord {
    pub step: Id,
    /// Its label.
    pub text: Name,
    /// Added to the purse of the next battle.
    #[serde(default)]
    pub prestige: Money,
    /// Events of later battles can answer to it.
    pub mark: Option<Id>,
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
    /// Events of later battles can answer to it.
    pub mark: Option<Id>,
}
