//! Units on the board: a miniature and a plate.

use super::{
    appearance::Appearance,
    camera::{BoardCamera, ZoomLevel},
    geometry::{HEX, centre_of},
    plate::Plate,
    style::roundel,
};
use crate::{
    app::{
        content::{Graphic, Shape, Textures},
        game::{BattleOpened, GameState, ShownBattle},
        platform::{Redraw, Stage},
        ui::{Fonts, theme},
    },
    domain::{Facing, Hex},
    rules::UnitId,
};
use bevy::{platform::collections::HashMap, prelude::*};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Tokens>()
        .add_observer(clear)
        .add_systems(OnExit(GameState::Battle), |mut tokens: ResMut<Tokens>| {
            tokens.0.clear()
        })
        .add_systems(
            Update,
            (
                set_out
                    .run_if(resource_exists_and_changed::<ShownBattle>)
                    .in_set(Stage::Board),
                dress.in_set(Stage::Draw),
            ),
        );
}

#[derive(Resource, Default)]
pub struct Tokens(HashMap<UnitId, Entity>);

impl Tokens {
    pub fn get(&self, unit: UnitId) -> Option<Entity> {
        self.0.get(&unit).copied()
    }

    pub fn spawn(&mut self, commands: &mut Commands, unit: UnitId, look: Appearance, hex: Hex) {
        self.0
            .insert(unit, commands.spawn((look.at(centre_of(hex)), look)).id());
    }

    pub fn despawn(&mut self, commands: &mut Commands, unit: UnitId) {
        self.0
            .remove(&unit)
            .inspect(|&token| commands.entity(token).despawn());
    }
}

/// Another battle's units may have the same ids.
fn clear(_: On<BattleOpened>, mut tokens: ResMut<Tokens>, mut commands: Commands) {
    for (_, token) in tokens.0.drain() {
        commands.entity(token).despawn();
    }
}

fn set_out(
    mut commands: Commands,
    shown: Res<ShownBattle>,
    mut tokens: ResMut<Tokens>,
    mut placed: Query<(&mut Appearance, &mut Transform, &mut Visibility)>,
) {
    let view = shown.view();
    let gone: Vec<_> = tokens
        .0
        .keys()
        .copied()
        .filter(|&id| view.unit(id).is_none())
        .collect();
    gone.into_iter()
        .for_each(|id| tokens.despawn(&mut commands, id));
    for unit in view.units() {
        let new = Appearance::in_place(
            view,
            unit,
            shown.battle.scenario().armies[unit.side()].facing,
        );
        match tokens
            .get(unit.id)
            .and_then(|token| placed.get_mut(token).ok())
        {
            Some((mut look, mut place, mut visibility)) => {
                place.set_if_neq(new.at(centre_of(unit.hex)));
                visibility.set_if_neq(Visibility::Inherited);
                look.set_if_neq(new);
            }
            None => tokens.spawn(&mut commands, unit.id, new, unit.hex),
        }
    }
}

fn dress(
    mut commands: Commands,
    tokens: Query<(Entity, Ref<Appearance>)>,
    mut textures: Textures,
    fonts: Res<Fonts>,
    camera: Res<BoardCamera>,
    mut last: Local<(u32, ZoomLevel)>,
    mut redraw: ResMut<Redraw>,
) {
    let now = (textures.edition(), camera.zoom_level());
    let is_all_new = std::mem::replace(&mut *last, now) != now;
    for (token, look) in tokens
        .iter()
        .filter(|(_, look)| is_all_new || look.is_changed())
    {
        commands.entity(token).despawn_children();
        if camera.zoom_level() != ZoomLevel::Far {
            model(&mut commands, token, &look, &mut textures);
        }
        emblems(
            &mut commands,
            token,
            &look,
            &mut textures,
            camera.zoom_level(),
        );
        let plate = commands.spawn(ChildOf(token));
        Plate::of(&look, camera.zoom_level()).spawn(plate, &look, &mut textures, &fonts);
        redraw.request();
    }
}

