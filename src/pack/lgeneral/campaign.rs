//! A campaign file, as far as its scenarios exist.

use super::{
    document::{Section, prose},
    scenario::Loaded,
};
use crate::{
    domain::*,
    pack::{
        Problem, limits,
        text::{fold, quote},
        unknown,
    },
};
use std::{cell::Cell, collections::BTreeMap};

const KEYS: &str = "scenario title briefing next debriefings options coretransfer";
const MOST_BRANCHES: usize = 32;
/// A longer chain of `@` references goes round in a circle.
const LONGEST_CHAIN: usize = 32;
/// In bytes. Through references, one long text could be repeated in every state.
const MOST_TEXT: usize = 1 << 20;

struct States<'a> {
    by_id: BTreeMap<&'a str, Section<'a>>,
    /// By their folded paths below `scenarios/`.
    scenarios: &'a BTreeMap<String, Loaded>,
    text_used: Cell<usize>,
}

pub fn read(
    id: CampaignId,
    root: Section,
    scenarios: &BTreeMap<String, Loaded>,
) -> Result<Campaign, Problem> {
    let all = root.listed("scenarios", limits::CAMPAIGN_STEPS)?;
    let states = States {
        by_id: all.iter().rev().map(|&it| (it.name(), it)).collect(),
        scenarios,
        text_used: Cell::new(0),
    };
    let paths: Vec<_> = all
        .iter()
        .filter_map(|state| state.word("scenario"))
        .collect();
    let opening = all[0].word("scenario").map_or(&paths[..], |_| &paths[..1]);
    if !opening
        .iter()
        .any(|path| scenarios.contains_key(&fold(path)))
    {
        let first = paths
            .first()
            .map_or("a scenario".into(), |path| quote(path));
        return Err(root.problem(format!("it cannot start without {first}")));
    }

    let mut steps = BTreeMap::new();
    for (&name, &state) in &states.by_id {
        state.expect_only(KEYS);
        state
            .get("next")
            .map(|it| it.limited(MOST_BRANCHES))
            .transpose()?;
        steps.insert(StepId::new(name), states.step(state));
        if states.text_used.get() > MOST_TEXT {
            return Err(root.problem("its texts come to more than the limit of 1 MiB"));
        }
    }
    states.add_fresh_starts(&mut steps);
    Ok(Campaign {
        name: root.word("name").unwrap_or(id.as_str()).into(),
        id,
        summary: prose(root.word("desc").unwrap_or_default()),
        prestige: Prestige::ZERO,
        start: StepId::new(all[0].name()),
        steps,
    })
}

/// The only scenario after which a state takes in the core army, if it names one.
fn core_source(state: Section<'_>) -> Option<&str> {
    state.word("coretransfer")?.strip_prefix("from:")
}

impl States<'_> {
    fn step(&self, state: Section) -> Step {
        let mut briefing = self.text(state, &["briefing"]).unwrap_or_default();
        let scenario = state
            .word("scenario")
            .map(|path| (path, self.scenarios.get(&fold(path))));
        let branches = |texts| {
            state.within("next").filter_map(move |way| {
                let (to, text) = (
                    StepId::new(way.value()?),
                    self.text(state, &[texts, way.name()]),
                );
                Some((
                    way.name(),
                    Branch {
                        to,
                        text: text.unwrap_or_default(),
                        prestige: Prestige::ZERO,
                    },
                ))
            })
        };
        let (title, kind) = match scenario {
            Some((
                _,
                Some(Loaded {
                    scenario,
                    protagonist,
                }),
            )) => {
                let mut next = BTreeMap::new();
                for (word, branch) in branches("debriefings") {
                    next.entry(ResultWord::new(word)).or_insert(branch);
                }
                let carries_core =
                    state.word("coretransfer") == Some("allowed") || core_source(state).is_some();
                let battle = StepKind::Battle {
                    scenario: scenario.id.clone(),
                    side: *protagonist,
                    carries_core,
                    next,
                };
                (scenario.name.as_str(), battle)
            }
            Some((path, None)) => {
                state.warn(
                    unknown("scenario", path, self.scenarios.keys()) + " ends the campaign there",
                );
                briefing = format!(
                    "The campaign ends here: the pack lacks the battle {}.",
                    quote(path)
                );
                ("The end", StepKind::Ending)
            }
            None if branches("options").next().is_none() => ("The end", StepKind::Ending),
            None => {
                let labelled =
                    branches("options").map(|(word, branch)| match branch.text.is_empty() {
                        true => Branch {
                            text: word.into(),
                            ..branch
                        },
                        false => branch,
                    });
                ("Where next?", StepKind::Choice(labelled.collect()))
            }
        };
        Step {
            title: self.text(state, &["title"]).unwrap_or_else(|| title.into()),
            briefing,
            kind,
        }
    }

    /// The text at `path` within a state, following any `@id` to the same place in that state.
    fn text(&self, state: Section, path: &[&str]) -> Option<String> {
        let field = |state| {
            path.iter()
                .try_fold(state, |it: Section, name| it.get(name))?
                .value()
        };
        let mut text = field(state)?;
        for _ in 0..LONGEST_CHAIN {
            let Some(id) = text.strip_prefix('@') else {
                self.text_used.update(|used| used + text.len());
                return (self.text_used.get() <= MOST_TEXT).then(|| prose(text));
            };
            match self.by_id.get(id).and_then(|&other| field(other)) {
                Some(theirs) => text = theirs,
                None => break,
            }
        }
        state.warn(format!(
            "the reference {} in {} leads to no text",
            quote(text),
            quote(&path.join("/"))
        ));
        None
    }

    /// A battle that takes the core army only after one scenario gets a twin that takes none,
    /// for those who come to it from any other.
    fn add_fresh_starts(&self, steps: &mut BTreeMap<StepId, Step>) {
        let mut twins = BTreeMap::new();
        for (id, step) in steps.iter_mut() {
            let StepKind::Battle { next, .. } = &mut step.kind else {
                continue;
            };
            let fought = self.by_id[id.as_str()].word("scenario").map(fold);
            for branch in next.values_mut() {
                let source = self
                    .by_id
                    .get(branch.to.as_str())
                    .and_then(|&state| core_source(state));
                if source.is_some_and(|source| Some(fold(source)) != fought) {
                    let twin = StepId::new(format!("{} (new army)", branch.to));
                    twins.insert(twin.clone(), std::mem::replace(&mut branch.to, twin));
                }
            }
        }
        for (twin, original) in twins {
            let mut step = steps[&original].clone();
            if let StepKind::Battle { carries_core, .. } = &mut step.kind {
                *carries_core = false;
            }
            steps.insert(twin, step);
        }
    }
}
