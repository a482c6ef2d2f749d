//! Choosing a scenario.

use super::{
    navigation::{AddScreen, Screen},
    parts::{WIDE, flag, preview},
    setup::SetUp,
};
use crate::{
    app::{content::OpenPack, ui::*},
    domain::Side,
};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ChosenBattle>()
        .add_screen(Screen::Battles, view)
        .add_observer(
            |choice: On<ChooseBattle>, mut chosen: ResMut<ChosenBattle>| chosen.0 = choice.0,
        );
}

/// By its place in the pack.
#[derive(Resource, Default)]
struct ChosenBattle(usize);

#[derive(Event, Clone, Copy)]
struct ChooseBattle(usize);

fn view(choice: Res<ChosenBattle>, pack: Res<OpenPack>, layout: Res<Layout>) -> Widget {
    let scenarios = &pack.scenarios;
    let Some(chosen) = scenarios.get(choice.0).or(scenarios.first()) else {
        return sheet(
            *layout,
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
        entry(&scenario.name, scenario.id == chosen.id)
            .sends(ChooseBattle(index))
            .child(column().gap(3.0).children(flags.into_iter().flatten()))
            .child(titled(&scenario.name, detail))
    });
    let body = split(
        *layout,
        scroller(list),
        scroller(preview(chosen, *layout)).key(&chosen.id),
        1.7,
    );
    sheet(
        *layout,
        "Battles",
        WIDE,
        body,
        vec![
            button("next", "Set up")
                .confirming()
                .sends(SetUp(chosen.clone())),
        ],
    )
}
