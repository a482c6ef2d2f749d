//! Finds the nearest surface at every point of a grid.

use glam::{Affine3A, Vec3};

use super::mesh::{Corner, Facet};

#[derive(Clone, Copy)]
pub struct Hit {
    /// Greater is nearer.
    pub depth: f32,
    /// In the model's space, on the side that faces the viewer, and not quite of unit length.
    pub normal: Vec3,
    pub solid: usize,
}

pub struct Raster {
    width: i32,
    height: i32,
    hits: Vec<Option<Hit>>,
}

impl Raster {
    pub fn new<'a>(
        facets: impl IntoIterator<Item = &'a Facet>,
        transform: Affine3A,
        [width, height]: [u32; 2],
    ) -> Self {
        let hits = vec![None; (width * height) as usize];
        let mut raster = Self {
            width: width as i32,
            height: height as i32,
            hits,
        };
        let to_viewer = transform.inverse().transform_vector3(Vec3::Z);
        let mut corners = Vec::new();
        let mut crossings = Vec::new();
        for facet in facets {
            let side = facet.normal.dot(to_viewer).signum();
            corners.clear();
            corners.extend(facet.corners.iter().map(|corner| Corner {
                point: transform.transform_point3(corner.point),
                normal: corner.normal * side,
            }));
            let heights = corners.iter().map(|corner| corner.point.y);
            let (top, bottom) =
                heights.fold((f32::MAX, f32::MIN), |(a, b), y| (a.min(y), b.max(y)));
            for y in centres(top, bottom, raster.height) {
                cross(&corners, y as f32 + 0.5, &mut crossings);
                for &[left, right] in crossings.as_chunks().0 {
                    raster.fill(y, left, right, facet.solid);
                }
            }
        }
        raster
    }

    pub fn at(&self, x: i32, y: i32) -> Option<&Hit> {
        let inside = x >= 0 && x < self.width && y >= 0 && y < self.height;
        if inside {
            self.hits[(y * self.width + x) as usize].as_ref()
        } else {
            None
        }
    }

    fn fill(&mut self, y: i32, left: Corner, right: Corner, solid: usize) {
        for x in centres(left.point.x, right.point.x, self.width) {
            let share = (x as f32 + 0.5 - left.point.x) / (right.point.x - left.point.x);
            let depth = left.point.z + (right.point.z - left.point.z) * share;
            let slot = &mut self.hits[(y * self.width + x) as usize];
            // The margin lets the later of two surfaces in one plane win everywhere.
            if slot.is_none_or(|hit| depth > hit.depth - 0.01) {
                *slot = Some(Hit {
                    depth,
                    normal: left.normal.lerp(right.normal, share),
                    solid,
                });
            }
        }
    }
}

/// The grid lines, of `count`, whose centres lie from `low` to `high`.
fn centres(low: f32, high: f32, count: i32) -> std::ops::Range<i32> {
    ((low - 0.5).ceil() as i32).max(0)..((high - 0.5).ceil() as i32).min(count)
}

/// Lists, from the left, where the polygon's edges cross the height `y`.
fn cross(corners: &[Corner], y: f32, crossings: &mut Vec<Corner>) {
    crossings.clear();
    for (index, from) in corners.iter().enumerate() {
        let to = corners[(index + 1) % corners.len()];
        if (from.point.y <= y) != (to.point.y <= y) {
            let share = (y - from.point.y) / (to.point.y - from.point.y);
            crossings.push(Corner {
                point: from.point.lerp(to.point, share),
                normal: from.normal.lerp(to.normal, share),
            });
        }
    }
    crossings.sort_by(|a, b| a.point.x.total_cmp(&b.point.x));
}
