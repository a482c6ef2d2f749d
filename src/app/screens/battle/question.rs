//! Putting an event's question to a person. They may look at the map first, and answer later.

use crate::{
    app::{
        game::{BattleOpened, Intent, PlayerView},
        screens::{
            parts::{dispatch, effects},
            prompt::Prompt,
        },
        ui::*,
    },
    domain::ScenarioEvent,
    rules::Command,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Asked>()
        .add_observer(|_: On<BattleOpened>, mut asked: ResMut<Asked>| asked.0 = None)
        .add_observer(ask);
}

/// Opens the question that is waiting for the viewer's answer.
#[derive(Event, Clone, Copy)]
pub(super) struct AskQuestion;

/// The question last put without being asked for, by its place among the scenario's events.
#[derive(Resource, Default)]
pub(super) struct Asked(Option<usize>);

pub(super) fn ask_once(player: PlayerView, mut asked: ResMut<Asked>, mut commands: Commands) {
    let view = player.view();
    let is_open = |event: &ScenarioEvent| {
        view.question()
            .is_some_and(|open| std::ptr::eq(open, event))
    };
    if let Some((index, _)) = view.past_events().find(|(_, event)| is_open(event))
        && asked.0.replace(index) != Some(index)
    {
        commands.trigger(AskQuestion);
    }
}

fn ask(_: On<AskQuestion>, player: PlayerView, mut commands: Commands) {
    let scenario = player.scenario();
    let Some(event) = player.viewer.view(player.current.battle()).question() else {
        return;
    };
    let mut prompt =
        Prompt::showing("Your decision", dispatch(scenario, event)).declined_by("Decide later");
    for (index, answer) in event.answers.iter().enumerate() {
        let words = column()
            .gap(3.0)
            .grow()
            .child(text(&answer.text).bold())
            .children(effects(scenario, &answer.effects));
        let line = entry(&answer.text, false)
            .child(icon("next", 18.0))
            .child(words);
        prompt = prompt.with_option(line, Intent::Order(Command::Answer { answer: index }));
    }
    commands.trigger(prompt);
}
