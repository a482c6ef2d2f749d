//! Paintwork: colours, camouflage, and the insignia and patches laid over them.

use std::ops::Range;

use glam::{Affine3A, Vec3};
use tiny_skia::{Pixmap, Transform};

use crate::decor::pen::{Pen, parse_svg, solid};

/// Red, green and blue, each from 0 to 1.
pub type Colour = Vec3;

pub fn parse_colour(text: &str) -> Result<Colour, String> {
    let colour: svgtypes::Color = Some(text)
        .filter(|text| text.starts_with('#'))
        .and_then(|text| text.parse().ok())
        .ok_or_else(|| format!("`{text}` is not a colour"))?;
    Ok(Vec3::from([colour.red, colour.green, colour.blue].map(f32::from)) / 255.0)
}

/// A national marking, as a small picture.
pub struct Insignia(Pixmap);

impl Insignia {
    const SIDE: u32 = 64;

    pub fn draw(layers: &[(String, String)]) -> Result<Self, String> {
        let mut pen = Pen::new(Self::SIDE, Self::SIDE);
        let half = Self::SIDE as f32 / 2.0;
        pen.transform = Transform::from_translate(half, half).pre_scale(half / 10.0, half / 10.0);
        for (colour, outline) in layers {
            let [red, green, blue] = (parse_colour(colour)? * 255.0).to_array().map(|c| c as u8);
            pen.fill(
                &parse_svg(outline)?,
                &solid(u32::from_be_bytes([0, red, green, blue])),
            );
        }
        Ok(Self(pen.pixmap))
    }

    fn colour_at(&self, point: Vec3) -> Option<Colour> {
        let texel = |along: f32| ((along + 1.0) / 2.0 * Self::SIDE as f32) as u32;
        let pixel = self.0.pixel(texel(point.x), texel(-point.y))?.demultiply();
        let colour = [pixel.red(), pixel.green(), pixel.blue()].map(f32::from);
        (pixel.alpha() > 127).then(|| Vec3::from(colour) / 255.0)
    }
}

pub enum DecalArt<'a> {
    Patch(Colour),
    Insignia(&'a Insignia),
}

/// Paint on whatever lies inside a box.
pub struct Decal<'a> {
    pub art: DecalArt<'a>,
    /// Takes the box to the cube from -1 to 1.
    pub to_cube: Affine3A,
    /// The solids that take the paint.
    pub solids: Range<usize>,
}

impl Decal<'_> {
    pub fn colour_at(&self, solid: usize, point: Vec3) -> Option<Colour> {
        if !self.solids.contains(&solid) {
            return None;
        }
        let point = self.to_cube.transform_point3(point);
        if point.abs().max_element() >= 1.0 {
            return None;
        }
        match self.art {
            DecalArt::Patch(colour) => Some(colour),
            DecalArt::Insignia(insignia) => insignia.colour_at(point),
        }
    }
}

/// A solid's own colour, and up to two more in wavy bands over it.
#[derive(Clone, Copy)]
pub struct Coat {
    pub base: Colour,
    pub camouflage: [Option<Colour>; 2],
}

impl Coat {
    /// The colour at a point measured in pixels of the cell, so that all bands are equally wide.
    pub fn colour_at(&self, point: Vec3) -> Colour {
        if self.camouflage == [None; 2] {
            return self.base;
        }
        let Vec3 { x, y, z } = point * 0.125;
        let wave = (x + 0.7 * y + 0.55 * z + 1.1 * (1.3 * y - 0.8 * z + 0.4 * x).sin()).sin()
            + 0.45 * (1.9 * x - 1.3 * y + 0.9 * z).sin();
        match self.camouflage {
            [Some(colour), _] if wave > 0.35 => colour,
            [_, Some(colour)] if wave < -0.65 => colour,
            _ => self.base,
        }
    }
}
