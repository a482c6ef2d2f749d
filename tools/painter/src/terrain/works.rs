//! Airfields and harbours.

use super::Cell;
use super::building::{Building, Roof, paint_buildings};
use super::canvas::{Canvas, SHADE, moved};
use super::hex::HexSide;
use super::noise::ramp;
use super::palette::rgb;
use glam::{Vec2, vec2};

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
            ground.colour([0xc4c096, 0x9e9878, 0xf0f3f4]),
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

/// On a sea hex: the quay, jetties and mole of a port beyond the cell's side.
pub fn harbour(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let side = HexSide(cell.key as usize);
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
