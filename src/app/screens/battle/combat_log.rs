//! What the viewer has witnessed, the latest turn first.

use crate::app::{
    board::side_colour,
    game::{CombatLog, LogLine, Viewer},
    screens::{
        navigation::{AddScreen, Screen},
        parts::SLIM,
    },
    ui::*,
};
use bevy::prelude::*;

const MOST_LINES: usize = 250;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Log, view);
}

fn view(log: Res<CombatLog>, viewer: Res<Viewer>, layout: Res<Layout>) -> Widget {
    let newest_first: Vec<_> = log.lines(viewer.side).rev().take(MOST_LINES).collect();
    let turns = newest_first.split_inclusive(|line| line.side.is_none());
    let eventful = turns.filter(|turn| turn.iter().any(|line| line.side.is_some()));
    let mut lines: Vec<_> = eventful
        .flat_map(|turn| turn.iter().rev().copied().map(draw_line))
        .collect();
    if lines.is_empty() {
        lines.push(text("Nothing has happened yet.").muted());
    }
    sheet(
        *layout,
        "Combat log",
        SLIM.with_x(760.0),
        scroller(lines),
        Vec::new(),
    )
}

fn draw_line(line: &LogLine) -> Widget {
    let Some(side) = line.side else {
        return caption(&line.text).pad(0.0, 5.0);
    };
    let bar = Widget::default()
        .width(px(4))
        .rigid()
        .round(2.0)
        .fill(side_colour(side));
    row()
        .align(AlignItems::Stretch)
        .child(bar)
        .child(text(&line.text).grow())
}
