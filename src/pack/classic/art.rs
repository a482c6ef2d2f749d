//! The classic sheets, in `Images/`.

use crate::{
    art::{ArtError, Artwork, HEX_SIZE, Picture, TileLayer, landscape},
    domain::{Equipment, Ground, IconId, Map, Nation},
    pack::{Folder, Report, cutout},
    sheet::{CellSize, RgbaImage, Sheet},
};
use enum_map::EnumMap;
use image::imageops;
use std::{collections::BTreeSet, sync::OnceLock};

const CELL: CellSize = CellSize::new(60, 50).unwrap();
const KEY: [u8; 3] = [255, 225, 225];
/// More than this in the explosion's sheet is some other picture.
const MOST_FRAMES: usize = 64;

pub struct ClassicArt {
    folder: Folder,
    terrain: EnumMap<Ground, Option<LazySheet>>,
    icons: Option<LazySheet>,
    flags: Option<LazySheet>,
    explosion: Option<LazySheet>,
    facing_left: BTreeSet<IconId>,
}

struct LazySheet {
    path: String,
    sheet: OnceLock<Result<Sheet, ArtError>>,
}

impl ClassicArt {
    pub fn new(folder: &Folder, facing_left: BTreeSet<IconId>, report: &mut Report) -> Self {
        let mut find = |stem: &str| {
            let paths = ["png", "bmp"].map(|ending| format!("Images/{stem}.{ending}"));
            let path = paths.iter().find(|path| folder.has(path)).cloned();
            if path.is_none() {
                report.warn(
                    &paths[0],
                    "the file is missing, so the built-in art stands in",
                );
            }
            path.map(|path| LazySheet {
                path,
                sheet: OnceLock::new(),
            })
        };
        Self {
            terrain: EnumMap::from_fn(|ground| find(&format!("tacmap_{ground}"))),
            icons: find("tacicons"),
            flags: find("flags"),
            explosion: find("explode"),
            facing_left,
            folder: folder.clone(),
        }
    }

    fn open<'a>(&self, lazy: &'a LazySheet) -> Result<&'a Sheet, ArtError> {
        let sheet = lazy.sheet.get_or_init(|| {
            let mut sheet = Sheet::from(self.folder.image(&lazy.path)?);
            sheet.key_out(KEY);
            Ok(sheet)
        });
        sheet.as_ref().map_err(Clone::clone)
    }

    fn cell(&self, lazy: &LazySheet, index: u32) -> Result<RgbaImage, ArtError> {
        let cell = self.open(lazy)?.cell(CELL, index);
        cell.ok_or_else(|| {
            ArtError::new(&lazy.path, format!("it has no {CELL} cell number {index}"))
        })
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
    fn board(&self, map: &Map, ground: Ground) -> Result<Vec<TileLayer>, ArtError> {
        let Some(sheet) = &self.terrain[ground] else {
            return landscape::layers(map, ground);
        };
        cutout::board(
            map,
            HEX_SIZE,
            |_, tile| tile.picture.unwrap_or_default(),
            |&index| self.cell(sheet, index.into()),
        )
    }

    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let Some((sheet, index)) = self.icons.as_ref().zip(number(&equipment.icon)) else {
            return Ok(None);
        };
        let mut icon = self.cell(sheet, index)?;
        if self.facing_left.contains(&equipment.icon) {
            imageops::flip_horizontal_in_place(&mut icon);
        }
        Ok(Some(picture(&icon)))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        let index = number(&nation.flag).and_then(|id| id.checked_sub(1));
        match self.flags.as_ref().zip(index) {
            Some((sheet, index)) => Ok(cutout::trimmed(&self.cell(sheet, index)?)),
            None => Ok(None),
        }
    }

    fn explosion(&self) -> Result<Option<Vec<Picture>>, ArtError> {
        let Some(lazy) = &self.explosion else {
            return Ok(None);
        };
        let cells = self
            .open(lazy)?
            .cells(CELL)
            .map_err(|error| ArtError::new(&lazy.path, error))?;
        Ok(Some(
            cells.take(MOST_FRAMES).map(|cell| picture(&cell)).collect(),
        ))
    }
}
