//! Sprite sheets: read a PNG or BMP, make a key colour transparent, and cut it into cells.
//!
//! ```no_run
//! use hexfront::sheet::{CellSize, Sheet};
//!
//! let mut sheet = Sheet::decode(&std::fs::read("tacmap_dry.png")?)?;
//! sheet.key_out([0xff, 0xe1, 0xe1]);
//! let size: CellSize = "60x50".parse()?;
//! for (index, cell) in sheet.cells(size)?.enumerate() {
//!     cell.save(format!("tile{index}.png"))?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

pub use image::RgbaImage;

use image::{ImageFormat, ImageReader, imageops};
use std::{fmt, io::Cursor, num::NonZeroU32, str::FromStr};

/// A picture made of cells of one size, numbered row by row from the top left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet(RgbaImage);

/// The width and height of a cell in pixels. It parses from text such as `60x50`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellSize {
    width: NonZeroU32,
    height: NonZeroU32,
}

/// Why a sheet cannot be read or cut.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SheetError {
    /// The bytes are of some other kind of file.
    #[error("not a PNG or BMP image")]
    NotAnImage,
    /// The decoder's reason for giving up.
    #[error("the image is damaged or cut short: {0}")]
    Damaged(String),
    /// The width and height that the image claims, then the longest side allowed.
    #[error("{0}x{1} is over the limit of {2} a side and {all} pixels in all", all = Sheet::MAX_PIXELS)]
    TooLarge(u32, u32, u32),
    /// The cell, then the sheet's width and height.
    #[error("the {0} cell is larger than the {1}x{2} sheet")]
    CellTooLarge(CellSize, u32, u32),
    /// Text that does not parse as a [`CellSize`].
    #[error("a cell size is a width and a height above zero, such as 60x50")]
    BadCellSize,
}

impl Sheet {
    /// The longest side that [`Self::decode`] accepts.
    pub const MAX_SIDE: u32 = 32_768;
    /// The most pixels that [`Self::decode`] accepts.
    pub const MAX_PIXELS: u64 = 32 << 20;

    /// Reads a PNG or BMP of any colour type, at 8 bits a channel.
    ///
    /// The fourth byte of a 32-bit BMP is alpha only if the header says so and some pixel uses it.
    ///
    /// # Errors
    /// If it is no such image, is damaged, or is too large, which is known before it is decoded.
    pub fn decode(bytes: &[u8]) -> Result<Self, SheetError> {
        Self::decode_within(bytes, Self::MAX_SIDE)
    }

    pub(crate) fn decode_within(bytes: &[u8], side: u32) -> Result<Self, SheetError> {
        let format = match image::guess_format(bytes) {
            Ok(format @ (ImageFormat::Png | ImageFormat::Bmp)) => format,
            _ => return Err(SheetError::NotAnImage),
        };
        let reader = || ImageReader::with_format(Cursor::new(bytes), format);
        let damaged = |error: image::ImageError| SheetError::Damaged(error.to_string());
        let (width, height) = reader().into_dimensions().map_err(damaged)?;
        if width.max(height) > side || u64::from(width) * u64::from(height) > Self::MAX_PIXELS {
            return Err(SheetError::TooLarge(width, height, side));
        }
        let mut image = reader().decode().map_err(damaged)?.into_rgba8();
        if format == ImageFormat::Bmp && image.pixels().all(|pixel| pixel[3] == 0) {
            image.pixels_mut().for_each(|pixel| pixel[3] = u8::MAX);
        }
        Ok(Self(image))
    }

    /// The whole picture.
    pub fn image(&self) -> &RgbaImage {
        &self.0
    }

    /// Gives alpha 0 to every pixel of this red, green and blue, and changes nothing else.
    pub fn key_out(&mut self, key: [u8; 3]) {
        let keyed = self.0.pixels_mut().filter(|pixel| pixel.0[..3] == key);
        keyed.for_each(|pixel| pixel[3] = 0);
    }

    /// The cell with this number, if the sheet holds so many.
    pub fn cell(&self, size: CellSize, index: u32) -> Option<RgbaImage> {
        (index < self.count(size)).then(|| self.cut(size, index))
    }

    /// Every whole cell, in order.
    ///
    /// # Errors
    /// If not even one fits.
    pub fn cells(
        &self,
        size: CellSize,
    ) -> Result<impl ExactSizeIterator<Item = RgbaImage>, SheetError> {
        let (width, height) = self.0.dimensions();
        match self.count(size) {
            0 => Err(SheetError::CellTooLarge(size, width, height)),
            count => Ok((0..count).map(move |index| self.cut(size, index))),
        }
    }

    /// How many pixels at the right, and how many at the bottom, belong to no whole cell.
    pub fn leftover(&self, size: CellSize) -> (u32, u32) {
        (self.0.width() % size.width, self.0.height() % size.height)
    }

    fn count(&self, size: CellSize) -> u32 {
        (self.0.width() / size.width).saturating_mul(self.0.height() / size.height)
    }

    fn cut(&self, size: CellSize, index: u32) -> RgbaImage {
        let width = size.width.get();
        let height = size.height.get();
        let columns = self.0.width() / width;
        let x = index % columns * width;
        let y = index / columns * height;
        imageops::crop_imm(&self.0, x, y, width, height).to_image()
    }
}

impl From<RgbaImage> for Sheet {
    fn from(image: RgbaImage) -> Self {
        Self(image)
    }
}

impl From<Sheet> for RgbaImage {
    fn from(sheet: Sheet) -> Self {
        sheet.0
    }
}

impl CellSize {
    /// `None` if either is zero.
    pub const fn new(width: u32, height: u32) -> Option<Self> {
        match (NonZeroU32::new(width), NonZeroU32::new(height)) {
            (Some(width), Some(height)) => Some(Self { width, height }),
            _ => None,
        }
    }
}

impl FromStr for CellSize {
    type Err = SheetError;

    fn from_str(text: &str) -> Result<Self, SheetError> {
        let sides = text.split_once(['x', 'X', '×']);
        sides
            .and_then(|(width, height)| {
                Self::new(width.trim().parse().ok()?, height.trim().parse().ok()?)
            })
            .ok_or(SheetError::BadCellSize)
    }
}

impl fmt::Display for CellSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

#[cfg(test)]
mod tests;
