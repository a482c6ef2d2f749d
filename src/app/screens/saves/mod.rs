//! Saving under a name, loading, and deleting.

mod list;
mod load;
mod save;

pub use list::{DeleteSaves, SaveList, age, progress, read_saves, slot_name};

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((list::plugin, load::plugin, save::plugin));
}
