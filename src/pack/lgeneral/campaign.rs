//! A campaign file, as far as its scenarios exist.

use super::{
    core_transfer,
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
        by_id: all
            .iter()
            .rev()
            .map(|&state| (state.name(), state))
            .collect(),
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
            .map(|next| next.limited(MOST_BRANCHES))
            .transpose()?;
        steps.insert(StepId::new(name), states.step(state));
        if states.text_used.get() > MOST_TEXT {
            return Err(root.problem("its texts come to more than the limit of 1 MiB"));
        }
    }
    core_transfer::restrict(&states.by_id, &mut steps).map_err(|cause| root.problem(cause))?;
    Ok(Campaign {
        name: root.word("name").unwrap_or(id.as_str()).into(),
        id,
        summary: prose(root.word("desc").unwrap_or_default()),
        prestige: Prestige::ZERO,
        start: StepId::new(all[0].name()),
        steps,
        disbands_idle_core: all.into_iter().any(core_transfer::is_allowed),
        rules: RuleSet::default(),
        lasting_losses: false,
    })
}

impl States<'_> {
    fn step(&self, state: Section) -> Step {
        let mut briefing = self.text(state, &["briefing"]).unwrap_or_default();
        let scenario = state
            .word("scenario")
            .map(|path| (path, self.scenarios.get(&fold(path))));
        let branches = |texts| {
            state.within("next").filter_map(move |way| {
                let to = StepId::new(way.value()?);
                let text = self.text(state, &[texts, way.name()]);
                Some((
                    way.name(),
                    Branch {
                        to,
                        text: text.unwrap_or_default(),
                        prestige: Prestige::ZERO,
                        mark: None,
                    },
                ))
            })
        };
        let (title, kind) = match scenario {
            Some((
                _,
                Some(Loaded {
                    scenario,
                    human_side,
                }),
            )) => {
                let mut next = BTreeMap::new();
                for (word, branch) in branches("debriefings") {
                    next.entry(ResultWord::new(word)).or_insert(branch);
                }
                let battle = StepKind::Battle {
                    scenario: scenario.id.clone(),
                    side: *human_side,
                    carries_core: core_transfer::is_allowed(state),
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
                // A state with one way on is only a pause, and its key is no label.
                let is_pause = state.within("next").count() == 1;
                let labelled =
                    branches("options").map(|(word, branch)| match branch.text.is_empty() {
                        true => Branch {
                            text: if is_pause { "Continue" } else { word }.into(),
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
                .try_fold(state, |section: Section, name| section.get(name))?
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
}
