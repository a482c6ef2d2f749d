//! The landscape: for each state of the ground, four soil textures and a sheet for each feature.
//!
//! A sheet's cells are named `KEY-VARIANT`. The key is the set of sides that the feature joins,
//! or a single side; in a pattern that runs on from hex to hex, the two are a column and a row.

mod building;
mod canvas;
mod course;
mod fields;
mod heights;
mod hex;
mod hills;
mod indexed;
mod mountains;
mod noise;
mod palette;
mod river;
mod road;
mod shore;
mod soil;
mod town;
mod trees;
mod trenches;
mod works;

use crate::sheet::write_file;
use canvas::{CELL, Canvas};
use hex::HexSides;
use noise::Dice;
use palette::Ground;
use std::io;
use std::path::Path;
use tiny_skia::{Pixmap, PixmapPaint, Transform};

/// What one cell is to show.
struct Cell {
    key: u32,
    variant: u32,
    ground: Ground,
    /// The same on every ground, so that nothing moves when the weather turns.
    dice: Dice,
}

impl Cell {
    fn sides(&self) -> HexSides {
        HexSides(self.key)
    }

    /// Its place in a pattern.
    fn centre(&self) -> glam::Vec2 {
        hex::centre(self.key, self.variant)
    }
}

/// Which cells a sheet has.
#[derive(Clone, Copy)]
enum Cells {
    /// So many keys, with so many variants of each.
    Table([u32; 2]),
    /// For each set of sides, this many variants.
    Joining(fn(HexSides) -> u32),
}

impl Cells {
    const ONE_EACH: Self = Self::Joining(|_| 1);
    const THROUGH: Self = Self::Joining(|sides| u32::from(sides.count() <= 2));
    const SIDES: Self = Self::Table([6, 1]);

    fn list(self) -> Vec<(u32, u32)> {
        let variants = |key| match self {
            Self::Table([keys, variants]) => variants * u32::from(key < keys),
            Self::Joining(variants) => variants(HexSides(key)),
        };
        (0..64)
            .flat_map(|key| (0..variants(key)).map(move |variant| (key, variant)))
            .collect()
    }
}

/// Common shapes get the most variants.
fn coasts(land: HexSides) -> u32 {
    match (land.runs(), land.count()) {
        (_, 0) => 0,
        (1, 1..=3) => 6,
        (0, _) | (1, 4) => 3,
        _ => 1,
    }
}

fn ways(sides: HexSides) -> u32 {
    match sides.count() {
        2 if sides.are_apart() => 6,
        1 | 2 => 2,
        _ => 1,
    }
}

/// Ridges and trenches never join two sides that meet at a corner.
fn chains(sides: HexSides) -> u32 {
    u32::from(sides.are_apart())
}

fn crests(sides: HexSides) -> u32 {
    chains(sides) * if sides.count() == 1 { 2 } else { 3 }
}

