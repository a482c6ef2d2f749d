//! Telling a person the news of their turn, and keeping their dispatches to be read again.

use crate::{
    app::{
        game::{Inbox, News, PlayerView},
        screens::{
            parts::{GoalCard, dispatch, effects, identity, leader},
            prompt::Prompt,
        },
        ui::*,
    },
    domain::Effect,
    rules::GoalStatus,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(reread);
}

/// Shows all that the viewer has had, the latest first.
#[derive(Event, Clone, Copy)]
pub(super) struct ReadDispatches;

pub(super) fn deliver(player: PlayerView, mut inbox: ResMut<Inbox>, mut commands: Commands) {
    let side = player.viewer.side;
    if !inbox.has_unread(side) {
        return;
    }
    let unread = inbox.take_unread(side).into_iter();
    let told: Vec<_> = unread.filter_map(|news| tell(&player, news)).collect();
    let Some(&(first_title, _)) = told.first() else {
        return;
    };
    let is_alike = told.iter().all(|&(title, _)| title == first_title);
    let title = if is_alike { first_title } else { "Dispatch" };
    let body = told.into_iter().map(|(_, parts)| item(parts));
    commands.trigger(Prompt::showing(title, body.collect()));
}

/// A title, and what goes under it.
fn tell(player: &PlayerView, news: News) -> Option<(&'static str, Vec<Widget>)> {
    let scenario = player.scenario();
    let view = player.view();
    let told = match news {
        News::Dispatch(index) => {
            let words = paragraphs(&scenario.dispatches[index].text);
            ("Dispatch", words.collect())
        }
        News::Event(index) => {
            let mut event = scenario.events[index].clone();
            // A new goal is news of its own.
            event
                .effects
                .retain(|effect| !matches!(effect, Effect::Goal(_)));
            ("Dispatch", dispatch(scenario, &event))
        }
        News::Goal(index, status) => {
            let goal = &scenario.goals[index];
            let cards = GoalCard::in_battle(scenario, view, Some(view.side()));
            let is_current = |card: &&GoalCard| card.goal == goal && card.status() == status;
            let title = match (status, goal.side == view.side()) {
                (GoalStatus::Met, true) => "Goal met",
                (GoalStatus::Failed, true) => "Goal failed",
                (_, true) => "A new goal",
                (_, false) => "The enemy's goal",
            };
            (title, vec![cards.iter().find(is_current)?.draw()])
        }
        News::Leader(id) => {
            let unit = view.unit(id)?;
            let who = identity(&unit.formation, unit.equipment(), 58.0);
            ("A new leader", vec![who, leader(&unit.formation)?])
        }
    };
    Some(told).filter(|(_, parts)| !parts.is_empty())
}

fn item(parts: Vec<Widget>) -> Widget {
    column().gap(3.0).pad(0.0, 3.0).children(parts)
}

/// The viewer's, each with its turn, the latest first.
pub(super) fn past_dispatches(player: &PlayerView, inbox: &Inbox) -> Vec<Widget> {
    let scenario = player.scenario();
    let view = player.view();
    let events = view.past_events().map(|(index, event)| {
        let mut parts = dispatch(scenario, event);
        if let Some(answer) = inbox.answer_to(index).map(|chosen| &event.answers[chosen]) {
            parts.push(remark("check", format!("You chose: {}", answer.text)));
            parts.extend(effects(scenario, &answer.effects));
        }
        (inbox.turn_of(index), parts)
    });
    let has_begun = |turn| {
        let has_had_this_turn = view.active_side().index() >= view.side().index();
        turn < view.turn() || turn == view.turn() && has_had_this_turn && !view.is_deploying()
    };
    let plain = scenario
        .dispatches
        .iter()
        .filter(|sent| sent.side == view.side() && has_begun(sent.turn))
        .map(|sent| (Some(sent.turn), paragraphs(&sent.text).collect()));
    let mut all: Vec<_> = plain.chain(events).collect();
    all.retain(|(_, parts)| !parts.is_empty());
    all.sort_by_key(|&(turn, _)| turn);
    let dated = all.into_iter().rev().map(|(turn, parts)| {
        let date = turn.map(|turn| caption(format!("Turn {turn}")));
        item(date.into_iter().chain(parts).collect())
    });
    dated.collect()
}

fn reread(_: On<ReadDispatches>, player: PlayerView, inbox: Res<Inbox>, mut commands: Commands) {
    let body = past_dispatches(&player, &inbox);
    commands.trigger(Prompt::showing("Dispatches", body));
}
