//! Samples on their way to a device that comes to fetch them.

use super::playback::OutputLost;
use std::{
    collections::VecDeque,
    sync::{Condvar, Mutex},
    time::Duration,
};

pub struct SampleBuffer {
    /// `None` once the device has reported an error.
    samples: Mutex<Option<VecDeque<f32>>>,
    changed: Condvar,
    /// A write waits while there are this many.
    full: usize,
    /// Some devices report nothing when they go, and only stop fetching.
    patience: Duration,
}

impl SampleBuffer {
    pub fn new(full: usize, patience: Duration) -> Self {
        Self {
            samples: Mutex::new(Some(VecDeque::new())),
            changed: Condvar::new(),
            full,
            patience,
        }
    }

    pub fn write(&self, more: &[f32]) -> Result<(), OutputLost> {
        let is_full = |samples: &mut Option<VecDeque<f32>>| {
            samples
                .as_ref()
                .is_some_and(|samples| samples.len() >= self.full)
        };
        let samples = self.samples.lock().or(Err(OutputLost))?;
        let (mut samples, wait) = self
            .changed
            .wait_timeout_while(samples, self.patience, is_full)
            .or(Err(OutputLost))?;
        let samples = samples.as_mut().filter(|_| !wait.timed_out());
        samples.ok_or(OutputLost)?.extend(more);
        Ok(())
    }

    /// Gives each sample to every channel, and silence once they have run out.
    pub fn fetch(&self, out: &mut [f32], channels: usize) {
        out.fill(0.0);
        if let Ok(mut samples) = self.samples.lock()
            && let Some(samples) = samples.as_mut()
        {
            for frame in out.chunks_mut(channels) {
                frame.fill(samples.pop_front().unwrap_or_default());
            }
        }
        self.changed.notify_one();
    }

    /// Makes every write fail from now on.
    pub fn close(&self) {
        if let Ok(mut samples) = self.samples.lock() {
            *samples = None;
        }
        self.changed.notify_one();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_reach_every_channel_and_silence_follows() {
        let buffer = SampleBuffer::new(2, Duration::ZERO);
        buffer.write(&[0.25, 0.5]).unwrap();
        let mut out = [9.0; 6];
        buffer.fetch(&mut out, 2);
        assert_eq!(out, [0.25, 0.25, 0.5, 0.5, 0.0, 0.0]);
        assert_eq!(buffer.write(&[1.0]), Ok(()));
    }

    #[test]
    fn a_device_that_stops_fetching_is_lost() {
        let buffer = SampleBuffer::new(2, Duration::from_millis(10));
        buffer.write(&[0.25, 0.5]).unwrap();
        assert_eq!(buffer.write(&[1.0]), Err(OutputLost));
    }

    #[test]
    fn a_device_that_has_reported_an_error_is_lost() {
        let buffer = SampleBuffer::new(2, Duration::ZERO);
        buffer.close();
        assert_eq!(buffer.write(&[1.0]), Err(OutputLost));
    }
}
