//! The orders, and what it takes to win.

use super::SLIM;
use crate::{
    app::{
        board::{Lens, centre_of},
        play::{Shown, describe_condition},
        ui::*,
    },
    domain::{Scenario, Side},
};
use bevy::prelude::*;

#[derive(Clone)]
pub struct Briefing;

impl Page for Briefing {
    fn draw(&self, world: &World) -> El {
        let shown = world.resource::<Shown>();
        let (view, scenario) = (shown.view(), shown.battle.scenario());
        let objectives = view.objectives().map(|town| {
            let (hex, name) = (town.hex, view.map().name_of(town.hex));
            let go = move |world: &mut World| {
                world.resource_mut::<Nav>().close_all_but_bottom();
                world.resource_mut::<Lens>().jump_to(centre_of(hex));
            };
            entry(name, town.side == Some(view.side()))
                .does(go)
                .children(town.owner.iter().map(|nation| flag(nation, 14.0)))
                .child(text(name).one_line())
        });
        let mut parts = vec![choice("Objectives", objectives)];
        parts.extend(orders(scenario, Some(view.side())));
        sheet(world, &scenario.name, SLIM, scroller(parts), Vec::new())
    }
}

/// A side's briefing, or the summary if there is no one reader, then the victory conditions.
pub(super) fn orders(scenario: &Scenario, reader: Option<Side>) -> Vec<El> {
    let briefing = reader
        .map(|side| scenario.armies[side].briefing.as_str())
        .filter(|text| !text.is_empty());
    let mut parts = vec![
        caption(format!(
            "Briefing · {}",
            scenario.calendar.start.format("%-d %B %Y")
        ))
        .pad(0.0, 4.0),
    ];
    parts.extend(paragraphs(briefing.unwrap_or(&scenario.summary)));
    parts.push(caption("Victory").pad(0.0, 4.0));
    parts.extend(
        scenario
            .victory
            .conditions
            .iter()
            .map(Some)
            .chain([None])
            .map(|condition| {
                let (result, how) = describe_condition(scenario, condition);
                column()
                    .gap(0.0)
                    .child(text(result).bold())
                    .child(text(how).muted())
            }),
    );
    parts
}