fn model(commands: &mut Commands, token: Entity, look: &Appearance, textures: &mut Textures) {
    let texture = textures.get(&Graphic::Miniature(look.equipment.clone()));
    let size = texture.span
        * match (look.stacked, look.flies()) {
            (true, true) => 0.66,
            (true, false) => 0.78,
            (false, _) => 0.92,
        };
    let color = if look.is_spent() {
        Color::srgb(0.72, 0.72, 0.72)
    } else {
        Color::WHITE
    };
    let flip_x = look.facing == Facing::Left;
    let miniature = Sprite {
        image: texture.image,
        custom_size: Some(size),
        color,
        flip_x,
        ..default()
    };
    commands.spawn((
        miniature,
        Transform::from_xyz(look.lift().x, -look.lift().y, 0.001),
        ChildOf(token),
    ));
    if look.flies() && !look.stacked {
        let shadow = textures.sprite(
            &Graphic::Shape(Shape::Shadow),
            [84.0, 20.0],
            Color::BLACK.with_alpha(0.4),
        );
        commands.spawn((shadow, Transform::from_xyz(8.0, -22.0, 0.0), ChildOf(token)));
    }
    if let Some(passenger) = &look.passenger {
        let model = textures.get(&Graphic::Miniature(passenger.clone()));
        let patch = textures.sprite(&Graphic::Icon("disc"), [52.0; 2], theme::PALE_GROUND);
        let model = Sprite {
            image: model.image,
            custom_size: Some(model.span * 0.42),
            flip_x,
            ..default()
        };
        let scale = if look.stacked { 0.6 } else { 1.0 };
        let place = Transform::from_xyz(
            look.lift().x - 24.0 * scale,
            24.0 * scale - look.lift().y,
            0.002,
        )
        .with_scale(vec3(scale, scale, 1.0));
        commands
            .spawn((patch, place, ChildOf(token)))
            .with_child((model, Transform::from_xyz(0.0, 2.0, 0.001)));
    }
}

/// A broken ring for being cut off, a figure for a leader, and a flag for a goal.
fn emblems(
    commands: &mut Commands,
    token: Entity,
    look: &Appearance,
    textures: &mut Textures,
    level: ZoomLevel,
) {
    let at = |spot: Vec2, z| (Transform::from_xyz(spot.x, -spot.y, z), ChildOf(token));
    if look.is_cut_off {
        let ring = Graphic::Shape(Shape::HexDashes);
        for (size, colour, z) in [(1.04, theme::NIGHT, -1.1), (1.0, theme::WARNING, -1.0)] {
            commands.spawn((
                textures.sprite(&ring, HEX * size, colour),
                at(Vec2::ZERO, z),
            ));
        }
    }
    // From close by, the plate has this badge.
    if look.is_cut_off && level != ZoomLevel::Near {
        let size = if level == ZoomLevel::Far { 56.0 } else { 42.0 };
        let badge = roundel(textures, "cut-off", size, [theme::BAD, theme::NIGHT]);
        commands.spawn((badge, at(vec2(-26.0, -18.0), 3.2)));
    }
    if look.has_leader && level != ZoomLevel::Far {
        let spot = look.lift()
            + if look.stacked {
                vec2(-22.0, -12.0)
            } else {
                vec2(0.0, -34.0)
            };
        let figure = roundel(textures, "person", 26.0, [theme::NIGHT, theme::BRASS]);
        commands.spawn((figure, at(spot, 3.0)));
    }
    if look.is_marked {
        let size = if level == ZoomLevel::Near { 26.0 } else { 36.0 };
        let spot = match (look.stacked, look.flies()) {
            (true, true) => vec2(-46.0, -22.0),
            (true, false) => vec2(44.0, 8.0),
            (false, _) => vec2(34.0, -24.0),
        };
        let colours = [theme::BRASS, theme::NIGHT];
        commands.spawn((roundel(textures, "flag", size, colours), at(spot, 3.1)));
    }
}
