//! What a player by file is told on joining a game, and when the friend is to move.

use crate::{
    app::{
        game::{BattlePhase, CurrentBattle, ExportRequest, Joined, SaveNow, Viewer},
        platform::PickFile,
        screens::{parts::rules_in_force, prompt::Prompt},
        ui::paragraphs,
    },
    save::Joining,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(welcome)
        .add_systems(OnEnter(BattlePhase::Waiting), offer_turn);
}

fn welcome(
    joined: On<Joined>,
    current: Res<CurrentBattle>,
    viewer: Res<Viewer>,
    mut commands: Commands,
) {
    let scenario = current.battle().scenario();
    let battle = &scenario.name;
    let army = &scenario.armies[viewer.side].name;
    let trust = match joined.0 {
        Joining::Compared => "The scenario is the same as your own.",
        Joining::OnTrust => {
            "The scenario came in the file. You have no copy to compare it with, so it is taken on trust."
        }
    };
    let text = format!("Your friend has begun {battle}, and you play {army}.\n{trust}");
    let body = paragraphs(&text).chain(rules_in_force(scenario.rules));
    commands.trigger(Prompt::showing("A new game by file", body.collect()));
}

/// Also when the game is opened again, since nothing says whether the file was ever sent.
fn offer_turn(mut commands: Commands) {
    let text = "Send your friend the turn file, by mail, chat or any other way. Open their answer when it comes.";
    let offer = Prompt::confirm(
        "Your friend's move",
        text,
        "Send turn",
        ExportRequest::OwnTurn,
    );
    commands.trigger(offer.declined_by("Close").or("Open a turn", PickFile));
    commands.trigger(SaveNow);
}
