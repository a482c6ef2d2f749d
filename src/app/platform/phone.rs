//! What only phones have: notches.

use super::{stage::Stage, window::SafeArea};
use bevy::{ecs::system::NonSendMarker, prelude::*, window::PrimaryWindow, winit::WINIT_WINDOWS};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, measure_safe_area.in_set(Stage::Read));
}

fn measure_safe_area(
    window: Single<Entity, With<PrimaryWindow>>,
    mut area: ResMut<SafeArea>,
    _: NonSendMarker,
) {
    WINIT_WINDOWS.with_borrow(|windows| {
        let Some(window) = windows.get_window(*window) else {
            return;
        };
        let whole = window.outer_size();
        let safe = safe_rect(window);
        if !safe.is_empty() {
            let logical = |pixels: i32| pixels.max(0) as f32 / window.scale_factor() as f32;
            area.set_if_neq(SafeArea {
                left: logical(safe.min.x),
                top: logical(safe.min.y),
                right: logical(whole.width as i32 - safe.max.x),
                bottom: logical(whole.height as i32 - safe.max.y),
            });
        }
    });
}

#[cfg(target_os = "android")]
fn safe_rect(window: &winit::window::Window) -> IRect {
    let whole = window.outer_size();
    let [left, top, right, bottom] = super::activity::insets();
    IRect {
        min: ivec2(left, top),
        max: ivec2(whole.width as i32 - right, whole.height as i32 - bottom),
    }
}

/// On iOS, winit's inner rectangle is the safe area.
#[cfg(target_os = "ios")]
fn safe_rect(window: &winit::window::Window) -> IRect {
    let corner = window.inner_position().unwrap_or_default();
    let size = window.inner_size();
    IRect::new(
        corner.x,
        corner.y,
        corner.x + size.width as i32,
        corner.y + size.height as i32,
    )
}
