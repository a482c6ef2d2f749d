//! Settling a scenario's goals, and making its events happen.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, EventStatus, GoalStatus, Reserve, Unit, goals::Moment},
};
use std::sync::Arc;

impl Execution<'_> {
    /// Goes on until nothing more happens, since one effect may lead to another.
    pub(super) fn run_script(&mut self) {
        while self.settle_goals(Moment::InTurn) | self.fire_events() {}
    }

    /// Whether any was settled. The waiting side's secondary goals are left until the turn ends,
    /// or what they pay could give them away.
    pub(super) fn settle_goals(&mut self, moment: Moment) -> bool {
        let scenario = self.state.scenario().clone();
        let mut any_settled = false;
        for (index, goal) in scenario.goals.iter().enumerate() {
            let is_secret = goal.side != self.state.active && goal.rank == Rank::Secondary;
            let is_open = self.state.goals[index].status == GoalStatus::Open;
            if !is_open || is_secret && moment == Moment::InTurn {
                continue;
            }
            self.state.goals[index] = self.state.judge_goal(index, moment);
            let status = self.state.goals[index].status;
            if status != GoalStatus::Open {
                any_settled = true;
                self.events.push(Event::GoalChanged {
                    goal: index,
                    status,
                });
            }
            if status == GoalStatus::Met {
                self.take_effect(goal.side, &goal.reward);
            }
        }
        any_settled
    }

    /// Whether any fired. Only the active side's do, so that no order reveals the enemy's.
    fn fire_events(&mut self) -> bool {
        let scenario = self.state.scenario().clone();
        let side = self.state.active;
        let mut any_fired = false;
        for (index, event) in scenario.events.iter().enumerate() {
            let is_waiting = self.state.event_status[index] == EventStatus::Waiting;
            if is_waiting && event.side == side && self.has_come(&event.when) {
                any_fired = true;
                self.state.event_status[index] = if event.answers.is_empty() {
                    EventStatus::Done
                } else {
                    EventStatus::Asking
                };
                self.events.push(Event::Happened { event: index });
                self.take_effect(side, &event.effects);
            }
        }
        any_fired
    }

    fn has_come(&self, occasion: &Occasion) -> bool {
        let view = self.view();
        match occasion {
            Occasion::Turn(turn) => view.turn() >= *turn,
            Occasion::Taken(side, hex) => view
                .town(*hex)
                .is_some_and(|town| town.side == Some(*side) && town.taken_on.is_some()),
            Occasion::Seen(tag) => {
                let is_tagged = |unit: &Unit| unit.formation.tag.as_ref() == Some(tag);
                view.enemies().any(is_tagged)
            }
            Occasion::Lost(side, tag) => self.state.tagged_losses(*side, tag) > 0,
            Occasion::Marked(mark) => self.state.marks.contains(mark),
        }
    }

    /// Answers the question that is open, if there is one.
    pub(super) fn answer(&mut self, answer: usize) -> bool {
        let Some(index) = self.view().open_question() else {
            return false;
        };
        let scenario = self.state.scenario().clone();
        let event = &scenario.events[index];
        self.state.event_status[index] = EventStatus::Done;
        self.events.push(Event::Answered {
            event: index,
            answer,
        });
        self.take_effect(event.side, &event.answers[answer].effects);
        true
    }

    fn take_effect(&mut self, side: Side, effects: &[Effect]) {
        for effect in effects {
            match effect {
                Effect::Gain(amount) => self.earn(side, *amount),
                Effect::Pay(amount) => self.pay(side, *amount),
                Effect::Reinforce(units) => self.reinforce(side, units),
                &Effect::Weather { sky, ground, turns } => {
                    let coming = Arc::make_mut(&mut self.state.weather).iter_mut();
                    for weather in coming.skip(self.state.turn.index() + 1).take(turns.into()) {
                        weather.sky = sky;
                        weather.ground = ground.unwrap_or(weather.ground);
                    }
                }
                Effect::Goal(id) => self.give_goal(id),
                Effect::Leader => self.award_leader(side),
                Effect::BlowBridge(hex) => self.demolish(*hex),
                Effect::Mark(mark) => _ = self.state.marks.insert(mark.clone()),
            }
        }
    }

    fn reinforce(&mut self, side: Side, units: &[ScenarioUnit]) {
        let unused_ids = u16::MAX - self.state.units.enlisted(side);
        for unit in units.iter().take(unused_ids.into()) {
            let reserve = Reserve::new(self.state.units.enlist(side), unit);
            self.state.forces[side].reserves.push(Reserve {
                due: reserve.due.max(self.state.turn),
                ..reserve
            });
        }
    }

    fn give_goal(&mut self, id: &GoalId) {
        let mut goals = self.state.scenario().goals.iter();
        if let Some(goal) = goals.position(|goal| goal.id == *id)
            && self.state.goals[goal].status == GoalStatus::Waiting
        {
            let status = GoalStatus::Open;
            self.state.goals[goal].status = status;
            self.events.push(Event::GoalChanged { goal, status });
        }
    }
}
