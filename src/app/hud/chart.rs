//! The whole map, small: the minimap, the strategic map and a scenario's preview.

use crate::{
    app::{
        board::{Lens, centre_of, extent},
        gallery::Pic,
        play::Shown,
        ui::{self, *},
    },
    domain::*,
    rules::{Town, View},
};
use bevy::prelude::*;
use std::sync::Arc;

/// A name is given its place before its text has been measured.
const WIDE_LETTER: f32 = 6.4;

struct Chart {
    el: El,
    /// Chart pixels an art pixel.
    scale: f32,
}

impl Chart {
    fn new(map: &Arc<Map>, ground: Ground, room: Vec2) -> Self {
        let board = extent(map.grid());
        let scale = (room / board).min_element();
        let size = (board * scale).round();
        Self {
            el: picture(Pic::Chart(map.clone(), ground), Fit::Stretch)
                .size(size.x, size.y)
                .clip(),
            scale,
        }
    }

    /// About the width of a hex, but never too small to see.
    fn mark_size(&self) -> f32 {
        (self.scale * 75.0).clamp(3.0, 16.0).round()
    }

    fn put(&mut self, hex: Hex, size: f32, mark: El) {
        let corner = centre_of(hex) * self.scale - size / 2.0;
        self.el = std::mem::take(&mut self.el)
            .child(mark.size(size, size).at(px(corner.x), px(corner.y)));
    }

    fn objective(&mut self, hex: Hex, holder: Option<Side>) {
        let size = self.mark_size() + 7.0;
        let disc = row()
            .centre()
            .round(size)
            .fill(holder.map_or(theme::FAINT, theme::side));
        self.put(
            hex,
            size,
            disc.child(icon("star", size - 2.0).colour(theme::BRASS)),
        );
    }

    /// Those for which there is room.
    fn name_objectives(&mut self, view: View) {
        let (scale, size) = (self.scale, Vec2::splat(self.mark_size() + 7.0));
        let mark = |town: &Town| Rect::from_center_size(centre_of(town.hex) * scale, size);
        let frame = Rect::from_corners(Vec2::ZERO, extent(view.grid()) * scale);
        let mut room = Room::default();
        view.objectives()
            .for_each(|town| room.take(mark(town).inflate(-0.5)));
        let mut units = Room::default();
        view.units().for_each(|it| {
            units.take(Rect::from_center_size(
                centre_of(it.hex) * scale,
                size - 7.0,
            ))
        });
        for town in view.objectives() {
            let name = view.map().name_of(town.hex);
            let size = vec2(name.chars().count() as f32 * WIDE_LETTER + 8.0, 16.0);
            let mut places = places_beside(mark(town), size);
            places.sort_by_key(|&it| !units.is_free(it));
            if let Some(place) =
                room.claim(places.into_iter().filter(|it| frame.union(*it) == frame))
            {
                let label = row().pad(3.0, 0.0).round(3.0).fill(theme::SCRIM);
                let label = label.child(text(name).small().one_line());
                let slot = row().centre().size(size.x, size.y).child(label);
                self.el =
                    std::mem::take(&mut self.el).child(slot.at(px(place.min.x), px(place.min.y)));
            }
        }
    }

    fn unit(&mut self, hex: Hex, side: Side) {
        let size = self.mark_size();
        let dot = El::default()
            .fill(theme::side(side))
            .round(if side == Side::First { 1.0 } else { size });
        self.put(
            hex,
            size,
            dot.when(size > 5.0, |dot| dot.edge(theme::PAPER)),
        );
    }
}

/// The objectives only: the enemy's positions are for scouts to find.
pub fn scenario_chart(scenario: &Scenario, room: Vec2) -> El {
    let ground = match &scenario.weather {
        WeatherPlan::Fixed(list) => list.first().map_or(Ground::Dry, |weather| weather.ground),
        WeatherPlan::Skies { ground, .. } => *ground,
        WeatherPlan::Climate { opening, .. } => opening.ground,
    };
    let mut chart = Chart::new(&scenario.map, ground, room);
    for place in scenario.objectives() {
        chart.objective(
            place.hex,
            place
                .owner
                .as_ref()
                .and_then(|nation| scenario.side_of(&nation.id)),
        );
    }
    chart.el
}

/// A tap takes the camera there. As a page of its own it names the objectives, and a tap closes it.
pub fn battle_chart(world: &World, room: Vec2, is_page: bool) -> El {
    let shown = world.resource::<Shown>();
    let (view, board) = (shown.view(), extent(shown.view().grid()));
    let mut chart = Chart::new(&shown.battle.scenario().map, view.weather().ground, room);
    chart.el = chart.el.child(
        El::default()
            .at(px(0), px(0))
            .edge(Color::WHITE)
            .role(Role::Viewfinder),
    );
    view.units()
        .for_each(|unit| chart.unit(unit.hex, unit.side()));
    view.objectives()
        .for_each(|town| chart.objective(town.hex, town.side));
    if is_page {
        chart.name_objectives(view);
    }
    chart.el.pressable("Chart").does_at(move |world, within| {
        world.resource_mut::<Lens>().jump_to(within * board);
        if is_page {
            ui::close(world);
        }
    })
}

pub(super) fn frame_viewfinders(lens: Res<Lens>, mut nodes: Query<(&Role, &mut Node)>) {
    let seen = lens.coverage();
    let frame =
        [seen.min.x, seen.min.y, seen.width(), seen.height()].map(|share| percent(share * 100.0));
    for (_, mut node) in nodes
        .iter_mut()
        .filter(|(role, _)| **role == Role::Viewfinder)
    {
        if [node.left, node.top, node.width, node.height] != frame {
            [node.left, node.top, node.width, node.height] = frame;
        }
    }
}
