//! How far each unit of one side can make itself felt, indexed so that asking who is near a hex
//! does not take a look at every unit.

use crate::{
    domain::{Hex, Side},
    rules::UnitId,
};
use std::{iter, ops::RangeInclusive};

/// Columns and rows are indexed in bands of this many.
const BAND: u16 = 4;
const BANDS: usize = 256 / BAND as usize;
const BLOCK: usize = u64::BITS as usize;

pub struct Ranges {
    side: Side,
    blocks: Vec<Block>,
}

/// Units with consecutive numbers, one to a bit.
struct Block {
    ranges: [Option<Range>; BLOCK],
    /// For columns and then rows: those whose range touches each band.
    bands: [[u64; BANDS]; 2],
}

#[derive(Clone, Copy)]
struct Range {
    hex: Hex,
    radius: u16,
}

impl Range {
    fn bands(self) -> [RangeInclusive<usize>; 2] {
        let band = |line: u16| usize::from(line / BAND).min(BANDS - 1);
        let middle = [self.hex.col(), self.hex.row()].map(u16::from);
        middle.map(|it| band(it.saturating_sub(self.radius))..=band(it + self.radius))
    }
}

impl Block {
    const EMPTY: Self = Self {
        ranges: [None; BLOCK],
        bands: [[0; BANDS]; 2],
    };

    fn replace(&mut self, bit: usize, range: Option<Range>) {
        let old = std::mem::replace(&mut self.ranges[bit], range);
        for changed in old.into_iter().chain(range) {
            for (axis, touched) in iter::zip(&mut self.bands, changed.bands()) {
                axis[touched].iter_mut().for_each(|it| *it ^= 1 << bit);
            }
        }
    }

    fn overlapping(&self, asked: Range) -> impl Iterator<Item = usize> {
        let any = |bands: &[u64]| bands.iter().fold(0, |all, it| all | it);
        let [columns, rows] = asked.bands();
        let mut left = any(&self.bands[0][columns]) & any(&self.bands[1][rows]);
        let candidates = iter::from_fn(move || {
            let bit = left.trailing_zeros() as usize;
            left &= left.checked_sub(1)?;
            Some(bit)
        });
        candidates.filter(move |&bit| {
            self.ranges[bit]
                .is_some_and(|it| it.hex.distance(asked.hex) <= it.radius + asked.radius)
        })
    }
}

impl Ranges {
    pub fn new(side: Side) -> Self {
        Self {
            side,
            blocks: Vec::new(),
        }
    }

    pub fn set(&mut self, id: UnitId, hex: Hex, radius: u16) {
        self.replace(id, Some(Range { hex, radius }));
    }

    pub fn remove(&mut self, id: UnitId) {
        self.replace(id, None);
    }

    fn replace(&mut self, id: UnitId, range: Option<Range>) {
        let number = usize::from(id.number);
        let wanted = self.blocks.len().max(number / BLOCK + 1);
        self.blocks.resize_with(wanted, || Block::EMPTY);
        self.blocks[number / BLOCK].replace(number % BLOCK, range);
    }

    /// Those whose range comes within `radius` of `hex`, in order of number.
    pub fn near(&self, hex: Hex, radius: u16) -> impl Iterator<Item = UnitId> {
        self.blocks
            .iter()
            .enumerate()
            .flat_map(move |(index, block)| {
                block
                    .overlapping(Range { hex, radius })
                    .map(move |bit| UnitId {
                        side: self.side,
                        number: (index * BLOCK + bit) as u16,
                    })
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::Grid;
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;
    use std::collections::BTreeMap;

    #[test]
    fn the_index_finds_what_a_plain_scan_does() {
        let (grid, side) = (Grid::new(255, 40).unwrap(), Side::First);
        let mut dice = ChaCha8Rng::seed_from_u64(1);
        let (mut ranges, mut plain) = (Ranges::new(side), BTreeMap::new());
        for _ in 0..2000 {
            let hex = grid
                .hex(dice.random_range(0..255), dice.random_range(0..40))
                .unwrap();
            let (number, radius) = (dice.random_range(0..200), dice.random_range(0..20));
            let is_near = |&(at, range): &(Hex, u16)| at.distance(hex) <= range + radius;
            let expected = plain.iter().filter(|it| is_near(it.1)).map(|it| *it.0);
            assert!(ranges.near(hex, radius).eq(expected), "{radius} from {hex}");

            let id = UnitId { side, number };
            if dice.random_ratio(1, 5) {
                ranges.remove(id);
                plain.remove(&id);
            } else {
                ranges.set(id, hex, radius);
                plain.insert(id, (hex, radius));
            }
        }
    }
}
