//! The interface. A [`Page`] describes itself as a tree of [`El`]s whenever something that it may
//! show has changed, and only the differences reach Bevy's nodes.

mod element;
mod layout;
mod lettering;
mod nav;
mod reconcile;
mod room;
mod scrollbar;
pub mod theme;
mod toast;
mod widgets;
mod wording;

pub use element::*;
pub use layout::Layout;
pub use lettering::Lettering;
pub use nav::{Draft, Nav, Page, close, go_back, open};
pub use reconcile::{Hovered, Role};
pub use room::{Room, places_beside};
pub use toast::{Toast, bubble};
pub use widgets::*;
pub use wording::*;

use super::Stage;
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Nav>()
        .init_resource::<Draft>()
        .init_resource::<Hovered>();
    app.add_plugins((
        lettering::plugin,
        layout::plugin,
        toast::plugin,
        scrollbar::plugin,
    ))
    .add_systems(
        Update,
        (
            reconcile::describe
                .pipe(reconcile::update_nodes)
                .run_if(reconcile::is_stale),
            reconcile::light_hovered,
        )
            .chain()
            .in_set(Stage::Interface),
    );
}
