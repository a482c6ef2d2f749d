//! Fortified lines: trenches, wire and bunkers.

use super::canvas::{Canvas, SHADE, moved};
use super::course::{Crossings, Path, clearance, complete, hand_over};
use super::noise::ramp;
use super::palette::{Ground, rgb};
use super::{Cell, hex};
use glam::{Vec2, vec2};
use std::f32::consts::TAU;

/// `path` moved sideways.
fn alongside(path: &[Vec2], by: f32) -> Path {
    path.windows(2)
        .map(|step| step[0] + (step[1] - step[0]).normalize_or_zero().perp() * by)
        .collect()
}

/// Marks along `path`, about `gap` apart.
fn paced(path: &[Vec2], gap: f32) -> Path {
    let mut marks = path.to_vec();
    marks.dedup_by(|next, last| next.distance(*last) < gap);
    marks
}

/// Trenches are dug in short bays, so that no blast runs along them.
fn traversed(path: &[Vec2]) -> Path {
    let mut bays = vec![path[0]];
    for (bay, hand) in paced(path, 7.5)
        .windows(2)
        .zip([1.9, -1.9].into_iter().cycle())
    {
        let aside = (bay[1] - bay[0]).normalize().perp() * hand;
        if hex::outside(bay[0]).max(hex::outside(bay[1])) < -3.0 {
            bays.extend([0.14, 0.86].map(|t| bay[0].lerp(bay[1], t) + aside));
        } else {
            bays.extend(bay);
        }
    }
    bays.push(path[path.len() - 1]);
    bays
}

fn wire(canvas: &mut Canvas, path: &[Vec2]) {
    let steel = rgb(0x45443e);
    canvas.line(path, 0.6, (steel, 0.5));
    for stake in paced(path, 5.0) {
        for arm in [vec2(1.4, 1.4), vec2(1.4, -1.4)] {
            canvas.line(&[stake - arm, stake + arm], 0.7, (steel, 0.7));
        }
    }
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

/// A fire trench between the cell's sides, with wire before it and bunkers and a second line behind.
pub fn fortification(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let sides = cell.sides();
    let dice = &mut cell.dice;
    let noise = dice.noise();
    let hub = dice.within(5.0);
    let mut arms = Crossings::PLAIN.arms(sides, hub, 3.0, dice);
    complete(&mut arms, hub, 44.0, Vec2::from_angle(dice.spread(0.7)));
    let front: Path = arms[0]
        .iter()
        .chain(arms[1].iter().rev().skip(1))
        .copied()
        .collect();
    // The rear is on the outside of a bend, where there is room.
    let rear = -(hub - front[0])
        .perp_dot(front[front.len() - 1] - hub)
        .signum();
    let line = |by: f32, margin: f32| -> Path {
        alongside(&front, by * rear)
            .into_iter()
            .filter(|&point| hex::outside(point) < -margin)
            .collect()
    };
    let support = line(24.0, 12.0);
    let mut trenches: Vec<Path> = arms[2..]
        .iter()
        .chain([&front, &support])
        .map(|path| traversed(path))
        .collect();
    let posts = [1, 4, 7].map(|eighth| support[support.len() * eighth / 8]);
    for post in [posts[0], posts[2]] {
        let nearest = front
            .iter()
            .min_by(|a, b| a.distance(post).total_cmp(&b.distance(post)));
        trenches.extend(
            nearest.map(|&end| vec![post, post.lerp(end, 0.55) + dice.heading() * 3.5, end]),
        );
    }

    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        let churned = clearance(&trenches, point) + 16.0 * noise.rough(point, 12.0, 2);
        (
            ground.earth(),
            0.45 * ramp(34.0, 4.0, churned) * ramp(14.0, -6.0, hex::outside(point)),
        )
    });
    for _ in 0..12 {
        let crater = dice.within(44.0);
        let radius = dice.between(1.5, 2.8);
        canvas.disc(crater, radius + 1.2, (ground.earth() * 1.2, 0.6));
        canvas.disc(crater - SHADE * 0.4, radius, (ground.earth() * 0.6, 0.7));
        canvas.disc(crater + SHADE * 0.5, radius * 0.65, (ground.earth(), 0.8));
    }
    let spoil = ground.colour([0xc6b690, 0xa08e6e, 0xf2f4f5]);
    let passes = [
        (1.1, 7.0, (ground.shadow(), 0.22)),
        (0.0, 6.0, (spoil, 1.0)),
        (0.0, 2.6, (rgb(0x564836), 1.0)),
    ];
    for (shift, width, ink) in passes {
        for trench in &trenches {
            canvas.line(&moved(trench, SHADE * shift), width, ink);
        }
    }
    hand_over(&mut canvas, sides);
    for by in [-19.0, -25.0] {
        wire(&mut canvas, &line(by, 2.0));
    }
    bunker(&mut canvas, posts[1], 9.0, ground);
    let forward = line(-6.0, 18.0);
    for &post in [forward.first(), forward.last()].into_iter().flatten() {
        bunker(&mut canvas, post, 6.2, ground);
    }
    canvas
}