type Feature = (&'static str, Cells, u8, fn(&mut Cell) -> Canvas);

/// Each with its name, its cells, the size of its palette and its painter.
#[rustfmt::skip]
const FEATURES: [Feature; 29] = [
    ("drift", Cells::Joining(|sand| sand.count().min(1)), 14, shore::drift),
    ("coast", Cells::Joining(coasts), 80, shore::coast),
    ("river", Cells::Joining(ways), 72, river::river),
    ("crossing", Cells::ONE_EACH, 48, river::crossing),
    ("mouth", Cells::SIDES, 128, river::mouth),
    ("road", Cells::Joining(|sides| ways(sides).min(3)), 32, road::road),
    ("bridge", Cells::ONE_EACH, 64, road::bridge),
    ("forest", Cells::Table(trees::FOREST), 64, trees::forest),
    ("ride", Cells::THROUGH, 64, trees::ride),
    ("copse", Cells::Table([1, 12]), 64, trees::copse),
    ("farmland", Cells::Table(fields::FARMLAND), 64, fields::farmland),
    ("bocage", Cells::Table(fields::BOCAGE), 96, fields::bocage),
    ("swamp", Cells::Table(fields::SWAMP), 96, fields::swamp),
    ("salt-marsh", Cells::Table(fields::SWAMP), 48, fields::salt_marsh),
    ("hills", Cells::Table([1, 12]), 128, hills::hills),
    ("stony-desert", Cells::Table([1, 9]), 110, hills::stony_desert),
    ("dunes", Cells::Table([1, 9]), 24, hills::dunes),
    ("mountain", Cells::Joining(crests), 80, mountains::mountain),
    ("desert-mountain", Cells::Joining(chains), 64, mountains::desert_mountain),
    ("pass", Cells::THROUGH, 96, mountains::pass),
    ("desert-pass", Cells::THROUGH, 48, mountains::desert_pass),
    ("escarpment", Cells::Joining(chains), 64, mountains::escarpment),
    ("town", Cells::ONE_EACH, 90, town::town),
    ("desert-town", Cells::ONE_EACH, 30, town::desert_town),
    ("riverside", Cells::THROUGH, 90, town::riverside),
    ("desert-riverside", Cells::THROUGH, 30, town::desert_riverside),
    ("fortification", Cells::Joining(chains), 64, trenches::fortification),
    ("airfield", Cells::Table([1, 4]), 160, works::airfield),
    ("harbour", Cells::SIDES, 128, works::harbour),
];

type Soil = (&'static str, fn(Ground) -> Canvas);

const SOILS: [Soil; 4] = [
    ("grass", soil::grass),
    ("scrub", soil::scrub),
    ("sand", soil::sand),
    ("sea", soil::sea),
];
const SOIL_COLOURS: u8 = 26;
const COLUMNS: u32 = 12;

fn paint_sheet(
    folder: &Path,
    ground: Ground,
    (name, cells, colours, painter): Feature,
) -> io::Result<()> {
    let cells = cells.list();
    let rows = (cells.len() as u32).div_ceil(COLUMNS);
    let mut sheet = Pixmap::new(COLUMNS * CELL[0], rows * CELL[1]).expect("every sheet has cells");
    let seed = name.bytes().map(u32::from).sum();
    for (&(key, variant), index) in cells.iter().zip(0..) {
        let dice = Dice::new(seed, key as i32, variant as i32);
        let canvas = painter(&mut Cell {
            key,
            variant,
            ground,
            dice,
        });
        let x = index % COLUMNS * CELL[0];
        let y = index / COLUMNS * CELL[1];
        sheet.draw_pixmap(
            x as i32,
            y as i32,
            canvas.pixmap.as_ref(),
            &PixmapPaint::default(),
            Transform::identity(),
            None,
        );
    }
    let names: Vec<String> = cells
        .iter()
        .map(|(key, variant)| format!("{key}-{variant}"))
        .collect();
    let index = serde_json::json!({ "cell": CELL, "columns": COLUMNS, "names": names });
    write_file(
        &folder.join(format!("{name}.json")),
        format!("{index}\n").as_bytes(),
    )?;
    write_file(
        &folder.join(ground.name()).join(format!("{name}.png")),
        &indexed::encode(&sheet, colours)?,
    )
}

/// Paints into `assets/terrain`. Naming grounds or sheets in `HEXFRONT_SHEETS`, as in
/// `dry,forest,coast`, paints only those.
pub fn paint(assets: &Path) -> io::Result<()> {
    let only = std::env::var("HEXFRONT_SHEETS").ok();
    let wanted = |name: &str| {
        only.as_ref()
            .is_none_or(|only| only.split(',').any(|word| word == name))
    };
    let folder = assets.join("terrain");
    for ground in Ground::ALL
        .into_iter()
        .filter(|ground| wanted(ground.name()))
    {
        for (name, painter) in SOILS.into_iter().filter(|soil| wanted(soil.0)) {
            let file = folder.join(ground.name()).join(format!("{name}.png"));
            write_file(
                &file,
                &indexed::encode(&painter(ground).pixmap, SOIL_COLOURS)?,
            )?;
        }
        for feature in FEATURES.into_iter().filter(|feature| wanted(feature.0)) {
            paint_sheet(&folder, ground, feature)?;
        }
    }
    Ok(())
}
