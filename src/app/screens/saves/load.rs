//! Choosing a save to load.

use super::list::{SaveList, line, or_empty, read_saves};
use crate::app::{
    game::BattleRequest,
    platform::PickFile,
    screens::{
        navigation::{AddScreen, Screen},
        parts::SLIM,
    },
    ui::*,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Load, view)
        .add_systems(OnEnter(Screen::Load), read_saves);
}

fn view(saves: Res<SaveList>, layout: Res<Layout>) -> Widget {
    let lines = saves
        .iter()
        .map(|(listing, age)| line(listing, *age, BattleRequest::Load(listing.path.clone())));
    sheet(
        *layout,
        "Load a game",
        SLIM,
        or_empty(lines.collect(), "There are no saved games yet."),
        vec![button("load", "Import").sends(PickFile)],
    )
}
