//! The turn, the weather, the purse and the goal.

use super::sources::Hud;
use crate::{
    app::{
        game::{current_goal, describe_tally, pressing_task},
        screens::navigation::{Go, Screen},
        ui::*,
    },
    domain::TaskKind,
    rules::View,
};
use bevy::prelude::*;

pub(super) fn draw(hud: &Hud) -> Widget {
    let layout = *hud.layout;
    let view = hud.player.view();
    let turn = if view.is_deploying() {
        "Deploy".into()
    } else {
        format!("Turn {}/{}", view.turn(), view.last_turn())
    };
    let clock = stacked(turn, view.date().format("%-d %b %Y"));
    let purse = row()
        .gap(5.0)
        .rigid()
        .child(icon("prestige", 20.0).colour(theme::BRASS));
    let purse = purse.child(if layout.is_compact() {
        text(view.prestige()).bold()
    } else {
        stacked(view.prestige(), "Prestige")
    });
    let page_button = |symbol, label| {
        if is_tight(layout) {
            icon_button(symbol, label)
        } else {
            button(symbol, label)
        }
    };
    let pages = [
        page_button("map", "Map")
            .sends(Go::To(Screen::StrategicMap))
            .shortcut(letter('m')),
        page_button("log", "Log")
            .sends(Go::To(Screen::Log))
            .shortcut(letter('l')),
    ];

    let line = row().gap(if layout.is_compact() { 10.0 } else { 20.0 });
    let line = line
        .child(icon_button("menu", "Menu").sends(Go::To(Screen::Pause)))
        .child(clock)
        .child(weather(view));
    let bar = column()
        .gap(3.0)
        .rigid()
        .pad(4.0, 3.0)
        .fill(theme::PANEL)
        .role(PointerRole::Solid);
    if layout.is_narrow() {
        bar.child(line.child(spacer()).child(purse.pad(4.0, 0.0)))
            .child(row().gap(4.0).child(goal(view, layout)).children(pages))
    } else {
        bar.child(
            line.child(purse).child(
                row()
                    .gap(4.0)
                    .grow()
                    .child(goal(view, layout))
                    .children(pages),
            ),
        )
    }
}

/// The goal would not fit on one line.
fn is_tight(layout: Layout) -> bool {
    layout.is_compact() || layout.size().x < 1100.0
}

fn stacked(main: impl std::fmt::Display, detail: impl std::fmt::Display) -> Widget {
    column()
        .gap(0.0)
        .rigid()
        .child(text(main).bold().one_line())
        .child(text(detail).small().muted().one_line())
}

fn weather(view: View) -> Widget {
    let now = view.weather();
    let next = view
        .outlook()
        .map_or("Last turn".into(), |next| format!("Next: {}", next.sky));
    row()
        .gap(6.0)
        .rigid()
        .child(icon(now.sky.into(), 26.0))
        .child(stacked(format!("{}, {}", words(now.sky), now.ground), next))
}

/// An icon, and how far the viewer has come: as a figure, and in words.
fn progress(view: View) -> (&'static str, String, String) {
    let Some((goal, task)) = pressing_task(view) else {
        let held = view.objectives_held(view.side());
        return match view.objectives().count() {
            0 => ("flag", String::new(), "Goals".into()),
            all => {
                let words = format!("{held} of {} held", counted(all, "objective"));
                ("star", format!("{held}/{all}"), words)
            }
        };
    };
    let whose = match goal.side == view.side() {
        true => "Main goal",
        false => "The enemy's goal",
    };
    let symbol = match task.kind {
        TaskKind::Exit { .. } => "exit",
        _ => "flag",
    };
    match view.tally(goal, task) {
        Some(tally) => {
            let words = format!("{whose}: {}", describe_tally(task, tally));
            (symbol, format!("{}/{}", tally.now, tally.mark), words)
        }
        None => (symbol, String::new(), whose.into()),
    }
}

fn goal(view: View, layout: Layout) -> Widget {
    let (symbol, figure, headline) = progress(view);
    let words = if is_tight(layout) {
        row()
            .grow()
            .child(text(figure).bold().rigid())
            .child(text(current_goal(view)).small().muted().grow())
    } else {
        stacked(headline, current_goal(view)).grow().clip()
    };
    entry("Objectives", false)
        .pad(8.0, 0.0)
        .gap(8.0)
        .grow()
        .sends(Go::To(Screen::Briefing))
        .shortcut(letter('o'))
        .child(icon(symbol, 20.0).colour(theme::BRASS))
        .child(words)
}
