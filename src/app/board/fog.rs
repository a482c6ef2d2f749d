//! The shade over what the viewer cannot see: a small image, stretched so that its edges are soft.

use super::{
    geometry::{self, centre_of, extent},
    style::{Depth, OnBoard},
};
use crate::{
    app::{game::ShownBattle, platform::Stage},
    domain::HexMap,
};
use bevy::{
    asset::RenderAssetUsages,
    prelude::*,
    render::render_resource::{Extent3d, TextureDimension, TextureFormat},
};

/// In art pixels. It divides the steps between hexes, so one stamp fits them all.
const TEXEL: Vec2 = Vec2::new(15.0, 12.5);
const SHADE: [u8; 3] = [16, 20, 23];
const UNSEEN: u8 = 120;
const OUT_OF_BOUNDS: u8 = 190;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        shade
            .run_if(resource_exists_and_changed::<ShownBattle>)
            .in_set(Stage::Board),
    );
}

/// With the darkness of each hex.
#[derive(Component)]
#[require(OnBoard)]
struct Fog(HexMap<u8>);

fn shade(
    mut commands: Commands,
    shown: Res<ShownBattle>,
    old: Option<Single<(Entity, &Fog)>>,
    mut images: ResMut<Assets<Image>>,
) {
    let view = shown.view();
    let darkness = HexMap::from_fn(view.grid(), |hex| match view.map()[hex].playable {
        true if view.sees(hex) => 0,
        true => UNSEEN,
        false => OUT_OF_BOUNDS,
    });
    if let Some((entity, fog)) = old.as_deref() {
        if fog.0 == darkness {
            return;
        }
        commands.entity(*entity).despawn();
    }
    let veil = veil(&darkness, SHADE, Depth::Fog, &mut images);
    commands.spawn((Fog(darkness), veil));
}

/// A colour over the whole board, as opaque on each hex as `opacity` says.
pub(super) fn veil(
    opacity: &HexMap<u8>,
    colour: [u8; 3],
    depth: Depth,
    images: &mut Assets<Image>,
) -> (Sprite, Transform) {
    let size = extent(opacity.grid());
    let sprite = Sprite {
        image: images.add(paint(opacity, colour)),
        custom_size: Some(size),
        ..default()
    };
    (sprite, depth.at(size / 2.0))
}

fn paint(opacity: &HexMap<u8>, [red, green, blue]: [u8; 3]) -> Image {
    let size = (extent(opacity.grid()) / TEXEL).round().as_uvec2();
    let cell = (geometry::HEX / TEXEL).as_uvec2();
    let is_inside =
        |texel: &UVec2| geometry::is_inside((texel.as_vec2() + 0.5) * TEXEL - geometry::HEX / 2.0);
    let texels = (0..cell.y).flat_map(|y| (0..cell.x).map(move |x| uvec2(x, y)));
    let stamp: Vec<_> = texels.filter(is_inside).collect();

    let mut pixels = vec![[red, green, blue, 0]; size.element_product() as usize];
    for (hex, &alpha) in opacity.iter().filter(|&(_, &alpha)| alpha > 0) {
        let corner = ((centre_of(hex) - geometry::HEX / 2.0) / TEXEL)
            .round()
            .as_uvec2();
        stamp
            .iter()
            .map(|texel| corner + texel)
            .for_each(|at| pixels[(at.y * size.x + at.x) as usize][3] = alpha);
    }
    let extent = Extent3d {
        width: size.x,
        height: size.y,
        depth_or_array_layers: 1,
    };
    Image::new(
        extent,
        TextureDimension::D2,
        pixels.into_flattened(),
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::RENDER_WORLD,
    )
}
