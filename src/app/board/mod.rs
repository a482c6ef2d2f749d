//! The map and everything that stands on it.

mod fog;
mod geometry;
mod highlights;
mod lens;
mod terrain;
mod token;
mod towns;

pub use geometry::{centre_of, extent, hex_at};
pub use lens::{Legible, Lens};
pub use token::{Look, Tokens};

use super::{
    Stage,
    gallery::{Face, Fonts},
    play::{Session, Shown},
};
use bevy::{prelude::*, sprite::Text2dShadow};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        lens::plugin,
        terrain::plugin,
        fog::plugin,
        towns::plugin,
        token::plugin,
        highlights::plugin,
    ))
    .add_systems(
        Update,
        clear_board
            .run_if(resource_removed::<Shown>)
            .in_set(Stage::Board),
    );
}

/// Goes when the battle does.
#[derive(Component, Default)]
pub struct OnBoard;

/// What is drawn over what.
#[derive(Clone, Copy)]
pub enum Depth {
    Terrain = 0,
    Grid = 10,
    Fog,
    Wash,
    Ring,
    Path,
    SurfaceUnit = 20,
    Label = 25,
    Flag,
    Aircraft = 30,
    Odds = 40,
    Effect,
    Floater,
}

impl Depth {
    /// At a point on the board, where y runs down the page.
    pub fn at(self, point: Vec2) -> Transform {
        Transform::from_xyz(point.x, -point.y, self as u8 as f32)
    }
}

/// Text that reads against any ground.
pub fn lettering(
    fonts: &Fonts,
    text: impl Into<String>,
    face: Face,
    size: f32,
    colour: Color,
) -> impl Bundle {
    let shadow = Text2dShadow {
        offset: vec2(1.0, -1.0) * (size / 13.0).round(),
        color: Color::BLACK.with_alpha(0.9),
    };
    (
        Text2d::new(text),
        fonts.font(face, size),
        TextColor(colour),
        shadow,
    )
}

fn clear_board(mut commands: Commands, things: Query<Entity, With<OnBoard>>) {
    things
        .iter()
        .for_each(|entity| commands.entity(entity).despawn());
}

/// Takes the units off the board, for another battle's to be set out.
pub fn clear_pieces(world: &mut World) {
    for entity in world.resource_mut::<Tokens>().take_all() {
        world.despawn(entity);
    }
}

/// Points the camera at where the viewer's army meets the enemy.
pub fn look_at_army(world: &mut World) {
    let view = world.resource::<Session>().view();
    let own: Vec<_> = view.own_units().map(|unit| centre_of(unit.hex)).collect();
    let size = extent(view.grid());
    let middle = if own.is_empty() {
        size / 2.0
    } else {
        own.iter().sum::<Vec2>() / own.len() as f32
    };
    // The middle of a scattered army may be empty country, so the nearest unit stands in for it.
    let nearest = own
        .into_iter()
        .min_by(|a, b| a.distance(middle).total_cmp(&b.distance(middle)));
    world
        .resource_mut::<Lens>()
        .frame(size, nearest.map_or(middle, |unit| unit.lerp(middle, 0.3)));
}
