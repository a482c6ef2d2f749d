//! The game's own art.

mod named_sheet;

pub use named_sheet::NamedSheet;

use super::{ArtError, Artwork, Picture};
use crate::domain::{Equipment, Nation};
use image::RgbaImage;

pub const MINIATURE_SPAN: [f32; 2] = [128.0, 96.0];

/// Has a picture for everything, also for another pack's equipment and nations.
#[derive(Clone, Copy, Debug, Default)]
pub struct BuiltInArt;

impl Artwork for BuiltInArt {
    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let sheets = NamedSheet::group("units")?;
        let cell = |name: &str| sheets.iter().find_map(|sheet| sheet.cell(name).transpose());
        let generic = || cell(&format!("generic-{}", equipment.kind));
        let image = cell(equipment.icon.as_str()).or_else(generic).transpose()?;
        Ok(image.map(|image| Picture {
            image,
            span: MINIATURE_SPAN,
        }))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        let sheet = NamedSheet::named("flags")?;
        match sheet.cell(nation.flag.as_str())? {
            None => sheet.cell("neutral"),
            flag => Ok(flag),
        }
    }
}
