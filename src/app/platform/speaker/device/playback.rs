//! Keeping sound going while devices come and go.

use super::mixer::Mixer;
use std::{thread, time::Duration};

/// Mono samples to a write.
const BLOCK: usize = 1024;
/// A device is closed after this much silence, so that it may sleep.
const KEEP_OPEN: Duration = Duration::from_secs(2);
/// The system needs a moment to put another device in the place of one that has gone.
const RETRY_AFTER: Duration = Duration::from_millis(100);
const ATTEMPTS: u32 = 3;

/// An open sound device, which is closed when it is dropped.
pub trait Output {
    /// Samples a second.
    fn rate(&self) -> u32;

    /// Waits until there is room for these mono samples.
    fn write(&mut self, samples: &[f32]) -> Result<(), OutputLost>;

    /// Nothing follows for now, so whatever is being held back must be played.
    fn flush(&mut self);

    /// Whether the system would still choose this device.
    fn is_default(&self) -> bool;
}

#[derive(Debug, PartialEq, Eq)]
pub struct OutputLost;

/// Returns when the game has closed. `open` gives the system's default device, if it has one.
pub fn play_forever<O: Output>(mut mixer: Mixer, mut open: impl FnMut() -> Option<O>) {
    let mut output = None;
    loop {
        if !mixer.wait_for_sound(KEEP_OPEN) {
            output = None;
            if !mixer.wait_for_sound(Duration::MAX) {
                return;
            }
        }
        output = play(&mut mixer, output, &mut open);
    }
}

/// Plays until silence falls, and returns the device that it ended on.
fn play<O: Output>(
    mixer: &mut Mixer,
    last_used: Option<O>,
    mut open: impl FnMut() -> Option<O>,
) -> Option<O> {
    let mut last_used = last_used.filter(O::is_default);
    for _ in 0..ATTEMPTS {
        if let Some(mut output) = last_used.take().or_else(&mut open)
            && write_until_silent(mixer, &mut output).is_ok()
        {
            return Some(output);
        }
        thread::sleep(RETRY_AFTER);
    }
    // Or all that was missed would sound at once when a device appears.
    mixer.stop_all();
    None
}

fn write_until_silent(mixer: &mut Mixer, output: &mut impl Output) -> Result<(), OutputLost> {
    let mut samples = [0.0; BLOCK];
    let mut has_more = true;
    while has_more {
        has_more = mixer.mix(&mut samples, output.rate());
        output.write(&samples)?;
    }
    output.flush();
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::{
        super::{Clip, mixer::Voice},
        *,
    };
    use std::{
        cell::{Cell, RefCell},
        sync::mpsc::{self, Sender},
    };

    const RATE: u32 = 8000;

    /// A machine whose devices have names.
    #[derive(Default)]
    struct Machine {
        default: Cell<Option<&'static str>>,
        /// After this many writes the default device is unplugged, and the other takes its place.
        unplugging: Cell<Option<(usize, &'static str)>>,
        opened: Cell<u32>,
        /// Each block's device and first sample.
        heard: RefCell<Vec<(&'static str, f32)>>,
    }

    struct FakeOutput<'a>(&'a Machine, &'static str);

    impl Machine {
        fn with(device: &'static str) -> Self {
            let machine = Self::default();
            machine.default.set(Some(device));
            machine
        }

        fn open(&self) -> Option<FakeOutput<'_>> {
            self.opened.update(|count| count + 1);
            Some(FakeOutput(self, self.default.get()?))
        }
    }

    impl Output for FakeOutput<'_> {
        fn rate(&self) -> u32 {
            RATE
        }

        fn write(&mut self, samples: &[f32]) -> Result<(), OutputLost> {
            let mut heard = self.0.heard.borrow_mut();
            if let Some((after, successor)) = self.0.unplugging.get()
                && after == heard.len()
            {
                self.0.unplugging.set(None);
                self.0.default.set(Some(successor));
                return Err(OutputLost);
            }
            heard.push((self.1, samples[0]));
            Ok(())
        }

        fn flush(&mut self) {}

        fn is_default(&self) -> bool {
            self.0.default.get() == Some(self.1)
        }
    }

    fn mixer() -> (Sender<Voice>, Mixer) {
        let (voices, queue) = mpsc::channel();
        (voices, Mixer::new(queue))
    }

    /// It holds one level for that many blocks.
    fn tone(level: f32, blocks: usize) -> Voice {
        Voice::new(Clip::of(vec![1.0; blocks * BLOCK], RATE), level)
    }

    #[test]
    fn a_sound_goes_on_through_the_next_device_when_its_own_is_unplugged() {
        let machine = Machine::with("headphones");
        machine.unplugging.set(Some((1, "speakers")));
        let (voices, mixer) = mixer();
        voices.send(tone(0.5, 4)).unwrap();
        drop(voices);
        play_forever(mixer, || machine.open());
        assert_eq!(
            machine.heard.take(),
            [("headphones", 0.5), ("speakers", 0.5), ("speakers", 0.5)]
        );
    }

    #[test]
    fn a_device_that_appears_later_plays_new_sounds_and_none_that_were_missed() {
        let machine = Machine::default();
        let (voices, mut mixer) = mixer();
        voices.send(tone(0.25, 1)).unwrap();
        assert!(play(&mut mixer, None, || machine.open()).is_none());
        assert_eq!(machine.opened.get(), ATTEMPTS);

        machine.default.set(Some("speakers"));
        voices.send(tone(0.5, 1)).unwrap();
        drop(voices);
        play_forever(mixer, || machine.open());
        assert_eq!(machine.heard.take(), [("speakers", 0.5)]);
    }

    #[test]
    fn a_device_is_kept_from_sound_to_sound_until_another_becomes_the_default() {
        let machine = Machine::default();
        let (voices, mut mixer) = mixer();
        let mut output = None;
        let devices = ["speakers", "speakers", "headphones"];
        for device in devices {
            machine.default.set(Some(device));
            voices.send(tone(0.5, 1)).unwrap();
            output = play(&mut mixer, output, || machine.open());
        }
        assert_eq!(machine.heard.take(), devices.map(|device| (device, 0.5)));
        assert_eq!(machine.opened.get(), 2);
    }
}
