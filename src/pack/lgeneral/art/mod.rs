//! An LGeneral pack's bitmaps and sounds, read when first asked for.

mod art_index;

pub use art_index::{ArtIndex, Tiles};

use crate::{
    art::{ArtError, Artwork, PackSound, Picture, TileLayer},
    domain::*,
    pack::{Folder, cutout, limits},
    sheet::{RgbaImage, Sheet},
};
use art_index::Strip;
use image::{Pixel, imageops};
use std::{
    borrow::Cow,
    collections::VecDeque,
    sync::{Arc, Mutex, PoisonError},
};

const BLACK: [u8; 3] = [0; 3];
/// A bitmap's hex is half the size of ours.
const ICON_SCALE: f32 = 2.0;
const KEPT_BITMAPS: usize = 4;
const MOST_FRAMES: usize = 64;
/// How many pictures a `?` tile picks from.
const VARIETY: u32 = 16;

pub struct LGeneralArt {
    folder: Folder,
    art_index: ArtIndex,
    /// The latest to be read, newest first.
    bitmaps: Mutex<VecDeque<(String, Arc<Sheet>)>>,
}

impl LGeneralArt {
    pub fn new(folder: Folder, art_index: ArtIndex) -> Self {
        Self {
            folder,
            art_index,
            bitmaps: Mutex::default(),
        }
    }

    fn bitmap(&self, path: &str) -> Result<Arc<Sheet>, ArtError> {
        let mut bitmaps = self.bitmaps.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, sheet)) = bitmaps.iter().find(|(kept, _)| kept == path) {
            return Ok(sheet.clone());
        }
        let sheet = Arc::new(Sheet::from(self.folder.image(path)?));
        bitmaps.push_front((path.into(), sheet.clone()));
        bitmaps.truncate(KEPT_BITMAPS);
        Ok(sheet)
    }

    fn strip(&self, terrain: &Arc<Terrain>, ground: Ground) -> Option<&Strip> {
        let known = || self.art_index.tiles.iter();
        let found = known()
            .find(|(known, _)| Arc::ptr_eq(known, terrain))
            .or_else(|| known().find(|(known, _)| *known == *terrain));
        found?.1.0[ground].as_ref()
    }

    /// A picture number is only for looks, so one past the end wraps round.
    fn tile(&self, strip: &Strip, number: u32) -> Result<RgbaImage, ArtError> {
        let sheet = self.bitmap(&strip.path)?;
        let size = strip.shape.cell;
        let count = sheet
            .cells(size)
            .map_err(|error| ArtError::new(&strip.path, error))?
            .len();
        let cell = sheet.cell(size, number % count as u32).unwrap_or_default();
        Ok(keyed(cell, colour(sheet.image(), 0, 0)))
    }
}

fn colour(image: &RgbaImage, x: u32, y: u32) -> [u8; 3] {
    image
        .get_pixel_checked(x, y)
        .map_or(BLACK, |pixel| pixel.to_rgb().0)
}

/// Only the key is transparent: whatever a bitmap's fourth byte holds, it is not alpha.
fn keyed(mut image: RgbaImage, key: [u8; 3]) -> RgbaImage {
    image.pixels_mut().for_each(|pixel| pixel[3] = u8::MAX);
    let mut sheet = Sheet::from(image);
    sheet.key_out(key);
    sheet.into()
}

