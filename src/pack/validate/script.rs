//! Goals that cannot be met, events that cannot happen, and effects that do nothing.

use super::{
    Finding, Subject, forces,
    group::recruits,
    marks::{KnownMarks, unheeded},
    origin::{self, Origin},
    timeline::{Prospect, Timeline},
};
use crate::domain::*;

pub fn script(scenario: &Scenario, marks: &KnownMarks) -> Vec<Finding> {
    if scenario.goals.is_empty() && scenario.events.is_empty() {
        return Vec::new();
    }
    let recruits = PerSide::from_fn(|side| recruits(scenario, side));
    let timeline = Timeline::of(scenario, &recruits, &marks.inherited);
    let mut findings = Vec::new();
    if let Some(timeline) = &timeline {
        findings.extend((0..scenario.goals.len()).flat_map(|index| goal(timeline, index)));
        for (index, event) in scenario.events.iter().enumerate() {
            let obstacle = timeline.occasion(&event.when).err();
            findings.extend(obstacle.map(|obstacle| {
                Subject::Event(index).odd(format!("this event cannot happen: {}", obstacle.cause))
            }));
        }
        if timeline.travel.is_exhausted() {
            findings.clear();
        }
    }
    for (origin, side, effect) in origin::effects(scenario) {
        let turn = timeline
            .as_ref()
            .and_then(|timeline| timeline.turn_of(origin));
        match effect {
            Effect::Reinforce(units) => {
                findings.extend(units.iter().enumerate().filter_map(|(index, unit)| {
                    let subject = Subject::Reinforcement(origin, index);
                    forces::entry(scenario, side, unit, subject)
                }));
            }
            Effect::Weather { .. } if turn == Some(scenario.last_turn) => {
                let cause = "it would start after the last turn, since it starts on the next";
                findings.push(Subject::Weather(origin).odd(cause.into()));
            }
            &Effect::BlowBridge(hex) => findings.extend(demolition(scenario, hex, origin)),
            Effect::Mark(mark) => {
                let cause = unheeded(mark, marks.heeded);
                findings.extend(cause.map(|cause| Subject::Mark(origin).odd(cause)));
            }
            _ => {}
        }
    }
    findings
}

fn goal(timeline: &Timeline, index: usize) -> Vec<Finding> {
    let goal = &timeline.scenario.goals[index];
    let id = &goal.id;
    let Some(given) = timeline.given(goal) else {
        let origins = timeline.origins(&Effect::Goal(id.clone()));
        let is_reward = |origin: &Origin| matches!(origin, Origin::Reward(_));
        let cause = match origins.iter().all(is_reward) {
            true => "it is only the reward of a goal that cannot be met before it",
            false => "the event that gives it cannot happen",
        };
        return vec![Subject::Goal(index).odd(format!("goal \"{id}\" is never given: {cause}"))];
    };
    let prospects = goal
        .tasks
        .iter()
        .map(|task| timeline.task(goal, task, given));
    let prospects: Vec<_> = prospects.collect();
    let is_barred =
        |prospect: &Prospect| prospect.as_ref().is_err_and(|obstacle| obstacle.is_certain);
    let has_other_way = goal.needs == Needs::Any && !prospects.iter().all(is_barred);
    let is_primary = goal.rank == Rank::Primary;
    let judge = |(number, (task, prospect)): (usize, (&Task, &Prospect))| {
        let subject = Subject::Task(index, number);
        let Err(obstacle) = prospect else {
            return foregone(timeline, goal, task, subject);
        };
        let cause = &obstacle.cause;
        Some(Finding {
            subject,
            spoils: is_primary && obstacle.is_certain && !has_other_way,
            cause: match has_other_way && goal.tasks.len() > 1 {
                true => format!("goal \"{id}\" cannot be met this way: {cause}"),
                false => format!("goal \"{id}\" cannot be met: {cause}"),
            },
        })
    };
    let tasks = goal.tasks.iter().zip(&prospects);
    tasks.enumerate().filter_map(judge).collect()
}

/// A task that asks for nothing.
fn foregone(timeline: &Timeline, goal: &Goal, task: &Task, subject: Subject) -> Option<Finding> {
    let scenario = timeline.scenario;
    let side = goal.side;
    let army = timeline.army_name(side);
    let counts_from_start = !scenario.is_given_later(goal);
    match &task.kind {
        TaskKind::Take { towns, count } if counts_from_start => {
            let held = timeline.held_at_start(side, towns);
            let settles_goal = goal.needs == Needs::Any || goal.tasks.len() == 1;
            (held >= usize::from(*count)).then(|| Finding {
                subject,
                spoils: goal.rank == Rank::Primary && settles_goal,
                cause: format!(
                    "this is met at the start, when {army} holds {held} of these towns; use \"hold\""
                ),
            })
        }
        TaskKind::Relieve { tag } if counts_from_start => {
            let (garrison, others): (Vec<_>, Vec<_>) = forces::on_land(scenario, side)
                .partition(|(_, unit, _)| unit.formation.tag.as_ref() == Some(tag));
            let cut_off = super::supply::cut_off(scenario, side);
            let (.., hex) = others.iter().find(|(index, _, hex)| {
                let is_beside = garrison.iter().any(|(.., held)| held.distance(*hex) == 1);
                is_beside && !cut_off.contains(index)
            })?;
            Some(subject.odd(format!(
                "this is as good as met at the start: the unit at {hex} is next to those with the tag \"{tag}\""
            )))
        }
        TaskKind::Protect { tag, may_lose } => {
            let total = scenario.count_tagged(side, tag);
            (usize::from(*may_lose) >= total).then(|| {
                subject.odd(format!(
                    "this cannot fail: {may_lose} may be lost, of {total} with the tag \"{tag}\""
                ))
            })
        }
        TaskKind::LimitLosses { may_lose } if !timeline.can_buy(side) => {
            let total = scenario.possible_units(side).count();
            (usize::from(*may_lose) >= total).then(|| {
                subject.odd(format!(
                    "this cannot fail: {may_lose} may be lost, of the {total} that {army} has"
                ))
            })
        }
        _ => None,
    }
}

fn demolition(scenario: &Scenario, hex: Hex, origin: Origin) -> Option<Finding> {
    let subject = Subject::Bridge(origin);
    let is_town = |hex| scenario.places.iter().any(|place| place.hex == hex);
    if !scenario.map[hex].is_bridge() {
        let bridges = scenario.map.grid().hexes();
        let bridges = bridges.filter(|&hex| scenario.map[hex].is_bridge());
        let nearest = bridges.min_by_key(|bridge| bridge.distance(hex));
        let hint = nearest.map(|bridge| format!(" (nearest: {bridge})"));
        let hint = hint.unwrap_or_default();
        Some(subject.spoils(format!("there is no bridge at {hex}{hint}")))
    } else if is_town(hex) {
        Some(subject.spoils(format!(
            "the bridge at {hex} is in a town, and cannot be blown"
        )))
    } else {
        let rule = OptionalRule::Engineering;
        let cause =
            format!("without \"{rule}\" among the \"rules\", nobody can rebuild the bridge");
        (!scenario.rules.has(rule)).then(|| subject.odd(cause))
    }
}
