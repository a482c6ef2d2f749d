//! A scenario's opening position as one picture, for those who write scenarios.

use super::{ArtError, Artwork, HEX_SIZE, Picture, built_in::BuiltInArt, preview};
use crate::domain::*;
use image::{
    Pixel, Rgba, RgbaImage,
    imageops::{self, FilterType},
};

const SIDE_COLOURS: [[u8; 4]; 2] = [[40, 95, 230, 255], [215, 45, 40, 255]];
const GOLD: [u8; 4] = [255, 210, 40, 255];
const FLAG_SPAN: [f32; 2] = [42.0, 28.0];

/// Objectives have a gold ring, deployment areas a dot, and units a bar in their side's colour.
/// Units that arrive later are faint.
pub fn draw(
    scenario: &Scenario,
    art: &dyn Artwork,
    ground: Ground,
    width: u32,
) -> Result<RgbaImage, ArtError> {
    let mut layers = art.board(&scenario.map, ground)?;
    if layers.is_empty() {
        layers = BuiltInArt.board(&scenario.map, ground)?;
    }
    let mut chart = Chart {
        picture: preview::compose(&scenario.map, &layers, width),
        scale: width as f32 / preview::extent(scenario.map.grid())[0],
    };
    for (army, colour) in scenario.armies.values().zip(SIDE_COLOURS) {
        army.deployment
            .iter()
            .for_each(|&hex| chart.ring(hex, 0.0..=9.0, colour));
    }
    scenario
        .objectives()
        .for_each(|place| chart.ring(place.hex, 43.0..=51.0, GOLD));
    for level in [Level::Surface, Level::Air] {
        for (army, colour) in scenario.armies.values().zip(SIDE_COLOURS) {
            for scenario_unit in army
                .units
                .iter()
                .filter(|scenario_unit| scenario_unit.vehicle().element().level() == level)
            {
                chart.unit(scenario_unit, art, army.facing, colour)?;
            }
        }
    }
    for place in &scenario.places {
        let Some(owner) = &place.owner else { continue };
        if let Some(flag) = art.flag(owner)?.or(BuiltInArt.flag(owner)?) {
            chart.paste(&flag, FLAG_SPAN, place.hex, [-22.0, -34.0]);
        }
    }
    Ok(chart.picture)
}

struct Chart {
    picture: RgbaImage,
    /// Picture pixels to an art pixel.
    scale: f32,
}

impl Chart {
    fn unit(
        &mut self,
        scenario_unit: &ScenarioUnit,
        art: &dyn Artwork,
        facing: Facing,
        colour: [u8; 4],
    ) -> Result<(), ArtError> {
        let (Arrival::Present(hex) | Arrival::Marches(_, hex)) = scenario_unit.arrival else {
            return Ok(());
        };
        let equipment = scenario_unit.vehicle();
        let lift = if equipment.element() == Element::Air {
            -HEX_SIZE[1] / 5.0
        } else {
            0.0
        };
        self.paste(
            &RgbaImage::from_pixel(1, 1, Rgba(colour)),
            [48.0, 12.0],
            hex,
            [0.0, lift + 36.0],
        );
        let own = art.miniature(equipment)?;
        if let Some(Picture { mut image, span }) = own.map_or_else(
            || BuiltInArt.miniature(equipment),
            |picture| Ok(Some(picture)),
        )? {
            if facing == Facing::Left {
                imageops::flip_horizontal_in_place(&mut image);
            }
            if scenario_unit.arrival != Arrival::Present(hex) {
                image.pixels_mut().for_each(|pixel| pixel[3] /= 2);
            }
            self.paste(&image, span, hex, [0.0, lift]);
        }
        Ok(())
    }

    fn paste(&mut self, image: &RgbaImage, span: [f32; 2], hex: Hex, offset: [f32; 2]) {
        let [width, height] = span.map(|side| ((side * self.scale).round() as u32).max(1));
        let corner = |axis: usize| {
            ((preview::centre(hex)[axis] + offset[axis] - span[axis] / 2.0) * self.scale).round()
                as i64
        };
        let x = corner(0);
        let y = corner(1);
        imageops::overlay(
            &mut self.picture,
            &imageops::resize(image, width, height, FilterType::Triangle),
            x,
            y,
        );
    }

    fn ring(&mut self, hex: Hex, radii: std::ops::RangeInclusive<f32>, colour: [u8; 4]) {
        let [x, y] = preview::centre(hex).map(|coordinate| coordinate * self.scale);
        let inner = radii.start() * self.scale;
        let outer = radii.end() * self.scale;
        let around = |centre: f32| (centre - outer - 1.0) as u32..=(centre + outer) as u32;
        for (col, row) in around(x).flat_map(|col| around(y).map(move |row| (col, row))) {
            let distance = (col as f32 + 0.5 - x).hypot(row as f32 + 0.5 - y);
            let cover = ((outer - distance).min(distance - inner) + 0.5).clamp(0.0, 1.0);
            if let Some(pixel) = self.picture.get_pixel_mut_checked(col, row) {
                pixel.blend(&Rgba([
                    colour[0],
                    colour[1],
                    colour[2],
                    (cover * 255.0) as u8,
                ]));
            }
        }
    }
}
