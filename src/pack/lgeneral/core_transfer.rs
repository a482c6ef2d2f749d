//! `coretransfer`: which battles of a campaign take in the core army.

use super::document::Section;
use crate::{
    domain::*,
    pack::{limits, text::fold},
};
use pathfinding::prelude::bfs_reach;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// After some scenario at least.
pub fn is_allowed(state: Section) -> bool {
    state.word("coretransfer") == Some("allowed") || required_scenario(state).is_some()
}

/// The only scenario after which a state takes in the core army, if it names one.
fn required_scenario(state: Section) -> Option<String> {
    state.word("coretransfer")?.strip_prefix("from:").map(fold)
}

/// A battle that takes the core army only after one scenario gets a copy that takes none, for
/// those who come from any other. The choices on their way to it are copied too.
pub fn restrict(
    states: &BTreeMap<&str, Section>,
    steps: &mut BTreeMap<StepId, Step>,
) -> Result<(), String> {
    let original = steps.clone();
    let required = required_scenarios(states, &original);
    // The copy of a step for those who last fought `scenario`, if they need one.
    let copy_of = |id: &StepId, scenario: &str| {
        let is_refused = required.get(id)?.iter().any(|needed| needed != scenario);
        is_refused.then(|| match original[id].kind {
            StepKind::Choice(_) => StepId::new(format!("{id} (after {scenario})")),
            _ => StepId::new(format!("{id} (new army)")),
        })
    };
    let mut waiting = VecDeque::new();
    let redirect = |branch: &mut Branch, scenario: &str, waiting: &mut VecDeque<_>| {
        if let Some(copy) = copy_of(&branch.to, scenario) {
            let id = std::mem::replace(&mut branch.to, copy.clone());
            waiting.push_back((copy, id, scenario.to_owned()));
        }
    };

    for (id, step) in steps.iter_mut() {
        if let StepKind::Battle { next, .. } = &mut step.kind {
            let scenario = fold(states[id.as_str()].word("scenario").unwrap_or_default());
            for branch in next.values_mut() {
                redirect(branch, &scenario, &mut waiting);
            }
        }
    }
    while let Some((copy, id, scenario)) = waiting.pop_front() {
        if steps.contains_key(&copy) {
            continue;
        }
        if steps.len() >= original.len() + limits::CAMPAIGN_STEPS {
            let limit = limits::CAMPAIGN_STEPS;
            return Err(format!(
                "its core transfers need more steps than the limit of {limit}"
            ));
        }
        let mut step = steps[&id].clone();
        match &mut step.kind {
            StepKind::Battle { carries_core, .. } => *carries_core = false,
            StepKind::Choice(branches) => {
                for branch in branches {
                    redirect(branch, &scenario, &mut waiting);
                }
            }
            StepKind::Ending => {}
        }
        steps.insert(copy, step);
    }
    Ok(())
}

/// For each step, what is required by the battles that may come next from it.
fn required_scenarios(
    states: &BTreeMap<&str, Section>,
    steps: &BTreeMap<StepId, Step>,
) -> BTreeMap<StepId, BTreeSet<String>> {
    let kind = |id: &StepId| steps.get(id).map(|step| &step.kind);
    let options = |id: &StepId| match kind(id) {
        Some(StepKind::Choice(branches)) => branches.as_slice(),
        _ => &[],
    };
    let required_from = |start: &StepId| {
        bfs_reach(start, |id| options(id).iter().map(|branch| &branch.to))
            .filter(|id| matches!(kind(id), Some(StepKind::Battle { .. })))
            .filter_map(|id| required_scenario(states[id.as_str()]))
            .collect()
    };
    steps
        .keys()
        .map(|id| (id.clone(), required_from(id)))
        .collect()
}
