//! What the viewer has witnessed, the latest turn first.

use super::SLIM;
use crate::app::{
    play::{LogLine, Session},
    ui::*,
};
use bevy::prelude::*;

const MOST_LINES: usize = 250;

#[derive(Clone)]
pub struct CombatLog;

impl Page for CombatLog {
    fn draw(&self, world: &World) -> El {
        let newest_first: Vec<_> = world
            .resource::<Session>()
            .log()
            .rev()
            .take(MOST_LINES)
            .collect();
        let turns = newest_first.split_inclusive(|line| line.side.is_none());
        let eventful = turns.filter(|turn| turn.iter().any(|line| line.side.is_some()));
        let mut lines: Vec<_> = eventful
            .flat_map(|turn| turn.iter().rev().copied().map(draw_line))
            .collect();
        if lines.is_empty() {
            lines.push(text("Nothing has happened yet.").muted());
        }
        sheet(
            world,
            "Combat log",
            SLIM.with_x(760.0),
            scroller(lines),
            Vec::new(),
        )
    }
}

fn draw_line(line: &LogLine) -> El {
    let Some(side) = line.side else {
        return caption(&line.text).pad(0.0, 5.0);
    };
    let bar = El::default()
        .width(px(4))
        .rigid()
        .round(2.0)
        .fill(theme::side(side));
    row()
        .align(AlignItems::Stretch)
        .child(bar)
        .child(text(&line.text).grow())
}
