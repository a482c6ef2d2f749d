//! Towns: houses along the roads that enter by the cell's sides, and along lanes between them.

use super::Cell;
use super::building::{Building, Roof, paint_buildings};
use super::canvas::Canvas;
use super::course::{Path, clearance, curve, hand_over};
use super::hex::{self, HexSides};
use super::noise::{Dice, ramp};
use super::palette::rgb;
use super::{river, road, trees};
use glam::{Vec2, vec2};

struct Style {
    roof: Roof,
    roofings: &'static [u32],
    walls: &'static [u32],
    landmark: (Roof, u32),
    paving: [u32; 3],

    trees: u8,
}

const TILED: Style = Style {
    roof: Roof::Gabled,
    roofings: &[
        0xa86e58, 0xa06652, 0xb27e62, 0x946454, 0xac765a, 0x82848a, 0x907462,
    ],
    walls: &[0xf0e6cc, 0xe2d4b4, 0xf4eee0],
    landmark: (Roof::Spire, 0x62807a),
    paving: [0xaaa288, 0x857c68, 0xbfc1c2],

    trees: 70,
};

const WHITEWASHED: Style = Style {
    roof: Roof::Flat,
    roofings: &[0xf4eedc, 0xeadfc4, 0xf6f2e6, 0xdcc6a0, 0xe6d2b0],
    walls: &[0xd8c4a0, 0xc8ac84],
    landmark: (Roof::Dome, 0xe8ece4),
    paving: [0xab9470, 0x8e7a5c, 0xbdb6a8],

    trees: 40,
};

struct TownPlan {
    streets: Vec<Path>,
    /// Kept clear like the streets, but more widely.
    water: Vec<Path>,
    buildings: Vec<Building>,
}

impl TownPlan {
    fn is_open(&self, point: Vec2, margin: f32) -> bool {
        clearance(&self.streets, point) > margin && clearance(&self.water, point) > margin + 4.8
    }

    fn build(&mut self, building: Building) -> bool {
        let fits = hex::outside(building.centre) < -5.0
            && !self.buildings.iter().any(|other| other.overlaps(&building))
            && self.is_open(building.centre, building.half.y + 1.5)
            && building
                .corners()
                .iter()
                .all(|&corner| self.is_open(corner, 2.0));
        self.buildings.extend(fits.then_some(building));
        fits
    }

    /// Lanes out from the square wherever no road leaves it, and side streets at right angles.
    fn lay_lanes(&mut self, dice: &mut Dice) {
        for _ in 0..24 {
            let heading = dice.heading();
            let end = heading * vec2(50.0, 43.0);
            if clearance(&self.streets, end).min(clearance(&self.water, end) * 1.3) > 44.0 {
                self.streets
                    .push(curve(Vec2::ZERO, heading, end, heading, dice.spread(3.0)));
            }
        }
        for street in self.streets.clone() {
            for hand in [-1.0, 1.0] {
                let from = street[street.len() / 2 + dice.pick(&[0, 2, 4]) - 2];
                let heading =
                    Vec2::from_angle(hand * dice.between(1.1, 1.6)).rotate(from.normalize());
                let end = from + heading * dice.between(20.0, 30.0);
                if hex::outside(end) < -5.0 && clearance(&self.streets, end) > 17.0 {
                    self.streets.push(curve(from, heading, end, heading, 0.0));
                }
            }
        }
    }

    fn raise_landmark(&mut self, style: &Style, dice: &mut Dice) {
        let (roof, roofing) = style.landmark;
        for _ in 0..60 {
            let along = Vec2::from_angle(dice.spread(0.5));
            let nave = Building {
                half: vec2(8.0, 4.2),
                height: 5.0,
                roofing: rgb(roofing),
                ..house(style, dice.within(24.0), along, dice)
            };
            if self.build(nave) {
                let centre = nave.centre - along * 5.0 + Vec2::Y * 2.6;
                let (half, height) = if roof == Roof::Spire {
                    (3.0, 11.0)
                } else {
                    (4.6, 6.5)
                };
                self.buildings.push(Building {
                    centre,
                    half: Vec2::splat(half),
                    height,
                    roof,
                    ..nave
                });
                return;
            }
        }
    }

