//! A unit's plate. Each stays within a share of its hex, so that no two ever touch.

use super::{appearance::Appearance, camera::ZoomLevel, style::side_colour};
use crate::app::{
    content::{Graphic, Shape, Textures},
    ui::{Fonts, Typeface, theme},
};
use bevy::prelude::*;

const SIZE: Vec2 = Vec2::new(44.0, 27.0);
const BADGE: f32 = 19.0;
const STAR_PITCH: f32 = 12.0;
/// From the plate's middle to that of a row of marks above or below it.
const ROW: f32 = 18.0;

/// Offsets have y running down, as the board has.
pub struct Plate {
    /// From the hex's centre.
    centre: Vec2,
    scale: f32,
    marks: Vec<(Mark, Vec2)>,
}

#[derive(Clone, Copy)]
enum Mark {
    Badge(&'static str, Color),
    Star,
}

impl Plate {
    pub fn of(look: &Appearance, level: ZoomLevel) -> Self {
        let (centre, scale) = match (level, look.stacked, look.flies()) {
            (ZoomLevel::Near, true, true) => (vec2(24.0, -23.0), 1.0),
            (ZoomLevel::Near, ..) => (vec2(0.0, 35.0), 1.0),
            (ZoomLevel::Middle, true, true) => (vec2(26.0, -29.0), 1.35),
            (ZoomLevel::Middle, ..) => (vec2(0.0, 30.0), 1.35),
            (ZoomLevel::Far, true, true) => (vec2(0.0, -24.0), 1.7),
            (ZoomLevel::Far, true, false) => (vec2(0.0, 24.0), 1.7),
            (ZoomLevel::Far, false, _) => (vec2(0.0, 10.0), 2.0),
        };
        let marks = match level {
            ZoomLevel::Near => marks(look),
            ZoomLevel::Middle | ZoomLevel::Far => Vec::new(),
        };
        Self {
            centre,
            scale,
            marks,
        }
    }

    /// What it covers, on a hex whose centre is `hex`.
    pub fn parts(&self, hex: Vec2) -> impl Iterator<Item = Rect> {
        let centre = hex + self.centre;
        let mark = move |&(mark, at): &(Mark, Vec2)| {
            let width = match mark {
                Mark::Badge(..) => BADGE,
                Mark::Star => STAR_PITCH + 2.0,
            };
            Rect::from_center_size(centre + at, Vec2::splat(width))
        };
        let body = Rect::from_center_size(centre, SIZE * self.scale);
        self.marks.iter().map(mark).chain([body])
    }

    pub fn spawn(
        &self,
        mut plate: EntityCommands,
        look: &Appearance,
        textures: &mut Textures,
        fonts: &Fonts,
    ) {
        let place = Transform::from_xyz(self.centre.x, -self.centre.y, 3.0);
        plate.insert((
            place.with_scale(vec3(self.scale, self.scale, 1.0)),
            Visibility::default(),
        ));
        let at = |spot: Vec2, layer: f32| Transform::from_xyz(spot.x, -spot.y, layer * 0.001);
        let shape = Graphic::Shape(Shape::Plate(look.side));
        let rim = if look.core {
            theme::BRASS
        } else {
            theme::PAPER
        };
        let dimmed = |colour: Color| colour.mix(&theme::RAISED, 0.6 * f32::from(look.is_spent()));
        let face = dimmed(side_colour(look.side));
        let digits = (
            Text2d::new(look.strength.to_string()),
            fonts.font(Typeface::Bold, 20.0),
        );
        plate
            .with_child((
                textures.sprite(&shape, SIZE, dimmed(rim)),
                at(Vec2::ZERO, 1.0),
            ))
            .with_child((
                textures.sprite(&shape, [39.5, 23.0], face),
                at(Vec2::ZERO, 2.0),
            ))
            .with_child((digits, at(Vec2::ZERO, 5.0)));

        for &(mark, spot) in &self.marks {
            let layers = match mark {
                Mark::Badge(symbol, colour) => {
                    [("disc", BADGE, colour), (symbol, 14.0, theme::NIGHT)]
                }
                Mark::Star => [("star", BADGE, theme::NIGHT), ("star", 13.0, theme::BRASS)],
            };
            for ((symbol, size, colour), layer) in layers.into_iter().zip([3.0, 4.0]) {
                let sprite = textures.sprite(&Graphic::Icon(symbol), [size; 2], colour);
                plate.with_child((sprite, at(spot, layer)));
            }
        }
    }
}

fn marks(look: &Appearance) -> Vec<(Mark, Vec2)> {
    let [can_move, can_fire] = look.readiness.unwrap_or_default();
    let moves = can_move.then_some(Mark::Badge("arrow", theme::GOOD));
    let fires = can_fire.then_some(Mark::Badge("crosshair", theme::BRASS));
    let shortage = look.is_cut_off.then_some("cut-off").or(look.shortage);
    let shortage = shortage.map(|symbol| Mark::Badge(symbol, theme::BAD));
    let stars = (0..look.stars.get()).map(|_| Mark::Star);
    // Over another unit there is no room to either side.
    if look.flies() && look.stacked {
        let badges = [moves, fires, shortage].into_iter().flatten();
        return [in_a_row(badges, -ROW), in_a_row(stars, ROW)].concat();
    }
    let mut marks = in_a_row(stars.chain(shortage), -ROW);
    marks.extend(moves.map(|mark| (mark, vec2(-28.0, 0.0))));
    marks.extend(fires.map(|mark| (mark, vec2(28.0, 0.0))));
    marks
}

fn in_a_row(marks: impl Iterator<Item = Mark> + Clone, y: f32) -> Vec<(Mark, Vec2)> {
    let width = |mark| match mark {
        Mark::Badge(..) => BADGE - 2.0,
        Mark::Star => STAR_PITCH - 2.0,
    };
    let mut edge = -marks.clone().map(width).sum::<f32>() / 2.0;
    let place = |mark| {
        edge += width(mark);
        (mark, vec2(edge - width(mark) / 2.0, y))
    };
    marks.map(place).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::board::centre_of,
        domain::{Facing, Grid, Stars},
        rules::tests::{Field, our},
    };

    #[test]
    fn no_plate_touches_another_however_full_the_map() {
        let field = Field::open().ours("tank", (0, 0));
        let play = field.ours("dive-bomber", (0, 0)).start();
        let veteran = |number, stacked| Appearance {
            stacked,
            stars: Stars::MAX,
            readiness: Some([true; 2]),
            shortage: Some("fuel"),
            ..Appearance::of(play.unit(our(number)), Facing::Left)
        };
        let looks = [veteran(0, false), veteran(0, true), veteran(1, true)];
        let grid = Grid::new(3, 3).unwrap();
        let middle = grid.hex(1, 1).unwrap();
        for level in [ZoomLevel::Near, ZoomLevel::Middle, ZoomLevel::Far] {
            let touch = |(one, here): (&Appearance, _), (other, there): (&Appearance, _)| {
                let [one, other] = [one, other].map(|look| Plate::of(look, level));
                one.parts(centre_of(here)).any(|part| {
                    let mut others = other.parts(centre_of(there));
                    others.any(|rect| !rect.intersect(part).is_empty())
                })
            };
            assert!(
                !touch((&looks[1], middle), (&looks[2], middle)),
                "{level:?}"
            );
            for near in grid.neighbours(middle) {
                for (one, other) in looks.iter().flat_map(|a| looks.iter().map(move |b| (a, b))) {
                    assert!(!touch((one, middle), (other, near)), "{level:?}, {near}");
                }
            }
        }
    }
}
