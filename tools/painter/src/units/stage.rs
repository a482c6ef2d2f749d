//! Where the camera stands for each sort of miniature, and how large it is shown.

use glam::{Affine3A, Quat, Vec3, vec3};

use super::{CELL, mesh::Facet};

/// What a miniature stands on.
#[derive(Clone, Copy, PartialEq)]
pub enum Floor {
    Ground,
    Water,
    Air,
}

#[derive(Clone, Copy)]
pub struct Stage {
    pub floor: Floor,
    /// Degrees that the camera stands above the side view, and towards the front.
    elevation: f32,
    swing: f32,
    /// The length of a model that takes the whole width of the cell.
    full_length: f32,
    /// How much taller than life the model is shown.
    stretch: f32,
}

/// The widest a miniature may be, in pixels of the cell.
const FULL_WIDTH: f32 = 150.0;
/// Width grows with this power of real length, so that a tankette is small but still bold.
const SIZE_POWER: f32 = 0.46;
const TOP: f32 = 5.0;
/// The near edge of a miniature stands just in front of the ground line at 92.
const FOOT: f32 = 94.0;

impl Stage {
    pub const LAND: Self = Self {
        floor: Floor::Ground,
        elevation: 12.0,
        swing: 11.0,
        full_length: 82.0,
        stretch: 1.16,
    };

    pub fn named(name: &str) -> Result<Self, String> {
        let stage = |floor, elevation, swing, full_length, stretch| Self {
            floor,
            elevation,
            swing,
            full_length,
            stretch,
        };
        match name {
            "land" => Ok(Self::LAND),
            // A long gun takes width from the hull, which is made up in height.
            "long-gun" => Ok(Self {
                stretch: 1.28,
                ..Self::LAND
            }),
            "troops" => Ok(stage(Floor::Ground, 10.0, 10.0, 35.0, 1.0)),
            "battery" => Ok(stage(Floor::Ground, 15.0, 22.0, 60.0, 1.08)),
            "works" => Ok(stage(Floor::Ground, 20.0, 24.0, 86.0, 1.1)),
            "sea" => Ok(stage(Floor::Water, 12.0, 8.0, 112.0, 1.4)),
            "air" => Ok(stage(Floor::Air, 27.0, 16.0, 125.0, 1.1)),
            _ => Err(format!("no stage is called `{name}`")),
        }
    }

    /// The transform from the model to the cell: x right, y down, z towards the viewer, in pixels.
    pub fn frame(self, facets: &[Facet]) -> Affine3A {
        let turn = Quat::from_rotation_x(self.elevation.to_radians())
            * Quat::from_rotation_y(-self.swing.to_radians());
        let view = Affine3A::from_scale(vec3(1.0, -self.stretch, 1.0)) * Affine3A::from_quat(turn);
        let (low, high) = bounds(facets, view);
        let size = high - low;
        let middle = low.midpoint(high);
        let [cell_width, cell_height] = CELL.map(|side| side as f32);
        let flies = self.floor == Floor::Air;
        let headroom = if flies {
            cell_height - 2.0 * TOP
        } else {
            FOOT - TOP
        };
        let width = FULL_WIDTH * (size.x / self.full_length).powf(SIZE_POWER).min(1.0);
        let scale = (width / size.x).min(headroom / size.y);
        let y = if flies {
            cell_height / 2.0 - middle.y * scale
        } else {
            FOOT - high.y * scale
        };
        Affine3A::from_translation(vec3(cell_width / 2.0 - middle.x * scale, y, 0.0))
            * Affine3A::from_scale(Vec3::splat(scale))
            * view
    }
}

/// The least and greatest corner of the box round the transformed facets.
pub fn bounds(facets: &[Facet], transform: Affine3A) -> (Vec3, Vec3) {
    let corners = facets.iter().flat_map(|facet| &facet.corners);
    corners
        .map(|corner| transform.transform_point3(corner.point))
        .fold((Vec3::MAX, Vec3::MIN), |(low, high), point| {
            (low.min(point), high.max(point))
        })
}
