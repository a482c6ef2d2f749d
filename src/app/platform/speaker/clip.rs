//! A decoded sound.

use std::sync::Arc;

/// Longer sounds from a pack are cut off here.
const LONGEST_CLIP_SECONDS: usize = 3;

#[derive(Clone)]
pub struct Clip {
    pub(super) samples: Arc<[f32]>,
    pub(super) rate: u32,
}

impl Clip {
    /// The first channel of a WAV file with whole-number samples.
    pub fn decode(wav: &[u8]) -> Option<Self> {
        let reader = hound::WavReader::new(wav).ok()?;
        let spec = reader.spec();
        let full_scale = 2_f32.powi(i32::from(spec.bits_per_sample) - 1);
        let samples = reader
            .into_samples::<i32>()
            .map_while(Result::ok)
            .step_by(spec.channels.max(1).into());
        let samples = samples.take(LONGEST_CLIP_SECONDS * spec.sample_rate as usize);
        let samples: Arc<[f32]> = samples.map(|sample| sample as f32 / full_scale).collect();
        (!samples.is_empty()).then_some(Self {
            samples,
            rate: spec.sample_rate,
        })
    }

    #[cfg(test)]
    pub(super) fn of(samples: Vec<f32>, rate: u32) -> Self {
        Self {
            samples: samples.into(),
            rate,
        }
    }
}
