//! Seamless tiles of falling rain and snow.

use std::{io, path::Path};

use super::{
    dice::Dice,
    pen::{Pen, WHITE, circle, linear, placed, polyline, radial},
};
use crate::sheet::{to_image, write_png};

const SIDE: f32 = 256.;

pub fn paint(assets: &Path) -> io::Result<()> {
    write_png(
        &assets.join("rain.png"),
        &to_image(&tile(9, raindrop).pixmap),
    )?;
    write_png(
        &assets.join("snow.png"),
        &to_image(&tile(10, snowflake).pixmap),
    )
}

/// Strews one particle in each square of a grid. A particle is drawn at the origin, given its nearness.
fn tile(squares: u8, particle: fn(&mut Pen, f32)) -> Pen {
    let mut pen = Pen::new(SIDE as u32, SIDE as u32);
    let mut dice = Dice::new(squares.into());
    for square in 0..squares * squares {
        let [x, y] = [square % squares, square / squares]
            .map(|line| (f32::from(line) + dice.between(0., 1.)) * SIDE / f32::from(squares));
        let nearness = dice.between(0., 1.).powi(2);
        // Copies in the eight neighbouring tiles carry a particle across the edges.
        for across in [-SIDE, 0., SIDE] {
            for down in [-SIDE, 0., SIDE] {
                pen.within(placed((x + across, y + down), 0., 1.), |pen| {
                    particle(pen, nearness)
                });
            }
        }
    }
    pen
}

fn raindrop(pen: &mut Pen, nearness: f32) {
    const WATER: u32 = 0xdce8f4;
    let length = 16. + 20. * nearness;
    let tail = (length * 0.25, -length);
    let head = (0., 0.);
    let streak = linear(
        tail,
        head,
        &[(0., WATER, 0.), (1., WATER, 0.4 + 0.4 * nearness)],
    );
    pen.stroke(&polyline([tail, head]), 1.1 + 0.6 * nearness, &streak);
}

fn snowflake(pen: &mut Pen, nearness: f32) {
    let radius = 1.6 + 2.6 * nearness;
    let soft = [(0.45, WHITE, 0.7 + 0.3 * nearness), (1., WHITE, 0.)];
    pen.fill(
        &circle(0., 0., radius),
        &radial((0., 0.), (radius, radius), &soft),
    );
}
