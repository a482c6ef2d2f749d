//! Units on the board: a miniature and a plate.

use super::{Depth, Distance, Lens, OnBoard, centre_of, plate::Plate};
use crate::{
    app::{
        Stage,
        gallery::{Pic, Pictures, Shape},
        platform::Awake,
        play::Shown,
        ui::theme,
    },
    domain::*,
    rules::{Unit, UnitId, View},
};
use bevy::{platform::collections::HashMap, prelude::*};
use std::sync::Arc;

/// How near an enemy must be for a unit to turn towards it.
const NOTICE_RANGE: u8 = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Tokens>()
        .add_systems(
            Update,
            set_out
                .run_if(resource_exists_and_changed::<Shown>)
                .in_set(Stage::Board),
        )
        .add_systems(
            Update,
            (|mut tokens: ResMut<Tokens>| _ = tokens.take_all()).run_if(resource_removed::<Shown>),
        )
        .add_systems(Update, dress.in_set(Stage::Interface));
}

#[derive(Resource, Default)]
pub struct Tokens(HashMap<UnitId, Entity>);

/// All that a token shows. Changing it redraws the token.
#[derive(Component, Clone, PartialEq)]
#[require(OnBoard, Transform, Visibility)]
pub struct Look {
    pub equipment: Arc<Equipment>,
    pub strength: u8,
    pub facing: Facing,
    /// It shares its hex with a unit on the other level.
    pub stacked: bool,
    /// Who is aboard, for a sea or air transport.
    pub(super) passenger: Option<Arc<Equipment>>,
    pub(super) side: Side,
    pub(super) stars: Stars,
    pub(super) core: bool,
    /// Whether it can still move, and fire; `None` outside its owner's turn.
    pub(super) readiness: Option<[bool; 2]>,
    pub(super) shortage: Option<&'static str>,
    /// So that a move redraws what depends on where units stand.
    pub(super) hex: Hex,
}

impl Look {
    pub fn of(unit: &Unit, facing: Facing) -> Self {
        Self {
            equipment: unit.equipment().clone(),
            strength: unit.strength().get(),
            facing,
            stacked: false,
            passenger: unit.is_aboard().then(|| unit.formation.equipment.clone()),
            side: unit.side(),
            stars: unit.stars(),
            core: false,
            readiness: None,
            shortage: None,
            hex: unit.hex,
        }
    }

    fn in_place(view: View, unit: &Unit, usual: Facing) -> Self {
        let near = view
            .grid()
            .within(unit.hex, NOTICE_RANGE)
            .flat_map(|hex| view.units_at(hex));
        let foes =
            near.filter(|other| other.side() != unit.side() && other.hex.col() != unit.hex.col());
        let foe = foes.min_by_key(|foe| foe.hex.distance(unit.hex));
        let facing = foe.map_or(usual, |foe| {
            if foe.hex.col() < unit.hex.col() {
                Facing::Left
            } else {
                Facing::Right
            }
        });
        let is_own = unit.side() == view.side();
        let is_acting = is_own && view.active_side() == unit.side() && !view.is_deploying();
        let vehicles = [unit.equipment()]
            .into_iter()
            .chain(&unit.formation.transport);
        let is_mobile = vehicles.map(|it| it.mobility.points()).max() > Some(MovePoints::ZERO);
        let can_move = !unit.activity.done_moving && !unit.is_out_of_fuel() && is_mobile;
        let can_strike =
            !unit.activity.done_firing && unit.has_ammo() || !view.landings(unit).is_empty();
        Self {
            stacked: view.units_at(unit.hex).count() > 1,
            core: is_own && unit.formation.core,
            readiness: is_acting.then_some([can_move, can_strike]),
            shortage: shortage(unit).filter(|_| is_own),
            ..Self::of(unit, facing)
        }
    }

    pub fn flies(&self) -> bool {
        self.equipment.element() == Element::Air
    }

    pub fn is_spent(&self) -> bool {
        self.readiness == Some([false; 2])
    }

    /// Nearer the bottom of the page is nearer the eye.
    pub fn at(&self, point: Vec2) -> Transform {
        let mut place = if self.flies() {
            Depth::Aircraft
        } else {
            Depth::SurfaceUnit
        }
        .at(point);
        place.translation.z += point.y / 10_000.0;
        place
    }

    /// From the hex's centre to the miniature's, on the board.
    pub fn lift(&self) -> Vec2 {
        match (self.flies(), self.stacked) {
            (true, true) => vec2(-22.0, -25.0),
            (true, false) => vec2(0.0, -10.0),
            (false, true) => vec2(0.0, 8.0),
            (false, false) => vec2(0.0, -3.0),
        }
    }
}

fn shortage(unit: &Unit) -> Option<&'static str> {
    let two_moves = 2 * u16::from(unit.equipment().mobility.points().0);
    let is_dry = |fuel: Fuel| Some(fuel) < unit.formation.tank() && fuel.0 < two_moves;
    if unit.ammo() < unit.max_ammo() && unit.ammo().0 <= 1 {
        Some("ammo")
    } else {
        unit.fuel().is_some_and(is_dry).then_some("fuel")
    }
}

impl Tokens {
    pub fn get(&self, unit: UnitId) -> Option<Entity> {
        self.0.get(&unit).copied()
    }

    pub fn spawn(&mut self, commands: &mut Commands, unit: UnitId, look: Look, hex: Hex) {
        self.0
            .insert(unit, commands.spawn((look.at(centre_of(hex)), look)).id());
    }

    pub fn despawn(&mut self, commands: &mut Commands, unit: UnitId) {
        self.0
            .remove(&unit)
            .inspect(|&token| commands.entity(token).despawn());
    }

    pub(super) fn take_all(&mut self) -> Vec<Entity> {
        self.0.drain().map(|(_, entity)| entity).collect()
    }
}

fn set_out(
    mut commands: Commands,
    shown: Res<Shown>,
    mut tokens: ResMut<Tokens>,
    mut placed: Query<(&mut Look, &mut Transform, &mut Visibility)>,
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
        let new = Look::in_place(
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
    tokens: Query<(Entity, Ref<Look>)>,
    mut pictures: Pictures,
    lens: Res<Lens>,
    mut last: Local<(u32, Distance)>,
    mut awake: ResMut<Awake>,
) {
    let now = (pictures.edition(), lens.distance());
    let is_all_new = std::mem::replace(&mut *last, now) != now;
    for (token, look) in tokens
        .iter()
        .filter(|(_, look)| is_all_new || look.is_changed())
    {
        commands.entity(token).despawn_children();
        if lens.distance() != Distance::Far {
            model(&mut commands, token, &look, &mut pictures);
        }
        let plate = commands.spawn(ChildOf(token));
        Plate::of(&look, lens.distance()).engrave(plate, &look, &mut pictures);
        awake.stay();
    }
}

fn model(commands: &mut Commands, token: Entity, look: &Look, pictures: &mut Pictures) {
    let texture = pictures.get(&Pic::Miniature(look.equipment.clone()));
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
        let shadow = pictures.sprite(
            &Pic::Shape(Shape::Shadow),
            [84.0, 20.0],
            Color::BLACK.with_alpha(0.4),
        );
        commands.spawn((shadow, Transform::from_xyz(8.0, -22.0, 0.0), ChildOf(token)));
    }
    if let Some(passenger) = &look.passenger {
        let model = pictures.get(&Pic::Miniature(passenger.clone()));
        let patch = pictures.sprite(&Pic::Icon("disc"), [52.0; 2], theme::PALE_GROUND);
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
