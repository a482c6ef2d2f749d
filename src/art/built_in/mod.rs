//! The game's own art, embedded in the binary.

mod named_sheet;

pub use named_sheet::NamedSheet;

use super::{ArtError, Artwork, Picture, TileLayer, landscape};
use crate::domain::{Equipment, Ground, Map, Nation};
use image::RgbaImage;

pub const MINIATURE_SPAN: [f32; 2] = [128.0, 96.0];

/// Has a picture for everything, also for another pack's equipment and nations.
#[derive(Clone, Copy, Debug, Default)]
pub struct BuiltInArt;

impl Artwork for BuiltInArt {
    fn board(&self, map: &Map, ground: Ground) -> Result<Vec<TileLayer>, ArtError> {
        landscape::layers(map, ground)
    }

    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let sheets = NamedSheet::group("units")?;
        let cell = |name: &str| sheets.iter().find_map(|sheet| sheet.cell(name));
        let generic = || cell(&format!("generic-{}", equipment.kind));
        let image = cell(equipment.icon.as_str()).or_else(generic);
        Ok(image.map(|image| Picture {
            image,
            span: MINIATURE_SPAN,
        }))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        let sheet = NamedSheet::embedded("flags")?;
        Ok(sheet
            .cell(nation.flag.as_str())
            .or_else(|| sheet.cell("neutral")))
    }
}
