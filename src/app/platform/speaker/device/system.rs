//! Sound on Windows, macOS and phones, through cpal.

use super::{
    buffer::SampleBuffer,
    playback::{Output, OutputLost},
};
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use std::{sync::Arc, time::Duration};

/// How far the mixer runs ahead of the device.
const LATENCY_MILLISECONDS: usize = 80;
/// Wireless headphones can be slow to wake.
const PATIENCE: Duration = Duration::from_secs(2);

pub fn open() -> Option<impl Output> {
    let device = cpal::default_host().default_output_device()?;
    let config = device.default_output_config().ok()?.config();
    let channels = usize::from(config.channels.max(1));
    let rate = config.sample_rate.0;
    let full = rate as usize * LATENCY_MILLISECONDS / 1000;
    let buffer = Arc::new(SampleBuffer::new(full, PATIENCE));

    let source = buffer.clone();
    let fetch = move |out: &mut [f32], _: &cpal::OutputCallbackInfo| source.fetch(out, channels);
    let broken = buffer.clone();
    let stream = device
        .build_output_stream(&config, fetch, move |_| broken.close(), None)
        .ok()?;
    stream.play().ok()?;
    Some(Playing {
        _stream: stream,
        buffer,
        rate,
        device_name: device.name().ok(),
    })
}

struct Playing {
    _stream: cpal::Stream,
    buffer: Arc<SampleBuffer>,
    rate: u32,
    device_name: Option<String>,
}

impl Output for Playing {
    fn rate(&self) -> u32 {
        self.rate
    }

    fn write(&mut self, samples: &[f32]) -> Result<(), OutputLost> {
        self.buffer.write(samples)
    }

    /// The stream holds nothing back.
    fn flush(&mut self) {}

    /// Windows leaves a stream on its old device when the player chooses another.
    fn is_default(&self) -> bool {
        let default = cpal::default_host().default_output_device();
        default.is_some_and(|device| device.name().ok() == self.device_name)
    }
}