    /// Houses front the streets, wall to wall in the middle and thinning out at the edge.
    fn line_streets(&mut self, style: &Style, dice: &mut Dice) {
        let streets = [self.streets.clone(), self.water.clone()].concat();
        let mut fronts: Vec<&[Vec2]> = streets
            .iter()
            .flat_map(|street| street.windows(2))
            .collect();
        fronts.sort_by(|a, b| a[0].length().total_cmp(&b[0].length()));
        for setback in [2.9, 7.8, 11.0, 16.0] {
            for front in &fronts {
                let along = (front[1] - front[0]).normalize_or(Vec2::X);
                for hand in [-1.0, 1.0] {
                    let mut house = house(style, front[0], along, dice);
                    if dice.chance(0.2) {
                        // Gable end to the street.
                        house.along = along.perp();
                        house.centre += along.perp() * hand * (house.half.x - house.half.y);
                    }
                    house.centre += along.perp() * hand * (house.half.y + setback);
                    if dice.chance(
                        ramp(
                            68.0,
                            42.0,
                            (house.centre * vec2(0.88, 1.0)).length() + setback,
                        )
                        .powi(2),
                    ) {
                        self.build(house);
                    }
                }
            }
        }
    }
}

fn house(style: &Style, centre: Vec2, along: Vec2, dice: &mut Dice) -> Building {
    Building {
        centre,
        along,
        half: vec2(dice.between(3.3, 5.8), dice.between(2.6, 3.3)),
        height: dice.between(2.8, 4.4),
        roof: style.roof,
        roofing: rgb(dice.pick(style.roofings)) * dice.between(0.95, 1.04),
        walls: rgb(dice.pick(style.walls)),
    }
}

fn paint_town(cell: &mut Cell, style: &Style, roads: HexSides, water: Vec<Path>) -> Canvas {
    let ground = cell.ground;
    let dice = &mut cell.dice;
    let highways = road::CROSSINGS.arms(roads, Vec2::ZERO, 2.0, dice);
    let mut plan = TownPlan {
        streets: highways.clone(),
        water,
        buildings: Vec::new(),
    };
    plan.lay_lanes(dice);
    plan.streets
        .push((0..12).map(|_| dice.within(4.0)).collect());
    plan.raise_landmark(style, dice);
    plan.streets.pop();
    plan.line_streets(style, dice);

    let mut canvas = Canvas::cell();
    let paving = ground.colour(style.paving);
    for (radius, alpha) in [(11.5, 0.2), (9.5, 0.3), (7.5, 0.55)] {
        canvas.discs(
            plan.buildings
                .iter()
                .map(|building| (building.centre, radius)),
            (paving, alpha),
        );
    }
    let street = road::gravel(ground).lerp(paving, 0.2);
    for lane in &plan.streets[highways.len()..] {
        canvas.line(lane, 3.4, (street, 0.9));
    }
    road::paint_roads(&mut canvas, &highways, ground);
    canvas.disc(Vec2::ZERO, 5.5, (street, 1.0));
    hand_over(&mut canvas, roads);
    for _ in 0..style.trees {
        let foot = dice.within(48.0);
        if plan.is_open(foot, 5.0)
            && plan
                .buildings
                .iter()
                .all(|building| building.centre.distance(foot) > 6.5)
        {
            trees::tree(&mut canvas, foot, dice.between(2.4, 4.0), ground, dice);
        }
    }
    paint_buildings(&mut canvas, plan.buildings, ground);
    canvas
}

pub fn town(cell: &mut Cell) -> Canvas {
    paint_town(cell, &TILED, cell.sides(), Vec::new())
}

pub fn desert_town(cell: &mut Cell) -> Canvas {
    paint_town(cell, &WHITEWASHED, cell.sides(), Vec::new())
}

/// A town that leaves room for a river between the cell's sides.
fn on_river(cell: &mut Cell, style: &Style) -> Canvas {
    let water = river::CROSSINGS.arms(cell.sides(), Vec2::ZERO, 0.0, &mut cell.dice);
    paint_town(cell, style, HexSides(0), water)
}

pub fn riverside(cell: &mut Cell) -> Canvas {
    on_river(cell, &TILED)
}

pub fn desert_riverside(cell: &mut Cell) -> Canvas {
    on_river(cell, &WHITEWASHED)
}
