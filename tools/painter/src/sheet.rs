//! Turns drawings into files: straight-alpha PNGs, and sheets of named cells.

use std::{fs, io, path::Path};

use image::{
    GenericImage, Rgba, RgbaImage,
    codecs::png::{CompressionType, FilterType, PngEncoder},
};
use serde::Serialize;
use tiny_skia::Pixmap;

/// The longest side of a texture that every graphics card accepts.
const MAX_SIDE: u32 = 4096;
/// How many pixels colour spreads into the clear area round a drawing.
const BLEED: usize = 4;

/// The drawing with straight alpha, and its colour bled into the clear pixels.
pub fn to_image(pixmap: &Pixmap) -> RgbaImage {
    let mut image = RgbaImage::new(pixmap.width(), pixmap.height());
    for (to, from) in image.pixels_mut().zip(pixmap.pixels()) {
        let colour = from.demultiply();
        *to = Rgba([colour.red(), colour.green(), colour.blue(), colour.alpha()]);
    }
    bleed(&mut image);
    image
}

/// Gives clear pixels the colour of their neighbours, so that filtering leaves no dark fringe.
pub fn bleed(image: &mut RgbaImage) {
    let (width, height) = image.dimensions();
    let index = |x: u32, y: u32| (y * width + x) as usize;
    let mut coloured: Vec<bool> = image.pixels().map(|pixel| pixel[3] > 0).collect();
    for _ in 0..BLEED {
        let known = coloured.clone();
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            if known[index(x, y)] {
                continue;
            }
            let left = x.wrapping_sub(1);
            let up = y.wrapping_sub(1);
            let source = [(left, y), (x + 1, y), (x, up), (x, y + 1)]
                .into_iter()
                .find(|&(x, y)| x < width && y < height && known[index(x, y)]);
            if let Some(source) = source {
                let Rgba([red, green, blue, _]) = image[source];
                image[(x, y)] = Rgba([red, green, blue, 0]);
                coloured[index(x, y)] = true;
            }
        }
    }
}

/// Writes a file, making its folder first. An error names the file.
pub fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, bytes))
        .map_err(|error| io::Error::other(format!("{}: {error}", path.display())))
}

/// Writes a PNG at the best compression.
pub fn write_png(path: &Path, image: &RgbaImage) -> io::Result<()> {
    if image.width().max(image.height()) > MAX_SIDE {
        let cause = format!("{}: a side is over {MAX_SIDE} pixels", path.display());
        return Err(io::Error::other(cause));
    }
    let mut bytes = Vec::new();
    let encoder =
        PngEncoder::new_with_quality(&mut bytes, CompressionType::Best, FilterType::Adaptive);
    image
        .write_with_encoder(encoder)
        .map_err(io::Error::other)?;
    write_file(path, &bytes)
}

/// Named drawings of one size, laid out in rows.
#[derive(Serialize)]
pub struct SheetWriter {
    cell: [u32; 2],
    columns: u32,
    names: Vec<String>,
    #[serde(skip)]
    images: Vec<RgbaImage>,
}

impl SheetWriter {
    pub fn new(cell: [u32; 2], columns: u32) -> Self {
        Self {
            cell,
            columns,
            names: Vec::new(),
            images: Vec::new(),
        }
    }

    /// Appends a drawing, which must be the size of a cell.
    pub fn add(&mut self, name: impl Into<String>, drawing: &Pixmap) {
        let name = name.into();
        let size = [drawing.width(), drawing.height()];
        assert_eq!(size, self.cell, "`{name}` is not the size of a cell");
        self.names.push(name);
        self.images.push(to_image(drawing));
    }

    /// Writes `NAME.png` and its index `NAME.json` into the folder.
    pub fn write(&self, folder: &Path, name: &str) -> io::Result<()> {
        let [width, height] = self.cell;
        let rows = (self.images.len() as u32).div_ceil(self.columns);
        let mut sheet = RgbaImage::new(self.columns * width, rows * height);
        for (cell, image) in (0..).zip(&self.images) {
            let column = cell % self.columns;
            let row = cell / self.columns;
            sheet
                .copy_from(image, column * width, row * height)
                .map_err(io::Error::other)?;
        }
        write_png(&folder.join(format!("{name}.png")), &sheet)?;
        let index = serde_json::to_string(self)? + "\n";
        write_file(&folder.join(format!("{name}.json")), index.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use tiny_skia::ColorU8;

    use super::*;

    #[test]
    fn a_translucent_pixel_keeps_its_colour_and_lends_it_to_clear_neighbours() {
        let mut pixmap = Pixmap::new(7, 1).unwrap();
        pixmap.pixels_mut()[0] = ColorU8::from_rgba(255, 0, 0, 128).premultiply();
        let image = to_image(&pixmap);
        assert_eq!(image[(0, 0)], Rgba([255, 0, 0, 128]));
        assert_eq!(image[(4, 0)], Rgba([255, 0, 0, 0]));
        assert_eq!(image[(5, 0)], Rgba([0, 0, 0, 0]));
    }
}
