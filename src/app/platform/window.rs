//! The window's shape: full screen or not, and what notches leave of it.

use super::{IS_BROWSER, IS_DESKTOP, IS_PHONE, preferences::Preferences, stage::Stage};
use bevy::{
    prelude::*,
    window::{PrimaryWindow, WindowMode, WindowResizeConstraints},
};

/// In logical pixels.
pub(super) const LEAST_SIDE: f32 = 360.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<SafeArea>().add_systems(
        Update,
        set_mode
            // A browser has a full screen of its own.
            .run_if(resource_changed::<Preferences>.and_then(|| !IS_BROWSER))
            .in_set(Stage::Game),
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

pub(super) fn first_window() -> Window {
    Window {
        title: "Hexfront".into(),
        name: Some("hexfront".into()),
        // A desktop shows it once it has been fitted to the monitor.
        visible: !IS_DESKTOP,
        canvas: Some("#game".into()),
        resize_constraints: WindowResizeConstraints {
            min_width: LEAST_SIDE,
            min_height: LEAST_SIDE,
            ..default()
        },
        prefers_status_bar_hidden: true,
        prefers_home_indicator_hidden: true,
        ..default()
    }
}

fn set_mode(preferences: Res<Preferences>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let mode = match (IS_PHONE, preferences.full_screen) {
        (true, _) => WindowMode::BorderlessFullscreen(MonitorSelection::Primary),
        (false, true) => WindowMode::BorderlessFullscreen(MonitorSelection::Current),
        (false, false) => WindowMode::Windowed,
    };
    if window.mode != mode {
        window.mode = mode;
    }
}
