//! The built-in art, as a browser wants it.

use crate::Files;
use anyhow::{Context, Result};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use serde::Deserialize;

#[derive(Deserialize)]
struct SheetLayout {
    cell: [u32; 2],
    columns: u32,
    names: Vec<String>,
}

/// Replaces each `units/NATION.png` by a `units/NATION/NAME.png` for each of its cells, because a
/// battle shows few of a nation's types.
pub fn split_unit_sheets(assets: &mut Files) -> Result<()> {
    let is_layout = |name: &&String| name.starts_with("units/") && name.ends_with(".json");
    for layout in Vec::from_iter(assets.keys().filter(is_layout).cloned()) {
        split(assets, &layout).with_context(|| format!("assets/{layout} cannot be split"))?;
    }
    Ok(())
}

fn split(assets: &mut Files, layout: &str) -> Result<()> {
    let stem = layout.trim_end_matches(".json");
    let SheetLayout {
        cell: [width, height],
        columns,
        names,
    } = serde_json::from_slice(&assets[layout])?;
    let png = assets.remove(&format!("{stem}.png"));
    let sheet = image::load_from_memory(&png.context("it has no picture")?)?;
    for (name, index) in names.iter().zip(0..) {
        let cell = sheet.crop_imm(
            index % columns * width,
            index / columns * height,
            width,
            height,
        );
        let mut png = Vec::new();
        cell.write_with_encoder(PngEncoder::new_with_quality(
            &mut png,
            CompressionType::Best,
            FilterType::Adaptive,
        ))?;
        assets.insert(format!("{stem}/{name}.png"), png);
    }
    Ok(())
}
