//! The buttons for the whole army, or for a replay.

use crate::{
    app::{
        pages::{ArmyList, Outcome, Shop},
        play::{Intent, Replay, Session, Shown},
        profile::{self, Profile},
        ui::*,
    },
    save::Speed,
};
use bevy::prelude::*;

const NO_UNDO: &str = "Nothing can be undone from before the last dice roll or sighting.";

pub(super) fn draw(world: &World) -> El {
    let session = world.resource::<Session>();
    let buttons = match &session.replay {
        Some(replay) => replay_buttons(world, session, replay),
        None => army_buttons(world, session),
    };
    let is_narrow = world.resource::<Layout>().is_narrow();
    let stretched = buttons
        .into_iter()
        .map(|button| button.when(is_narrow, |it| it.style(|node| node.flex_grow = 1.0)));
    panel()
        .rigid()
        .pad(4.0, 4.0)
        .child(row().gap(4.0).children(stretched))
}

fn army_buttons(world: &World, session: &Session) -> Vec<El> {
    let (view, allowed) = (world.resource::<Shown>().view(), session.takes_orders());
    let reserves = view.ready_reserves().count();
    let army = tool("army", "Army")
        .opens(ArmyList)
        .shortcut('a')
        .when(reserves > 0, |it| {
            let count = text(reserves).small().colour(theme::NIGHT);
            it.child(
                row()
                    .centre()
                    .size(17.0, 17.0)
                    .round(9.0)
                    .fill(theme::BRASS)
                    .at(px(1), px(1))
                    .child(count),
            )
        });
    let last = if session.battle().verdict().is_some() {
        tool("flag", "Result").primary().opens(Outcome)
    } else {
        let label = if view.is_deploying() {
            "Begin"
        } else {
            "End turn"
        };
        tool("end-turn", label)
            .primary()
            .sends(Intent::FinishTurn)
            .shortcut('e')
            .only_if(allowed)
    };
    let can_undo = allowed.map_err(|it| it.to_string()).and(
        session
            .game
            .chronicle
            .can_undo()
            .then_some(())
            .ok_or(NO_UNDO.into()),
    );
    vec![
        tool("buy", "Buy")
            .opens(Shop::recruiting())
            .shortcut('b')
            .only_if(allowed),
        army,
        tool("undo", "Undo")
            .sends(Intent::Undo)
            .shortcut('u')
            .only_if(can_undo),
        tool("next", "Next")
            .sends(Intent::NextUnit)
            .shortcut('n')
            .only_if(allowed),
        last.style(|node| node.min_width = px(84)),
    ]
}

fn replay_buttons(world: &World, session: &Session, replay: &Replay) -> Vec<El> {
    let has_more = (session.game.chronicle.commands().len() < replay.length())
        .then_some(())
        .ok_or("The replay has ended.");
    let speed = world.resource::<Profile>().settings.speed;
    let faster = match speed {
        Speed::Slow => Speed::Normal,
        Speed::Normal => Speed::Fast,
        Speed::Fast | Speed::Instant => Speed::Slow,
    };
    let play = if replay.paused {
        tool("play", "Play")
    } else {
        tool("pause", "Pause")
    };
    let step = |replay: &mut Replay| (replay.paused, replay.stepping) = (true, true);
    vec![
        tool("replay", "Restart").does(Replay::start),
        play.does(|world| Replay::adjust(world, |replay| replay.paused ^= true))
            .shortcut(' ')
            .only_if(has_more),
        tool("step", "Step")
            .does(move |world| Replay::adjust(world, step))
            .shortcut('n')
            .only_if(has_more),
        tool("fast", words(speed))
            .does(move |world| profile::adjust(world, |settings| settings.speed = faster)),
        tool("close", "Close").primary().does(Replay::stop),
    ]
}
