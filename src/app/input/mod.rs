//! From fingers, mouse and keys to buttons, lists, the camera and the map.

mod gesture;
mod keyboard;
mod route;

pub use gesture::Device;
pub use route::MapInput;

use super::Stage;
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<gesture::Gesture>()
        .add_message::<MapInput>()
        .init_resource::<gesture::Pointers>()
        .add_systems(
            Update,
            (gesture::recognise, route::route, keyboard::read_keys)
                .chain()
                .in_set(Stage::Input),
        );
}
