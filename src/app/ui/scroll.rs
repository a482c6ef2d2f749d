//! Scrolling lists, and the thin bar that shows that one has more in it.

use super::widget::PointerRole;
use crate::app::platform::Stage;
use bevy::{ecs::system::SystemParam, prelude::*, ui::UiStack};

/// In the interface's own pixels.
const LINE: f32 = 50.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, place_thumbs.after(Stage::Draw));
}

#[derive(Component, Default)]
pub(super) struct Thumb;

type List = (
    &'static PointerRole,
    &'static ComputedNode,
    &'static UiGlobalTransform,
    &'static mut ScrollPosition,
);

/// Places and lengths are in physical pixels.
#[derive(SystemParam)]
pub(super) struct Lists<'w, 's> {
    nodes: Query<'w, 's, List>,
    parents: Query<'w, 's, &'static ChildOf>,
    stack: Res<'w, UiStack>,
}

impl Lists<'_, '_> {
    pub fn holding(&self, entity: Entity) -> Option<Entity> {
        let mut upwards = [entity]
            .into_iter()
            .chain(self.parents.iter_ancestors(entity));
        upwards.find(|&entity| self.list(entity).is_some())
    }

    /// What is in no list is always in sight.
    pub fn shows(&self, list: Option<Entity>, point: Vec2) -> bool {
        let list = list.and_then(|list| self.list(list));
        list.is_none_or(|(_, area)| area.contains(point))
    }

    /// Whether it moved.
    pub fn scroll(&mut self, list: Entity, down: f32) -> bool {
        let Ok((_, node, _, mut scroll)) = self.nodes.get_mut(list) else {
            return false;
        };
        let before = scroll.y;
        let most = overflow(node) * node.inverse_scale_factor;
        scroll.y = (before + down * node.inverse_scale_factor).clamp(0.0, most);
        scroll.y != before
    }

    /// With no list given, it is the page's main one.
    pub fn scroll_by_lines(&mut self, list: Option<Entity>, lines: i32) -> bool {
        let Some((list, (node, _))) = self.chosen_or_main(list) else {
            return false;
        };
        self.scroll(list, lines as f32 * LINE / node.inverse_scale_factor)
    }

    pub fn scroll_by_pages(&mut self, pages: f32) {
        if let Some((list, (node, _))) = self.chosen_or_main(None) {
            self.scroll(list, pages * 0.85 * node.size.y);
        }
    }

    /// Scrolls just far enough to show `area`, with a little to spare.
    pub fn reveal(&mut self, list: Option<Entity>, area: Rect) {
        let Some((node, frame)) = list.and_then(|list| self.list(list)) else {
            return;
        };
        let area = area.inflate(area.height().min(frame.height() / 4.0) * 0.6);
        let down = (area.max.y - frame.max.y)
            .max(0.0)
            .min(area.min.y - frame.min.y);
        if let Some(Ok((.., mut scroll))) = list.map(|list| self.nodes.get_mut(list)) {
            // From where it was when `area` was measured, whatever has moved it since.
            let wanted = (node.scroll_position.y + down).clamp(0.0, overflow(&node));
            scroll.y = wanted * node.inverse_scale_factor;
        }
    }

    /// The main list is the last that has more than it shows.
    fn chosen_or_main(&self, list: Option<Entity>) -> Option<(Entity, (ComputedNode, Rect))> {
        let candidates = list.iter().chain(self.stack.uinodes.iter().rev());
        let mut lists = candidates.filter_map(|&entity| Some((entity, self.list(entity)?)));
        lists.find(|(_, (node, _))| overflow(node) > 1.0)
    }

    fn list(&self, entity: Entity) -> Option<(ComputedNode, Rect)> {
        let (role, node, place, _) = self.nodes.get(entity).ok()?;
        let area = Rect::from_center_size(place.translation, node.size);
        (*role == PointerRole::Scroller).then_some((*node, area))
    }
}

fn overflow(list: &ComputedNode) -> f32 {
    (list.content_size.y - list.size.y).max(0.0)
}

/// A thumb is the sibling that follows its list.
fn place_thumbs(
    mut thumbs: Query<(&ChildOf, &mut Node), With<Thumb>>,
    families: Query<&Children>,
    lists: Query<&ComputedNode>,
) {
    for (parent, mut node) in &mut thumbs {
        let siblings = families.get(parent.parent()).ok();
        let Some(list) = siblings.and_then(|siblings| lists.get(*siblings.first()?).ok()) else {
            continue;
        };
        let whole = list.content_size.y.max(1.0);
        let shown = if overflow(list) > 1.0 {
            list.size.y / whole
        } else {
            0.0
        };
        let place = (
            percent(100.0 * list.scroll_position.y / whole),
            percent(100.0 * shown),
        );
        if (node.top, node.height) != place {
            (node.top, node.height) = place;
        }
    }
}
