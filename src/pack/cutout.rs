//! Making another game's pictures fit to be scaled and filtered.

use crate::{
    art::{ArtError, TileLayer},
    domain::{Hex, Map, Tile},
};
use image::{RgbaImage, imageops};
use std::collections::BTreeMap;

const MOST_PICTURES: usize = 4 * TileLayer::MAX_CELLS;

/// Gives each clear pixel beside a visible one that pixel's colour, at `alpha`.
fn spread(image: &RgbaImage, alpha: u8) -> RgbaImage {
    const AROUND: [(i32, i32); 8] = [
        (-1, 0),
        (1, 0),
        (0, -1),
        (0, 1),
        (-1, -1),
        (1, -1),
        (-1, 1),
        (1, 1),
    ];
    let mut spread = image.clone();
    for (x, y, pixel) in spread
        .enumerate_pixels_mut()
        .filter(|(_, _, pixel)| pixel[3] == 0)
    {
        let near = AROUND.iter().filter_map(|&(dx, dy)| {
            image.get_pixel_checked(x.checked_add_signed(dx)?, y.checked_add_signed(dy)?)
        });
        if let Some(visible) = near.into_iter().find(|near| near[3] > 0) {
            pixel.0 = [visible[0], visible[1], visible[2], alpha];
        }
    }
    spread
}

/// Filtering mixes in the colour of clear pixels, which would show as a fringe of the key colour.
pub fn bled(image: &RgbaImage) -> RgbaImage {
    spread(image, 0)
}

/// The smallest part that holds every visible pixel; `None` if there is none.
pub fn trimmed(image: &RgbaImage) -> Option<RgbaImage> {
    let visible = || {
        image
            .enumerate_pixels()
            .filter(|(_, _, pixel)| pixel[3] > 0)
    };
    let columns = || visible().map(|(x, _, _)| x);
    let rows = || visible().map(|(_, y, _)| y);
    let left = columns().min()?;
    let top = rows().min()?;
    let width = columns().max()? - left + 1;
    let height = rows().max()? - top + 1;
    Some(imageops::crop_imm(image, left, top, width, height).to_image())
}

/// A board of one picture a hex. Only those in use are cut, and each overlaps its neighbours by a
/// pixel, so that no seam shows at any scale.
pub fn board<K: Ord>(
    map: &Map,
    span: [f32; 2],
    mut picture_of: impl FnMut(Hex, &Tile) -> K,
    mut cut: impl FnMut(&K) -> Result<RgbaImage, ArtError>,
) -> Result<Vec<TileLayer>, ArtError> {
    let grid = map.grid();
    let mut uses = BTreeMap::<K, Vec<Hex>>::new();
    for (hex, tile) in map.iter() {
        uses.entry(picture_of(hex, tile)).or_default().push(hex);
    }
    if uses.len() > MOST_PICTURES {
        let cause = format!("it uses more pictures than the limit of {MOST_PICTURES}");
        return Err(ArtError::new("the map", cause));
    }
    let uses: Vec<_> = uses.into_iter().collect();
    let layers = uses.chunks(TileLayer::MAX_CELLS).map(|uses| {
        let mut cells = Vec::new();
        let mut tiles = vec![None; grid.area()];
        for (cell, (picture, hexes)) in (0..).zip(uses) {
            cells.push(bled(&spread(&cut(picture)?, u8::MAX)));
            for &hex in hexes {
                tiles[grid.index(hex)] = Some(cell);
            }
        }
        Ok(TileLayer { cells, span, tiles })
    });
    layers.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::*;
    use std::sync::Arc;

    /// One red pixel on clear pink.
    fn dot() -> RgbaImage {
        let mut image = RgbaImage::from_pixel(7, 1, [255, 225, 225, 0].into());
        image[(1, 0)].0 = [200, 0, 0, 255];
        image
    }

    #[test]
    fn trimming_keeps_what_is_visible() {
        assert_eq!(trimmed(&dot()).unwrap().as_raw(), &[200, 0, 0, 255]);
        assert_eq!(trimmed(&RgbaImage::new(2, 2)), None);
    }

    #[test]
    fn tiles_overlap_bleed_and_spill_into_a_second_layer() {
        let terrain = Terrain {
            id: TerrainId::new("clear"),
            name: String::new(),
            kind: TerrainKind::Clear,
            initiative_cap: None,
            costs: BTreeMap::new(),
        };
        let map = Map::uniform(Grid::new(20, 15).unwrap(), Arc::new(terrain));
        let layers = board(&map, [120.0, 100.0], |hex, _| hex, |_| Ok(dot())).unwrap();
        let sizes: Vec<_> = layers.iter().map(|layer| layer.cells.len()).collect();
        assert_eq!(sizes, [256, 44]);
        let mut pairs = layers[0].tiles.iter().zip(&layers[1].tiles);
        assert!(pairs.all(|(below, above)| below.is_some() != above.is_some()));
        let row = [2, 3].map(|x| layers[0].cells[0][(x, 0)].0);
        assert_eq!(row, [[200, 0, 0, 255], [200, 0, 0, 0]]);
    }
}
