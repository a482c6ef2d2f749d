//! Flat-topped hexes in columns, the odd columns half a hex lower.

use std::fmt;

/// A position on a map. Only a [`Grid`] hands these out, so none lies off it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hex {
    col: u8,
    row: u8,
}

impl Hex {
    pub fn col(self) -> u8 {
        self.col
    }

    pub fn row(self) -> u8 {
        self.row
    }

    /// Coordinates in which every direction is the same step from any hex.
    fn axial(self) -> (i32, i32) {
        let col = i32::from(self.col);
        (col, i32::from(self.row) - col / 2)
    }

    pub fn distance(self, other: Self) -> u16 {
        let (q1, r1) = self.axial();
        let (q2, r2) = other.axial();
        let dq = q1 - q2;
        let dr = r1 - r2;
        ((dq.abs() + dr.abs() + (dq + dr).abs()) / 2) as u16
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.col, self.row)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    North,
    NorthEast,
    SouthEast,
    South,
    SouthWest,
    NorthWest,
}

impl Direction {
    pub const CLOCKWISE: [Self; 6] = [
        Self::North,
        Self::NorthEast,
        Self::SouthEast,
        Self::South,
        Self::SouthWest,
        Self::NorthWest,
    ];

    #[must_use]
    pub fn opposite(self) -> Self {
        Self::CLOCKWISE[(self as usize + 3) % 6]
    }
}

/// The size of a map, and the geometry within it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grid {
    width: u8,
    height: u8,
}

impl Grid {
    pub const MAX_SIDE: u8 = u8::MAX;

    /// `None` unless both sides are from 1 to [`Self::MAX_SIDE`].
    pub fn new(width: impl TryInto<u8>, height: impl TryInto<u8>) -> Option<Self> {
        let width = width.try_into().ok()?;
        let height = height.try_into().ok()?;
        (width > 0 && height > 0).then_some(Self { width, height })
    }

    pub fn width(self) -> u8 {
        self.width
    }

    pub fn height(self) -> u8 {
        self.height
    }

    pub fn area(self) -> usize {
        usize::from(self.width) * usize::from(self.height)
    }

    #[inline]
    pub fn hex(self, col: impl TryInto<u8>, row: impl TryInto<u8>) -> Option<Hex> {
        let col = col.try_into().ok()?;
        let row = row.try_into().ok()?;
        Some(Hex { col, row }).filter(|&hex| self.contains(hex))
    }

    /// False for a hex that came from a larger grid.
    #[inline]
    pub fn contains(self, hex: Hex) -> bool {
        hex.col < self.width && hex.row < self.height
    }

    /// The position of `hex` in a list that runs row by row.
    #[inline]
    pub fn index(self, hex: Hex) -> usize {
        usize::from(hex.row) * usize::from(self.width) + usize::from(hex.col)
    }

    /// Row by row.
    pub fn hexes(self) -> impl Iterator<Item = Hex> + Clone {
        (0..self.height).flat_map(move |row| (0..self.width).map(move |col| Hex { col, row }))
    }

    #[inline]
    pub fn step(self, hex: Hex, direction: Direction) -> Option<Hex> {
        let col = i32::from(hex.col);
        let row = i32::from(hex.row);
        let lower = row + (col & 1);
        match direction {
            Direction::North => self.hex(col, row - 1),
            Direction::NorthEast => self.hex(col + 1, lower - 1),
            Direction::SouthEast => self.hex(col + 1, lower),
            Direction::South => self.hex(col, row + 1),
            Direction::SouthWest => self.hex(col - 1, lower),
            Direction::NorthWest => self.hex(col - 1, lower - 1),
        }
    }

    #[inline]
    pub fn neighbours(self, hex: Hex) -> impl Iterator<Item = Hex> + Clone {
        Direction::CLOCKWISE
            .into_iter()
            .filter_map(move |direction| self.step(hex, direction))
    }

    pub fn is_edge(self, hex: Hex) -> bool {
        self.neighbours(hex).count() < Direction::CLOCKWISE.len()
    }

