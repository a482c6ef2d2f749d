//! The thin bar that shows a list has more in it.

use super::Role;
use crate::app::Stage;
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, place_thumbs.after(Stage::Interface));
}

/// A thumb is the sibling that follows its list.
fn place_thumbs(
    mut thumbs: Query<(&Role, &ChildOf, &mut Node)>,
    families: Query<&Children>,
    lists: Query<&ComputedNode>,
) {
    for (_, parent, mut node) in thumbs
        .iter_mut()
        .filter(|(role, ..)| **role == Role::ScrollThumb)
    {
        let first_child = families
            .get(parent.parent())
            .ok()
            .and_then(|children| children.first());
        let Some(list) = first_child.and_then(|&list| lists.get(list).ok()) else {
            continue;
        };
        let whole = list.content_size.y.max(1.0);
        let shown = if whole > list.size.y + 1.0 {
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
