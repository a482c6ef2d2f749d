//! Roads and bridges.

use super::Cell;
use super::canvas::{Canvas, SHADE, moved};
use super::course::{Gates, Path, hand_over};
use super::palette::Ground;
use glam::Vec2;

/// On the other side of the middle from the rivers.
pub const GATES: Gates = Gates {
    shift: [-5.0, -5.0, 5.0],
    slant: [0.0; 3],
};

pub fn surface(ground: Ground) -> super::palette::Colour {
    ground.colour([0xe0d2a8, 0xb39f7c, 0xb0a393])
}

pub fn paint_roads(canvas: &mut Canvas, paths: &[Path], ground: Ground) {
    let ditch = ground.colour([0x6d6040, 0x43382a, 0x6c6a6c]);
    let verge = ground.colour([0xb8b27e, 0x74644a, 0xf4f6f8]);
    let passes = [
        (10.0, (verge, 0.3)),
        (6.6, (ditch, 0.6)),
        (4.4, (surface(ground), 1.0)),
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
        2 => GATES.easy_hub(sides) * 1.12 + cell.dice.within(3.0),
        _ => GATES.easy_hub(sides) * 0.5,
    };
    let mut arms = GATES.arms(sides, hub, 1.2, &mut cell.dice);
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
    let (sides, ground) = (cell.sides(), cell.ground);
    let mut arms = GATES.arms(sides, Vec2::ZERO, 0.0, &mut cell.dice);
    // A bridge needs both its ends, even where the road goes no further.
    while arms.len() < 2 {
        let far = arms.first().map_or(Vec2::X, |arm| -arm[0].normalize());
        arms.push(
            (0..=12u8)
                .rev()
                .map(|step| far * 2.0 * f32::from(step))
                .collect(),
        );
    }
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
        (2.6, 11.0, (ground.shadow(), 0.4)),
        (0.0, 12.0, (stone * 0.36, 1.0)),
        (0.0, 10.0, (stone * 1.17, 1.0)),
        (0.0, 6.8, (stone * 0.5, 1.0)),
        (0.0, 5.2, (surface(ground) * 0.93, 1.0)),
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
