//! The landscape of small drawn maps and of seeded random ones.

use super::links::{HexSides, Links};
use super::*;
use crate::art::preview::compose;
use crate::domain::{Direction, Direction::*, Grid, Hex, Terrain, TerrainId, TerrainKind, Tile};
use image::imageops;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::sync::Arc;
use strum::VariantArray;

fn tile(kind: TerrainKind, road: bool, river: bool) -> Tile {
    let terrain = Terrain {
        id: TerrainId::new(kind.to_string()),
        name: kind.to_string(),
        kind,
        initiative_cap: None,
        costs: [].into(),
    };
    Tile {
        road,
        river,
        ..Tile::plain(Arc::new(terrain))
    }
}

/// In the notation of scenario files.
pub fn drawn(rows: &[&str]) -> Map {
    let read = |token: &str| {
        let kind = TerrainKind::VARIANTS["oprmc.fsaxbdue".find(&token[..1]).unwrap()];
        tile(kind, token.contains(['=', '+']), token.contains(['~', '+']))
    };
    let tiles: Vec<Tile> = rows
        .iter()
        .flat_map(|row| row.split_whitespace())
        .map(read)
        .collect();
    Map::from_rows(
        Grid::new(tiles.len() / rows.len(), rows.len()).unwrap(),
        tiles,
    )
    .unwrap()
}

/// Every terrain jumbled together, which needs far more cells than any real map.
fn random(seed: u64, width: u8, height: u8) -> Map {
    let mut dice = ChaCha8Rng::seed_from_u64(seed);
    let sea = dice.random_range(0.0..0.5);
    let ways = dice.random_range(0.1..0.6);
    Map::from_fn(Grid::new(width, height).unwrap(), |_| {
        let kinds = if dice.random_bool(sea) {
            &[TerrainKind::Ocean]
        } else {
            TerrainKind::VARIANTS
        };
        tile(
            kinds[dice.random_range(0..kinds.len())],
            dice.random_bool(ways),
            dice.random_bool(ways),
        )
    })
}

fn at(map: &Map, col: u8, row: u8) -> Hex {
    map.grid().hex(col, row).unwrap()
}

fn sides(links: &Links, col: u8, row: u8) -> Vec<Direction> {
    links[links.grid().hex(col, row).unwrap()].iter().collect()
}

#[test]
fn links_are_symmetric_and_make_no_triangles() {
    for seed in 0..40 {
        let map = random(seed, 12, 9);
        let grid = map.grid();
        let scenery = Scenery::of(&map);
        for links in [&scenery.roads, &scenery.rivers]
            .into_iter()
            .chain(&scenery.chains)
        {
            let joined = |hex: Hex| {
                links[hex]
                    .iter()
                    .filter_map(move |side| Some((side, grid.step(hex, side)?)))
            };
            for hex in grid.hexes() {
                for (side, next) in joined(hex) {
                    let is_mouth = std::ptr::eq(links, &scenery.rivers)
                        && map[next].kind() == TerrainKind::Ocean;
                    assert_ne!(
                        links[next].has(side.opposite()),
                        is_mouth,
                        "seed {seed}, {hex}"
                    );
                    let closes = |(_, third)| {
                        links[third] != HexSides::default()
                            && joined(hex).any(|(_, other)| other == third)
                    };
                    assert!(!joined(next).any(closes), "seed {seed}, {hex}");
                }
            }
        }
    }
}

#[test]
fn every_layer_fits_its_cells_on_any_map() {
    let sizes = [(1, 1), (1, 7), (8, 1), (9, 8), (30, 24), (120, 100)];
    for (seed, (width, height)) in sizes.into_iter().enumerate() {
        let map = random(seed as u64, width, height);
        let layers = layers(&map, Ground::VARIANTS[seed % 3]).unwrap();
        assert!(layers.len() <= 5 && layers[0].tiles.iter().all(Option::is_some));
        for layer in layers {
            assert!(layer.cells.len() <= TileLayer::MAX_CELLS);
            assert_eq!(layer.tiles.len(), map.grid().area());
            assert!(
                layer
                    .tiles
                    .iter()
                    .flatten()
                    .all(|&cell| usize::from(cell) < layer.cells.len())
            );
            assert!(
                layer
                    .cells
                    .iter()
                    .all(|cell| cell.dimensions() == layer.cells[0].dimensions())
            );
        }
    }
}

#[test]
fn every_sheet_is_painted_for_every_ground() {
    let hex = at(&drawn(&["."]), 0, 0);
    for (&ground, &sheet) in Ground::VARIANTS.iter().flat_map(|ground| {
        sheets::TerrainSheet::VARIANTS
            .iter()
            .map(move |sheet| (ground, sheet))
    }) {
        let mut cache = SheetCache::new(ground);
        let piece =
            (0..2).find_map(|key| cache.piece(sheets::Feature::Keyed(sheet, key), hex, 0).ok());
        let picture = cache.picture(piece.unwrap()).unwrap();
        assert!(
            picture.pixels().any(|pixel| pixel[3] > 40),
            "{ground} {sheet}"
        );
    }
}

