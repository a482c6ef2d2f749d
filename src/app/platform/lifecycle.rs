//! Suspending, resuming and closing.

use super::{redraw::Redraw, stage::Stage};
use bevy::{
    prelude::*,
    window::{AppLifecycle, WindowCloseRequested},
};
use std::sync::{Arc, Mutex, PoisonError};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, follow_lifecycle.in_set(Stage::Read));
}

/// A phone may end a suspended app without another word.
#[derive(Event)]
pub struct Suspending;

/// The window stays open until something answers with `AppExit`.
#[derive(Event)]
pub struct CloseRequested;

/// A battle is on the board, so a browser has time to fetch what it does not need yet.
#[derive(Event)]
pub struct BattleDrawn;

/// What to do if a page is hidden before its next frame. Only a browser has this resource.
#[derive(Resource, Clone, Default)]
pub struct BeforeHiding(Arc<Mutex<Option<LastTask>>>);

type LastTask = Box<dyn FnOnce() + Send>;

impl BeforeHiding {
    /// Returns what it replaces.
    pub fn replace(&self, task: Option<LastTask>) -> Option<LastTask> {
        let mut slot = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        std::mem::replace(&mut slot, task)
    }

    #[cfg(any(target_family = "wasm", test))]
    pub fn run(&self) {
        if let Some(task) = self.replace(None) {
            task();
        }
    }
}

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
