//! What only phones have: their entry point, and notches.

use super::SafeArea;
use crate::app::Stage;
use bevy::{ecs::system::NonSendMarker, prelude::*, window::PrimaryWindow, winit::WINIT_WINDOWS};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, measure_safe_area.in_set(Stage::Input));
}

/// Android starts the game here, in place of `main`.
#[cfg(target_os = "android")]
#[unsafe(no_mangle)]
fn android_main(android: bevy::android::android_activity::AndroidApp) {
    use crate::{
        app::{self, Opening, Start},
        pack::{Pack, PackSource},
        save::Store,
    };
    let folder = android.internal_data_path();
    let _ = bevy::android::ANDROID_APP.set(android);
    let play = || -> Result<(), Box<dyn std::error::Error>> {
        let store = Store::at(folder.ok_or("Android gave the app no folder of its own")?);
        let pack = Pack::load(&PackSource::BuiltIn)?;
        Ok(app::run(Start {
            pack,
            opening: Opening::Menu,
            seed: None,
            store,
        })?)
    };
    let outcome = play().inspect_err(|error| eprintln!("error: {error}"));
    // Android may reuse the process, and winit's event loop cannot be made twice.
    std::process::exit(outcome.is_err().into());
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
        let (whole, safe) = (window.outer_size(), safe_rect(window));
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
    let rect = winit::platform::android::WindowExtAndroid::content_rect(window);
    IRect::new(rect.left, rect.top, rect.right, rect.bottom)
}

/// On iOS, winit's inner rectangle is the safe area.
#[cfg(target_os = "ios")]
fn safe_rect(window: &winit::window::Window) -> IRect {
    let (corner, size) = (
        window.inner_position().unwrap_or_default(),
        window.inner_size(),
    );
    IRect::new(
        corner.x,
        corner.y,
        corner.x + size.width as i32,
        corner.y + size.height as i32,
    )
}
