//! The player's own folder, and the settings kept in it.

use super::{
    pages::Notice,
    ui::{self, Toast},
};
use crate::save::{Settings, Store};
use bevy::prelude::*;

#[derive(Resource)]
pub struct Profile {
    pub store: Store,
    pub settings: Settings,
    unreadable_settings: Option<String>,
}

pub fn open(world: &mut World, store: Store) {
    let (settings, unreadable_settings) = match store.settings() {
        Ok(settings) => (settings, None),
        Err(error) => (Settings::default(), Some(error.to_string())),
    };
    world.insert_resource(Profile {
        store,
        settings,
        unreadable_settings,
    });
}

/// Tells the player of what went wrong before the window opened.
pub fn report_troubles(world: &mut World) {
    let mut profile = world.resource_mut::<Profile>();
    let (settings, crash) = (
        profile.unreadable_settings.take(),
        profile.store.take_crash_notice(),
    );
    if let Some(cause) = settings {
        ui::open(world, Notice::new("Your settings could not be read", cause));
    }
    if let Some(path) = crash {
        let text = format!(
            "A recording of the battle, up to that moment, is in\n{}\n\nPlease send it with a bug report.",
            path.display()
        );
        ui::open(world, Notice::new("The game stopped unexpectedly", text));
    }
}

/// Changes the settings and writes them at once.
pub fn adjust(world: &mut World, change: impl FnOnce(&mut Settings)) {
    let mut profile = world.resource_mut::<Profile>();
    change(&mut profile.settings);
    if let Err(error) = profile.store.save_settings(&profile.settings) {
        world.write_message(Toast::warning(format!(
            "The settings were not saved. {error}"
        )));
    }
}
