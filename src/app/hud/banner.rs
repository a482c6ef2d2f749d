//! A line on what to do now: a lesson, where to place a unit, or whose turn it is.

use crate::{
    app::{
        play::{Coach, Intent, Mode, Selection, Session, Shown},
        ui::*,
    },
    rules::{Refusal, View},
};
use bevy::prelude::*;

pub(super) fn draw(world: &World) -> Option<El> {
    let (session, selection) = (world.resource::<Session>(), world.resource::<Selection>());
    let (shown, layout) = (world.resource::<Shown>(), *world.resource::<Layout>());
    let view = shown.view();
    let army = &shown.battle.scenario().armies[view.active_side()].name;
    let (title, advice) = if let Some(task) = placing(view, selection) {
        let advice = if selection.sites.is_empty() {
            "There is nowhere for it just now."
        } else {
            "Tap one of the blue hexes."
        };
        (task, advice)
    } else if let Some(lesson) = world.resource::<Coach>().lesson {
        (lesson.title(), lesson.text())
    } else if session.takes_orders() == Err(Refusal::NotYourTurn) {
        (
            format!("{army} to move"),
            if session.is_spectating() {
                ""
            } else {
                "Tap the map to skip ahead."
            },
        )
    } else if view.is_deploying()
        && session.takes_orders().is_ok()
        && (selection.unit.is_none() || !layout.is_compact())
    {
        (
            "Deployment".into(),
            "Tap a unit in the blue area, then where it should start. You can buy and upgrade now.",
        )
    } else {
        return None;
    };
    let words = column()
        .gap(2.0)
        .child(caption(title))
        .children((!advice.is_empty()).then(|| text(advice)));
    let cancel = (selection.mode != Mode::Orders)
        .then(|| button("close", "Cancel").sends(Intent::Enter(Mode::Orders)));
    let banner = panel().pad(12.0, 7.0).edge(theme::BRASS).child(
        row()
            .gap(12.0)
            .justify(JustifyContent::SpaceBetween)
            .child(words)
            .children(cancel),
    );
    Some(if layout.is_narrow() {
        banner.width(percent(100))
    } else {
        banner.style(|node| node.max_width = px(460.0_f32.min(layout.size().x - 345.0)))
    })
}

fn placing(view: View, selection: &Selection) -> Option<String> {
    Some(match &selection.mode {
        Mode::Orders => return None,
        Mode::Landing => "Where should it land?".into(),
        Mode::Buying(outfit) => {
            format!("Place the new {}", view.equipment(&outfit.equipment)?.name)
        }
        Mode::Deploying(id) => format!(
            "Place {}",
            view.reserves()
                .iter()
                .find(|it| it.id == *id)?
                .formation
                .name
        ),
    })
}