#[test]
fn a_road_runs_through_a_town_beside_it_and_off_the_map() {
    let map = drawn(&[". .= .", ". .= c", ". .= ."]);
    let roads = Scenery::of(&map).roads;
    assert_eq!(sides(&roads, 1, 0), [North, SouthEast]);
    assert_eq!(sides(&roads, 2, 1), [SouthWest, NorthWest]);
    assert_eq!(sides(&roads, 1, 2), [North, South]);
}

#[test]
fn a_river_enters_the_sea_only_at_its_end() {
    let map = drawn(&[". .~ o", ". .~ o", ". .~ o", "o o o"]);
    let rivers = Scenery::of(&map).rivers;
    assert_eq!(sides(&rivers, 1, 0), [North, South]);
    assert_eq!(sides(&rivers, 1, 1), [North, South]);
    assert_eq!(sides(&rivers, 1, 2), [North, South]);
}

#[test]
fn a_river_that_only_passes_the_sea_gets_one_mouth() {
    let map = drawn(&[". .~ .", ". .~ .", ". .~ o", ". .~ .", ". .~ ."]);
    let rivers = Scenery::of(&map).rivers;
    let branches: Vec<_> = (0..5).map(|row| sides(&rivers, 1, row).len()).collect();
    assert_eq!(branches, [2, 2, 3, 2, 2]);
}

#[test]
fn the_hexes_of_a_city_are_joined_before_the_roads_around_it() {
    let map = drawn(&[". c .", ".= c .=", ". . ."]);
    assert!(sides(&Scenery::of(&map).roads, 1, 0).contains(&South));
}

#[test]
fn a_harbour_faces_the_open_sea() {
    let map = drawn(&["o o o", ". p .", ". o .", ". . ."]);
    assert_eq!(Scenery::of(&map).waterfront(at(&map, 1, 1)), Some(North));
}

#[test]
fn towns_and_heights_stand_on_the_soil_around_them() {
    let map = drawn(&["d m m a c . .", "d x m d . c ."]);
    let sand = Scenery::of(&map).sand;
    let is_sand =
        [(1, 0), (2, 0), (1, 1), (4, 0), (5, 1)].map(|(col, row)| sand[at(&map, col, row)]);
    assert_eq!(is_sand, [true, true, true, false, false]);
}

#[test]
fn the_middle_of_a_hex_is_water_only_at_sea() {
    // A lake, an island and a strait.
    let map = drawn(&[
        ". . . . o o o . o .",
        ". o . . o . o . o .",
        ". . . . o o o . o .",
    ]);
    let picture = compose(&map, &layers(&map, Ground::Dry).unwrap(), 930);
    for (hex, tile) in map.iter() {
        let col = u32::from(hex.col());
        let row = u32::from(hex.row());
        let [red, _, blue, _] = picture
            .get_pixel(col * 90 + 60, row * 100 + col % 2 * 50 + 50)
            .0;
        assert_eq!(blue > red, tile.kind() == TerrainKind::Ocean, "{hex}");
    }
}

#[test]
fn neighbours_never_share_a_variant() {
    let grid = Grid::new(7, 7).unwrap();
    for hex in grid.hexes() {
        assert!(
            grid.neighbours(hex)
                .all(|next| assemble::variant(next) % 3 != assemble::variant(hex) % 3)
        );
    }
}

#[test]
fn coasts_rivers_and_roads_look_the_same_drawn_in_reverse() {
    let map = drawn(&[
        "o o o . .= . .~ .",
        "o . o . .= . .~ .",
        "o o .~ .~ .+ .~ .~ .",
        "o o . . .= . o .",
        "o o o . .= . . .",
    ]);
    let mut layers = layers(&map, Ground::Dry).unwrap();
    // Trees and fields may overlap either way.
    layers.remove(1);
    let forwards = compose(&map, &layers, 750);
    // Half a turn carries a map of even width onto itself, with its last hex first.
    for layer in &mut layers {
        layer.tiles.reverse();
        layer
            .cells
            .iter_mut()
            .for_each(imageops::rotate180_in_place);
    }
    let backwards = imageops::rotate180(&compose(&map, &layers, 750));
    let differences = forwards
        .iter()
        .zip(backwards.iter())
        .map(|(a, b)| a.abs_diff(*b));
    let plain = differences.filter(|&difference| difference > 16).count();
    assert!(plain < forwards.len() / 2000, "{plain} values differ");
}

#[test]
fn maps_of_the_most_extreme_sizes_have_a_landscape() {
    for (width, height) in [(1, 1), (7, 255), (255, 1), (193, 193), (255, 255)] {
        let map = random(1, width, height);
        let hexes = usize::from(width) * usize::from(height);
        let layers = layers(&map, Ground::Dry).unwrap();
        assert!(!layers.is_empty() && layers.iter().all(|layer| layer.tiles.len() == hexes));
    }
}
