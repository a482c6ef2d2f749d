//! The checks that need a whole scenario, and the campaigns that lead to it.

use super::document::{Document, Field};
use crate::{
    domain::*,
    pack::validate::{self, KnownMarks, Origin, Subject},
};
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// A pack's scenarios, the borrowed ones too, and its campaigns.
pub struct Review<'a> {
    scenarios: BTreeMap<&'a ScenarioId, &'a Arc<Scenario>>,
    campaigns: &'a [Arc<Campaign>],
    heeded: BTreeSet<MarkId>,
}

impl<'a> Review<'a> {
    pub fn new(
        scenarios: impl Iterator<Item = &'a Arc<Scenario>>,
        campaigns: &'a [Arc<Campaign>],
    ) -> Self {
        let scenarios: BTreeMap<_, _> =
            scenarios.map(|scenario| (&scenario.id, scenario)).collect();
        let heeded = scenarios.values();
        let heeded = heeded.flat_map(|scenario| validate::heeded_by(scenario).cloned());
        Self {
            heeded: heeded.collect(),
            scenarios,
            campaigns,
        }
    }

    /// `document` must have no error, so that the scenario's lists match the file's.
    pub fn scenario(&self, scenario: &Scenario, document: &Document) {
        let waits_for_marks = validate::heeded_by(scenario).next().is_some();
        let campaigns = self.campaigns.iter().filter(|_| waits_for_marks);
        let inherited = campaigns
            .flat_map(|campaign| validate::inherited(&scenario.id, campaign, &self.scenarios));
        let marks = KnownMarks {
            inherited: inherited.collect(),
            heeded: &self.heeded,
        };
        for finding in validate::course(scenario, &marks) {
            field_of(&finding.subject, scenario, &document.root()).note(&finding);
        }
    }

    /// For a mark that a campaign's branch leaves.
    pub fn mark(&self, mark: &MarkId, field: &Field) {
        if let Some(cause) = validate::unheeded(mark, &self.heeded) {
            field.warn(cause);
        }
    }
}

/// A unit is found by its position, which is right if none was left out.
pub fn field_of<'d>(subject: &Subject, scenario: &Scenario, root: &Field<'d>) -> Field<'d> {
    let of_side = |side: Side, key| root.key("sides").item(side.index()).key(key);
    let goal = |index| root.key("goals").item(index);
    let event = |index| root.key("events").item(index);
    let effects = |origin| match origin {
        Origin::Reward(index) => goal(index).key("reward"),
        Origin::Event(index) => event(index).key("effects"),
        Origin::Answer(index, number) => event(index).key("choices").item(number).key("effects"),
    };
    match *subject {
        Subject::Unit(side, index) => of_side(side, "units").item(index),
        Subject::Units(side) => of_side(side, "units"),
        Subject::Deployment(side) => of_side(side, "deployment"),
        Subject::SupplySources(side) => of_side(side, "supply_sources"),
        Subject::Minefields(side) => of_side(side, "minefields"),
        Subject::Place(_) => root.key("places"),
        Subject::Task(index, number) if scenario.goals[index].tasks.len() > 1 => {
            let needs = scenario.goals[index].needs;
            goal(index).key(needs.into()).item(number)
        }
        Subject::Goal(index) | Subject::Task(index, _) => goal(index),
        Subject::Event(index) => event(index).key("when"),
        Subject::Reinforcement(origin, index) => effects(origin).key("units").item(index),
        Subject::Weather(origin) => effects(origin).key("weather"),
        Subject::Bridge(origin) => effects(origin).key("blow_bridge"),
        Subject::Mark(origin) => effects(origin).key("mark"),
        Subject::Step(_) => root.clone(),
    }
}
