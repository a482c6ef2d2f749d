//! Adding up the sounds that are playing.

use super::Clip;
use std::{sync::mpsc::Receiver, time::Duration};

pub struct Voice {
    clip: Clip,
    volume: f32,
    /// In the clip's samples.
    position: f32,
}

impl Voice {
    pub fn new(clip: Clip, volume: f32) -> Self {
        Self {
            clip,
            volume,
            position: 0.0,
        }
    }

    fn next_sample(&mut self, rate: u32) -> Option<f32> {
        let index = self.position as usize;
        let &[here, next] = self.clip.samples.get(index..index + 2)? else {
            return None;
        };
        let sample = here + (next - here) * self.position.fract();
        self.position += self.clip.rate as f32 / rate as f32;
        Some(sample * self.volume)
    }
}

pub struct Mixer {
    queue: Receiver<Voice>,
    playing: Vec<Voice>,
}

impl Mixer {
    pub fn new(queue: Receiver<Voice>) -> Self {
        Self {
            queue,
            playing: Vec::new(),
        }
    }

    /// Sleeps until there is something to play. False if nothing comes in time, or the game has closed.
    pub fn wait_for_sound(&mut self, longest: Duration) -> bool {
        self.queue
            .recv_timeout(longest)
            .map(|voice| self.playing.push(voice))
            .is_ok()
    }

    pub fn stop_all(&mut self) {
        self.playing.clear();
        self.queue.try_iter().for_each(drop);
    }

    /// Fills `out` with mono samples at `rate`, and says whether there is more to come.
    pub fn mix(&mut self, out: &mut [f32], rate: u32) -> bool {
        self.playing.extend(self.queue.try_iter());
        out.fill(0.0);
        self.playing.retain_mut(|voice| {
            out.iter_mut().all(|slot| {
                voice
                    .next_sample(rate)
                    .map(|sample| *slot += sample)
                    .is_some()
            })
        });
        out.iter_mut()
            .for_each(|slot| *slot = slot.clamp(-1.0, 1.0));
        !self.playing.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn voices_are_resampled_added_and_clipped() {
        let (voices, queue) = std::sync::mpsc::channel();
        let clip = Clip::of(vec![0.0, 1.0, 0.0], 1);
        voices.send(Voice::new(clip.clone(), 1.0)).unwrap();
        voices.send(Voice::new(clip, 0.5)).unwrap();
        let mut out = [9.0; 6];
        assert!(!Mixer::new(queue).mix(&mut out, 2));
        assert_eq!(out, [0.0, 0.75, 1.0, 0.75, 0.0, 0.0]);
    }
}
