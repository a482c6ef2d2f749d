//! The time. Bevy's own `Time` is read as a frame is drawn, so after an idle spell it is stale.

use crate::disk;
use bevy::{platform::time::Instant, prelude::*};
use std::time::{Duration, SystemTime};

/// A slow frame must not swallow an animation.
const LONGEST_STEP: Duration = Duration::from_millis(120);

/// Times are counted from the start of the program.
#[derive(Resource)]
pub struct Clock {
    source: TimeSource,
    now: Duration,
    step: Duration,
}

enum TimeSource {
    System(Instant),
    #[cfg(test)]
    Manual(Duration),
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            source: TimeSource::System(Instant::now()),
            now: Duration::ZERO,
            step: Duration::ZERO,
        }
    }
}

impl Clock {
    /// When this frame began.
    pub fn now(&self) -> Duration {
        self.now
    }

    /// How far animations move on in this frame. Time spent idle does not count.
    pub fn step(&self) -> Duration {
        self.step
    }

    /// How long this frame has taken so far.
    pub fn spent(&self) -> Duration {
        self.read().saturating_sub(self.now)
    }

    pub fn age_of(&self, time: SystemTime) -> Duration {
        disk::now().duration_since(time).unwrap_or_default()
    }

    pub(super) fn begin_frame(&mut self, was_idle: bool) {
        let passed = self.spent();
        self.now += passed;
        self.step = if was_idle {
            Duration::ZERO
        } else {
            passed.min(LONGEST_STEP)
        };
    }

    fn read(&self) -> Duration {
        match self.source {
            TimeSource::System(start) => start.elapsed(),
            #[cfg(test)]
            TimeSource::Manual(now) => now,
        }
    }

    #[cfg(test)]
    pub fn set(&mut self, now: Duration) {
        self.source = TimeSource::Manual(now);
    }
}
