//! The news that each side is owed: dispatches, goals given or settled, and new leaders.

use crate::{
    domain::{PerSide, Side, Turn},
    rules::{Battle, Event, GoalStatus, UnitId},
};
use bevy::prelude::*;
use std::collections::BTreeMap;

/// The numbers are positions in the scenario's lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum News {
    Dispatch(usize),
    /// An event that asks nothing.
    Event(usize),
    Goal(usize, GoalStatus),
    Leader(UnitId),
}

#[derive(Resource, Default)]
pub struct Inbox {
    unread: PerSide<Vec<News>>,
    /// When each event happened.
    turns: BTreeMap<usize, Turn>,
    /// How each question was answered.
    answers: BTreeMap<usize, usize>,
}

impl Inbox {
    /// With what has happened before the first command.
    pub(super) fn opening(battle: &Battle) -> Self {
        let side = battle.active_side();
        let view = battle.view(side);
        let turn = view.turn();
        let began = (!view.is_deploying()).then_some(Event::TurnBegan { side, turn });
        let happened = view
            .past_events()
            .map(|(event, _)| Event::Happened { event });
        let scenario = battle.scenario();
        let given = scenario
            .goals
            .iter()
            .enumerate()
            .filter_map(|(goal, listed)| {
                let (_, state) = view.goals().find(|(known, _)| known.id == listed.id)?;
                let status = state.status;
                let is_news = status != GoalStatus::Open || scenario.is_given_later(listed);
                is_news.then_some(Event::GoalChanged { goal, status })
            });
        let events: Vec<_> = began.into_iter().chain(happened).chain(given).collect();
        let mut inbox = Self::default();
        inbox.record(&events, battle);
        inbox
    }

    pub(super) fn record(&mut self, events: &[Event], after: &Battle) {
        let scenario = after.scenario();
        for (reader, unread) in &mut self.unread {
            let view = after.view(reader);
            for event in events.iter().filter_map(|event| event.seen_by(view)) {
                match event {
                    Event::TurnBegan { side, turn } if side == reader => {
                        let all = scenario.dispatches.iter().enumerate();
                        let due = all.filter(|(_, sent)| sent.side == side && sent.turn == turn);
                        unread.extend(due.map(|(index, _)| News::Dispatch(index)));
                    }
                    Event::Happened { event } => {
                        self.turns.insert(event, view.turn());
                        let asks_nothing = scenario.events[event].answers.is_empty();
                        unread.extend(asks_nothing.then_some(News::Event(event)));
                    }
                    Event::Answered { event, answer } => _ = self.answers.insert(event, answer),
                    Event::GoalChanged { goal, status } => unread.push(News::Goal(goal, status)),
                    Event::LeaderEmerged { unit, .. } if unit.side == reader => {
                        unread.push(News::Leader(unit));
                    }
                    _ => {}
                }
            }
        }
    }

    pub fn has_unread(&self, side: Side) -> bool {
        !self.unread[side].is_empty()
    }

    pub fn take_unread(&mut self, side: Side) -> Vec<News> {
        std::mem::take(&mut self.unread[side])
    }

    pub fn answer_to(&self, event: usize) -> Option<usize> {
        self.answers.get(&event).copied()
    }

    pub fn turn_of(&self, event: usize) -> Option<Turn> {
        self.turns.get(&event).copied()
    }
}
