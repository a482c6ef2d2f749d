//! From a campaign's record to the campaign.

use super::{document::Field, records::*};
use crate::{
    domain::*,
    pack::validate::{self, Subject},
};
use std::collections::{BTreeMap, BTreeSet};

/// `name_of` checks a scenario's id, and gives its name.
pub fn build(
    id: &str,
    file: &CampaignFile,
    mut name_of: impl FnMut(&Id, &Field) -> Option<String>,
    root: &Field,
) -> Option<Campaign> {
    let start = StepId::new(&file.steps.first()?.id);
    let mut fields = BTreeMap::new();
    let mut ids = BTreeSet::new();
    for (field, record) in root.each("steps", &file.steps) {
        if field.key("id").is_first_use(&record.id, &mut ids) {
            fields.insert(StepId::new(&record.id), field);
        }
    }
    let mut steps = BTreeMap::new();
    for (field, record) in root.each("steps", &file.steps) {
        let scenario_name = record
            .scenario
            .as_ref()
            .and_then(|id| name_of(id, &field.key("scenario")));
        let step = Step {
            kind: kind(record, &fields, &field),
            title: record
                .title
                .as_ref()
                .map(|title| title.0.clone())
                .or(scenario_name)
                .unwrap_or_else(|| file.name.0.clone()),
            briefing: record.briefing.0.clone(),
        };
        steps.entry(StepId::new(&record.id)).or_insert(step);
    }
    let campaign = Campaign {
        disbands_idle_core: false,
        id: CampaignId::new(id),
        name: file.name.0.clone(),
        summary: file.summary.0.clone(),
        prestige: Prestige(file.prestige.0),
        start,
        steps,
        rules: file.rules.iter().map(|rule| rule.0).collect(),
        lasting_losses: file.lasting_losses,
    };
    for finding in validate::campaign(&campaign) {
        if let Subject::Step(step) = &finding.subject
            && let Some(field) = fields.get(step).filter(|field| field.is_valid())
        {
            field.note(&finding);
        }
    }
    Some(campaign)
}

fn kind(record: &StepRecord, steps: &BTreeMap<StepId, Field>, field: &Field) -> StepKind {
    let Some(scenario) = &record.scenario else {
        let is_peaceful = record.next.is_none() && record.side.is_none();
        field.key("scenario").require(is_peaceful, || {
            "this is missing; only a battle has a \"side\" or a \"next\"".into()
        });
        return match &record.choices {
            Some(choices) => choice(choices, steps, field),
            None => StepKind::Ending,
        };
    };
    field.key("choices").require(record.choices.is_none(), || {
        "a battle has none; put them in a step of their own, and lead to it with \"next\"".into()
    });
    let next = results(record).filter_map(|(result, branch)| {
        let BranchRecord {
            step,
            debriefing,
            prestige,
            mark,
        } = branch.as_ref()?;
        field
            .key("next")
            .key(result)
            .key("step")
            .look_up("step", step, steps);
        let branch = Branch {
            to: StepId::new(step),
            text: debriefing.0.clone(),
            prestige: Prestige(prestige.0),
            mark: mark.as_ref().map(MarkId::new),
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

fn choice(choices: &[ChoiceRecord], steps: &BTreeMap<StepId, Field>, field: &Field) -> StepKind {
    let branches = field.each("choices", choices).map(|(field, choice)| {
        field.key("step").look_up("step", &choice.step, steps);
        Branch {
            to: StepId::new(&choice.step),
            text: choice.text.0.clone(),
            prestige: Prestige(choice.prestige.0),
            mark: choice.mark.as_ref().map(MarkId::new),
        }
    });
    StepKind::Choice(branches.collect())
}

fn results(step: &StepRecord) -> impl Iterator<Item = (&'static str, &Option<BranchRecord>)> {
    step.next.iter().flat_map(|next| {
        [
            ("major", &next.major),
            ("minor", &next.minor),
            ("defeat", &next.defeat),
        ]
    })
}

/// Those that its branches and choices leave, each with its field.
pub fn marks<'d>(file: &CampaignFile, root: &Field<'d>) -> Vec<(MarkId, Field<'d>)> {
    let mut marks = Vec::new();
    for (field, step) in root.each("steps", &file.steps) {
        let branches = results(step).filter_map(|(result, branch)| {
            Some((field.key("next").key(result), &branch.as_ref()?.mark))
        });
        let choices = field.each("choices", step.choices.iter().flatten());
        let all = branches.chain(choices.map(|(field, choice)| (field, &choice.mark)));
        marks.extend(
            all.filter_map(|(field, mark)| Some((MarkId::new(mark.as_ref()?), field.key("mark")))),
        );
    }
    marks
}
