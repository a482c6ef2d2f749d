//! The recipe of every sound, and their WAV files.

use std::{
    f32::consts::TAU,
    io::{self, Cursor},
    path::Path,
};

use hound::{SampleFormat, WavSpec, WavWriter};

use super::{
    pen::{ease, lerp},
    synth::{RATE, Wave},
};
use crate::sheet::write_file;

const ENGINE: &[f32] = &[0.6, 0.8, 0.7, 0.5, 0.45, 0.3, 0.25, 0.18, 0.12, 0.1];
const HORN: &[f32] = &[1., 0.7, 0.5, 0.32, 0.2, 0.11, 0.06];
const WOOD: &[f32] = &[1., 0.12, 0.05, 0.1];

/// Semitones above middle C.
type Note = i8;
type Synthesis = fn() -> Wave;

/// Each sound's name, peak level and recipe. What is heard most often is quietest.
#[rustfmt::skip]
const SOUNDS: [(&str, f32, Synthesis); 17] = [
    ("move-tracks", 0.4, tracks),
    ("move-wheels", 0.33, wheels),
    ("move-feet", 0.38, feet),
    ("move-wings", 0.36, || propeller(1.2)),
    ("move-hull", 0.36, hull),
    ("fire-rifle", 0.6, rifles),
    ("fire-cannon", 0.8, || blast(0.9, 4200., 0.11)),
    ("fire-artillery", 0.8, artillery),
    ("fire-aircraft", 0.6, strafing),
    ("explosion", 0.85, explosion),
    ("click", 0.25, || Wave::tone(0.06, WOOD, |_| 1050.).struck(0.008)),
    ("select", 0.28, || chime(&[7, 14], 0.055)),
    ("refuse", 0.32, || chime(&[-3, -7], 0.11)),
    ("turn", 0.42, || fanfare(1.0, &[(0., 0.16, &[-5]), (0.18, 0.5, &[0, -5])])),
    ("capture", 0.48, || fanfare(1.0, &[(0., 0.1, &[0]), (0.12, 0.1, &[4]), (0.24, 0.5, &[7, 0])])),
    ("victory", 0.6, victory),
    ("defeat", 0.5, || fanfare(1.45, &[(0., 0.3, &[-2, -5]), (0.32, 0.3, &[-4, -7]), (0.64, 0.65, &[-5, -9, -12])])),
];

pub fn paint(assets: &Path) -> io::Result<()> {
    for (name, peak, recipe) in SOUNDS {
        let bytes = encode(&recipe().mastered(peak)).map_err(io::Error::other)?;
        write_file(&assets.join(format!("sounds/{name}.wav")), &bytes)?;
    }
    Ok(())
}

fn encode(samples: &[i16]) -> hound::Result<Vec<u8>> {
    let spec = WavSpec {
        channels: 1,
        sample_rate: RATE,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut bytes = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut bytes, spec)?;
    for &sample in samples {
        writer.write_sample(sample)?;
    }
    writer.finalize()?;
    Ok(bytes.into_inner())
}

/// A loudness that dips by `depth`, `rate` times a second.
fn throb(rate: f32, depth: f32) -> impl Fn(f32) -> f32 {
    move |time| 1. - depth * (0.5 + 0.5 * (time * rate * TAU).sin())
}

fn rumble(length: f32, cutoff: f32) -> Wave {
    Wave::noise(length, 1).low_pass(|_| cutoff)
}

fn tracks() -> Wave {
    let engine = Wave::tone(1., ENGINE, |time| lerp(44., 58., ease(0., 0.6, time)))
        .shaped(throb(14., 0.4))
        .mix(0., 5., &rumble(1., 350.));
    let links = (0..13).fold(engine, |wave, link| {
        let clank = Wave::noise(0.06, link).high_pass(900.).low_pass(|_| 2600.);
        let ring = Wave::tone(0.06, WOOD, |_| 760. + 90. * (link % 3) as f32);
        wave.mix(
            link as f32 * 0.075,
            2.5,
            &clank.mix(0., 0.15, &ring).struck(0.014),
        )
    });
    links.faded(0.12, 0.35)
}

fn wheels() -> Wave {
    let revs = |time| 66. + 38. * ease(0., 0.5, time) - 18. * ease(0.5, 0.65, time);
    Wave::tone(0.9, ENGINE, revs)
        .low_pass(|_| 700.)
        .shaped(throb(24., 0.25))
        .mix(0., 1.6, &rumble(0.9, 900.))
        .faded(0.1, 0.35)
}

/// Four paces by three men not quite in step.
fn feet() -> Wave {
    (0..12).fold(Wave::silence(0.95), |wave, boot| {
        let pace = (boot / 3) as f32;
        let man = (boot % 3) as f32;
        let gravel = Wave::noise(0.16, boot).low_pass(|time| 1700. - 7000. * time);
        let heel = Wave::tone(0.16, WOOD, |_| 95. + 14. * man).struck(0.02);
        let step = gravel.struck(0.03).mix(0., 0.25, &heel);
        wave.mix(pace * 0.23 + man * 0.019, 1. - 0.25 * man, &step)
    })
}

