//! Goals, each with its tasks, how far they have come, and its reward.

use crate::{
    app::{
        game::{describe_effects, describe_tally, describe_task, opening_goals, unnamed_towns},
        ui::*,
    },
    domain::*,
    rules::{GoalState, GoalStatus, View},
};
use bevy::prelude::*;

pub struct GoalCard<'a> {
    pub goal: &'a Goal,
    scenario: &'a Scenario,
    /// `None` where both sides read it.
    reader: Option<Side>,
    /// `None` before the battle.
    progress: Option<(View<'a>, &'a GoalState)>,
}

impl<'a> GoalCard<'a> {
    pub fn before_battle(scenario: &'a Scenario, reader: Option<Side>) -> Vec<Self> {
        let cards = opening_goals(scenario, reader).map(|goal| Self {
            goal,
            scenario,
            reader,
            progress: None,
        });
        Self::in_order(cards)
    }

    pub fn in_battle(scenario: &'a Scenario, view: View<'a>, reader: Option<Side>) -> Vec<Self> {
        let cards = view.goals().map(|(goal, state)| Self {
            goal,
            scenario,
            reader,
            progress: Some((view, state)),
        });
        Self::in_order(cards)
    }

    fn in_order(cards: impl Iterator<Item = Self>) -> Vec<Self> {
        let mut cards: Vec<_> = cards.collect();
        cards.sort_by_key(|card| (card.goal.rank != Rank::Primary, card.is_enemys()));
        cards
    }

    fn is_enemys(&self) -> bool {
        self.reader == Some(self.goal.side.enemy())
    }

    pub fn status(&self) -> GoalStatus {
        self.progress
            .map_or(GoalStatus::Open, |(_, state)| state.status)
    }

    pub fn draw(&self) -> Widget {
        let goal = self.goal;
        let whose = match (self.reader, goal.rank) {
            (None, rank) => {
                let army = &self.scenario.armies[goal.side].name;
                let rank = match rank {
                    Rank::Primary => "main",
                    Rank::Secondary => "secondary",
                };
                format!("{army}: {rank} goal")
            }
            (_, Rank::Primary) if self.is_enemys() => "The enemy's goal: stop them".into(),
            (_, Rank::Primary) => "Main goal".into(),
            (_, Rank::Secondary) if self.is_enemys() => "The enemy's secondary goal".into(),
            (_, Rank::Secondary) => "Secondary goal".into(),
        };
        let result = match (self.status(), self.is_enemys()) {
            (GoalStatus::Met, false) => Some("Met"),
            (GoalStatus::Met, true) => Some("They met it"),
            (GoalStatus::Failed, false) => Some("Failed"),
            (GoalStatus::Failed, true) => Some("Stopped"),
            (GoalStatus::Waiting | GoalStatus::Open, _) => None,
        };
        let result = result.map(|word| caption(word).colour(self.colour(self.status())));
        let order = match self.is_enemys() {
            true => text(format!("Their orders: “{}”", goal.text)),
            false => text(&goal.text).bold(),
        };
        let is_choice = goal.needs == Needs::Any && goal.tasks.len() > 1;
        let reward = describe_effects(self.scenario, &goal.reward);
        let is_on_offer = !self.is_enemys() && self.status() != GoalStatus::Failed;
        let reward = reward
            .into_iter()
            .filter(|_| is_on_offer)
            .map(|(symbol, words)| {
                remark(symbol, format!("Reward · {words}")).colour(theme::BRASS)
            });
        column()
            .gap(3.0)
            .pad(10.0, 7.0)
            .round(theme::CORNER)
            .fill(theme::RAISED.with_alpha(0.45))
            .child(row().child(caption(whose).grow()).children(result))
            .child(order)
            .children(is_choice.then(|| text("Any one of these:").small().muted()))
            .children((0..goal.tasks.len()).map(|index| self.task(index)))
            .children(reward)
    }

    fn task(&self, index: usize) -> Widget {
        let task = &self.goal.tasks[index];
        let map = &self.scenario.map;
        let status = self
            .progress
            .map_or(GoalStatus::Open, |(_, state)| state.tasks[index]);
        let symbol = match status {
            GoalStatus::Met => "check",
            GoalStatus::Failed => "close",
            GoalStatus::Waiting | GoalStatus::Open => "ring",
        };
        let towns = unnamed_towns(task, map).map(|names| format!(" ({names})"));
        let mut words = describe_task(task, map, self.is_enemys()) + &towns.unwrap_or_default();
        if let Some((view, _)) = self.progress {
            let is_open = status == GoalStatus::Open && self.status() == GoalStatus::Open;
            let tally = match view.tally(self.goal, task) {
                Some(tally) => Some(describe_tally(task, tally)),
                None => is_open.then(|| "a land unit in supply must move up next to one".into()),
            };
            let deadline = task.deadline.unwrap_or(view.last_turn());
            let time = match deadline.get().saturating_sub(view.turn().get()) {
                0 => "this is the last turn".into(),
                more => counted(more.into(), "more turn"),
            };
            let notes: Vec<_> = tally.into_iter().chain(is_open.then_some(time)).collect();
            words += &format!("\n{}", capitalised(&notes.join(" · ")));
        }
        remark(symbol, words.trim_end()).colour(self.colour(status))
    }

    fn colour(&self, status: GoalStatus) -> Color {
        match (status, self.is_enemys()) {
            (GoalStatus::Met, false) | (GoalStatus::Failed, true) => theme::GOOD,
            (GoalStatus::Met, true) | (GoalStatus::Failed, false) => theme::BAD,
            (GoalStatus::Waiting | GoalStatus::Open, _) => theme::PAPER,
        }
    }
}

/// What an event or an answer brings, a line each.
pub fn effects(scenario: &Scenario, effects: &[Effect]) -> Vec<Widget> {
    let lines = describe_effects(scenario, effects).into_iter();
    lines
        .map(|(symbol, words)| remark(symbol, words).colour(theme::BRASS))
        .collect()
}

/// An event's words, and what it brings.
pub fn dispatch(scenario: &Scenario, event: &ScenarioEvent) -> Vec<Widget> {
    let words = paragraphs(&event.text);
    words.chain(effects(scenario, &event.effects)).collect()
}
