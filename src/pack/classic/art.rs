//! The classic sheets, in `Images/`.

use super::sheet::LazySheet;
use crate::{
    art::{ArtError, Artwork, HEX_SIZE, Picture, TileLayer},
    domain::{Equipment, Ground, IconId, Map, Nation},
    pack::{Folder, Problem, Report, cutout},
    sheet::RgbaImage,
};
use enum_map::EnumMap;
use image::imageops;
use std::collections::BTreeSet;

/// More than this in the explosion's sheet is some other picture.
const MOST_FRAMES: usize = 64;

pub struct ClassicArt {
    terrain: EnumMap<Ground, Option<LazySheet>>,
    icons: Option<LazySheet>,
    flags: Option<LazySheet>,
    explosion: Option<LazySheet>,
    facing_left: BTreeSet<IconId>,
}

impl ClassicArt {
    pub fn new(
        folder: &Folder,
        images: &str,
        facing_left: BTreeSet<IconId>,
        report: &mut Report,
    ) -> Self {
        let mut find = |name: &str| {
            let warn = |Problem { file, cause }| {
                report.warn(file, format!("{cause}, so the built-in art stands in"));
            };
            LazySheet::find(folder, images, name).map_err(warn).ok()
        };
        Self {
            terrain: EnumMap::from_fn(|ground| find(&format!("tacmap_{ground}"))),
            icons: find("tacicons"),
            flags: find("flags"),
            explosion: find("explode"),
            facing_left,
        }
    }
}

fn number(icon: &IconId) -> Option<u32> {
    icon.as_str().parse().ok()
}

fn picture(cell: &RgbaImage) -> Picture {
    Picture {
        image: cutout::bled(cell),
        span: HEX_SIZE,
    }
}

impl Artwork for ClassicArt {
    fn own_board(&self, map: &Map, ground: Ground) -> Result<Option<Vec<TileLayer>>, ArtError> {
        let Some(sheet) = &self.terrain[ground] else {
            return Ok(None);
        };
        cutout::board(
            map,
            HEX_SIZE,
            |_, tile| tile.picture.unwrap_or_default(),
            |&index| sheet.cell(index.into()),
        )
        .map(Some)
    }

    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let Some((sheet, index)) = self.icons.as_ref().zip(number(&equipment.icon)) else {
            return Ok(None);
        };
        let mut icon = sheet.cell(index)?;
        if self.facing_left.contains(&equipment.icon) {
            imageops::flip_horizontal_in_place(&mut icon);
        }
        Ok(Some(picture(&icon)))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        let index = number(&nation.flag).and_then(|id| id.checked_sub(1));
        match self.flags.as_ref().zip(index) {
            Some((sheet, index)) => Ok(cutout::trimmed(&sheet.cell(index)?)),
            None => Ok(None),
        }
    }

    fn explosion(&self) -> Result<Option<Vec<Picture>>, ArtError> {
        let Some(sheet) = &self.explosion else {
            return Ok(None);
        };
        Ok(Some(
            sheet.cells(MOST_FRAMES)?.iter().map(picture).collect(),
        ))
    }
}
