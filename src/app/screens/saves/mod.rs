//! Saving under a name, loading, exporting and deleting.

mod list;
mod load;
mod save;

pub use list::{DeleteSaves, SaveList, age, or_empty, progress, read_saves, slot_name, with_ages};

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((list::plugin, load::plugin, save::plugin));
}
