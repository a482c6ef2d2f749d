//! The unit miniatures: solid models described in `models/*.json`, lit and drawn from the side.

mod assembly;
mod cell;
mod kit;
mod markings;
mod mesh;
mod model_set;
mod raster;
mod running_gear;
mod shading;
mod stage;
mod step;
#[cfg(test)]
mod tests;

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
    path::Path,
};

use image::{Rgba, RgbaImage, imageops};
use serde::Deserialize;
use tiny_skia::Pixmap;

use crate::sheet::{self, SheetWriter};
use model_set::ModelSet;

const CELL: [u32; 2] = [160, 120];
const SHEET_COLUMNS: u32 = 6;
/// Points sampled along each side of a pixel.
const SAMPLES: u32 = 3;

/// Writes a sheet for each file of the roster into `units/`, so that a battle decodes only its
/// own armies. The models that no equipment uses go on `generic`.
pub fn paint(assets: &Path) -> io::Result<()> {
    let armies = armies()?;
    let mut sheets = BTreeMap::new();
    for (name, cell) in render_all(SAMPLES)? {
        let army = armies.get(&name).map_or("generic", String::as_str);
        let sheet = sheets
            .entry(army)
            .or_insert_with(|| SheetWriter::new(CELL, SHEET_COLUMNS));
        sheet.add(name, &cell);
    }
    let folder = assets.join("units");
    sheets
        .iter()
        .try_for_each(|(army, sheet)| sheet.write(&folder, army))
}

/// For each picture that the roster asks for, the name of a file that does so.
fn armies() -> io::Result<BTreeMap<String, String>> {
    #[derive(Deserialize)]
    struct EquipmentFile {
        equipment: Vec<Equipment>,
    }
    #[derive(Deserialize)]
    struct Equipment {
        id: String,
        icon: Option<String>,
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../data/equipment");
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut armies = BTreeMap::new();
    for path in paths.collect::<io::Result<BTreeSet<_>>>()? {
        let army: EquipmentFile = serde_json::from_slice(&fs::read(&path)?)
            .map_err(|cause| io::Error::other(format!("{}: {cause}", path.display())))?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let icons = army
            .equipment
            .into_iter()
            .map(|equipment| equipment.icon.unwrap_or(equipment.id));
        armies.extend(icons.map(|icon| (icon, name.to_string())));
    }
    Ok(armies)
}

/// Writes every miniature at playing size, on grass, sand and snow.
pub fn contact_sheet(path: &Path) -> io::Result<()> {
    const COLUMNS: u32 = 20;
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
            let x = index % COLUMNS * width;
            let y = index / COLUMNS * height + ground * panel;
            imageops::overlay(&mut page, &small, x.into(), y.into());
        }
    }
    sheet::write_png(path, &page)
}

fn load_models() -> io::Result<ModelSet> {
    ModelSet::load(&Path::new(env!("CARGO_MANIFEST_DIR")).join("models"))
}

fn render_all(samples: u32) -> io::Result<Vec<(String, Pixmap)>> {
    let model_set = load_models()?;
    let render = |name: &String| {
        let miniature = assembly::assemble(&model_set, name).map_err(io::Error::other)?;
        Ok((name.clone(), cell::render(&miniature, samples)))
    };
    model_set.models.iter().map(render).collect()
}
