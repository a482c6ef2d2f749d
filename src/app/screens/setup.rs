//! Who plays which side, with the briefing for it.

use super::{
    navigation::{AddScreen, Go, Screen},
    parts::{SKILLS, WIDE, briefing, flag},
};
use crate::{
    app::{
        game::{BattleRequest, NewBattle, usual_players},
        ui::*,
    },
    domain::{PerSide, Scenario, Side},
    save::Controller,
};
use bevy::prelude::*;
use std::sync::Arc;

pub(super) fn plugin(app: &mut App) {
    app.add_screen(Screen::Setup, view)
        .add_observer(open)
        .add_observer(|choice: On<ChoosePlayer>, mut setup: ResMut<Setup>| {
            setup.players[choice.0] = choice.1
        });
}

/// Opens this screen for a scenario.
#[derive(Event, Clone)]
pub struct SetUp(pub Arc<Scenario>);

#[derive(Event, Clone, Copy)]
struct ChoosePlayer(Side, Controller);

#[derive(Resource)]
struct Setup {
    scenario: Arc<Scenario>,
    players: PerSide<Controller>,
}

fn open(request: On<SetUp>, mut commands: Commands) {
    commands.insert_resource(Setup {
        scenario: request.0.clone(),
        players: usual_players(&request.0),
    });
    commands.trigger(Go::To(Screen::Setup));
}

impl Setup {
    fn side_row(&self, side: Side) -> Widget {
        let army = &self.scenario.armies[side];
        let option = |label: String, player| {
            chip(&label, self.players[side] == player)
                .pressable(format!("{}: {label}", army.name))
                .sends(ChoosePlayer(side, player))
        };
        let computers = SKILLS.map(|skill| option(words(skill), Controller::Computer(skill)));
        let name = row()
            .wrap()
            .children(army.nations.iter().map(|nation| flag(nation, 18.0)))
            .child(text(&army.name).bold());
        let options = row()
            .gap(6.0)
            .wrap()
            .child(option("Person".into(), Controller::Person))
            .children(computers);
        column().gap(6.0).pad(0.0, 4.0).child(name).child(options)
    }
}

fn view(setup: Res<Setup>, layout: Res<Layout>) -> Widget {
    let people: Vec<_> = Side::BOTH
        .into_iter()
        .filter(|&side| setup.players[side] == Controller::Person)
        .collect();
    let note = match people.len() {
        0 => "You will watch the computer play itsetup.",
        1 => {
            "Easy, normal and hard differ in skill alone: the computer gets no bonuses, and sees only what its units see."
        }
        _ => "Two people take turns at this screen, and a curtain keeps each side's secrets.",
    };
    let seats = scroller(
        Side::BOTH
            .map(|side| setup.side_row(side))
            .into_iter()
            .chain([text(note).small().muted()]),
    );
    let reader = if let [side] = people[..] {
        Some(side)
    } else {
        None
    };
    let battle = NewBattle::new(setup.scenario.clone(), setup.players);
    let start = button("play", "Start")
        .confirming()
        .sends(BattleRequest::Begin(battle));
    let body = split(
        *layout,
        seats,
        scroller(briefing(&setup.scenario, reader)),
        1.7,
    );
    sheet(
        *layout,
        &setup.scenario.name,
        WIDE.with_y(600.0),
        body,
        vec![start],
    )
}
