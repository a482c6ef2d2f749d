//! The menu within a battle.

use super::{Briefing, Help, preferences::Preferences, saves::Saves};
use crate::app::{
    platform::IS_PHONE,
    play::{self, Session},
    ui::{self, *},
};
use bevy::prelude::*;

#[derive(Clone)]
pub struct Pause;

impl Page for Pause {
    fn draw(&self, world: &World) -> El {
        let session = world.resource::<Session>();
        let can_save = session
            .replay
            .is_none()
            .then_some(())
            .ok_or("Close the replay first.");
        let mut buttons = vec![
            button("save", "Save")
                .does(Saves::open_to_save)
                .only_if(can_save),
            button("load", "Load").does(Saves::open_to_load),
            button("objective", "Briefing").opens(Briefing),
            button("settings", "Settings").opens(Preferences),
            button("help", "Help").opens(Help::default()),
            button("menu", "Main menu").does(play::leave),
        ];
        let mut actions = vec![button("play", "Resume").confirming().does(ui::close)];
        if !IS_PHONE {
            let quit = |world: &mut World| {
                if play::autosave(world) {
                    world.write_message(AppExit::Success);
                }
            };
            actions.insert(0, button("quit", "Save and quit").does(quit));
        }
        buttons = buttons
            .into_iter()
            .map(|it| {
                it.width(percent(45))
                    .justify(JustifyContent::Start)
                    .style(|node| node.flex_grow = 1.0)
            })
            .collect();
        dialog(
            world,
            &session.battle().scenario().name,
            [row().wrap().children(buttons)],
            actions,
        )
    }
}
