//! Suspending, resuming, closing, and the shape of the window.

use super::{Awake, IS_PHONE};
use crate::app::{Stage, play, profile::Profile};
use bevy::{
    prelude::*,
    window::{AppLifecycle, PrimaryWindow, WindowCloseRequested, WindowMode},
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<SafeArea>().add_systems(
        Update,
        (
            follow_lifecycle,
            set_window_mode.run_if(resource_changed::<Profile>),
        )
            .in_set(Stage::Input),
    );
}

/// How far notches and system bars reach into the window, in logical pixels.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub struct SafeArea {
    pub left: f32,
    pub right: f32,
    pub top: f32,
    pub bottom: f32,
}

fn follow_lifecycle(
    mut commands: Commands,
    mut lifecycle: MessageReader<AppLifecycle>,
    mut closing: MessageReader<WindowCloseRequested>,
    mut awake: ResMut<Awake>,
) {
    let mut is_leaving = closing.read().count() > 0;
    for change in lifecycle.read() {
        match change {
            // A phone may end a suspended app without another word.
            AppLifecycle::WillSuspend | AppLifecycle::Suspended => is_leaving = true,
            AppLifecycle::WillResume | AppLifecycle::Running => awake.stay(),
            AppLifecycle::Idle => {}
        }
    }
    if is_leaving {
        commands.queue(|world: &mut World| _ = play::autosave(world));
    }
}

fn set_window_mode(profile: Res<Profile>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let mode = if IS_PHONE || profile.settings.full_screen {
        WindowMode::BorderlessFullscreen(MonitorSelection::Primary)
    } else {
        WindowMode::Windowed
    };
    if window.mode != mode {
        window.mode = mode;
    }
}
