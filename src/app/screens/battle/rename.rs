//! Giving a unit another name.

use crate::{
    app::{
        game::{Intent, PlayerView},
        screens::navigation::{AddScreen, Go, Screen},
        ui::*,
    },
    rules::{Command, LONGEST_NAME, UnitId},
};
use bevy::prelude::*;

/// For a player with no keyboard.
const NICKNAMES: [&str; 8] = [
    "Vanguard",
    "Old Guard",
    "Ironsides",
    "Anvil",
    "Hammer",
    "Foxes",
    "Lancers",
    "Rearguard",
];

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Rename, view).add_observer(suggest);
}

/// Opens the screen for a unit, with that name in the field.
#[derive(Event, Clone)]
pub(super) struct SuggestName(pub UnitId, pub String);

#[derive(Resource)]
struct Renamed(UnitId);

fn suggest(suggestion: On<SuggestName>, mut field: ResMut<TextField>, mut commands: Commands) {
    field.suggest(&suggestion.1, LONGEST_NAME);
    commands.insert_resource(Renamed(suggestion.0));
    commands.trigger(Go::To(Screen::Rename));
}

fn view(
    renamed: Res<Renamed>,
    field: Res<TextField>,
    player: PlayerView,
    layout: Res<Layout>,
) -> Widget {
    let unit = renamed.0;
    let name = field.text().into();
    let command = Command::Rename { unit, name };
    let rename = button("check", "Rename")
        .confirming()
        .only_if(player.view().check(&command))
        .sends(Back)
        .sends(Intent::Order(command));
    let nicknames = NICKNAMES.map(|name| chip(name, false).sends(SuggestName(unit, name.into())));
    let body = [text_field(), choice("Type a name, or pick one", nicknames)];
    let cancel = button("close", "Cancel").sends(Back);
    dialog(*layout, "Rename", body, vec![cancel, rename])
}
