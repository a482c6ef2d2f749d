//! Drawing frames only while something moves, or when something falls due.

use super::{background::Waker, clock::Clock};
use bevy::{
    prelude::*,
    window::RequestRedraw,
    winit::{UpdateMode, WinitSettings},
};
use std::time::Duration;

/// Enough for a change to be laid out, uploaded and drawn.
const FRAMES_TO_SETTLE: u8 = 3;
/// Shaders load in the background as the game starts.
const FRAMES_TO_START: u8 = 20;

pub(super) fn plugin(app: &mut App) {
    let asleep = UpdateMode::reactive_low_power(Duration::from_secs(3600));
    app.insert_resource(WinitSettings {
        focused_mode: asleep,
        unfocused_mode: asleep,
    })
    .insert_resource(Redraw {
        frames: FRAMES_TO_START,
        ..default()
    })
    .add_systems(First, begin_frame)
    .add_systems(Last, ask_for_next_frame);
}

#[derive(Resource, Default)]
pub struct Redraw {
    frames: u8,
    alarm: Option<Duration>,
    /// The last frame asked for no other to follow it.
    is_idle: bool,
    drawn: u8,
}

impl Redraw {
    /// Call on every frame in which something changed or is still moving.
    pub fn request(&mut self) {
        self.frames = self.frames.max(FRAMES_TO_SETTLE);
    }

    /// Whether `deadline` has come. If not, a frame will be drawn when it does, so long as this is
    /// asked on every frame until then.
    pub fn is_due(&mut self, deadline: Duration, clock: &Clock) -> bool {
        let is_due = deadline <= clock.now();
        if !is_due {
            self.alarm = Some(self.alarm.map_or(deadline, |alarm| alarm.min(deadline)));
        }
        is_due
    }

    /// Whether the first picture is complete.
    #[cfg(target_family = "wasm")]
    pub(super) fn has_started(&self) -> bool {
        self.drawn >= FRAMES_TO_START
    }

    pub fn is_settled(&self) -> bool {
        self.frames == 0
    }

    /// When the next frame is wanted, if no input comes first.
    #[cfg(test)]
    pub fn next_frame(&self) -> Option<Duration> {
        (!self.is_idle).then_some(Duration::ZERO).or(self.alarm)
    }
}

fn begin_frame(mut redraw: ResMut<Redraw>, mut clock: ResMut<Clock>) {
    clock.begin_frame(redraw.is_idle);
    redraw.alarm = None;
    redraw.drawn = redraw.drawn.saturating_add(1);
}

fn ask_for_next_frame(
    mut redraw: ResMut<Redraw>,
    clock: Res<Clock>,
    waker: Res<Waker>,
    mut requests: MessageWriter<RequestRedraw>,
) {
    redraw.is_idle = redraw.is_settled();
    if redraw.is_idle {
        let now = clock.now() + clock.spent();
        waker.wake_after(redraw.alarm.map(|alarm| alarm.saturating_sub(now)));
    } else {
        redraw.frames -= 1;
        requests.write(RequestRedraw);
    }
}
