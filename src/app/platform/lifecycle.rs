//! Suspending, resuming and closing.

use super::{redraw::Redraw, stage::Stage};
use bevy::{
    prelude::*,
    window::{AppLifecycle, WindowCloseRequested},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, follow_lifecycle.in_set(Stage::Read));
}

/// A phone may end a suspended app without another word.
#[derive(Event)]
pub struct Suspending;

/// The window stays open until something answers with `AppExit`.
#[derive(Event)]
pub struct CloseRequested;

fn follow_lifecycle(
    mut commands: Commands,
    mut lifecycle: MessageReader<AppLifecycle>,
    mut closing: MessageReader<WindowCloseRequested>,
    mut redraw: ResMut<Redraw>,
) {
    for change in lifecycle.read() {
        match change {
            AppLifecycle::WillSuspend | AppLifecycle::Suspended => commands.trigger(Suspending),
            AppLifecycle::WillResume | AppLifecycle::Running => redraw.request(),
            AppLifecycle::Idle => {}
        }
    }
    if closing.read().count() > 0 {
        commands.trigger(CloseRequested);
        redraw.request();
    }
}
