//! Lights a miniature as a painted model: sun and shadow, dark seams and bright edges.

use glam::{Affine3A, Quat, Vec3, vec3};
use tiny_skia::{ColorU8, Pixmap};

use super::{
    CELL,
    assembly::Miniature,
    markings::Colour,
    raster::{Hit, Raster},
    stage::bounds,
};

/// Towards the sun, which is at the upper left and on the viewer's side.
const SUN: Vec3 = vec3(-0.36, 0.74, 0.568);
const SUNLIGHT: Colour = vec3(0.66, 0.63, 0.55);
const SKYLIGHT: Colour = vec3(0.56, 0.58, 0.62);
const SHADOW_MAP_SIDE: u32 = 128;

/// The lit miniature alone, `samples` times the size of a cell.
pub fn shade(miniature: &Miniature, frame: Affine3A, samples: u32) -> Pixmap {
    let [width, height] = CELL.map(|side| side * samples);
    let to_grid = Affine3A::from_scale(vec3(samples as f32, samples as f32, 1.0)) * frame;
    let to_model = to_grid.inverse();
    let scene = Scene {
        miniature,
        raster: Raster::new(&miniature.facets, to_grid, [width, height]),
        sun: Sun::new(miniature, SHADOW_MAP_SIDE * samples),
        pixel: samples as i32,
        pixels_per_unit: frame.matrix3.x_axis.length(),
        glint: (SUN + to_model.transform_vector3(Vec3::Z).normalize()).normalize(),
    };
    let mut picture = Pixmap::new(width, height).expect("a cell is not empty");
    for (index, pixel) in (0..).zip(picture.pixels_mut()) {
        let x = index % width as i32;
        let y = index / width as i32;
        if let Some(hit) = scene.raster.at(x, y) {
            let point = to_model.transform_point3(vec3(x as f32 + 0.5, y as f32 + 0.5, hit.depth));
            let colour = scene.light(hit, point) * scene.relief(hit, x, y);
            let [red, green, blue] = (colour * 255.0).to_array().map(|level| level as u8);
            *pixel = ColorU8::from_rgba(red, green, blue, 255).premultiply();
        }
    }
    picture
}

struct Scene<'a> {
    miniature: &'a Miniature<'a>,
    raster: Raster,
    sun: Sun,
    /// Grid points to a pixel of the cell.
    pixel: i32,
    pixels_per_unit: f32,
    /// The normal of a surface that mirrors the sun to the viewer.
    glint: Vec3,
}

impl Scene<'_> {
    fn light(&self, hit: &Hit, point: Vec3) -> Colour {
        let Miniature { decals, coats, .. } = self.miniature;
        let paint = decals
            .iter()
            .rev()
            .find_map(|decal| decal.colour_at(hit.solid, point));
        let paint =
            paint.unwrap_or_else(|| coats[hit.solid].colour_at(point * self.pixels_per_unit));
        let normal = hit.normal.normalize_or(Vec3::Y);
        let sunshine = self
            .sun
            .reaches(point + normal * 1.2 / self.pixels_per_unit);
        let diffuse = SUNLIGHT * normal.dot(SUN).max(0.0) * sunshine;
        let gloss = normal.dot(self.glint).max(0.0).powi(24) * 0.16 * sunshine;
        paint * (SKYLIGHT * (1.0 + 0.2 * normal.y) + diffuse) + gloss
    }

    /// Darkens what lies beside something nearer, and brightens sharp edges.
    fn relief(&self, hit: &Hit, x: i32, y: i32) -> f32 {
        let mut seam = false;
        let mut edge = false;
        let mut hollow = 0.0;
        for (dx, dy) in [(1, 0), (-1, 0), (0, 1), (0, -1)] {
            let neighbour = |distance: i32| self.raster.at(x + dx * distance, y + dy * distance);
            if let Some(other) = neighbour((self.pixel * 2 + 1) / 3) {
                if other.solid == hit.solid {
                    edge |= other.normal.dot(hit.normal) < 0.7;
                } else {
                    seam |= other.depth > hit.depth + 0.8;
                }
            }
            if neighbour(self.pixel * 2)
                .is_some_and(|other| other.solid != hit.solid && other.depth > hit.depth + 2.0)
            {
                hollow += 0.07;
            }
        }
        let line = if seam {
            0.55
        } else if edge {
            1.22
        } else {
            1.0
        };
        line * (1.0 - hollow)
    }
}

/// The miniature as the sun sees it.
struct Sun {
    to_map: Affine3A,
    map: Raster,
}

impl Sun {
    fn new(miniature: &Miniature, side: u32) -> Self {
        let view = Affine3A::from_quat(Quat::from_rotation_arc(SUN.normalize(), Vec3::Z));
        let (low, high) = bounds(&miniature.facets, view);
        let scale = side as f32 / (high - low).truncate().max_element();
        let to_map =
            Affine3A::from_scale(Vec3::splat(scale)) * Affine3A::from_translation(-low) * view;
        Self {
            to_map,
            map: Raster::new(&miniature.facets, to_map, [side; 2]),
        }
    }

    /// The share of the sun's light that falls on a point.
    fn reaches(&self, point: Vec3) -> f32 {
        let at = self.to_map.transform_point3(point);
        let blocker = self.map.at(at.x as i32, at.y as i32);
        if blocker.is_some_and(|hit| hit.depth > at.z + 1.5) {
            0.3
        } else {
            1.0
        }
    }
}