/// An aircraft passing, its note falling as it goes.
fn propeller(length: f32) -> Wave {
    let pitch = |time| lerp(118., 92., ease(0.25, 0.8, time / length));
    Wave::tone(length, ENGINE, pitch)
        .mix(
            0.,
            0.5,
            &Wave::tone(length, ENGINE, |time| pitch(time) * 1.03),
        )
        .mix(0., 2.5, &rumble(length, 1200.))
        .faded(length * 0.4, length * 0.55)
}

fn hull() -> Wave {
    let screws = Wave::tone(1.3, ENGINE, |_| 48.).shaped(throb(5., 0.7));
    Wave::noise(1.3, 2)
        .low_pass(|time| 500. + 900. * throb(1.3, 1.)(time))
        .mix(0., 0.05, &screws)
        .faded(0.3, 0.55)
}

/// A crack that dulls into a roar, over a falling thump.
fn blast(length: f32, brightness: f32, decay: f32) -> Wave {
    let thump = Wave::tone(length, HORN, |time| 42. + 90. * (-time * 22.).exp());
    Wave::noise(length, brightness as u64)
        .low_pass(|time| 260. + brightness * (-time / decay * 1.5).exp())
        .struck(decay * 1.5)
        .mix(0., 0.2, &thump.struck(decay * 0.7))
        .echoed(0.35)
        .faded(0.001, length / 2.)
}

fn rifles() -> Wave {
    [0., 0.11, 0.17, 0.33, 0.42]
        .into_iter()
        .fold(Wave::silence(0.85), |wave, at| {
            wave.mix(at, 1. - at, &blast(0.4, 6000. - at * 4000., 0.022))
        })
}

fn artillery() -> Wave {
    blast(1.35, 1700., 0.18).mix(0.26, 0.7, &blast(1.05, 1300., 0.16))
}

fn strafing() -> Wave {
    let engine = propeller(1.).shaped(|_| 0.07);
    (0..9).fold(engine, |wave, round| {
        let round = round as f32;
        wave.mix(
            0.1 + round * 0.062,
            1.,
            &blast(0.2, 4000. + round * 50., 0.016),
        )
    })
}

fn explosion() -> Wave {
    (0..9).fold(blast(1.4, 2600., 0.24), |wave, piece| {
        let debris = Wave::noise(0.08, piece).low_pass(|_| 1800.).struck(0.015);
        let at = 0.18 + (piece as f32 * 0.618).fract() * 0.6;
        wave.mix(at, 0.3 * (1. - at), &debris)
    })
}

fn hertz(note: Note) -> f32 {
    261.63 * (f32::from(note) / 12.).exp2()
}

/// Notes struck on wood, one after another.
fn chime(notes: &[Note], gap: f32) -> Wave {
    (0_u8..)
        .zip(notes)
        .fold(Wave::silence(gap * 4.), |wave, (beat, &note)| {
            let bar = Wave::tone(gap * 3., WOOD, |_| hertz(note)).struck(gap * 0.6);
            wave.mix(f32::from(beat) * gap, 1., &bar)
        })
}

/// Horns playing chords, each given as its start, its length and its notes.
fn fanfare(length: f32, chords: &[(f32, f32, &[Note])]) -> Wave {
    let mut wave = Wave::silence(length);
    for &(start, held, notes) in chords {
        for &note in notes {
            let vibrato = |time: f32| hertz(note) * (1. + 0.003 * (time * 5.5 * TAU).sin());
            let horn = Wave::tone(held + 0.05, HORN, vibrato)
                .low_pass(|time| 500. + 1900. * ease(0., 0.07, time))
                .faded(0.025, held * 0.6);
            wave = wave.mix(start, (notes.len() as f32).powf(-0.6), &horn);
        }
    }
    wave.echoed(0.18)
}

fn victory() -> Wave {
    let chords: [(f32, f32, &[Note]); 5] = [
        (0., 0.1, &[-5]),
        (0.12, 0.1, &[0]),
        (0.24, 0.1, &[4]),
        (0.36, 0.22, &[7, 2, -1]),
        (0.6, 0.7, &[12, 7, 4, -12]),
    ];
    fanfare(1.45, &chords)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sound_is_short_audible_and_ends_without_a_click() {
        for (name, peak, recipe) in SOUNDS {
            let samples = recipe().mastered(peak);
            assert!(samples.len() < RATE as usize * 3 / 2, "{name} is long");
            let loud = samples.iter().filter(|sample| sample.abs() > 1000).count();
            assert!(loud > 100, "{name} is faint");
            for end in [samples[0], samples[samples.len() - 1]] {
                assert!(end.abs() < 30, "{name} clicks");
            }
        }
    }
}
