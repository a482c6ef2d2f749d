//! The app icon as each phone's shell wants it.

use crate::sheet;
use image::{RgbaImage, imageops};
use std::{io, path::Path};

const ANDROID: &str = "../tools/mobile/android/app/src/main/res/mipmap-xxxhdpi/ic_launcher.png";
const IOS: &str = "../tools/mobile/ios/Assets.xcassets/AppIcon.appiconset/icon.png";
const ANDROID_SIDE: u32 = 192;

pub fn paint(assets: &Path) -> io::Result<()> {
    let icon = image::open(assets.join("app-icon.png"))
        .map_err(io::Error::other)?
        .into_rgba8();
    let small = imageops::resize(&icon, ANDROID_SIDE, ANDROID_SIDE, imageops::Lanczos3);
    sheet::write_png(&assets.join(ANDROID), &small)?;

    // iOS rounds the corners itself, and refuses an alpha channel.
    let ground = *icon.get_pixel(icon.width() / 2, icon.height() * 7 / 8);
    let mut square = RgbaImage::from_pixel(icon.width(), icon.height(), ground);
    imageops::overlay(&mut square, &icon, 0, 0);
    let opaque = image::DynamicImage::from(square).into_rgb8();
    opaque.save(assets.join(IOS)).map_err(io::Error::other)
}
