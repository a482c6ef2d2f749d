//! Which marks can reach a battle, and which are ever answered.

use super::campaign::branches;
use crate::{
    domain::*,
    pack::{nearest, text::quote},
};
use pathfinding::prelude::bfs_reach;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// What the rest of a pack does with marks, as one scenario needs to know it.
pub struct KnownMarks<'a> {
    /// Those that a campaign may bring to it.
    pub inherited: BTreeSet<MarkId>,
    /// Those that an event of any scenario waits for.
    pub heeded: &'a BTreeSet<MarkId>,
}

pub fn left_by(scenario: &Scenario) -> impl Iterator<Item = &MarkId> {
    scenario
        .possible_effects()
        .filter_map(|(_, effect)| match effect {
            Effect::Mark(mark) => Some(mark),
            _ => None,
        })
}

pub fn heeded_by(scenario: &Scenario) -> impl Iterator<Item = &MarkId> {
    scenario
        .events
        .iter()
        .filter_map(|event| match &event.when {
            Occasion::Marked(mark) => Some(mark),
            _ => None,
        })
}

/// Why leaving `mark` is of no use, if it is not.
pub fn unheeded(mark: &MarkId, heeded: &BTreeSet<MarkId>) -> Option<String> {
    (!heeded.contains(mark)).then(|| {
        let nearest = nearest(mark.as_str(), heeded.iter().map(MarkId::as_str));
        let hint = nearest.map(|name| format!(" (nearest: {})", quote(name)));
        let hint = hint.unwrap_or_default();
        format!("no event waits for the mark \"{mark}\"{hint}")
    })
}

/// The marks left on any way through `campaign` that leads to a battle in `wanted`.
pub fn inherited(
    wanted: &ScenarioId,
    campaign: &Campaign,
    scenarios: &BTreeMap<&ScenarioId, &Arc<Scenario>>,
) -> BTreeSet<MarkId> {
    let battle = |id: &StepId| match &campaign.steps.get(id)?.kind {
        StepKind::Battle { scenario, .. } => Some(scenario),
        _ => None,
    };
    // `None` is the battle itself, whichever steps fight it.
    let mut before = BTreeMap::<_, Vec<_>>::new();
    for (id, step) in &campaign.steps {
        let fights = (battle(id) == Some(wanted)).then_some(None);
        for target in branches(step).map(|branch| Some(&branch.to)).chain(fights) {
            before.entry(target).or_default().push(Some(id));
        }
    }
    let leading: BTreeSet<_> =
        bfs_reach(None, |id| before.get(id).cloned().unwrap_or_default()).collect();
    let mut marks = BTreeSet::new();
    for (id, step) in &campaign.steps {
        for branch in branches(step).filter(|branch| leading.contains(&Some(&branch.to))) {
            let fought = battle(id).and_then(|id| scenarios.get(id));
            let left = fought.into_iter().flat_map(|scenario| left_by(scenario));
            marks.extend(left.chain(&branch.mark).cloned());
        }
    }
    marks
}
