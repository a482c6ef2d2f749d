//! Military and harbour works: airfields, trenches and bunkers, quays.

use super::Cell;
use super::building::{Building, Roof, paint_buildings};
use super::canvas::{Canvas, SHADE, moved};
use super::course::{Gates, Path, clearance, hand_over};
use super::hex::Side;
use super::noise::ramp;
use super::palette::{Ground, rgb};
use glam::{Vec2, vec2};
use std::f32::consts::TAU;

fn shed(centre: Vec2, along: Vec2, half: Vec2, roofing: u32) -> Building {
    Building {
        centre,
        along,
        half,
        height: 4.2,
        roof: Roof::Gabled,
        roofing: rgb(roofing),
        walls: rgb(0xcfc8b4),
    }
}

pub fn airfield(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let bearing = Vec2::from_angle([-0.3, 0.25, -0.12, 0.42][cell.variant as usize % 4]);
    let hand = -bearing.y.signum();
    let at = |x: f32, y: f32| bearing.rotate(vec2(x * hand, y));
    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        let mown = 0.05 * (point.dot(bearing.perp()) * 0.6).sin();
        (
            ground.colour([0xc6c48e, 0x9c9870, 0xf0f3f4]),
            (0.5 + mown) * ramp(50.0, 40.0, (point * vec2(0.86, 1.0)).length()),
        )
    });
    let tarmac = ground.colour([0x85847c, 0x686864, 0x8a8f96]);
    let taxiway = [
        at(-42.0, 6.0),
        at(-36.0, -14.0),
        at(-26.0, -19.0),
        at(14.0, -19.0),
        at(36.0, -12.0),
        at(43.0, 6.0),
    ];
    canvas.line(&taxiway, 3.6, (ground.concrete(), 1.0));
    canvas.band(
        &[at(-28.0, -21.0), at(8.0, -21.0)],
        11.0,
        (ground.concrete(), 1.0),
    );
    let runways = [
        [at(-51.0, 7.0), at(51.0, 7.0)],
        [at(-20.0, 39.0), at(29.0, -33.0)],
    ];
    for (width, ink) in [
        (12.4, (ground.concrete() * 1.1, 0.9)),
        (10.0, (tarmac, 1.0)),
    ] {
        for runway in &runways {
            canvas.band(runway, width, ink);
        }
    }
    let marking = (rgb(0xf0eee0), 0.85);
    for [from, to] in runways {
        for dash in 1..8u8 {
            let t = f32::from(dash) / 8.0;
            canvas.band(
                &[from.lerp(to, t - 0.03), from.lerp(to, t + 0.03)],
                1.0,
                marking,
            );
        }
        for across in [-3.0, -1.0, 1.0, 3.0] {
            let shift = (to - from).perp().normalize() * across;
            for t in [0.015, 0.94] {
                canvas.band(
                    &moved(&[from.lerp(to, t), from.lerp(to, t + 0.045)], shift),
                    1.0,
                    marking,
                );
            }
        }
    }
    let buildings = vec![
        shed(at(-20.0, -30.0), bearing, vec2(7.5, 5.0), 0x7f8870),
        shed(at(-2.0, -31.0), bearing, vec2(7.5, 5.0), 0x8a8c84),
        shed(at(18.0, 27.0), bearing, vec2(6.0, 2.8), 0x94705a),
        Building {
            height: 8.0,
            roof: Roof::Flat,
            ..shed(at(31.0, 23.0), bearing, vec2(3.0, 3.0), 0xdcd8c8)
        },
    ];
    paint_buildings(&mut canvas, buildings, ground);
    canvas
}

/// Trenches are dug in short bays, so that no blast runs along them.
fn zigzag(path: &[Vec2]) -> Path {
    let mut bays = vec![path[0]];
    let (mut last, mut hand) = (path[0], 2.2);
    for &point in &path[1..path.len() - 1] {
        if point.distance(last) > 6.0 {
            bays.push(point + (point - last).perp().normalize() * hand);
            (last, hand) = (point, -hand);
        }
    }
    bays.push(path[path.len() - 1]);
    bays
}

fn bunker(canvas: &mut Canvas, centre: Vec2, radius: f32, ground: Ground) {
    let plan = |scale: f32, shift: Vec2| -> Path {
        let corner = |step: u8| {
            centre
                + shift
                + Vec2::from_angle(f32::from(step) * TAU / 6.0) * vec2(1.1, 0.85) * radius * scale
        };
        (0..6).map(corner).collect()
    };
    let concrete = ground.concrete();
    canvas.disc(centre, radius * 1.55, (ground.earth(), 0.8));
    canvas.polygon(&plan(1.12, SHADE * 2.4), (ground.shadow(), 0.5));
    canvas.polygon(&plan(1.08, Vec2::Y * 0.5), (concrete * 0.58, 1.0));
    canvas.polygon(&plan(1.0, Vec2::Y * -2.6), (concrete * 0.92, 1.0));
    canvas.polygon(
        &plan(0.78, vec2(-0.4, -3.0)),
        (concrete * ground.choose([1.1, 1.1, 1.33]), 1.0),
    );
    canvas.band(
        &moved(
            &[vec2(-0.4, 0.68) * radius, vec2(0.4, 0.68) * radius],
            centre,
        ),
        1.3,
        (rgb(0x20201e), 1.0),
    );
    canvas.disc(
        centre + vec2(0.3, -2.7),
        radius * 0.3,
        (concrete * 0.5, 1.0),
    );
    canvas.disc(
        centre + vec2(-0.2, -3.2),
        radius * 0.18,
        (concrete * 0.8, 1.0),
    );
}

