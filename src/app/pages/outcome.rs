//! How the battle ended.

use super::chapter::Chapter;
use crate::{
    app::{
        gallery::Face,
        play::{self, Replay, Session},
        ui::{self, *},
    },
    domain::{Side, Verdict},
    rules::Battle,
};
use bevy::prelude::*;

#[derive(Clone)]
pub struct Outcome;

impl Page for Outcome {
    fn draw(&self, world: &World) -> El {
        let session = world.resource::<Session>();
        let battle = session.battle();
        let Some(verdict) = battle.verdict() else {
            return El::default();
        };
        let scenario = battle.scenario();
        let (headline, colour) = headline(session, verdict);
        let when = format!(
            "{}, turn {} of {}",
            scenario.name,
            battle.turn(),
            scenario.last_turn
        );
        let mut body = vec![
            text(headline).font(Face::Heading, 30.0).colour(colour),
            text(when).muted(),
        ];
        body.extend(
            verdict
                .message
                .iter()
                .flat_map(|message| paragraphs(message)),
        );
        body.push(tally(battle));

        let onward = match Chapter::after(session) {
            Some(chapter) => button("campaign", "Continue").opens(chapter),
            None => button("menu", "Main menu").does(play::leave),
        };
        let actions = vec![
            button("map", "Map").does(ui::close),
            button("replay", "Replay").does(Replay::start),
            onward.confirming(),
        ];
        dialog(world, "The battle is over", body, actions)
    }
}

fn headline(session: &Session, verdict: &Verdict) -> (String, Color) {
    let grade = verdict.grade;
    match verdict.winner {
        None => ("A draw".into(), theme::PAPER),
        Some(side) if session.people() != 1 => (
            format!(
                "{}: a {grade} victory",
                session.battle().scenario().armies[side].name
            ),
            theme::BRASS,
        ),
        Some(side) if side == session.viewer => (format!("{} victory", words(grade)), theme::BRASS),
        Some(_) => ("Defeat".into(), theme::BAD),
    }
}

fn tally(battle: &Battle) -> El {
    let line = |name: &str, cell: &dyn Fn(Side) -> El| {
        row().child(text(name).muted().grow()).children(
            Side::BOTH.map(|side| column().gap(3.0).width(px(92)).centre().child(cell(side))),
        )
    };
    let army = |side: Side| {
        let army = &battle.scenario().armies[side];
        let name = text(&army.name)
            .small()
            .lines(TextLayout::justify(Justify::Center));
        column()
            .gap(3.0)
            .centre()
            .children(army.nations.first().map(|nation| flag(nation, 20.0)))
            .child(name)
    };
    column()
        .gap(3.0)
        .child(line("", &army))
        .child(line("Objectives", &|side| {
            text(battle.view(side).objectives_held(side)).bold()
        }))
        .child(line("Units left", &|side| {
            text(battle.view(side).own_units().count()).bold()
        }))
        .child(line("Units lost", &|side| {
            text(battle.force(side).units_lost).bold()
        }))
}
