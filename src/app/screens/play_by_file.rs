//! The games that are played by file, and whose move each is.

use super::{
    navigation::{AddScreen, Screen},
    parts::SLIM,
    prompt::Prompt,
    saves::{age, or_empty, with_ages},
};
use crate::{
    app::{
        game::{BattleRequest, ExportRequest},
        platform::{Clock, PickFile, Storage},
        ui::*,
    },
    save::{Listing, Standing, Status, Summary},
};
use bevy::prelude::*;
use std::{path::PathBuf, time::Duration};

const HOW_TO_BEGIN: &str = "You have no game by file yet. To begin one, set up a battle or a random battle, and give one side to a friend by file. To join one, open the first file that your friend sends.";

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<GamesByFile>()
        .add_screen(Screen::PlayByFile, view)
        .add_systems(OnEnter(Screen::PlayByFile), read_games)
        .add_observer(delete);
}

/// The one played last comes first. Each has its age when the list was read.
#[derive(Resource, Default)]
struct GamesByFile(Vec<(Listing, Duration)>);

#[derive(Event, Clone)]
struct DeleteGame(PathBuf);

fn read_games(storage: Res<Storage>, clock: Res<Clock>, mut games: ResMut<GamesByFile>) {
    games.0 = with_ages(storage.games_by_file(), &clock);
}

fn delete(game: On<DeleteGame>, storage: Res<Storage>, mut commands: Commands) {
    if let Err(error) = storage.delete(&game.0) {
        commands.trigger(Toast::warning(error));
    }
    commands.run_system_cached(read_games);
}

/// Its name, and how it stands in two lines that are short enough for a phone.
fn describe(summary: &Summary, standing: &Standing, since: Duration) -> (String, String) {
    let name = format!("{} as {}", summary.scenario, standing.army);
    let turn = summary.turn;
    let status = match standing.status {
        Status::OwnMove => format!("Your move · turn {turn}"),
        Status::FriendsMove => format!("Your friend's move · turn {turn}"),
        Status::EndedInOwnTurn => "Over, with your last turn".into(),
        Status::EndedInFriendsTurn => "Over, with your friend's turn".into(),
    };
    let game = standing.id.short();
    (name, format!("{status}\nGame {game} · {}", age(since)))
}

fn line(listing: &Listing, since: Duration) -> Widget {
    let path = &listing.path;
    let standing = (listing.summary.as_ref().ok()).and_then(|summary| summary.standing.as_ref());
    let (name, detail) = match (&listing.summary, standing) {
        (Ok(summary), Some(standing)) => describe(summary, standing, since),
        (Ok(summary), None) => (summary.scenario.clone(), "It is no game by file.".into()),
        (Err(error), _) => ("Cannot be read".into(), error.to_string()),
    };
    let status = standing.map(|standing| standing.status);
    let open = entry(&name, status == Some(Status::OwnMove))
        .grow()
        .sends(BattleRequest::Load(path.clone()))
        .child(titled(&name, &detail));
    let send = status
        .is_some_and(Status::has_turn_to_send)
        .then(|| tool("end-turn", "Send again").sends(ExportRequest::OwnTurnIn(path.clone())));
    let deletion = Prompt::confirm(
        "Delete this game?",
        format!("\"{name}\" will be gone for good, and no more of its turns will open.\n{detail}"),
        "Delete",
        DeleteGame(path.clone()),
    );
    row()
        .gap(6.0)
        .align(AlignItems::Stretch)
        .child(open)
        .children(send)
        .child(icon_button("disband", &format!("Delete {name}")).sends(deletion))
}

fn view(games: Res<GamesByFile>, layout: Res<Layout>) -> Widget {
    let lines = games.0.iter().map(|(listing, age)| line(listing, *age));
    let open = button("load", "Open a turn").confirming().sends(PickFile);
    let body = or_empty(lines.collect(), HOW_TO_BEGIN);
    sheet(*layout, "Play by file", SLIM, body, vec![open])
}
