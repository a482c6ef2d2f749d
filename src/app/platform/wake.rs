//! Drawing frames only while something moves.

use bevy::{
    prelude::*,
    window::RequestRedraw,
    winit::{EventLoopProxy, EventLoopProxyWrapper, UpdateMode, WinitSettings, WinitUserEvent},
};
use std::{thread, time::Duration};

/// Enough for a change to be laid out, uploaded and drawn.
const FRAMES_TO_SETTLE: u8 = 3;
/// Shaders load in the background as the game starts.
const FRAMES_TO_START: u8 = 20;

pub(super) fn plugin(app: &mut App) {
    let asleep = UpdateMode::reactive_low_power(Duration::from_secs(3600));
    let proxy = app
        .world()
        .get_resource::<EventLoopProxyWrapper>()
        .map(|proxy| (**proxy).clone());
    app.insert_resource(WinitSettings {
        focused_mode: asleep,
        unfocused_mode: asleep,
    })
    .insert_resource(Awake {
        frames: FRAMES_TO_START,
    })
    .insert_resource(Waker(proxy))
    .add_systems(Last, ask_for_next_frame);
}

#[derive(Resource)]
pub struct Awake {
    frames: u8,
}

impl Awake {
    /// Call on every frame in which something changed or is still moving.
    pub fn stay(&mut self) {
        self.frames = self.frames.max(FRAMES_TO_SETTLE);
    }

    pub fn is_settled(&self) -> bool {
        self.frames == 0
    }
}

/// Starts a frame from another thread, or later.
#[derive(Resource, Clone)]
pub struct Waker(Option<EventLoopProxy<WinitUserEvent>>);

impl Waker {
    pub fn wake(&self) {
        if let Some(proxy) = &self.0 {
            // It fails only when the window has already closed.
            let _ = proxy.send_event(WinitUserEvent::WakeUp);
        }
    }

    pub fn wake_after(&self, delay: Duration) {
        let waker = self.clone();
        thread::spawn(move || {
            thread::sleep(delay);
            waker.wake();
        });
    }
}

pub(super) fn ask_for_next_frame(
    mut awake: ResMut<Awake>,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    if !awake.is_settled() {
        awake.frames -= 1;
        redraw.write(RequestRedraw);
    }
}
