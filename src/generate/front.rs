//! Which way the attack runs.

use super::Dice;
use crate::domain::{Facing, Grid, Hex, Side};
use rand::RngExt;

/// Measures the map from the attacker's edge. The attack runs along the longer side.
#[derive(Clone, Copy)]
pub struct Front {
    pub grid: Grid,
    runs_down: bool,
    reversed: [bool; 2],
}

impl Front {
    pub fn new(grid: Grid, dice: &mut Dice) -> Self {
        Self {
            grid,
            runs_down: grid.height() > grid.width(),
            reversed: [dice.random(), dice.random()],
        }
    }

    /// In hexes, along the attack.
    pub fn length(self) -> f32 {
        self.grid.width().max(self.grid.height()).into()
    }

    /// From 0 on the attacker's edge to 1 on the defender's.
    pub fn depth(self, hex: Hex) -> f32 {
        self.share(hex, self.runs_down, self.reversed[0])
    }

    /// From 0 on the lower flank to 1 on the upper.
    pub fn breadth(self, hex: Hex) -> f32 {
        self.share(hex, !self.runs_down, self.reversed[1])
    }

    /// In hexes, from the line down the middle of the attack.
    pub fn off_axis(self, hex: Hex) -> f32 {
        let width = self.grid.width().min(self.grid.height());
        (self.breadth(hex) - 0.5).abs() * f32::from(width - 1)
    }

    /// From 0 on that side's own edge to 1 on its enemy's.
    pub fn advance(self, side: Side, hex: Hex) -> f32 {
        self.share(
            hex,
            self.runs_down,
            self.reversed[0] != (side == Side::Second),
        )
    }

    pub fn facing(self, side: Side) -> Facing {
        match self.reversed[0] == (side == Side::Second) {
            true => Facing::Right,
            false => Facing::Left,
        }
    }

    fn share(self, hex: Hex, down: bool, reversed: bool) -> f32 {
        let (at, side) = if down {
            (hex.row(), self.grid.height())
        } else {
            (hex.col(), self.grid.width())
        };
        f32::from(if reversed { side - 1 - at } else { at }) / f32::from(side - 1)
    }
}
