//! The map and everything that stands on it.

mod fog;
mod geometry;
mod highlights;
mod lens;
mod names;
mod plate;
mod terrain;
mod token;
mod towns;

pub use geometry::{centre_of, extent, hex_at};
pub use lens::{Distance, Legible, Lens};
pub use token::{Look, Tokens};

use super::{
    Stage,
    gallery::{Face, Fonts},
    play::{Session, Shown},
};
use crate::domain::Hex;
use bevy::{prelude::*, sprite::Text2dShadow};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        lens::plugin,
        terrain::plugin,
        fog::plugin,
        towns::plugin,
        names::plugin,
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
    Sheet = 0,
    Terrain,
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

/// Points the camera at the main body of the viewer's army.
pub fn look_at_army(world: &mut World) {
    const BODY: u16 = 5;
    let view = world.resource::<Session>().view();
    let size = extent(view.grid());
    let around = |hex: Hex| {
        let near = view
            .own_units()
            .filter(move |it| it.hex.distance(hex) <= BODY);
        near.map(|it| centre_of(it.hex))
    };
    // The middle of a scattered army may be empty country.
    let bodies = view.own_units().map(|unit| around(unit.hex));
    let middle = bodies
        .max_by_key(|body| body.clone().count())
        .map_or(size / 2.0, |body| {
            body.clone().sum::<Vec2>() / body.count() as f32
        });
    world.resource_mut::<Lens>().frame(size, middle);
}
