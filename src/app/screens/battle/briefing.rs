//! The orders, and what it takes to win.

use crate::app::{
    board::{JumpTo, centre_of},
    game::PlayerView,
    screens::{
        navigation::{AddScreen, Go, Screen},
        parts::{SLIM, briefing, flag},
    },
    ui::*,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Briefing, view);
}

fn view(player: PlayerView, layout: Res<Layout>) -> Widget {
    let view = player.view();
    let objectives = view.objectives().map(|town| {
        let name = view.map().name_of(town.hex);
        entry(name, town.side == Some(view.side()))
            .sends(Go::Home)
            .sends(JumpTo(centre_of(town.hex)))
            .children(town.owner.iter().map(|nation| flag(nation, 14.0)))
            .child(text(name).one_line())
    });
    let mut parts = vec![choice("Objectives", objectives)];
    parts.extend(briefing(player.scenario(), Some(view.side())));
    sheet(
        *layout,
        &player.scenario().name,
        SLIM,
        scroller(parts),
        Vec::new(),
    )
}
