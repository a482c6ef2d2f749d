//! The app icon as each desktop wants it.

use crate::sheet;
use icns::{IconFamily, IconType, PixelFormat};
use ico::{IconDir, IconDirEntry, IconImage, ResourceType};
use image::{RgbaImage, imageops};
use std::{io, path::Path};

const FOLDER: &str = "../tools/desktop";
/// For the window, and for Linux's menus.
const PLAIN_SIDE: u32 = 256;
const WINDOWS_SIDES: [u32; 6] = [16, 24, 32, 48, 64, 256];
const MACOS_TYPES: [IconType; 6] = [
    IconType::RGBA32_16x16_2x,
    IconType::RGBA32_32x32_2x,
    IconType::RGBA32_128x128,
    IconType::RGBA32_256x256,
    IconType::RGBA32_512x512,
    IconType::RGBA32_512x512_2x,
];

pub fn paint(assets: &Path) -> io::Result<()> {
    let icon = image::open(assets.join("app-icon.png"))
        .map_err(io::Error::other)?
        .into_rgba8();
    let folder = assets.join(FOLDER);
    sheet::write_png(&folder.join("hexfront.png"), &scaled(&icon, PLAIN_SIDE))?;
    sheet::write_file(&folder.join("hexfront.ico"), &for_windows(&icon)?)?;
    sheet::write_file(&folder.join("hexfront.icns"), &for_macos(&icon)?)
}

fn scaled(icon: &RgbaImage, side: u32) -> RgbaImage {
    imageops::resize(icon, side, side, imageops::Lanczos3)
}

fn for_windows(icon: &RgbaImage) -> io::Result<Vec<u8>> {
    let mut sizes = IconDir::new(ResourceType::Icon);
    for side in WINDOWS_SIDES {
        let picture = IconImage::from_rgba_data(side, side, scaled(icon, side).into_raw());
        sizes.add_entry(IconDirEntry::encode(&picture)?);
    }
    let mut bytes = Vec::new();
    sizes.write(&mut bytes)?;
    Ok(bytes)
}

fn for_macos(icon: &RgbaImage) -> io::Result<Vec<u8>> {
    let mut sizes = IconFamily::new();
    for kind in MACOS_TYPES {
        let side = kind.pixel_width();
        let pixels = scaled(icon, side).into_raw();
        let picture = icns::Image::from_data(PixelFormat::RGBA, side, side, pixels)?;
        sizes.add_icon_with_type(&picture, kind)?;
    }
    let mut bytes = Vec::new();
    sizes.write(&mut bytes)?;
    Ok(bytes)
}
