//! The whole map, small: the minimap, the strategic map and a scenario's preview.

use crate::{
    app::{
        board::{BoardCamera, JumpTo, centre_of, extent, side_colour},
        content::Graphic,
        game::{GoalSite, PlayerView, goal_sites, opening_goals},
        platform::Stage,
        ui::*,
    },
    domain::*,
    rules::{Town, View},
};
use bevy::prelude::*;
use std::sync::Arc;

/// A name is given its place before its text has been measured.
const WIDE_LETTER: f32 = 6.4;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, frame_viewfinders.after(Stage::Draw));
}

/// The part of the map that the camera sees.
#[derive(Component, Default)]
struct Viewfinder;

struct Minimap {
    widget: Widget,
    /// Its pixels to an art pixel.
    scale: f32,
}

impl Minimap {
    fn new(map: &Arc<Map>, ground: Ground, room: Vec2) -> Self {
        let board = extent(map.grid());
        let scale = (room / board).min_element();
        let size = (board * scale).round();
        Self {
            widget: picture(Graphic::Minimap(map.clone(), ground), Fit::Stretch)
                .size(size.x, size.y)
                .clip(),
            scale,
        }
    }

    /// About the width of a hex, but never too small to see.
    fn mark_size(&self) -> f32 {
        (self.scale * 75.0).clamp(3.0, 16.0).round()
    }

    fn put(&mut self, hex: Hex, size: f32, mark: Widget) {
        let corner = centre_of(hex) * self.scale - size / 2.0;
        self.widget = std::mem::take(&mut self.widget)
            .child(mark.size(size, size).at(px(corner.x), px(corner.y)));
    }

    fn objective(&mut self, hex: Hex, holder: Option<Side>) {
        self.badge(hex, "star", holder);
    }

    /// `holder` is that of a town.
    fn goal(&mut self, site: GoalSite, holder: Option<Side>) {
        if site.is_exit {
            let size = self.mark_size() + 2.0;
            let door = row().centre().fill(side_colour(site.side));
            self.put(site.hex, size, door.child(icon("exit", size - 1.0)));
        } else {
            self.badge(site.hex, "flag", holder);
        }
    }

    fn badge(&mut self, hex: Hex, symbol: &'static str, holder: Option<Side>) {
        let size = self.mark_size() + 7.0;
        let disc = row()
            .centre()
            .round(size)
            .fill(holder.map_or(theme::FAINT, side_colour));
        self.put(
            hex,
            size,
            disc.child(icon(symbol, size - 2.0).colour(theme::BRASS)),
        );
    }

    /// Those for which there is room.
    fn name_objectives(&mut self, view: View) {
        let scale = self.scale;
        let size = Vec2::splat(self.mark_size() + 7.0);
        let mark = |town: &Town| Rect::from_center_size(centre_of(town.hex) * scale, size);
        let frame = Rect::from_corners(Vec2::ZERO, extent(view.grid()) * scale);
        let mut room = LabelSpace::default();
        view.objectives()
            .for_each(|town| room.take(mark(town).inflate(-0.5)));
        let mut units = LabelSpace::default();
        view.units().for_each(|unit| {
            units.take(Rect::from_center_size(
                centre_of(unit.hex) * scale,
                size - 7.0,
            ))
        });
        for town in view.objectives() {
            let name = view.map().name_of(town.hex);
            let size = vec2(name.chars().count() as f32 * WIDE_LETTER + 8.0, 16.0);
            let mut places = places_beside(mark(town), size);
            places.sort_by_key(|&place| !units.is_free(place));
            if let Some(place) = room.claim(
                places
                    .into_iter()
                    .filter(|place| frame.union(*place) == frame),
            ) {
                let label = row().pad(3.0, 0.0).round(3.0).fill(theme::SCRIM);
                let label = label.child(text(name).small().one_line());
                let slot = row().centre().size(size.x, size.y).child(label);
                self.widget = std::mem::take(&mut self.widget)
                    .child(slot.at(px(place.min.x), px(place.min.y)));
            }
        }
    }

    fn unit(&mut self, hex: Hex, side: Side) {
        let size = self.mark_size();
        let dot = Widget::default()
            .fill(side_colour(side))
            .round(if side == Side::First { 1.0 } else { size });
        self.put(
            hex,
            size,
            dot.when(size > 5.0, |dot| dot.edge(theme::PAPER)),
        );
    }
}

/// The objectives and main goals only: the enemy's positions are for scouts to find.
pub fn scenario_minimap(scenario: &Scenario, room: Vec2) -> Widget {
    let ground = match &scenario.weather {
        WeatherPlan::Fixed(list) => list.first().map_or(Ground::Dry, |weather| weather.ground),
        WeatherPlan::Skies { ground, .. } => *ground,
        WeatherPlan::Climate { opening, .. } => opening.ground,
    };
    let mut minimap = Minimap::new(&scenario.map, ground, room);
    for place in scenario.objectives() {
        minimap.objective(place.hex, scenario.holder(place));
    }
    let goals = opening_goals(scenario, None);
    for site in goal_sites(goals.flat_map(|goal| goal.tasks.iter().map(move |task| (goal, task)))) {
        let place = scenario.places.iter().find(|place| place.hex == site.hex);
        minimap.goal(site, place.and_then(|place| scenario.holder(place)));
    }
    minimap.widget
}

/// A tap takes the camera there. If `is_named`, the objectives have their names.
pub fn battle_minimap(player: &PlayerView, room: Vec2, is_named: bool) -> Widget {
    let view = player.view();
    let board = extent(view.grid());
    let mut minimap = Minimap::new(&player.scenario().map, view.weather().ground, room);
    minimap.widget = minimap.widget.child(
        Widget::default()
            .at(px(0), px(0))
            .edge(Color::WHITE)
            .marked::<Viewfinder>(),
    );
    view.units()
        .for_each(|unit| minimap.unit(unit.hex, unit.side()));
    view.objectives()
        .for_each(|town| minimap.objective(town.hex, town.side));
    for site in goal_sites(view.open_tasks()) {
        minimap.goal(site, view.town(site.hex).and_then(|town| town.side));
    }
    if is_named {
        minimap.name_objectives(view);
    }
    let jump = Action::by_place(move |within| JumpTo(within * board));
    minimap.widget.pressable("Chart").does(jump)
}

fn frame_viewfinders(camera: Res<BoardCamera>, mut nodes: Query<&mut Node, With<Viewfinder>>) {
    let seen = camera.coverage();
    let frame =
        [seen.min.x, seen.min.y, seen.width(), seen.height()].map(|share| percent(share * 100.0));
    for mut node in &mut nodes {
        if [node.left, node.top, node.width, node.height] != frame {
            [node.left, node.top, node.width, node.height] = frame;
        }
    }
}
