//! Smooth random fields. Only plain arithmetic is used, which rounds alike everywhere.

use super::Dice;
use crate::domain::{Grid, Hex, HexMap};
use rand::RngExt;

/// Where a hex lies, in hex heights.
pub fn position(hex: Hex) -> [f32; 2] {
    [
        f32::from(hex.col()) * 0.9,
        f32::from(hex.row()) + f32::from(hex.col() % 2) / 2.0,
    ]
}

/// From about -1 to 1, with hills `wavelength` hexes across and finer ones upon them.
pub fn field(grid: Grid, wavelength: f32, dice: &mut Dice) -> HexMap<f32> {
    let octaves = [(1.0, 0.8), (0.5, 0.4), (0.25, 0.2)];
    let octaves =
        octaves.map(|(size, weight)| (Lattice::new(grid, wavelength * size, dice), weight));
    HexMap::from_fn(grid, |hex| {
        octaves
            .iter()
            .map(|(lattice, weight)| lattice.at(hex) * weight)
            .sum()
    })
}

/// For each hex of `among`, the share of them that lie lower in `field`.
pub fn ranks(field: &HexMap<f32>, among: impl Iterator<Item = Hex>) -> HexMap<f32> {
    let mut hexes: Vec<_> = among.collect();
    hexes.sort_by(|&a, &b| field[a].total_cmp(&field[b]));
    let mut ranks = HexMap::filled(field.grid(), 0.0);
    for (rank, &hex) in hexes.iter().enumerate() {
        ranks[hex] = rank as f32 / hexes.len() as f32;
    }
    ranks
}

/// Random values on a square grid, blended in between.
struct Lattice {
    spacing: f32,
    columns: usize,
    values: Vec<f32>,
}

impl Lattice {
    fn new(grid: Grid, spacing: f32, dice: &mut Dice) -> Self {
        let [columns, rows] =
            [grid.width(), grid.height()].map(|side| (f32::from(side) / spacing) as usize + 2);
        let values = (0..columns * rows)
            .map(|_| dice.random::<f32>() * 2.0 - 1.0)
            .collect();
        Self {
            spacing,
            columns,
            values,
        }
    }

    fn at(&self, hex: Hex) -> f32 {
        let [x, y] = position(hex).map(|coordinate| coordinate / self.spacing);
        let blend = |a: f32, b: f32, t: f32| a + (b - a) * t * t * (3.0 - 2.0 * t);
        let along = |row: usize| {
            let left = row * self.columns + x as usize;
            blend(self.values[left], self.values[left + 1], x.fract())
        };
        blend(along(y as usize), along(y as usize + 1), y.fract())
    }
}