/// A ring of trenches and wire, with a trench on to each of the cell's sides.
pub fn fortification(cell: &mut Cell) -> Canvas {
    let (ground, sides, dice) = (cell.ground, cell.sides(), &mut cell.dice);
    let noise = dice.noise();
    let ring = |radius: f32, step: u8| {
        let heading = Vec2::from_angle(f32::from(step) * TAU / 90.0);
        heading * vec2(1.15, 0.95) * (radius + 7.0 * noise.at(heading * 30.0, 30.0))
    };
    let mut trenches = vec![zigzag(
        &(0..=90).map(|step| ring(28.0, step)).collect::<Path>(),
    )];
    for side in sides.iter() {
        let (gate, inward) = (Gates::PLAIN.point(side), Gates::PLAIN.inward(side));
        trenches.push(vec![gate - inward * 6.0, gate + inward * 4.0]);
        trenches.push(zigzag(
            &(4..50u8)
                .map(|step| gate + inward * f32::from(step))
                .collect::<Path>(),
        ));
    }
    let posts = [0, 30, 60].map(|step| ring(26.0, step + dice.pick(&[5, 11, 17, 23])));
    trenches.extend(posts.iter().map(|&post| {
        zigzag(
            &(0..=20u8)
                .map(|step| post * f32::from(step) / 20.0)
                .collect::<Path>(),
        )
    }));

    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        (
            ground.earth(),
            0.42 * ramp(
                52.0,
                26.0,
                (point * vec2(0.87, 1.0)).length() + 14.0 * noise.rough(point, 12.0, 2),
            ),
        )
    });
    let spoil = ground.colour([0xc2b088, 0x968464, 0xf2f4f5]);
    let passes = [
        (1.1, 7.0, (ground.shadow(), 0.25)),
        (0.0, 6.2, (spoil, 1.0)),
        (0.0, 2.7, (rgb(0x463a2c), 1.0)),
    ];
    for (shift, width, ink) in passes {
        for trench in &trenches {
            canvas.line(&moved(trench, SHADE * shift), width, ink);
        }
    }
    hand_over(&mut canvas, sides);
    for stake in (0..90).step_by(2).map(|step| ring(42.0, step)) {
        if clearance(&trenches, stake) > 7.0 {
            for arm in [vec2(1.6, 1.6), vec2(1.6, -1.6)] {
                canvas.line(&[stake - arm, stake + arm], 0.8, (rgb(0x3e3c38), 0.75));
            }
        }
    }
    for post in posts {
        bunker(&mut canvas, post, 6.0, ground);
    }
    bunker(&mut canvas, Vec2::ZERO, 8.5, ground);
    canvas
}

/// On a sea hex: the quay, jetties and mole of a port beyond the cell's side.
pub fn harbour(cell: &mut Cell) -> Canvas {
    let (ground, side) = (cell.ground, Side(cell.key as usize));
    let along = side.outward().perp();
    let at = |x: f32, out: f32| side.middle() + along * x - side.outward() * out;
    let stonework = [
        (vec![at(-24.0, 4.0), at(24.0, 4.0)], 15.0),
        (vec![at(-19.0, 8.0), at(-19.0, 30.0)], 5.0),
        (vec![at(-3.0, 8.0), at(-3.0, 27.0)], 5.0),
        (
            vec![
                at(21.0, 8.0),
                at(21.0, 31.0),
                at(13.0, 41.0),
                at(-2.0, 43.0),
            ],
            3.6,
        ),
    ];
    let stone = ground.concrete() * ground.choose([1.0, 1.0, 1.25]);
    let mut canvas = Canvas::cell();
    for (shift, margin, ink) in [
        (1.8, 1.0, (ground.shadow(), 0.35)),
        (0.3, 1.4, (stone * 0.5, 1.0)),
        (0.0, 0.0, (stone, 1.0)),
    ] {
        for (path, width) in &stonework {
            canvas.band(&moved(path, SHADE * shift), width + margin, ink);
        }
    }
    for (x, length) in [(-11.0, 13.0), (5.0, 16.0)] {
        let hull = [
            at(x - 2.2, 14.0),
            at(x + 2.2, 14.0),
            at(x + 2.2, 10.0 + length),
            at(x, 15.0 + length),
            at(x - 2.2, 10.0 + length),
        ];
        canvas.polygon(&hull, (rgb(0x4c4038), 1.0));
        canvas.band(
            &[at(x, 15.0), at(x, 10.0 + length)],
            2.6,
            (rgb(0xb09468), 1.0),
        );
        canvas.band(&[at(x, 16.0), at(x, 20.0)], 2.8, (rgb(0xeeeadc), 1.0));
    }
    let buildings = vec![
        shed(at(-13.0, 2.0), along, vec2(8.0, 3.2), 0x7c7e82),
        shed(at(8.0, 2.0), along, vec2(8.0, 3.2), 0x9a6650),
        Building {
            height: 7.0,
            roof: Roof::Flat,
            walls: rgb(0xffffff),
            ..shed(at(-2.0, 43.0), along, Vec2::splat(1.7), 0xb05040)
        },
    ];
    paint_buildings(&mut canvas, buildings, ground);
    canvas
}
