//! From a campaign's record to the campaign.

use super::{document::Site, records::*};
use crate::{
    domain::*,
    pack::validate::{self, Subject},
};
use std::collections::{BTreeMap, BTreeSet};

/// `name_of` checks a scenario's id, and gives its name.
pub fn build(
    id: &str,
    file: CampaignFile,
    mut name_of: impl FnMut(&Id, &Site) -> Option<String>,
    root: &Site,
) -> Option<Campaign> {
    let start = StepId::new(&file.steps.first()?.id);
    let (mut sites, mut ids) = (BTreeMap::new(), BTreeSet::new());
    for (site, record) in root.each("steps", &file.steps) {
        if site.key("id").is_first_use(&record.id, &mut ids) {
            sites.insert(StepId::new(&record.id), site);
        }
    }
    let mut steps = BTreeMap::new();
    for (site, record) in root.each("steps", file.steps) {
        let scenario_name = record
            .scenario
            .as_ref()
            .and_then(|id| name_of(id, &site.key("scenario")));
        let step = Step {
            kind: kind(&record, &sites, &site),
            title: record
                .title
                .map(|it| it.0)
                .or(scenario_name)
                .unwrap_or_else(|| file.name.0.clone()),
            briefing: record.briefing.0,
        };
        steps.entry(StepId::new(record.id)).or_insert(step);
    }
    let campaign = Campaign {
        disbands_idle_core: false,
        id: CampaignId::new(id),
        name: file.name.0,
        summary: file.summary.0,
        prestige: Prestige(file.prestige.0),
        start,
        steps,
    };
    for finding in validate::campaign(&campaign) {
        if let Subject::Step(step) = &finding.subject
            && let Some(site) = sites.get(step).filter(|site| site.is_sound())
        {
            site.note(&finding);
        }
    }
    Some(campaign)
}

fn kind(record: &StepRecord, steps: &BTreeMap<StepId, Site>, site: &Site) -> StepKind {
    let Some(scenario) = &record.scenario else {
        let is_ending = record.next.is_none() && record.side.is_none();
        site.key("scenario").require(is_ending, || {
            "this is missing; only a battle has a \"side\" or a \"next\"".into()
        });
        return StepKind::Ending;
    };
    let results = record.next.iter().flat_map(|it| {
        [
            ("major", &it.major),
            ("minor", &it.minor),
            ("defeat", &it.defeat),
        ]
    });
    let next = results.filter_map(|(result, branch)| {
        let BranchRecord {
            step,
            debriefing,
            prestige,
        } = branch.as_ref()?;
        site.key("next")
            .key(result)
            .key("step")
            .look_up("step", step, steps);
        let branch = Branch {
            to: StepId::new(step),
            text: debriefing.0.clone(),
            prestige: Prestige(prestige.0),
        };
        Some((ResultWord::new(result), branch))
    });
    StepKind::Battle {
        scenario: ScenarioId::new(scenario),
        side: record.side.unwrap_or_default().into(),
        carries_core: true,
        next: next.collect(),
    }
}
