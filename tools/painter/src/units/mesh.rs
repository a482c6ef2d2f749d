//! Skins a run of rings with facets: every solid in the kit is made this way.

use glam::Vec3;

/// A closed loop of points. All the rings of one solid have the same number.
pub type Ring = Vec<Vec3>;

/// Facets that meet at less than about 35 degrees are shaded as one curved surface.
const SMOOTH_COSINE: f32 = 0.82;

#[derive(Clone, Copy)]
pub struct Corner {
    pub point: Vec3,
    pub normal: Vec3,
}

/// A polygon of a solid's surface. It need not be convex.
pub struct Facet {
    pub corners: Vec<Corner>,
    pub normal: Vec3,
    pub solid: usize,
}

/// The facets between each ring and the next, and a lid on either end.
pub fn skin(rings: &[Ring], solid: usize) -> Vec<Facet> {
    let bands = rings.len() - 1;
    let sides = rings[0].len();
    let corners_of = |band: usize, side: usize| {
        let next = (side + 1) % sides;
        [
            (band, side),
            (band, next),
            (band + 1, next),
            (band + 1, side),
        ]
    };
    let normals: Vec<Vec3> = (0..bands * sides)
        .map(|at| normal_of(&corners_of(at / sides, at % sides).map(|(r, s)| rings[r][s])))
        .collect();
    let smoothed = |own: Vec3, ring: usize, side: usize| {
        (ring.saturating_sub(1)..bands.min(ring + 1))
            .flat_map(|band| [side, (side + sides - 1) % sides].map(|s| normals[band * sides + s]))
            .filter(|other| other.dot(own) > SMOOTH_COSINE)
            .sum::<Vec3>()
            .normalize_or_zero()
    };
    let walls = normals.iter().enumerate().map(|(at, &normal)| {
        let corners = corners_of(at / sides, at % sides).map(|(ring, side)| Corner {
            point: rings[ring][side],
            normal: smoothed(normal, ring, side),
        });
        Facet {
            corners: corners.to_vec(),
            normal,
            solid,
        }
    });
    let lids = [&rings[0], &rings[bands]].map(|ring| {
        let normal = normal_of(ring);
        let corners = ring.iter().map(|&point| Corner { point, normal }).collect();
        Facet {
            corners,
            normal,
            solid,
        }
    });
    walls
        .chain(lids)
        .filter(|facet| facet.normal != Vec3::ZERO)
        .collect()
}

fn normal_of(points: &[Vec3]) -> Vec3 {
    let spans = points
        .windows(2)
        .map(|pair| (pair[0] - points[0]).cross(pair[1] - points[0]));
    spans.sum::<Vec3>().normalize_or_zero()
}
