//! The whole battle at a glance.

use crate::app::{
    game::PlayerView,
    screens::{
        navigation::{AddScreen, Screen},
        parts::battle_minimap,
    },
    ui::*,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::StrategicMap, view);
}

fn view(player: PlayerView, layout: Res<Layout>) -> Widget {
    let frame = if layout.is_compact() {
        vec2(20.0, 74.0)
    } else {
        vec2(68.0, 124.0)
    };
    let map = battle_minimap(&player, layout.size() - frame, true).sends(Back);
    let body = row().centre().grow().child(map);
    sheet(*layout, "Strategic map", layout.size(), body, Vec::new())
}
