//! Wheels and tracks, for the side of a vehicle that faces the viewer.

use std::f32::consts::TAU;

use glam::{Vec2, vec2};

use super::{kit::lathe, mesh::Ring};

/// A solid, and the name of its colour.
pub type ColouredSolid = (&'static str, Vec<Ring>);

const TRACK_THICKNESS: f32 = 0.9;
const TRACK_WIDTH: f32 = 4.2;
const LINK_LENGTH: f32 = 2.2;

#[derive(Clone, Copy)]
pub struct Wheel {
    pub centre: Vec2,
    pub radius: f32,
}

impl Wheel {
    pub fn new(x: f32, y: f32, radius: f32) -> Self {
        Self {
            centre: vec2(x, y),
            radius,
        }
    }

    /// A tyre, a dished disc that takes `disc` of the radius, and a hub. The outer face is at `z`.
    pub fn pieces(self, z: f32, disc: f32) -> Vec<ColouredSolid> {
        let turn = |stations: &[(f32, f32)]| {
            let stations: Vec<_> = stations
                .iter()
                .map(|&(at, r)| (at, r * self.radius))
                .collect();
            lathe(
                self.centre.extend(z),
                self.centre.extend(z + 1.0),
                &stations,
            )
        };
        vec![
            ("rubber", turn(&[(-2.2, 1.0), (-0.4, 1.0), (0.0, 0.9)])),
            (
                "wheels",
                turn(&[(0.0, disc), (0.45, disc * 0.95), (0.1, disc * 0.6)]),
            ),
            ("wheels", turn(&[(0.0, 0.32), (0.8, 0.22)])),
        ]
    }
}

/// Road wheels of one radius, evenly spaced from `x0` to `x1` and standing on the track.
pub fn road_wheels(count: usize, x0: f32, x1: f32, radius: f32) -> Vec<Wheel> {
    let pitch = (x1 - x0) / (count.max(2) - 1) as f32;
    (0..count)
        .map(|at| Wheel::new(x0 + pitch * at as f32, radius + TRACK_THICKNESS, radius))
        .collect()
}

/// The wheels, and a track of links drawn tight round them all.
pub fn track(z: f32, wheels: &[Wheel]) -> Vec<ColouredSolid> {
    let inner = belt(wheels, 0.0);
    let outer = belt(wheels, TRACK_THICKNESS);
    let at = |belt: &[Vec2], z: f32| belt.iter().map(|point| point.extend(z)).collect::<Ring>();
    let back = z - TRACK_WIDTH;
    let recess = z - 1.2;
    let band = vec![
        at(&outer, back),
        at(&outer, z),
        at(&inner, z),
        at(&inner, recess),
    ];
    let mut pieces = vec![
        ("track", band),
        ("recess", vec![at(&inner, recess), at(&inner, recess + 0.1)]),
    ];
    let mut to_next_link = 0.0;
    for (&from, &to) in outer.iter().zip(outer.iter().cycle().skip(1)) {
        while to_next_link < from.distance(to) {
            let link = from.move_towards(to, to_next_link);
            let corners = [Vec2::X, Vec2::Y, -Vec2::X, -Vec2::Y].map(|way| link + way * 0.5);
            pieces.push(("track", vec![at(&corners, back), at(&corners, z + 0.1)]));
            to_next_link += LINK_LENGTH;
        }
        to_next_link -= from.distance(to);
    }
    for (index, wheel) in wheels.iter().enumerate() {
        // Every other wheel stands back, so that those which overlap interleave.
        pieces.extend(wheel.pieces(z - 0.7 * (index % 2) as f32, 0.82));
    }
    pieces
}

/// The convex outline round the wheels, `clearance` away from them.
fn belt(wheels: &[Wheel], clearance: f32) -> Vec<Vec2> {
    const DIRECTIONS: u8 = 32;
    let farthest = |way: Vec2| {
        let rims = wheels
            .iter()
            .map(|wheel| wheel.centre + way * (wheel.radius + clearance));
        rims.max_by(|a, b| a.dot(way).total_cmp(&b.dot(way)))
    };
    (0..DIRECTIONS)
        .filter_map(|step| {
            farthest(Vec2::from_angle(
                TAU * (f32::from(step) + 0.5) / f32::from(DIRECTIONS),
            ))
        })
        .collect()
}
