//! Which mistakes are made in a turn. They are drawn from the side's own position, not the dice.

use crate::{
    domain::*,
    rules::{Command, Unit, UnitId, View},
};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};
use std::collections::BTreeSet;

/// The chances in percent that a unit is forgotten for a turn, and that it acts rashly.
const FORGOTTEN: u8 = 30;
const RASH: u8 = 30;
/// The chances that nothing is spent in a turn, and that something is bought on a whim.
const HOARDING: u8 = 60;
const WHIM: u8 = 30;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Lapses {
    pub forgotten: BTreeSet<UnitId>,
    /// They act first, without waiting for the guns or for a look ahead.
    pub rash: Vec<UnitId>,
    pub hoards: bool,
    /// Picks what is bought for no good reason.
    pub whim: Option<usize>,
}

impl Lapses {
    pub fn draw(view: View) -> Self {
        let mut rng = generator(view);
        let mut chance = |percent: u8| rng.next_u32() % 100 < percent.into();
        let mut lapses = Self {
            hoards: chance(HOARDING),
            ..Self::default()
        };
        let has_whim = !lapses.hoards && chance(WHIM);
        if !view.is_deploying() {
            for unit in view
                .own_units()
                .filter(|unit| may_be_mishandled(view, unit))
            {
                if chance(FORGOTTEN) {
                    lapses.forgotten.insert(unit.id);
                } else if unit.takes_towns() && chance(RASH) {
                    lapses.rash.push(unit.id);
                }
            }
        }
        lapses.whim = has_whim.then(|| usize::from(rng.next_u32() as u16));
        lapses
    }

    /// Whether it does not think of giving that order.
    pub fn prevent(&self, command: &Command) -> bool {
        let spends = matches!(
            command,
            Command::Buy { .. } | Command::Upgrade { .. } | Command::Replace { .. }
        );
        let is_forgotten = |unit| self.forgotten.contains(&unit);
        spends && self.hoards || command.unit().is_some_and(is_forgotten)
    }
}

/// Aircraft that fell from the sky, or troops left at sea, would look broken and not unskilled.
fn may_be_mishandled(view: View, unit: &Unit) -> bool {
    !unit.is_aboard() && (unit.element() != Element::Air || view.is_air_base(unit, unit.hex))
}

fn generator(view: View) -> ChaCha8Rng {
    let units = view.own_units().flat_map(|unit| {
        let place = view.grid().index(unit.hex) as u64;
        [place, unit.strength().get().into()]
    });
    let position = units.chain([view.turn().get().into(), view.prestige().0.into()]);
    let digest = position.fold(0_u64, |digest, number| {
        digest.wrapping_mul(1_000_003).wrapping_add(number)
    });
    ChaCha8Rng::seed_from_u64(digest)
}
