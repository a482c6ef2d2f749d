//! The supply overlay: a side's sources and the ground that they reach, as far as the viewer knows.

use super::{
    fog::veil,
    geometry::centre_of,
    style::{Depth, OnBoard, roundel},
};
use crate::{
    app::{
        content::Textures,
        game::{BattleOpened, GameState, ShownBattle},
        platform::{Redraw, Stage},
        ui::theme,
    },
    domain::{Hex, HexMap, Side},
    rules::View,
};
use bevy::prelude::*;

const OPACITY: u8 = 60;
/// A little longer than a hex's side, so that the corners close.
const EDGE: f32 = 62.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<SupplyOverlay>()
        .add_observer(
            |wanted: On<ShowSupply>, mut overlay: ResMut<SupplyOverlay>| {
                *overlay = wanted.0;
            },
        )
        .add_observer(|_: On<BattleOpened>, mut overlay: ResMut<SupplyOverlay>| {
            *overlay = default();
        })
        .add_systems(
            Update,
            (wash, outline)
                .chain()
                .run_if(in_state(GameState::Battle))
                .in_set(Stage::Board),
        );
}

/// Whose supply is shown.
#[derive(Resource, Clone, Copy, Default, PartialEq, Eq)]
pub enum SupplyOverlay {
    #[default]
    Off,
    Own,
    Enemy,
}

#[derive(Event, Clone, Copy)]
pub struct ShowSupply(pub SupplyOverlay);

#[derive(Component, PartialEq)]
#[require(OnBoard, Transform, Visibility)]
pub struct SuppliedGround {
    pub hexes: HexMap<bool>,
    side: Side,
    colour: [u8; 3],
}

impl SupplyOverlay {
    fn ground(self, view: View) -> Option<SuppliedGround> {
        let (side, colour) = match self {
            Self::Off => return None,
            Self::Own => (view.side(), [70, 235, 150]),
            Self::Enemy => (view.side().enemy(), [255, 110, 200]),
        };
        Some(SuppliedGround {
            hexes: view.supplied_hexes(side),
            side,
            colour,
        })
    }
}

fn wash(
    mut commands: Commands,
    overlay: Res<SupplyOverlay>,
    shown: Res<ShownBattle>,
    old: Option<Single<(Entity, &SuppliedGround)>>,
    mut images: ResMut<Assets<Image>>,
    mut redraw: ResMut<Redraw>,
) {
    if !overlay.is_changed() && !shown.is_changed() {
        return;
    }
    let ground = overlay.ground(shown.view());
    if old.as_deref().map(|&(_, old)| old) == ground.as_ref() {
        return;
    }
    redraw.request();
    if let Some(&(entity, _)) = old.as_deref() {
        commands.entity(entity).despawn();
    }
    if let Some(ground) = ground {
        let hexes = &ground.hexes;
        let opacity = HexMap::from_fn(hexes.grid(), |hex| OPACITY * u8::from(hexes[hex]));
        let veil = veil(&opacity, ground.colour, Depth::Supply, &mut images);
        commands.spawn(ground).with_child(veil);
    }
}

fn outline(
    mut commands: Commands,
    shown: Res<ShownBattle>,
    new: Single<(Entity, &SuppliedGround), Added<SuppliedGround>>,
    mut textures: Textures,
) {
    let (root, ground) = *new;
    let mut root = commands.entity(root);
    let colour = Color::srgb_u8(ground.colour[0], ground.colour[1], ground.colour[2]);
    let grid = ground.hexes.grid();
    for inside in grid.hexes().filter(|&hex| ground.hexes[hex]) {
        for outside in grid.neighbours(inside).filter(|&hex| !ground.hexes[hex]) {
            for (width, colour, lift) in [(10.0, theme::NIGHT, 0.0), (5.0, colour, 0.1)] {
                let mut place = between(inside, outside);
                place.translation.z += lift;
                root.with_child((Sprite::from_color(colour, vec2(width, EDGE)), place));
            }
        }
    }
    for &hex in shown.view().supply_sources(ground.side) {
        let face = if ground.hexes[hex] {
            colour
        } else {
            theme::FAINT
        };
        let source = roundel(&mut textures, "supply", 46.0, [face, theme::NIGHT]);
        root.with_child((source, Depth::Ring.at(centre_of(hex))));
    }
}

/// For an upright bar that is to lie along the side that two hexes share.
fn between(one: Hex, other: Hex) -> Transform {
    let [one, other] = [one, other].map(centre_of);
    let across = (other - one).to_angle();
    Depth::Ring
        .at(one.midpoint(other))
        .with_rotation(Quat::from_rotation_z(-across))
}
