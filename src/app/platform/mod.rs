//! The window and the machine around it.

mod lifecycle;
mod memory;
#[cfg(any(target_os = "android", target_os = "ios"))]
mod mobile;
mod preflight;
mod probe;
mod wake;

pub use lifecycle::SafeArea;
pub use preflight::StartError;
pub use wake::{Awake, Waker};

use bevy::{
    app::PluginGroupBuilder,
    log::{Level, LogPlugin},
    prelude::*,
    render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin, settings::WgpuSettings},
    window::{WindowResizeConstraints, WindowResolution},
};

/// A phone's window is always the whole screen, and its apps are not quit.
pub const IS_PHONE: bool = cfg!(any(target_os = "android", target_os = "ios"));

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((wake::plugin, lifecycle::plugin, probe::plugin));
    #[cfg(any(target_os = "android", target_os = "ios"))]
    app.add_plugins(mobile::plugin);
}

/// Bevy's own plugins, once it is known that they can start.
pub(super) fn engine() -> Result<PluginGroupBuilder, StartError> {
    preflight::check()?;
    let window = Window {
        title: "Hexfront".into(),
        name: Some("hexfront".into()),
        resolution: WindowResolution::new(1280, 720),
        resize_constraints: WindowResizeConstraints {
            min_width: 360.0,
            min_height: 360.0,
            ..default()
        },
        prefers_status_bar_hidden: true,
        prefers_home_indicator_hidden: true,
        ..default()
    };
    memory::return_large_blocks();
    let graphics = WgpuSettings {
        memory_hints: memory::GRAPHICS,
        ..default()
    };
    Ok(DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(window),
            ..default()
        })
        .set(LogPlugin {
            level: Level::ERROR,
            filter: String::new(),
            ..default()
        })
        // Frames are drawn only on demand, so each must be complete and on time.
        .set(RenderPlugin {
            synchronous_pipeline_compilation: true,
            render_creation: graphics.into(),
            ..default()
        })
        .disable::<PipelinedRenderingPlugin>())
}
