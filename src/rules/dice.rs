//! The battle's only source of chance.

use super::UnitId;
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Dice {
    rng: ChaCha8Rng,
    state: DiceState,
    is_steady: bool,
}

/// What a save needs to go on with the same rolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DiceState {
    pub seed: u64,
    pub rolls: u64,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self::resume(DiceState { seed, rolls: 0 })
    }

    pub fn resume(state: DiceState) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&state.seed.to_le_bytes());
        let mut rng = ChaCha8Rng::from_seed(key);
        rng.set_word_pos(state.rolls.into());
        Self {
            rng,
            state,
            is_steady: false,
        }
    }

    /// For guessed battles only, where luck would drown the difference between two plans. A volley
    /// does close to its average, and a fight between two units goes the same whatever came before.
    pub fn steady(seed: u64) -> Self {
        Self {
            is_steady: true,
            ..Self::new(seed)
        }
    }

    pub fn begin_fight(&mut self, attacker: UnitId, defender: UnitId) {
        if self.is_steady {
            let pair = u64::from(attacker.number) << 16 | u64::from(defender.number);
            self.rng
                .set_stream(pair << 1 | attacker.side.index() as u64);
            self.rng.set_word_pos(0);
        }
    }

    /// A roll for each of `count` shots.
    pub fn volley(&mut self, count: u8, faces: u8) -> impl Iterator<Item = u8> {
        let offset = self.is_steady.then(|| self.roll(faces) - 1);
        (0..count).map(move |shot| match offset {
            Some(offset) => {
                let step = u16::from(shot) * u16::from(faces) + u16::from(offset);
                (step / u16::from(count)) as u8 + 1
            }
            None => self.roll(faces),
        })
    }

    pub fn state(&self) -> DiceState {
        self.state
    }

    /// From 1 to `faces`. Scaled here, from one word, because `rand` may change how it samples
    /// a range and replays must outlive that.
    pub fn roll(&mut self, faces: u8) -> u8 {
        self.state.rolls = self.state.rolls.wrapping_add(1);
        ((u64::from(self.rng.next_u32()) * u64::from(faces)) >> 32) as u8 + 1
    }

    /// One of a few things, of which there must be at least one.
    pub fn pick<T: Copy>(&mut self, things: &[T]) -> T {
        things[usize::from(self.roll(things.len() as u8) - 1)]
    }

    /// Rolls nothing for a chance of zero.
    pub fn chance(&mut self, percent: u8) -> bool {
        percent > 0 && self.roll(100) <= percent
    }
}