/// Marker pixels in the left column fence each icon above and below, and one in its top row ends it.
fn cut_icon(sheet: &RgbaImage, number: u16, turns: bool) -> Option<RgbaImage> {
    let is_marker = |x, y| colour(sheet, x, y) == colour(sheet, 0, 0);
    let mut fences = (0..sheet.height())
        .filter(|&y| is_marker(0, y))
        .skip(usize::from(number) * 2);
    let top = fences.next()?;
    let bottom = fences.next()?;
    let width = (1..sheet.width())
        .find(|&x| is_marker(x, top))
        .map_or(sheet.width(), |right| right + 1);
    let height = bottom - top + 1;
    // Clockwise from up, the second picture is the first to face right.
    let left = if turns && sheet.width() >= 2 * width {
        width
    } else {
        0
    };
    let icon = imageops::crop_imm(sheet, left, top, width, height).to_image();
    let mut icon = keyed(icon, colour(sheet, 1, top));
    for (x, y) in [(0, 0), (width - 1, 0), (0, height - 1)] {
        if is_marker(left + x, top + y) {
            icon[(x, y)][3] = 0;
        }
    }
    Some(icon)
}

impl Artwork for LGeneralArt {
    fn own_board(&self, map: &Map, ground: Ground) -> Result<Option<Vec<TileLayer>>, ArtError> {
        let strips: Option<Vec<_>> = map
            .iter()
            .map(|(_, tile)| self.strip(&tile.terrain, ground))
            .collect();
        let Some(strips) = strips else {
            return Ok(None);
        };
        let shape = strips[0].shape;
        cutout::board(
            map,
            shape.span,
            |hex, tile| {
                let scattered =
                    (u32::from(hex.col()) * 7 + u32::from(hex.row()).pow(2) * 3) % VARIETY;
                (
                    &strips[map.grid().index(hex)].path,
                    tile.picture.map_or(scattered, u32::from),
                )
            },
            |&(path, number)| {
                self.tile(
                    &Strip {
                        path: path.clone(),
                        shape,
                    },
                    number,
                )
            },
        )
        .map(Some)
    }

    fn miniature(&self, equipment: &Equipment) -> Result<Option<Picture>, ArtError> {
        let Some((sheet, number)) = self.art_index.icons.get(&equipment.icon) else {
            return Ok(None);
        };
        let icon = cut_icon(self.bitmap(&sheet.path)?.image(), *number, sheet.turns);
        let icon =
            icon.ok_or_else(|| ArtError::new(&sheet.path, format!("it has no icon {number}")))?;
        let (width, height) = icon.dimensions();
        if width.max(height) > limits::ICON_SIDE {
            return Err(ArtError::new(
                &sheet.path,
                format!("icon {number} is too large, at {width}x{height}"),
            ));
        }
        let span = [width, height].map(|pixels| pixels as f32 * ICON_SCALE);
        Ok(Some(Picture {
            image: cutout::bled(&icon),
            span,
        }))
    }

    fn flag(&self, nation: &Nation) -> Result<Option<RgbaImage>, ArtError> {
        let Some((strip, number)) = self.art_index.flags.get(&nation.flag) else {
            return Ok(None);
        };
        let sheet = self.bitmap(&strip.path)?;
        let size = strip.shape.cell;
        // Flags are in one column, even if the bitmap has room for more.
        let columns = sheet
            .cell(size, 0)
            .map_or(1, |first| sheet.image().width() / first.width());
        let flag = sheet.cell(size, u32::from(*number) * columns);
        let flag =
            flag.ok_or_else(|| ArtError::new(&strip.path, format!("it has no flag {number}")))?;
        Ok(cutout::trimmed(&keyed(flag, BLACK)))
    }

    fn explosion(&self) -> Result<Option<Vec<Picture>>, ArtError> {
        let Some(Strip { path, shape }) = &self.art_index.explosion else {
            return Ok(None);
        };
        let sheet = self.bitmap(path)?;
        let frames = sheet
            .cells(shape.cell)
            .map_err(|error| ArtError::new(path, error))?;
        let picture = |frame| Picture {
            image: cutout::bled(&keyed(frame, BLACK)),
            span: shape.span,
        };
        Ok(Some(frames.take(MOST_FRAMES).map(picture).collect()))
    }

    fn sound(&self, sound: PackSound) -> Option<Cow<'static, [u8]>> {
        self.folder.bytes(self.art_index.sounds.get(&sound)?).ok()
    }
}
