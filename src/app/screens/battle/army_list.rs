//! Every unit of the viewer's side, on the map and in reserve.

use crate::{
    app::{
        game::{Intent, PlayerView, TapMode, can_act},
        screens::{
            navigation::{AddScreen, Go, Screen},
            parts::{SLIM, identity},
        },
        ui::*,
    },
    rules::{Reserve, Unit, View},
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Army, view);
}

fn view(player: PlayerView, layout: Res<Layout>) -> Widget {
    let view = player.view();
    let mut parts = Vec::new();
    if !view.reserves().is_empty() {
        parts.push(caption("In reserve"));
        parts.extend(
            view.reserves()
                .iter()
                .map(|waiting| reserve(&player, waiting)),
        );
        parts.push(caption("On the map"));
    }
    let mut units: Vec<_> = view.own_units().collect();
    units.sort_by_key(|unit| (!unit.formation.core, unit.formation.equipment.class()));
    let limit = view
        .army()
        .unit_limit
        .map(|limit| format!(" of {limit}"))
        .unwrap_or_default();
    let title = format!("Army · {}{limit} units", units.len());
    parts.extend(units.into_iter().map(|unit| fielded(view, unit)));
    sheet(*layout, title, SLIM, scroller(parts), Vec::new())
}

fn reserve(player: &PlayerView, reserve: &Reserve) -> Widget {
    let is_ready = player
        .view()
        .ready_reserves()
        .any(|ready| ready.id == reserve.id);
    let line = entry(&reserve.formation.name, is_ready)
        .pad(5.0, 3.0)
        .child(identity(&reserve.formation, &reserve.formation.equipment, 58.0).grow());
    if !is_ready {
        return line.child(text(format!("Due turn {}", reserve.due)).small().muted());
    }
    let line = line.child(text("Place").bold().colour(theme::BRASS).pad(6.0, 0.0));
    match player.may_order() {
        Ok(()) => line
            .sends(Go::Home)
            .sends(Intent::Enter(TapMode::Deploying(reserve.id))),
        Err(refusal) => line.sends(Toast::warning(refusal)),
    }
}

fn fielded(view: View, unit: &Unit) -> Widget {
    let is_ready = view.active_side() == view.side() && !view.is_deploying() && can_act(view, unit);
    let notes = [
        unit.is_cut_off().then_some("cut off"),
        unit.formation.core.then_some("core"),
        is_ready.then_some("ready"),
    ];
    let notes = text(notes.into_iter().flatten().collect::<Vec<_>>().join(" · "))
        .small()
        .colour(theme::BRASS)
        .one_line();
    let figures = row()
        .child(figure("strength", unit.strength()))
        .child(figure("ammo", unit.ammo()));
    let state = column()
        .gap(1.0)
        .rigid()
        .align(AlignItems::End)
        .child(figures)
        .child(notes);
    entry(&unit.formation.name, false)
        .child(identity(&unit.formation, unit.equipment(), 58.0).grow())
        .child(state)
        .pad(5.0, 3.0)
        .sends(Go::Home)
        .sends(Intent::Find(unit.id))
}
