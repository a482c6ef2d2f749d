//! Reach, targets, and the preview of a move.

use super::{
    geometry::{HEX, centre_of},
    style::{Depth, OnBoard, mean_loss, side_colour},
};
use crate::{
    app::{
        content::{Graphic, Shape, Textures},
        game::{GameState, PlayerView, Selection, Spot, TapEffect, TapMode, Tutorial},
        platform::{Redraw, Stage},
        ui::{Fonts, Typeface, theme},
    },
    domain::{Element, Hex, Level},
    rules::{Command, Forecast, Unit},
};
use bevy::{ecs::system::SystemParam, prelude::*};

const REACH: Color = Color::srgba(1.0, 1.0, 0.94, 0.72);
const MOUNTED: Color = Color::srgba(1.0, 0.82, 0.3, 0.8);
const STRANDED: Color = Color::srgba(1.0, 0.2, 0.14, 0.9);
const SITE: Color = Color::srgb(0.3, 0.85, 1.0);
const CURSOR: Color = Color::srgb(1.0, 0.95, 0.35);
const TARGET: Color = Color::srgb(1.0, 0.2, 0.12);

pub(super) fn plugin(app: &mut App) {
    let has_changed = |selection: Res<Selection>, tutorial: Res<Tutorial>| {
        selection.is_changed() || tutorial.is_changed()
    };
    app.add_systems(
        Update,
        highlight
            .run_if(in_state(GameState::Battle).and_then(has_changed))
            .in_set(Stage::Board),
    );
}

#[derive(Component)]
#[require(OnBoard)]
struct Highlight;

#[derive(SystemParam)]
struct Brush<'w, 's> {
    commands: Commands<'w, 's>,
    textures: Textures<'w>,
    fonts: Res<'w, Fonts>,
}

fn highlight(
    mut brush: Brush,
    old: Query<Entity, With<Highlight>>,
    selection: Res<Selection>,
    tutorial: Res<Tutorial>,
    player: PlayerView,
    mut redraw: ResMut<Redraw>,
) {
    old.iter()
        .for_each(|entity| brush.commands.entity(entity).despawn());
    redraw.request();
    let view = player.view();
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
        && player.may_order().is_ok()
        && selection.sites.is_empty()
        && selection.mode == TapMode::Orders
    {
        view.army()
            .deployment
            .iter()
            .for_each(|&hex| brush.hex(hex, Shape::HexWash, SITE.with_alpha(0.5)));
    }
    if let Some(unit) = selection.unit.and_then(|id| view.unit(id)) {
        let hostile = view.minefields().filter(|field| field.side != unit.side());
        let in_reach = hostile.filter(|field| selection.reach.stop(field.hex).is_some());
        if unit.element() == Element::Land && unit.mine_loss() > 0 {
            in_reach.for_each(|field| brush.toll(field.hex, unit.mine_loss()));
        }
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
    let advice = selection.advice.as_ref();
    let previewed = match &selection.preview {
        Some(TapEffect::Order(command)) => Some(command),
        _ => advice.map(|advice| &advice.command),
    };
    if let Some(Command::Move { to, .. }) = previewed {
        brush.path(
            selection
                .reach
                .path(*to)
                .unwrap_or_default()
                .iter()
                .map(|stop| stop.hex),
        );
    }
    if let Some(spot) = selection.cursor {
        let is_order = matches!(selection.preview, Some(TapEffect::Order(_)));
        let ring = Color::WHITE.with_alpha(if is_order { 1.0 } else { 0.3 });
        brush.hex(spot.hex, Shape::HexRing, ring);
        if selection.is_keyed {
            brush.key_cursor(spot);
        }
    }
    if let Some(hex) = advice.and_then(|advice| advice.hex) {
        brush.key_cursor(Spot {
            hex,
            level: Level::Surface,
        });
    }
    if let Some(hex) = advice.map_or(tutorial.pointer, |advice| advice.hex) {
        brush.pointer(hex);
    }
}

impl Brush<'_, '_> {
    fn hex(&mut self, hex: Hex, shape: Shape, colour: Color) {
        let depth = if shape == Shape::HexRing {
            Depth::Path
        } else {
            Depth::Wash
        };
        let sprite = self.textures.sprite(&Graphic::Shape(shape), HEX, colour);
        self.commands
            .spawn((Highlight, sprite, depth.at(centre_of(hex))));
    }

    /// An icon with a dark edge.
    fn mark(&mut self, symbol: &'static str, size: f32, colour: Color, place: Transform) {
        let edge = self
            .textures
            .sprite(&Graphic::Icon(symbol), [size + 8.0; 2], theme::NIGHT);
        let face = self
            .textures
            .sprite(&Graphic::Icon(symbol), [size; 2], colour);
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

    /// It must show over any unit and any ground, for there is no mouse pointer to go by.
    fn key_cursor(&mut self, spot: Spot) {
        let ring = Graphic::Shape(Shape::HexRing);
        for (size, colour, lift) in [(1.12, theme::NIGHT, 0.0), (1.08, CURSOR, 0.1)] {
            let mut place = Depth::Odds.at(centre_of(spot.hex));
            place.translation.z += lift - 1.0;
            let sprite = self.textures.sprite(&ring, HEX * size, colour);
            self.commands.spawn((Highlight, sprite, place));
        }
        if spot.level == Level::Air {
            let above = Depth::Odds.at(centre_of(spot.hex) + vec2(44.0, -44.0));
            self.mark("air", 22.0, CURSOR, above);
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

    /// What entering a minefield would cost.
    fn toll(&mut self, hex: Hex, loss: u8) {
        let chip = Sprite::from_color(theme::NIGHT, vec2(40.0, 23.0));
        let figure = (
            Text2d::new(format!("−{loss}")),
            self.fonts.font(Typeface::Bold, 18.0),
            TextColor(theme::BAD),
        );
        let place = Depth::Odds.at(centre_of(hex) + Vec2::Y * 32.0);
        self.commands
            .spawn((Highlight, chip, place))
            .with_child((figure, Transform::from_xyz(0.0, 0.0, 0.1)));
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
                Sprite::from_color(side_colour(side), vec2(42.0, 20.0)),
                Transform::from_xyz(x, 0.0, 0.1),
            ));
            let figure = (
                Text2d::new(mean_loss(losses)),
                self.fonts.font(Typeface::Bold, 17.0),
            );
            chip.with_child((figure, Transform::from_xyz(x, 0.0, 0.2)));
        }
    }
}
