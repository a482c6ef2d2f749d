//! Choosing a scenario.

use super::{WIDE, setup::Setup};
use crate::{
    app::{hud::scenario_chart, library::Library, ui::*},
    domain::{Scenario, Side},
};
use bevy::prelude::*;

#[derive(Clone, Default)]
pub struct Battles {
    chosen: usize,
}

impl Page for Battles {
    fn draw(&self, world: &World) -> El {
        let scenarios = &world.resource::<Library>().pack.scenarios;
        let Some(chosen) = scenarios.get(self.chosen).or(scenarios.first()) else {
            return sheet(
                world,
                "Battles",
                WIDE,
                text("This pack has no battles."),
                Vec::new(),
            );
        };
        let list = scenarios.iter().enumerate().map(|(index, scenario)| {
            let flags = Side::BOTH.map(|side| {
                scenario.armies[side]
                    .nations
                    .first()
                    .map(|nation| flag(nation, 14.0))
            });
            let detail = format!(
                "{} · {}",
                scenario.calendar.start.format("%B %Y"),
                counted(scenario.last_turn.get().into(), "turn")
            );
            entry(&scenario.name, index == self.chosen)
                .shows(Self { chosen: index })
                .child(column().gap(3.0).children(flags.into_iter().flatten()))
                .child(titled(&scenario.name, detail))
        });
        let body = split(
            world,
            scroller(list),
            scroller(preview(world, chosen)).key(&chosen.id),
            1.7,
        );
        sheet(
            world,
            "Battles",
            WIDE,
            body,
            vec![
                button("next", "Set up")
                    .confirming()
                    .opens(Setup::new(chosen.clone())),
            ],
        )
    }
}

/// The map, the size and the summary, for the wider part of a split page.
pub(super) fn preview(world: &World, scenario: &Scenario) -> Vec<El> {
    let layout = *world.resource::<Layout>();
    let room = match (layout.is_narrow(), layout.is_short()) {
        (true, _) => vec2(layout.size().x - 28.0, layout.size().y * 0.3),
        (false, true) => layout.size() * vec2(0.28, 0.6),
        (false, false) => layout.size().min(WIDE) * vec2(0.56, 0.46),
    };
    let (grid, [first, second]) = (scenario.map.grid(), scenario.armies.as_array());
    let facts = format!(
        "{} against {} · {} × {} hexes · {}",
        first.name,
        second.name,
        grid.width(),
        grid.height(),
        counted(first.units.len() + second.units.len(), "unit")
    );
    let chart = scenario_chart(scenario, room);
    let words = [heading(&scenario.name), text(facts).small().muted()];
    let words = words.into_iter().chain(paragraphs(&scenario.summary));
    if layout.is_short() && !layout.is_narrow() {
        let beside = row().gap(12.0).align(AlignItems::Start).child(chart);
        vec![beside.child(column().gap(6.0).grow().children(words))]
    } else {
        [row().centre().child(chart)]
            .into_iter()
            .chain(words)
            .collect()
    }
}
