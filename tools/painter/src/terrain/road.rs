//! Roads and bridges.

use super::Cell;
use super::canvas::{Canvas, SHADE, moved};
use super::course::{Crossings, Path, complete, hand_over};
use super::palette::{Colour, Ground};
use glam::Vec2;

/// On the other side of the middle from the rivers.
pub const CROSSINGS: Crossings = Crossings {
    shift: [-5.0, -5.0, 5.0],
    slant: [-0.1, 0.08, -0.08],
};

pub fn gravel(ground: Ground) -> Colour {
    ground.colour([0xe3d7b6, 0xb8a686, 0xb0a393])
}

pub fn paint_roads(canvas: &mut Canvas, paths: &[Path], ground: Ground) {
    let ditch = ground.colour([0x7c6a4a, 0x54462f, 0x6c6a6c]);
    let verge = ground.colour([0xc4b88a, 0x74644a, 0xf4f6f8]);
    let passes = [
        (10.0, (verge, 0.3)),
        (6.8, (ditch, 0.72)),
        (4.2, (gravel(ground), 1.0)),
    ];
    for (width, ink) in passes {
        for path in paths {
            canvas.line(path, width, ink);
        }
    }
    for path in paths {
        canvas.line(path, 0.9, (ditch, ground.choose([0.1, 0.3, 0.2])));
    }
}

pub fn road(cell: &mut Cell) -> Canvas {
    let sides = cell.sides();
    let hub = match sides.count() {
        2 => CROSSINGS.easy_hub(sides) * 1.12 + cell.dice.within(5.5),
        _ => CROSSINGS.easy_hub(sides) * 0.5,
    };
    let mut arms = CROSSINGS.arms(sides, hub, 1.0, &mut cell.dice);
    if arms.is_empty() {
        arms.push(vec![Vec2::new(-22.0, 6.0), Vec2::new(22.0, -6.0)]);
    }
    let mut canvas = Canvas::cell();
    paint_roads(&mut canvas, &arms, cell.ground);
    hand_over(&mut canvas, sides);
    canvas
}

pub fn bridge(cell: &mut Cell) -> Canvas {
    const HALF_SPAN: f32 = 14.0;
    let sides = cell.sides();
    let ground = cell.ground;
    let mut arms = CROSSINGS.arms(sides, Vec2::ZERO, 0.0, &mut cell.dice);
    // A bridge needs both its ends, even where the road goes no further.
    complete(&mut arms, Vec2::ZERO, 24.0, Vec2::X);
    let mut canvas = Canvas::cell();
    paint_roads(&mut canvas, &arms, ground);
    let deck = |arm: &Path| {
        arm.iter()
            .copied()
            .filter(|point| point.length() < HALF_SPAN)
            .collect()
    };
    let decks: Vec<Path> = arms.iter().map(deck).collect();
    let stone = ground.concrete();
    let passes = [
        (3.0, 12.0, (ground.shadow(), 0.4)),
        (0.0, 13.2, (stone * 0.4, 1.0)),
        (0.0, 11.2, (stone * 1.17, 1.0)),
        (0.0, 6.8, (stone * 0.5, 1.0)),
        (0.0, 5.2, (gravel(ground) * 0.93, 1.0)),
    ];
    for (shift, width, ink) in passes {
        for deck in &decks {
            canvas.band(&moved(deck, SHADE * shift), width, ink);
        }
        canvas.disc(SHADE * shift, width / 2.0, ink);
    }
    hand_over(&mut canvas, sides);
    canvas
}
