//! Campaign steps that lead nowhere, or that nothing leads to.

use super::{Finding, Subject};
use crate::domain::*;
use pathfinding::prelude::bfs_reach;
use std::collections::{BTreeMap, BTreeSet};

pub fn campaign(campaign: &Campaign) -> Vec<Finding> {
    let onward = |id: &StepId| {
        campaign
            .steps
            .get(id)
            .into_iter()
            .flat_map(branches)
            .map(|branch| &branch.to)
    };
    let played: BTreeSet<_> = bfs_reach(&campaign.start, |id| onward(id)).collect();

    // `None` is the end of the campaign. A step that is missing also ends it, and is its own fault.
    let mut before = BTreeMap::<_, Vec<_>>::new();
    for (id, step) in &campaign.steps {
        let targets =
            branches(step).map(|Branch { to, .. }| campaign.steps.contains_key(to).then_some(to));
        for target in targets.chain((step.kind == StepKind::Ending).then_some(None)) {
            before.entry(target).or_default().push(Some(id));
        }
    }
    let can_end: BTreeSet<_> =
        bfs_reach(None, |id| before.get(id).cloned().unwrap_or_default()).collect();

    let judge = |id: &StepId| {
        let subject = Subject::Step(id.clone());
        if !can_end.contains(&Some(id)) {
            Some(subject.spoils(format!(
                "step \"{id}\" leads nowhere: no ending can be reached from it"
            )))
        } else {
            (!played.contains(id))
                .then(|| subject.odd(format!("no branch leads from the start to step \"{id}\"")))
        }
    };
    campaign.steps.keys().filter_map(judge).collect()
}

pub(super) fn branches(step: &Step) -> impl Iterator<Item = &Branch> {
    let branches: Vec<_> = match &step.kind {
        StepKind::Battle { next, .. } => next.values().collect(),
        StepKind::Choice(branches) => branches.iter().collect(),
        StepKind::Ending => Vec::new(),
    };
    branches.into_iter()
}
