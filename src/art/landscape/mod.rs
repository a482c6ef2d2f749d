//! The built-in landscape: turns a map into layers of cells from `assets/terrain`.

mod assemble;
mod links;
mod scenery;
mod sheets;
mod soil;
#[cfg(test)]
pub(super) mod tests;
mod ways;

use super::{ArtError, TileLayer};
use crate::domain::{Ground, HexMap, Map};
use scenery::Scenery;
use sheets::SheetCache;

/// The soil, then what covers it, coasts, rivers, and roads and towns. A layer that would be
/// empty is left out. Cells overlap their neighbours, and may be drawn in any order.
pub fn layers(map: &Map, ground: Ground) -> Result<Vec<TileLayer>, ArtError> {
    let scenery = Scenery::of(map);
    let mut layers = Vec::new();
    for features in Scenery::LAYERS {
        // A cache for each layer, so that its decoded sheets are freed before the next.
        let stacks = HexMap::from_fn(map.grid(), |hex| features(&scenery, hex));
        layers.extend(assemble::layer(&stacks, &mut SheetCache::new(ground))?);
    }
    Ok(layers)
}
