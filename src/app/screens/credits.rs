//! Whose work the game rests on, from the manual itself.

use super::{
    navigation::{AddScreen, Screen},
    parts::{SLIM, prose, sections},
};
use crate::app::ui::*;
use bevy::prelude::*;

const CREDITS: &str = include_str!("../../../docs/credits.md");

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Credits, view);
}

fn view(layout: Res<Layout>) -> Widget {
    let opening = CREDITS.split("\n## ").next().unwrap_or_default();
    let (_title, introduction) = opening.split_once('\n').unwrap_or_default();
    let mut parts: Vec<_> = prose(introduction).collect();
    for (name, markdown) in sections(CREDITS) {
        parts.push(caption(name).pad(0.0, 6.0));
        parts.extend(prose(markdown));
    }
    sheet(
        *layout,
        "Credits",
        SLIM.with_x(760.0),
        scroller(parts),
        Vec::new(),
    )
}
