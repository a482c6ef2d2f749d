//! Every unit of the viewer's side, on the map and in reserve.

use super::SLIM;
use crate::{
    app::{
        hud::identity,
        play::{Intent, Mode, Session, Shown, can_act},
        ui::*,
    },
    rules::{Reserve, Unit, View},
};
use bevy::prelude::*;

#[derive(Clone)]
pub struct ArmyList;

impl Page for ArmyList {
    fn draw(&self, world: &World) -> El {
        let view = world.resource::<Shown>().view();
        let mut parts = Vec::new();
        if !view.reserves().is_empty() {
            parts.push(caption("In reserve"));
            parts.extend(view.reserves().iter().map(|it| reserve(world, view, it)));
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
        parts.extend(units.into_iter().map(|it| fielded(view, it)));
        sheet(world, title, SLIM, scroller(parts), Vec::new())
    }
}

fn leading_to(line: El, intent: Intent) -> El {
    line.pad(5.0, 3.0).does(move |world| {
        world.resource_mut::<Nav>().close_all_but_bottom();
        world.write_message(intent.clone());
    })
}

fn reserve(world: &World, view: View, reserve: &Reserve) -> El {
    let is_ready = view.ready_reserves().any(|ready| ready.id == reserve.id);
    let line = entry(&reserve.formation.name, is_ready)
        .child(identity(&reserve.formation, &reserve.formation.equipment, 58.0).grow());
    let line = if is_ready {
        let allowed = world.resource::<Session>().takes_orders();
        let line = line.child(text("Place").bold().colour(theme::BRASS).pad(6.0, 0.0));
        if allowed.is_ok() {
            line
        } else {
            return line.does(move |world| {
                _ = world.write_message_batch(allowed.err().map(Toast::warning))
            });
        }
    } else {
        return line
            .pad(5.0, 3.0)
            .child(text(format!("Due turn {}", reserve.due)).small().muted());
    };
    leading_to(line, Intent::Enter(Mode::Deploying(reserve.id)))
}

fn fielded(view: View, unit: &Unit) -> El {
    let is_ready = view.active_side() == view.side() && !view.is_deploying() && can_act(view, unit);
    let notes = [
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
    let line = entry(&unit.formation.name, false)
        .child(identity(&unit.formation, unit.equipment(), 58.0).grow())
        .child(state);
    leading_to(line, Intent::Find(unit.id))
}
