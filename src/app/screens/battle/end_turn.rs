//! Ending the turn, asking first if units have yet to act, a goal is at stake or a question is open.

use super::question::AskQuestion;
use crate::{
    app::{
        game::{CurrentBattle, Intent, Viewer, can_act, describe_task, is_at_stake},
        screens::prompt::Prompt,
        ui::counted,
    },
    domain::{Level, Rank},
    rules::{Command, Unit, View},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(finish);
}

#[derive(Event, Clone, Copy)]
pub(super) struct FinishTurn;

fn finish(
    _: On<FinishTurn>,
    current: Res<CurrentBattle>,
    viewer: Res<Viewer>,
    mut commands: Commands,
) {
    let view = viewer.view(current.battle());
    let concerns = concerns(view).join("\n");
    let end = Intent::Order(Command::EndTurn);
    if let Some(first) = view.question().and_then(|event| event.answers.first()) {
        let warning = format!(
            "If you end the turn without deciding, the answer is: {}\n{concerns}",
            first.text
        );
        let question = Prompt::confirm("A decision awaits", warning, "Decide", AskQuestion);
        commands.trigger(question.or("End turn", end));
    } else if concerns.is_empty() {
        commands.trigger(end);
    } else if view.is_deploying() {
        commands.trigger(Prompt::confirm("Begin the battle?", concerns, "Begin", end));
    } else {
        let question = Prompt::confirm("End the turn?", concerns, "End turn", end);
        commands.trigger(question.or("Next unit", Intent::NextUnit));
    }
}

fn concerns(view: View) -> Vec<String> {
    let some = |count: usize, noun: &str| (count > 0).then(|| counted(count, noun));
    if view.is_deploying() {
        return Vec::from_iter(some(view.ready_reserves().count(), "unit").map(|units| {
            format!("{units} will stay in reserve, to be placed later at a supply town.")
        }));
    }
    let is_doomed = |unit: &&Unit| {
        unit.level() == Level::Air && !view.has_way_home(unit, &view.air_bases(unit))
    };
    let ready = some(
        view.own_units().filter(|unit| can_act(view, unit)).count(),
        "unit",
    );
    let doomed = some(view.own_units().filter(is_doomed).count(), "air unit");
    let concerns = [
        ready.map(|units| format!("{units} can still move or attack.")),
        doomed.map(|units| format!("{units} will not have the fuel to get home.")),
    ];
    let at_stake = view
        .open_tasks()
        .filter(|(goal, task)| is_at_stake(view, goal, task));
    let at_stake = at_stake.map(|(goal, task)| {
        let task = describe_task(task, view.map(), false);
        match goal.rank {
            Rank::Primary => format!("This task of a main goal will fail: {task}."),
            Rank::Secondary => format!("This task of a secondary goal will fail: {task}."),
        }
    });
    at_stake.chain(concerns.into_iter().flatten()).collect()
}
