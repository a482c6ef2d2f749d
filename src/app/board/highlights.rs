//! Reach, targets, and the preview of a move.

use super::{Depth, OnBoard, centre_of, geometry::HEX};
use crate::{
    app::{
        Stage,
        gallery::{Face, Pic, Pictures, Shape},
        platform::Awake,
        play::{Coach, Meaning, Mode, Selection, Session, Shown},
        ui::{mean_loss, theme},
    },
    domain::{Hex, Level},
    rules::{Command, Forecast, Unit},
};
use bevy::prelude::*;

const REACH: Color = Color::srgba(1.0, 1.0, 0.94, 0.72);
const MOUNTED: Color = Color::srgba(1.0, 0.82, 0.3, 0.8);
const STRANDED: Color = Color::srgba(1.0, 0.2, 0.14, 0.9);
const SITE: Color = Color::srgb(0.3, 0.85, 1.0);
const TARGET: Color = Color::srgb(1.0, 0.2, 0.12);

pub(super) fn plugin(app: &mut App) {
    let has_changed =
        |selection: Res<Selection>, coach: Res<Coach>| selection.is_changed() || coach.is_changed();
    app.add_systems(
        Update,
        highlight
            .run_if(resource_exists::<Shown>.and_then(has_changed))
            .in_set(Stage::Board),
    );
}

#[derive(Component)]
#[require(OnBoard)]
struct Highlight;

struct Brush<'w, 's, 'p> {
    commands: Commands<'w, 's>,
    pictures: Pictures<'p>,
}

fn highlight(
    mut commands: Commands,
    pictures: Pictures,
    old: Query<Entity, With<Highlight>>,
    (selection, coach): (Res<Selection>, Res<Coach>),
    (shown, session): (Res<Shown>, Res<Session>),
    mut awake: ResMut<Awake>,
) {
    old.iter()
        .for_each(|entity| commands.entity(entity).despawn());
    awake.stay();
    let (view, mut brush) = (shown.view(), Brush { commands, pictures });
    for stop in selection.reach.stops() {
        match stop.hex {
            hex if selection.stranded.contains(&hex) => brush.hex(hex, Shape::HexHatch, STRANDED),
            hex if stop.mounted => brush.hex(hex, Shape::HexHatch, MOUNTED),
            hex => brush.hex(hex, Shape::HexWash, REACH),
        }
    }
    for &hex in &selection.sites {
        brush.hex(hex, Shape::HexWash, SITE);
        brush.hex(hex, Shape::HexRing, SITE.with_alpha(0.7));
    }
    if view.is_deploying()
        && session.takes_orders().is_ok()
        && selection.sites.is_empty()
        && selection.mode == Mode::Orders
    {
        view.army()
            .deployment
            .iter()
            .for_each(|&hex| brush.hex(hex, Shape::HexWash, SITE.with_alpha(0.5)));
    }
    if let Some(unit) = selection.unit.and_then(|id| view.unit(id)) {
        brush.hex(unit.hex, Shape::HexWash, Color::WHITE);
        brush.hex(unit.hex, Shape::HexRing, Color::WHITE);
    }
    for (target, forecast) in selection
        .targets
        .iter()
        .filter_map(|(id, forecast)| Some((view.unit(*id)?, forecast)))
    {
        brush.odds(target, forecast, view.units_at(target.hex).count() > 1);
    }
    if let Some(Meaning::Order(Command::Move { to, .. })) = &selection.preview {
        brush.path(
            selection
                .reach
                .path(*to)
                .unwrap_or_default()
                .iter()
                .map(|stop| stop.hex),
        );
    }
    if let Some(spot) = selection.focus {
        let is_order = matches!(selection.preview, Some(Meaning::Order(_)));
        brush.hex(
            spot.hex,
            Shape::HexRing,
            Color::WHITE.with_alpha(if is_order { 1.0 } else { 0.3 }),
        );
    }
    if let Some(hex) = coach.pointer {
        brush.pointer(hex);
    }
}

impl Brush<'_, '_, '_> {
    fn hex(&mut self, hex: Hex, shape: Shape, colour: Color) {
        let depth = if shape == Shape::HexRing {
            Depth::Path
        } else {
            Depth::Wash
        };
        let sprite = self.pictures.sprite(&Pic::Shape(shape), HEX, colour);
        self.commands
            .spawn((Highlight, sprite, depth.at(centre_of(hex))));
    }

    /// An icon with a dark edge.
    fn mark(&mut self, symbol: &'static str, size: f32, colour: Color, place: Transform) {
        let edge = self
            .pictures
            .sprite(&Pic::Icon(symbol), [size + 8.0; 2], theme::NIGHT);
        let face = self.pictures.sprite(&Pic::Icon(symbol), [size; 2], colour);
        self.commands
            .spawn((Highlight, edge, place))
            .with_child((face, Transform::from_xyz(0.0, 0.0, 0.1)));
    }

    fn path(&mut self, hexes: impl ExactSizeIterator<Item = Hex>) {
        let length = hexes.len();
        for (hex, step) in hexes.zip(1..) {
            self.mark(
                "disc",
                if step == length { 30.0 } else { 15.0 },
                Color::WHITE,
                Depth::Odds.at(centre_of(hex)),
            );
        }
    }

    fn pointer(&mut self, hex: Hex) {
        let down = Quat::from_rotation_z(-std::f32::consts::FRAC_PI_2);
        self.mark(
            "arrow",
            54.0,
            theme::BRASS,
            Depth::Floater
                .at(centre_of(hex) - Vec2::Y * 84.0)
                .with_rotation(down),
        );
    }

    /// The expected losses: the attacker's, then the target's.
    fn odds(&mut self, target: &Unit, forecast: &Forecast, stacked: bool) {
        self.hex(target.hex, Shape::HexWash, TARGET);
        self.hex(target.hex, Shape::HexRing, TARGET.with_alpha(0.9));
        // Each place lies between the plates.
        let offset = match target.level() {
            Level::Air if stacked => vec2(-45.0, -40.0),
            Level::Surface if stacked => vec2(0.0, 4.0),
            _ => vec2(0.0, -40.0),
        };
        let chip = (
            Highlight,
            Sprite::from_color(theme::NIGHT, vec2(88.0, 23.0)),
            Depth::Odds.at(centre_of(target.hex) + offset),
        );
        let mut chip = self.commands.spawn(chip);
        let halves = [
            (-21.5, &forecast.attacker, target.side().enemy()),
            (21.5, &forecast.defender, target.side()),
        ];
        for (x, losses, side) in halves {
            chip.with_child((
                Sprite::from_color(theme::side(side), vec2(42.0, 20.0)),
                Transform::from_xyz(x, 0.0, 0.1),
            ));
            let figure = (
                Text2d::new(mean_loss(losses)),
                self.pictures.fonts.font(Face::Bold, 17.0),
            );
            chip.with_child((figure, Transform::from_xyz(x, 0.0, 0.2)));
        }
    }
}
