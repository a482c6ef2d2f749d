//! Who plays which side, with the briefing for it.

use super::{WIDE, briefing};
use crate::{
    ai::Skill,
    app::{play, ui::*},
    domain::{PerSide, Scenario, Side},
    save::Controller,
};
use bevy::prelude::*;
use std::sync::Arc;

pub(super) const SKILLS: [Skill; 3] = [Skill::Easy, Skill::Normal, Skill::Hard];

#[derive(Clone)]
pub struct Setup {
    scenario: Arc<Scenario>,
    players: PerSide<Controller>,
}

impl Setup {
    pub fn new(scenario: Arc<Scenario>) -> Self {
        Self {
            players: play::usual_players(&scenario),
            scenario,
        }
    }

    fn seat(&self, side: Side) -> El {
        let army = &self.scenario.armies[side];
        let option = |label: String, player| {
            let mut next = self.clone();
            next.players[side] = player;
            chip(&label, self.players[side] == player)
                .pressable(format!("{}: {label}", army.name))
                .shows(next)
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

impl Page for Setup {
    fn draw(&self, world: &World) -> El {
        let people: Vec<_> = Side::BOTH
            .into_iter()
            .filter(|&side| self.players[side] == Controller::Person)
            .collect();
        let note = match people.len() {
            0 => "You will watch the computer play itself.",
            1 => {
                "Easy, normal and hard differ in skill alone: the computer gets no bonuses, and sees only what its units see."
            }
            _ => "Two people take turns at this screen, and a curtain keeps each side's secrets.",
        };
        let seats = scroller(
            Side::BOTH
                .map(|side| self.seat(side))
                .into_iter()
                .chain([text(note).small().muted()]),
        );
        let reader = if let [side] = people[..] {
            Some(side)
        } else {
            None
        };
        let Self { scenario, players } = self.clone();
        let start = button("play", "Start").confirming().does(move |world| {
            let game = play::new_game(world, scenario.clone(), players);
            play::begin(world, game);
        });
        let body = split(
            world,
            seats,
            scroller(briefing::orders(&self.scenario, reader)),
            1.7,
        );
        sheet(
            world,
            &self.scenario.name,
            WIDE.with_y(600.0),
            body,
            vec![start],
        )
    }
}
