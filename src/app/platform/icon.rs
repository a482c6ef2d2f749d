//! The window's icon. macOS and phones take theirs from the app's bundle instead.

use bevy::{ecs::system::NonSendMarker, prelude::*, window::WindowCreated, winit::WINIT_WINDOWS};
use winit::window::Icon;

const PICTURE: &[u8] = include_bytes!("../../../tools/desktop/hexfront.png");

pub(super) fn plugin(app: &mut App) {
    app.add_systems(First, set_icon.run_if(on_message::<WindowCreated>));
}

fn set_icon(_: NonSendMarker) {
    WINIT_WINDOWS.with_borrow(|windows| {
        for window in windows.windows.values() {
            window.set_window_icon(icon());
            #[cfg(target_os = "windows")]
            winit::platform::windows::WindowExtWindows::set_taskbar_icon(&**window, icon());
        }
    });
}

fn icon() -> Option<Icon> {
    let picture = image::load_from_memory(PICTURE).ok()?.into_rgba8();
    let (width, height) = picture.dimensions();
    Icon::from_rgba(picture.into_raw(), width, height).ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_picture_makes_an_icon() {
        assert!(super::icon().is_some());
    }
}
