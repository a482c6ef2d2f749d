//! The button that the keyboard is on, and the one under the mouse.

use super::{action::Pressable, scroll::Lists, theme};
use crate::app::platform::Stage;
use bevy::{ecs::system::SystemParam, input::keyboard::Key, prelude::*, ui::UiStack};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Focus>()
        .init_resource::<Hovered>()
        // Inside the button, where a list cannot clip it.
        .register_required_components_with::<Pressable, _>(|| {
            Outline::new(px(2), px(-2), Color::NONE)
        })
        .add_systems(Update, highlight.after(Stage::Draw));
}

/// `None` until a key asks for it.
#[derive(Resource, Default, PartialEq)]
pub struct Focus(pub Option<Entity>);

#[derive(Resource, Default, PartialEq)]
pub(super) struct Hovered(pub Option<Entity>);

/// A node's colour when the mouse is elsewhere.
#[derive(Component)]
pub(super) struct Fill(pub Color);

fn highlight(
    hovered: Res<Hovered>,
    mut focus: ResMut<Focus>,
    mut buttons: Query<(
        Entity,
        &Fill,
        &Pressable,
        &mut BackgroundColor,
        &mut Outline,
    )>,
) {
    focus.0 = focus.0.filter(|&entity| buttons.contains(entity));
    for (entity, fill, button, mut background, outline) in &mut buttons {
        let is_lit = hovered.0 == Some(entity) && button.refusal.is_none();
        background.set_if_neq(BackgroundColor(if is_lit {
            fill.0.mix(&Color::WHITE, 0.1)
        } else {
            fill.0
        }));
        let ring = if focus.0 == Some(entity) {
            theme::FOCUS
        } else {
            Color::NONE
        };
        outline
            .map_unchanged(|outline| &mut outline.color)
            .set_if_neq(ring);
    }
}

/// A button that can take the focus.
#[derive(Clone, Copy)]
struct FocusStop {
    entity: Entity,
    area: Rect,
    list: Option<Entity>,
    is_chosen: bool,
    is_default: bool,
}

type ButtonNode = (
    &'static Pressable,
    &'static ComputedNode,
    &'static UiGlobalTransform,
);

#[derive(SystemParam)]
pub(super) struct FocusMover<'w, 's> {
    pub focus: ResMut<'w, Focus>,
    pub lists: Lists<'w, 's>,
    stack: Res<'w, UiStack>,
    buttons: Query<'w, 's, ButtonNode>,
}

impl FocusMover<'_, '_> {
    /// To the next button in reading order, or the one before.
    pub fn cycle(&mut self, backwards: bool) {
        let mut stops = self.stops();
        if backwards {
            stops.reverse();
        }
        let next = match stops.iter().position(|stop| self.is_on(stop)) {
            Some(index) => stops.get((index + 1) % stops.len()).copied(),
            None if backwards => stops.first().copied(),
            None => first_of(&stops),
        };
        self.put_on(next);
    }

    /// To the nearest button that way. Where there is none, a list scrolls.
    pub fn step(&mut self, direction: IVec2) {
        let stops = self.stops();
        let here = stops.iter().find(|stop| self.is_on(stop));
        let is_all_text = stops.iter().all(|stop| stop.list.is_none());
        if direction.y != 0 && is_all_text && self.lists.scroll_by_lines(None, direction.y) {
            return;
        }
        let Some(here) = here else {
            return self.put_on(first_of(&stops));
        };
        let is_neighbour = |stop: &&FocusStop| stop.list.is_some() && stop.list == here.list;
        let is_in_sight = |stop: &&FocusStop| self.lists.shows(stop.list, stop.area.center());
        // What is scrolled out of sight lies, by its place, under the buttons beyond the list.
        let along_list = stops
            .iter()
            .filter(is_neighbour)
            .filter(|_| direction.y != 0);
        let next = nearest(here, direction, along_list)
            .or_else(|| nearest(here, direction, stops.iter().filter(is_in_sight)));
        if next.is_none() {
            self.lists.scroll_by_lines(here.list, direction.y);
        }
        self.put_on(next);
    }

    fn is_on(&self, stop: &FocusStop) -> bool {
        self.focus.0 == Some(stop.entity)
    }

    fn put_on(&mut self, stop: Option<FocusStop>) {
        if let Some(stop) = stop {
            self.focus.0 = Some(stop.entity);
            self.lists.reveal(stop.list, stop.area);
        }
    }

    fn stops(&self) -> Vec<FocusStop> {
        let stop = |&entity: &Entity| {
            let (button, node, place) = self.buttons.get(entity).ok()?;
            Some(FocusStop {
                entity,
                area: Rect::from_center_size(place.translation, node.size),
                list: self.lists.holding(entity),
                is_chosen: button.is_chosen,
                is_default: button.shortcuts.contains(&Key::Enter),
            })
        };
        self.stack.uinodes.iter().filter_map(stop).collect()
    }
}

/// Where a player would look first.
fn first_of(stops: &[FocusStop]) -> Option<FocusStop> {
    let rank = |stop: &&FocusStop| (!stop.is_chosen, stop.list.is_none(), !stop.is_default);
    stops.iter().min_by_key(rank).copied()
}

fn nearest<'a>(
    from: &FocusStop,
    direction: IVec2,
    stops: impl Iterator<Item = &'a FocusStop>,
) -> Option<FocusStop> {
    let ahead = direction.as_vec2();
    let aside = ahead.perp().abs();
    let distance = |stop: &FocusStop| {
        let offset = stop.area.center() - from.area.center();
        let gaps = offset.abs() - stop.area.half_size() - from.area.half_size();
        let gap_ahead = gaps.dot(ahead.abs());
        // One that is in line is better than a nearer one that is not.
        let off_line = 4.0 * gaps.dot(aside).max(0.0) + 0.05 * offset.abs().dot(aside);
        (offset.dot(ahead) > 0.0 && gap_ahead > -2.0).then_some(gap_ahead + off_line)
    };
    let candidates = stops.filter_map(|stop| Some((distance(stop)?, *stop)));
    let best = candidates.min_by(|one, other| one.0.total_cmp(&other.0));
    best.map(|(_, stop)| stop)
}
