//! Where hexes lie on the board: in art pixels from its top left corner, y running down.

use crate::{
    art::HEX_SIZE,
    domain::{Grid, Hex},
};
use bevy::math::{Vec2, vec2};

pub const HEX: Vec2 = Vec2::from_array(HEX_SIZE);
const COLUMN_STEP: f32 = HEX.x * 0.75;

pub fn centre_of(hex: Hex) -> Vec2 {
    let drop = f32::from(hex.col() % 2) / 2.0;
    HEX / 2.0
        + vec2(
            f32::from(hex.col()) * COLUMN_STEP,
            (f32::from(hex.row()) + drop) * HEX.y,
        )
}

pub fn extent(grid: Grid) -> Vec2 {
    vec2(
        f32::from(grid.width()) * COLUMN_STEP + HEX.x / 4.0,
        (f32::from(grid.height()) + 0.5) * HEX.y,
    )
}

/// Whether `offset` from a hex's centre lies within it.
pub fn is_inside(offset: Vec2) -> bool {
    let (across, down) = (offset.abs() / (HEX / 2.0)).into();
    down <= 1.0 && across <= 1.0 - down / 2.0
}

pub fn hex_at(grid: Grid, point: Vec2) -> Option<Hex> {
    let col = (point.x / COLUMN_STEP).floor() as i32;
    let row = (point.y / HEX.y).floor() as i32;
    let near = [
        (col, row),
        (col - 1, row),
        (col, row - 1),
        (col - 1, row - 1),
    ];
    near.into_iter()
        .filter_map(|(col, row)| grid.hex(col, row))
        .find(|&hex| is_inside(point - centre_of(hex)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_belongs_to_the_hex_drawn_under_it() {
        let grid = Grid::new(5, 4).unwrap();
        for hex in grid.hexes() {
            for offset in [
                vec2(0.0, 0.0),
                vec2(58.0, 0.0),
                vec2(-58.0, 0.0),
                vec2(29.0, 49.0),
                vec2(-29.0, -49.0),
            ] {
                assert_eq!(hex_at(grid, centre_of(hex) + offset), Some(hex));
            }
        }
        assert_eq!(
            [vec2(2.0, 2.0), vec2(-5.0, 50.0), extent(grid)].map(|point| hex_at(grid, point)),
            [None; 3]
        );
    }
}
