//! Where in a scenario an effect is written.

use crate::domain::{Effect, Scenario, Side};

/// By positions among the scenario's goals, its events and an event's answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Reward(usize),
    Event(usize),
    Answer(usize, usize),
}

/// Every effect, with its origin and the side that it is for.
pub fn effects(scenario: &Scenario) -> Vec<(Origin, Side, &Effect)> {
    let mut lists = Vec::new();
    for (index, goal) in scenario.goals.iter().enumerate() {
        lists.push((Origin::Reward(index), goal.side, &goal.reward));
    }
    for (index, event) in scenario.events.iter().enumerate() {
        lists.push((Origin::Event(index), event.side, &event.effects));
        for (number, answer) in event.answers.iter().enumerate() {
            lists.push((Origin::Answer(index, number), event.side, &answer.effects));
        }
    }
    let lists = lists.into_iter();
    lists
        .flat_map(|(origin, side, list)| list.iter().map(move |effect| (origin, side, effect)))
        .collect()
}
