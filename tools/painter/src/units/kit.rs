//! The shapes that models are built from. x runs forward, y up and z towards the viewer.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3, vec2, vec3};

use super::mesh::Ring;

const SIDES: usize = 16;

/// The rings of the named shape, or `None` if there is no such shape or the numbers do not fit it.
pub fn shape(name: &str, numbers: &[f32]) -> Option<Vec<Ring>> {
    Some(match (name, numbers) {
        ("box", &[x0, x1, y0, y1, half]) => block([x0, x1, y0, y1], -half, half),
        ("box", &[x0, x1, y0, y1, z0, z1]) => block([x0, x1, y0, y1], z0, z1),
        ("slab", &[foot, top, ref profile @ ..]) => slab(foot, top, groups(profile, 3)?),
        ("rod", &[radius, x0, y0, z0, x1, y1, z1, ref end @ ..]) if end.len() < 2 => {
            let end = end.first().copied().unwrap_or(radius);
            lathe(
                vec3(x0, y0, z0),
                vec3(x1, y1, z1),
                &[(0.0, radius), (1.0, end)],
            )
        }
        ("ball", &[x, y, z, radius]) => ball(vec3(x, y, z), Vec3::splat(radius)),
        ("ball", &[x, y, z, rx, ry, rz]) => ball(vec3(x, y, z), vec3(rx, ry, rz)),
        ("gun", &[x, y, length, radius]) => barrel(vec2(x, y), length, radius, PLAIN),
        ("braked-gun", &[x, y, length, radius]) => barrel(vec2(x, y), length, radius, BRAKED),
        ("body", &[slimness, ref stations @ ..]) => loft(stations, |[x, y, radius]| {
            ring(2.0, |at| {
                vec3(x, y + at.y * radius, at.x * radius * slimness)
            })
        })?,
        ("tower", &[squareness, ref floors @ ..]) => loft(floors, |[y, x0, x1, half]| {
            ring(squareness, |at| vec3(between(x0, x1, at.x), y, at.y * half))
        })?,
        ("wing", ribs) => loft(ribs, |[z, x0, x1, y]| {
            let thickness = (x1 - x0) * 0.075;
            ring(2.0, |at| {
                vec3(
                    between(x0, x1, at.x),
                    y + at.y * thickness * (1.0 + 0.4 * at.x),
                    z,
                )
            })
        })?,
        ("hull", frames) => loft(frames, |[x, rake, deck, half]| {
            let keel = vec3(x, 0.0, half * 0.85);
            let deck = vec3(x + rake, deck, half);
            let far = vec3(1.0, 1.0, -1.0);
            vec![keel, deck, deck * far, keel * far]
        })?,
        _ => return None,
    })
}

/// Pairs of a share of the barrel's length and a multiple of its radius.
type Profile = &'static [(f32, f32)];
const PLAIN: Profile = &[(0.0, 1.45), (0.25, 1.35), (0.26, 1.1), (1.0, 0.9)];
const BRAKED: Profile = &[
    (0.0, 1.45),
    (0.25, 1.35),
    (0.26, 1.1),
    (0.88, 0.85),
    (0.89, 1.6),
    (1.0, 1.5),
];

fn barrel(breech: Vec2, length: f32, radius: f32, profile: Profile) -> Vec<Ring> {
    let stations: Vec<_> = profile
        .iter()
        .map(|&(at, share)| (at, share * radius))
        .collect();
    lathe(
        breech.extend(0.0),
        (breech + Vec2::X * length).extend(0.0),
        &stations,
    )
}

/// The numbers in groups of `N`, if they divide evenly and make enough groups.
pub fn groups<const N: usize>(numbers: &[f32], least: usize) -> Option<&[[f32; N]]> {
    let (groups, rest) = numbers.as_chunks();
    (rest.is_empty() && groups.len() >= least).then_some(groups)
}

fn loft<const N: usize>(numbers: &[f32], ring: impl Fn([f32; N]) -> Ring) -> Option<Vec<Ring>> {
    Some(groups(numbers, 2)?.iter().copied().map(ring).collect())
}

/// The point from `low` to `high` as `at` goes from -1 to 1.
fn between(low: f32, high: f32, at: f32) -> f32 {
    low + (high - low) * (at + 1.0) / 2.0
}

/// A circle at squareness 2, which nears a square as that grows.
fn ring(squareness: f32, place: impl Fn(Vec2) -> Vec3) -> Ring {
    (0..SIDES)
        .map(|side| Vec2::from_angle(TAU * side as f32 / SIDES as f32))
        .map(|at| place(at.signum() * at.abs().powf(2.0 / squareness)))
        .collect()
}

fn block([x0, x1, y0, y1]: [f32; 4], z0: f32, z1: f32) -> Vec<Ring> {
    let face = |z| {
        vec![
            vec3(x0, y0, z),
            vec3(x1, y0, z),
            vec3(x1, y1, z),
            vec3(x0, y1, z),
        ]
    };
    vec![face(z0), face(z1)]
}

/// A side profile, with one half-width at its foot and another at its top.
fn slab(foot: f32, top: f32, profile: &[[f32; 2]]) -> Vec<Ring> {
    let heights = || profile.iter().map(|&[_, y]| y);
    let low = heights().fold(f32::MAX, f32::min);
    let high = heights().fold(f32::MIN, f32::max);
    let half = |y: f32| foot + (top - foot) * (y - low) / (high - low).max(f32::EPSILON);
    let face = |side: f32| {
        profile
            .iter()
            .map(|&[x, y]| vec3(x, y, side * half(y)))
            .collect()
    };
    vec![face(-1.0), face(1.0)]
}

/// A turned shape: each station is a share of the way along the axis, and a radius.
pub fn lathe(from: Vec3, to: Vec3, stations: &[(f32, f32)]) -> Vec<Ring> {
    let (across, up) = (to - from).normalize_or(Vec3::X).any_orthonormal_pair();
    let circle = |&(along, radius): &(f32, f32)| {
        ring(2.0, |at| {
            from.lerp(to, along) + (across * at.x + up * at.y) * radius
        })
    };
    stations.iter().map(circle).collect()
}

pub fn ball(centre: Vec3, radii: Vec3) -> Vec<Ring> {
    let parallel = |step: u8| {
        let (girth, height) = (PI * f32::from(step) / 8.0).sin_cos();
        ring(2.0, |at| {
            centre + vec3(at.x * girth, height, at.y * girth) * radii
        })
    };
    (0..=8).map(parallel).collect()
}

/// A chain of rods with round joints, from joints of x, y, z and radius.
pub fn limb(joints: &[[f32; 4]]) -> Vec<Vec<Ring>> {
    let point = |joint: &[f32; 4]| Vec3::from_slice(joint);
    let knobs = joints
        .iter()
        .map(|joint| ball(point(joint), Vec3::splat(joint[3])));
    let bones = joints.windows(2).map(|pair| {
        lathe(
            point(&pair[0]),
            point(&pair[1]),
            &[(0.0, pair[0][3]), (1.0, pair[1][3])],
        )
    });
    knobs.chain(bones).collect()
}
