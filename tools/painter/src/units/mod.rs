//! The unit miniatures: solid models described in `models/*.json`, lit and drawn from the side.

mod assembly;
mod cell;
mod kit;
mod library;
mod markings;
mod mesh;
mod raster;
mod running_gear;
mod shading;
mod stage;
mod step;
#[cfg(test)]
mod tests;

use std::{io, path::Path};

use image::{Rgba, RgbaImage, imageops};
use tiny_skia::Pixmap;

use crate::sheet::{self, Sheet};
use library::Library;

const CELL: [u32; 2] = [160, 120];
const COLUMNS: u32 = 20;
/// Points sampled along each side of a pixel.
const SAMPLES: u32 = 3;

/// Writes `units.png` and `units.json`.
pub fn paint(assets: &Path) -> io::Result<()> {
    let mut sheet = Sheet::new(CELL, COLUMNS);
    for (name, cell) in render_all(SAMPLES)? {
        sheet.add(name, &cell);
    }
    sheet.write(assets, "units")
}

/// Writes every miniature at playing size, in the order of `units.json`, on grass, sand and snow.
pub fn contact_sheet(path: &Path) -> io::Result<()> {
    const SHOWN: [u32; 2] = [90, 68];
    const GROUNDS: [[u8; 4]; 3] = [
        [143, 154, 102, 255],
        [208, 186, 136, 255],
        [228, 233, 237, 255],
    ];
    let cells = render_all(SAMPLES)?;
    let [width, height] = SHOWN;
    let panel = (cells.len() as u32).div_ceil(COLUMNS) * height;
    let mut page = RgbaImage::from_fn(COLUMNS * width, panel * 3, |_, y| {
        Rgba(GROUNDS[(y / panel) as usize])
    });
    for (index, (_, cell)) in (0..).zip(&cells) {
        let small = imageops::resize(&sheet::to_image(cell), width, height, imageops::Triangle);
        for ground in 0..3 {
            let (x, y) = (
                index % COLUMNS * width,
                index / COLUMNS * height + ground * panel,
            );
            imageops::overlay(&mut page, &small, x.into(), y.into());
        }
    }
    sheet::write_png(path, &page)
}

fn load_library() -> io::Result<Library> {
    Library::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("models"))
}

fn render_all(samples: u32) -> io::Result<Vec<(String, Pixmap)>> {
    let library = load_library()?;
    let render = |name: &String| {
        let miniature = assembly::assemble(&library, name).map_err(io::Error::other)?;
        Ok((name.clone(), cell::render(&miniature, samples)))
    };
    library.models.iter().map(render).collect()
}