    /// Every hex at most `radius` from `centre`, that one included.
    pub fn within(self, centre: Hex, radius: u8) -> impl Iterator<Item = Hex> + Clone {
        let (q, r) = centre.axial();
        let radius = i32::from(radius);
        let cols = (q - radius).max(0)..=(q + radius).min(i32::from(self.width) - 1);
        cols.flat_map(move |col| {
            let dq = col - q;
            let middle = r + col / 2;
            let top = (middle - radius - dq.min(0)).max(0);
            let bottom = (middle + radius - dq.max(0)).min(i32::from(self.height) - 1);
            (top..bottom + 1).map(move |row| Hex {
                col: col as u8,
                row: row as u8,
            })
        })
    }
}

/// One value for each hex of a grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HexMap<T> {
    grid: Grid,
    values: Vec<T>,
}

impl<T> HexMap<T> {
    pub fn filled(grid: Grid, value: T) -> Self
    where
        T: Clone,
    {
        Self {
            grid,
            values: vec![value; grid.area()],
        }
    }

    pub fn from_fn(grid: Grid, value: impl FnMut(Hex) -> T) -> Self {
        Self {
            grid,
            values: grid.hexes().map(value).collect(),
        }
    }

    /// `None` unless there is exactly one value a hex.
    pub fn from_rows(grid: Grid, values: Vec<T>) -> Option<Self> {
        (values.len() == grid.area()).then_some(Self { grid, values })
    }

    pub fn grid(&self) -> Grid {
        self.grid
    }

    pub fn iter(&self) -> impl Iterator<Item = (Hex, &T)> {
        self.grid.hexes().zip(&self.values)
    }
}

impl HexMap<bool> {
    /// The true hexes that a chain of true hexes joins to one of `starts`.
    #[must_use]
    pub fn connected_to(mut self, starts: impl IntoIterator<Item = Hex>) -> Self {
        let grid = self.grid;
        let mut reached = Self::filled(grid, false);
        let mut claim = |&hex: &Hex| std::mem::take(&mut self[hex]);
        let mut frontier: Vec<_> = starts.into_iter().filter(&mut claim).collect();
        while let Some(hex) = frontier.pop() {
            reached[hex] = true;
            frontier.extend(grid.neighbours(hex).filter(&mut claim));
        }
        reached
    }
}

impl<T> std::ops::Index<Hex> for HexMap<T> {
    type Output = T;

    #[inline]
    fn index(&self, hex: Hex) -> &T {
        &self.values[self.grid.index(hex)]
    }
}

impl<T> std::ops::IndexMut<Hex> for HexMap<T> {
    #[inline]
    fn index_mut(&mut self, hex: Hex) -> &mut T {
        &mut self.values[self.grid.index(hex)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn odd_columns_lie_lower() {
        let grid = Grid::new(5, 5).unwrap();
        let around = |col: u8, row: u8| -> Vec<_> {
            let centre = grid.hex(col, row).unwrap();
            grid.neighbours(centre)
                .map(|hex| (hex.col, hex.row))
                .collect()
        };
        assert_eq!(
            around(2, 2),
            [(2, 1), (3, 1), (3, 2), (2, 3), (1, 2), (1, 1)]
        );
        assert_eq!(
            around(1, 2),
            [(1, 1), (2, 2), (2, 3), (1, 3), (0, 3), (0, 2)]
        );
        assert_eq!(around(0, 0), [(1, 0), (0, 1)]);
    }

    #[test]
    fn a_hex_off_the_grid_cannot_be_built() {
        let grid = Grid::new(4, 3).unwrap();
        assert_eq!(
            [
                grid.hex(4, 0),
                grid.hex(0, 3),
                grid.hex(-1, 0),
                grid.hex(256, 0)
            ],
            [None; 4]
        );
        assert_eq!([Grid::new(0, 3), Grid::new(3, 256)], [None; 2]);
    }

    #[test]
    fn within_agrees_with_distance() {
        let grid = Grid::new(9, 7).unwrap();
        for centre in grid.hexes() {
            for radius in 0..5 {
                let mut near: Vec<_> = grid
                    .hexes()
                    .filter(|hex| hex.distance(centre) <= radius.into())
                    .collect();
                near.sort();
                assert_eq!(grid.within(centre, radius).collect::<Vec<_>>(), near);
            }
        }
    }
}
