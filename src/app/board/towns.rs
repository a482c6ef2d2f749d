//! Flags, objectives and place names.

use super::{Depth, Legible, OnBoard, centre_of, geometry::HEX, lettering};
use crate::{
    app::{
        Stage,
        gallery::{Face, Pic, Pictures, Shape},
        play::Shown,
        ui::theme,
    },
    domain::{Hex, Map, NationId, Scenario},
    rules::Town,
};
use bevy::{platform::collections::HashMap, prelude::*};
use std::sync::Arc;

const FLAG: Vec2 = Vec2::new(33.0, 22.0);
const FLAG_CORNER: Vec2 = Vec2::new(-30.0, -33.0);
/// A name on more hexes than this is a kind of terrain, not a place.
const MOST_HEXES_A_TOWN: usize = 9;
const MOST_HEXES_A_LANDMARK: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        mark_towns
            .run_if(resource_exists::<Shown>)
            .in_set(Stage::Board),
    );
}

/// The parent of all marks, with what they were made for.
#[derive(Component)]
#[require(OnBoard, Transform, Visibility)]
struct Marks {
    scenario: Arc<Scenario>,
    edition: u32,
    flags: Vec<(Option<NationId>, Entity)>,
}

fn mark_towns(
    mut commands: Commands,
    shown: Res<Shown>,
    mut marks: Option<Single<(Entity, &mut Marks)>>,
    mut pictures: Pictures,
) {
    let (scenario, towns) = (shown.battle.scenario(), shown.view().towns());
    let owner = |town: &Town| town.owner.as_ref().map(|nation| nation.id.clone());
    if let Some((root, marks)) = marks.as_deref_mut() {
        if Arc::ptr_eq(&marks.scenario, scenario) && marks.edition == pictures.edition() {
            for (town, (flown, flag)) in towns
                .iter()
                .zip(&mut marks.flags)
                .filter(|_| shown.is_changed())
            {
                if *flown != owner(town) {
                    commands.entity(*flag).despawn();
                    (*flown, *flag) = (
                        owner(town),
                        raise_flag(&mut commands, &mut pictures, *root, town),
                    );
                }
            }
            return;
        }
        commands.entity(*root).despawn();
    }

    let root = commands.spawn_empty().id();
    let flags = towns
        .iter()
        .map(|town| {
            (
                owner(town),
                raise_flag(&mut commands, &mut pictures, root, town),
            )
        })
        .collect();
    commands.entity(root).insert(Marks {
        scenario: scenario.clone(),
        edition: pictures.edition(),
        flags,
    });
    for town in towns.iter().filter(|town| town.objective) {
        let ring = pictures.sprite(&Pic::Shape(Shape::HexRing), HEX, theme::BRASS);
        commands.spawn((ring, Depth::Ring.at(centre_of(town.hex)), ChildOf(root)));
    }
    for (hex, name) in names(&scenario.map, towns) {
        let (face, size, colour, down_to, drop) = match shown.view().town(hex) {
            Some(town) if town.objective => {
                (Face::Bold, 12.0, Color::srgb_u8(255, 224, 140), 0.0, 61.0)
            }
            Some(_) => (Face::Bold, 11.0, Color::WHITE, 0.4, 60.0),
            None => (Face::Italic, 13.0, Color::srgb_u8(236, 242, 246), 0.4, 44.0),
        };
        let place = Depth::Label.at(centre_of(hex) + Vec2::Y * drop);
        let label = lettering(
            &pictures.fonts,
            format!("\u{a0}{name}\u{a0}"),
            face,
            size,
            colour,
        );
        let mut label = commands.spawn((label, place, Legible::Fixed { down_to }, ChildOf(root)));
        label.insert_if(TextBackgroundColor(theme::NIGHT.with_alpha(0.72)), || {
            face == Face::Bold
        });
    }
}

fn raise_flag(
    commands: &mut Commands,
    pictures: &mut Pictures,
    root: Entity,
    town: &Town,
) -> Entity {
    let place = Depth::Flag.at(centre_of(town.hex) + FLAG_CORNER);
    let legible = Legible::Below(if town.objective { 0.75 } else { 0.3 });
    let mut flag = commands.spawn((place, Visibility::default(), legible, ChildOf(root)));
    let layer = |x: f32, y: f32, z: f32| Transform::from_xyz(x, y, z);
    let (border, rim) = if town.objective {
        (theme::BRASS, 6.0)
    } else {
        (theme::NIGHT, 3.0)
    };
    if let Some(nation) = &town.owner {
        flag.with_child((Sprite::from_color(border, FLAG + rim), layer(0.0, 0.0, 0.0)));
        flag.with_child((
            pictures.sprite(&Pic::Flag(nation.clone()), FLAG, Color::WHITE),
            layer(0.0, 0.0, 0.1),
        ));
    }
    if town.objective {
        flag.with_child((
            pictures.sprite(&Pic::Icon("star"), [32.0; 2], theme::NIGHT),
            layer(-19.0, 11.0, 0.2),
        ));
        flag.with_child((
            pictures.sprite(&Pic::Icon("star"), [23.0; 2], theme::BRASS),
            layer(-19.0, 10.6, 0.3),
        ));
    }
    flag.id()
}

/// Each name once, objectives first, for a town that spreads over several hexes.
fn names<'a>(map: &'a Map, towns: &[Town]) -> Vec<(Hex, &'a str)> {
    let named = |hex: Hex| {
        map[hex]
            .name
            .as_deref()
            .filter(|name| *name != map[hex].terrain.name)
            .map(|name| (hex, name))
    };
    let mut uses = HashMap::<&str, usize>::new();
    map.grid()
        .hexes()
        .filter_map(named)
        .for_each(|(_, name)| *uses.entry(name).or_default() += 1);

    let (objectives, others): (Vec<_>, Vec<_>) = towns.iter().partition(|town| town.objective);
    let objectives = objectives.iter().filter_map(|town| named(town.hex));
    let is_a_place = |most| {
        let uses = &uses;
        move |(_, name): &(Hex, &str)| uses[*name] <= most
    };
    let others = others
        .iter()
        .filter_map(|town| named(town.hex))
        .filter(is_a_place(MOST_HEXES_A_TOWN));
    let landmarks = map
        .grid()
        .hexes()
        .filter_map(named)
        .filter(is_a_place(MOST_HEXES_A_LANDMARK));
    let mut labels: Vec<(Hex, &str)> = Vec::new();
    for (hex, name) in objectives.chain(others).chain(landmarks) {
        if !labels
            .iter()
            .any(|&(other, same)| same == name && other.distance(hex) <= 3)
        {
            labels.push((hex, name));
        }
    }
    labels
}
