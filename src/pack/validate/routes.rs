//! Objectives that cannot be reached, and deployment areas that cannot be left.

use super::{
    Finding, Subject,
    group::{MOST_GROUPS, TravelGroup, travel_groups},
};
use crate::{domain::*, pack::text::quote};

pub fn objectives(scenario: &Scenario) -> Vec<Finding> {
    let attacker = scenario.victory.attacker();
    let needs_ground = scenario.victory.tests().any(|test| {
        matches!(test, VictoryTest::HoldsAll(side) | VictoryTest::HoldsAtLeast(side, _) | VictoryTest::HoldsHex(side, _) if *side == attacker)
    });
    let places = scenario.places.iter().enumerate().filter(|_| needs_ground);
    let wanted: Vec<_> = places
        .filter(|(_, place)| place.objective && scenario.holder(place) != Some(attacker))
        .collect();
    let mut lost: Vec<_> = wanted.iter().map(|(_, place)| place.hex).collect();
    let groups = travel_groups(scenario, attacker);
    let name = quote(&scenario.armies[attacker].name);
    if groups.is_empty() && !lost.is_empty() {
        let cause = format!(
            "{name} attacks, but has no infantry, tank, recon or anti-tank unit to take objectives with"
        );
        return vec![Subject::Units(attacker).spoils(cause)];
    }
    if groups.len() > MOST_GROUPS {
        lost.clear();
    }
    for group in &groups {
        if !lost.is_empty() {
            let reached = group.reach();
            lost.retain(|&hex| !reached[hex][Element::Land]);
        }
    }
    let judge = |(index, place): (usize, &Place)| {
        let objective = format!(
            "the objective {} at {}",
            quote(scenario.map.name_of(place.hex)),
            place.hex
        );
        let cause = match &place.owner {
            Some(owner) if scenario.holder(place).is_none() => {
                format!(
                    "{objective} cannot be taken: its owner \"{}\" is on neither side",
                    owner.id
                )
            }
            _ if lost.contains(&place.hex) => {
                format!("no unit of {name} can reach {objective}, by land, sea or air")
            }
            _ => return None,
        };
        Some(Subject::Place(index).spoils(cause))
    };
    wanted.into_iter().filter_map(judge).collect()
}

/// Whether troops in the deployment area can get to an objective that matters to them.
pub fn deployment_exit(scenario: &Scenario, side: Side) -> Option<Finding> {
    let army = &scenario.armies[side];
    army.deployment.first()?;
    // Where goals decide the battle, each is checked for itself.
    scenario.victory.conditions.first()?;
    let matters = |place: &&Place| {
        side != scenario.victory.attacker() || scenario.holder(place) != Some(side)
    };
    let goals: Vec<_> = scenario.objectives().filter(matters).collect();
    let mut groups = travel_groups(scenario, side);
    groups.retain(TravelGroup::is_mobile);
    let gets_out = |group: &TravelGroup| {
        let reached = group.reach_from(&army.deployment);
        goals.iter().any(|goal| reached[goal.hex][Element::Land])
    };
    let is_walled_in = !goals.is_empty()
        && (1..=MOST_GROUPS).contains(&groups.len())
        && !groups.iter().any(gets_out);
    let cause = format!(
        "the deployment area of {} is walled in: no objective can be reached from it",
        quote(&army.name)
    );
    is_walled_in.then(|| Subject::Deployment(side).spoils(cause))
}
