//! A small LGeneral pack: the text files in `pack/`, and bitmaps made here.

use crate::{pack::trial::Trial, sheet::RgbaImage};

pub const SCENARIO: &str = "scenarios/isle/Ford";
pub const MAP: &str = "maps/isle/ford";
pub const UNITS: &str = "units/isle.udb";
pub const CAMPAIGN: &str = "campaigns/isle";

/// One letter a pixel: `m` is the marker, `.` black, and a digit that much red. The fourth byte
/// is 0 on the red ones, as in bitmaps where it is not alpha.
fn bitmap(rows: &[impl AsRef<str>]) -> RgbaImage {
    let letter = |x, y| rows[y as usize].as_ref().as_bytes()[x as usize];
    RgbaImage::from_fn(
        rows[0].as_ref().len() as u32,
        rows.len() as u32,
        |x, y| match letter(x, y) {
            b'm' => [0, 192, 248, 255].into(),
            b'.' => [0, 0, 0, 255].into(),
            digit => [digit - b'0', 0, 0, 0].into(),
        },
    )
}

pub fn fixture() -> Trial {
    let icons = [
        "m..m..", ".11...", "m.....", "......", "m....m", ".2222.", "..22..", "m.....",
    ];
    let six_ways = [
        "m.m...............",
        ".1..2..3..4..5..6.",
        "m.................",
    ];
    Trial::default()
        .with(SCENARIO, include_str!("pack/scenarios/isle/Ford"))
        .with(MAP, include_str!("pack/maps/isle/ford"))
        .with(UNITS, include_str!("pack/units/isle.udb"))
        .with(CAMPAIGN, include_str!("pack/campaigns/isle"))
        .with("units/extra.udb", include_str!("pack/units/extra.udb"))
        .with("maps/isle.tdb", include_str!("pack/maps/isle.tdb"))
        .with("nations/isle.ndb", include_str!("pack/nations/isle.ndb"))
        .with("sounds/boom.wav", "boom")
        .with("sounds/boots.wav", "boots")
        .with_image("gfx/units/isle.bmp", &bitmap(&icons))
        .with_image("gfx/units/extra.bmp", &bitmap(&six_ways))
        .with_image(
            "gfx/flags/isle.bmp",
            &bitmap(&["1111", "1111", "1111", "2222", "2222", "2222", "...."]),
        )
        .with_image(
            "gfx/terrain/isle.bmp",
            &bitmap(&["mmm111111mmmmmm222222mmm"; 10]),
        )
}
