//! Sound everywhere but Linux, through cpal.

use super::mixer::Mixer;
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use std::{
    sync::{Arc, Mutex, mpsc},
    thread,
    time::Duration,
};

/// Long enough for what has been mixed to be heard.
const TAIL: Duration = Duration::from_millis(150);

/// Returns `None` at once if there is no device. The stream runs only while there is sound.
pub fn play_forever(mixer: Mixer) -> Option<()> {
    let device = cpal::default_host().default_output_device()?;
    let config = device.default_output_config().ok()?.config();
    let channels = usize::from(config.channels.max(1));
    let rate = config.sample_rate.0;
    let mixer = Arc::new(Mutex::new(mixer));
    let (fell_silent, silence) = mpsc::sync_channel(1);

    let shared = mixer.clone();
    let mut mono = Vec::new();
    let fill = move |out: &mut [f32], _: &cpal::OutputCallbackInfo| {
        mono.clear();
        mono.resize(out.len() / channels, 0.0);
        if shared
            .try_lock()
            .is_ok_and(|mut mixer| !mixer.mix(&mut mono, rate))
        {
            let _ = fell_silent.try_send(());
        }
        out.chunks_mut(channels)
            .zip(&mono)
            .for_each(|(frame, &sample)| frame.fill(sample));
    };
    let stream = device
        .build_output_stream(&config, fill, |_| {}, None)
        .ok()?;
    loop {
        stream.play().ok()?;
        silence.try_iter().for_each(drop);
        silence.recv().ok()?;
        thread::sleep(TAIL);
        let mut mixer = mixer.lock().ok()?;
        // Mixing nothing tells whether another sound has started meanwhile.
        if !mixer.mix(&mut [], rate) {
            let _ = stream.pause();
            if !mixer.wait_for_sound() {
                return Some(());
            }
        }
    }
}
