//! The campaign tree, as far as its battles have maps.

use super::{
    layout,
    table::{ById, Id, Lookup, Row, Tables},
};
use crate::{domain::*, pack::text};
use std::{collections::BTreeMap, sync::Arc};

/// By `CampaignStepTypeId`.
const RESULTS: [&str; 3] = ["major", "minor", "defeat"];

struct Tree<'a> {
    steps: ById<Row<'a>>,
    branches: ById<Vec<Row<'a>>>,
    briefings: Lookup<String>,
    scenarios: &'a Lookup<Arc<Scenario>>,
}

pub fn read(tables: &Tables, scenarios: &Lookup<Arc<Scenario>>) -> Vec<Arc<Campaign>> {
    if !tables.has(&layout::CAMPAIGN) {
        return Vec::new();
    }
    let [campaigns, steps, branches] =
        [&layout::CAMPAIGN, &layout::STEP, &layout::BRANCH].map(|layout| tables.read(layout));
    let tree = Tree {
        steps: steps.unique("CampaignStepId"),
        branches: branches.grouped("CurrentCampaignStepId"),
        briefings: tables
            .read(&layout::BRIEFING)
            .by_id(|_, row| Some(row.prose("BriefingDesc"))),
        scenarios,
    };
    let mut starts = Vec::new();
    let mut skipped = Vec::new();
    let read = campaigns.by_id(|_, row| {
        let name = row.text("CampaignName");
        let title = row.text("CampaignTitle");
        let start = row.id("StartingCampaignStepId")?;
        let side = row.pick("Side", &Side::BOTH)?;
        // As published, the later campaigns all point at the first one's opening battle.
        if tree.scenario(start).is_none() || starts.contains(&(start, side)) {
            skipped.push(text::quote(&name));
            return None;
        }
        starts.push((start, side));
        Some(Arc::new(Campaign {
            id: CampaignId::new(text::fold(&name)),
            name: format!("{name}: {title}"),
            summary: row.prose("CampaignDescription").trim_matches('"').into(),
            prestige: Prestige::ZERO,
            start: step_id(start),
            steps: tree.steps_from(start, side),
            disbands_idle_core: false,
            rules: RuleSet::default(),
            lasting_losses: false,
        }))
    });
    if !skipped.is_empty() {
        let names = skipped.join(", ");
        campaigns.warn(format!(
            "skipped, for lack of a first battle of their own: {names}"
        ));
    }
    read.values().cloned().collect()
}

fn step_id(number: Id) -> StepId {
    match number {
        ..0 => StepId::new("end"),
        _ => StepId::new(number.to_string()),
    }
}

impl Tree<'_> {
    fn scenario(&self, step: Id) -> Option<&Arc<Scenario>> {
        self.scenarios.get(self.steps.get(&step)?.id("ScenarioId")?)
    }

    fn title(&self, step: Id) -> String {
        let row = self.steps.get(&step);
        row.map_or("The end".into(), |row| {
            row.text("CampaignStepDesc").replace('_', " ")
        })
    }

    fn text(&self, briefing: Option<Id>) -> String {
        briefing
            .and_then(|id| self.briefings.get(id))
            .cloned()
            .unwrap_or_default()
    }

    fn steps_from(&self, start: Id, side: Side) -> BTreeMap<StepId, Step> {
        let mut steps = BTreeMap::new();
        let mut waiting = vec![start];
        while let Some(number) = waiting.pop() {
            if steps.contains_key(&step_id(number)) {
                continue;
            }
            let rows = self.branches.get(&number).map_or(&[][..], Vec::as_slice);
            let (briefing, kind) = match self.scenario(number) {
                Some(scenario) => {
                    waiting.extend(rows.iter().filter_map(|row| row.id("NextCampaignStepId")));
                    let next = self.branch(number, rows, &mut steps);
                    let scenario = scenario.id.clone();
                    (
                        self.briefing(number, rows),
                        StepKind::Battle {
                            scenario,
                            side,
                            carries_core: true,
                            next,
                        },
                    )
                }
                None if number < 0 => ("The campaign is over.".into(), StepKind::Ending),
                None => (
                    "The campaign ends here: the pack has no map for this battle.".into(),
                    StepKind::Ending,
                ),
            };
            steps.insert(
                step_id(number),
                Step {
                    title: self.title(number),
                    briefing,
                    kind,
                },
            );
        }
        steps
    }

    /// As published, a step names the text for its own major victory, and its briefing is the one before.
    fn briefing(&self, step: Id, branches: &[Row]) -> String {
        let named = self.steps[&step].id("BriefingId");
        let is_debriefing = branches.iter().any(|row| row.id("BriefingId") == named);
        self.text(named.map(|id| id - Id::from(is_debriefing)))
    }

    /// Several rows for one result are the player's choice, which is added to `steps`.
    fn branch(
        &self,
        from: Id,
        rows: &[Row],
        steps: &mut BTreeMap<StepId, Step>,
    ) -> BTreeMap<ResultWord, Branch> {
        let mut by_result = BTreeMap::<_, Vec<_>>::new();
        for &row in rows {
            if let Some(result) = row.pick("CampaignStepTypeId", &RESULTS)
                && let Some(to) = row.id("NextCampaignStepId")
            {
                by_result.entry(result).or_default().push((to, row));
            }
        }
        let branch = |to, text, row: Row| Branch {
            to: step_id(to),
            text,
            prestige: Prestige(row.amount("Prestige").into()),
            mark: None,
        };
        let next = by_result.into_iter().map(|(result, ways)| {
            let (to, row) = ways[0];
            let mut taken = branch(to, self.text(row.id("BriefingId")), row);
            if ways.len() > 1 {
                let options = ways
                    .iter()
                    .map(|&(to, row)| branch(to, self.title(to), row));
                let choice = Step {
                    title: "Where next?".into(),
                    briefing: String::new(),
                    kind: StepKind::Choice(options.collect()),
                };
                taken.to = StepId::new(format!("{from}-{result}"));
                taken.prestige = Prestige::ZERO;
                steps.insert(taken.to.clone(), choice);
            }
            (ResultWord::new(result), taken)
        });
        next.collect()
    }
}
