//! The records of a campaign and of how far the player has come in it.

use super::{Cause, Reader, Recorded, Writer};
use crate::{
    domain::*,
    rules::{CampaignRun, FoughtBattle},
};
use std::{collections::BTreeMap, sync::Arc};

record!(CampaignRun as RunRecord {
    campaign: Arc<Campaign>,
    step: StepId,
    core: Vec<Formation>,
    prestige: Prestige,
    history: Vec<FoughtBattle>,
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
});

record!(Step as StepRecord { title: String, briefing: String, kind: StepKind });

variants!(StepKind as StepKindRecord {
    Battle { scenario: ScenarioId, side: Side, carries_core: bool, next: BTreeMap<ResultWord, Branch> },
    Choice(branches: Vec<Branch>),
    Ending,
});

record!(Branch as BranchRecord { to: StepId, text: String, prestige: Prestige });

impl Recorded for Arc<Campaign> {
    type Record = CampaignRecord;

    fn record(&self, writer: &mut Writer) -> CampaignRecord {
        Campaign::record(self, writer)
    }

    fn restore(record: CampaignRecord, reader: &Reader) -> Result<Self, Cause> {
        Campaign::restore(record, reader).map(Arc::new)
    }
}
