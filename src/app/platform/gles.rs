//! OpenGL ES, for Android phones that have no Vulkan.

use bevy::{render::settings::WgpuSettings, tasks::block_on};
use wgpu::{Backends, Instance, InstanceDescriptor, Limits};

/// It names one back end only: with both, Vulkan claims the window and GL cannot draw on it.
pub fn fall_back(settings: WgpuSettings) -> WgpuSettings {
    if has_vulkan() {
        return WgpuSettings {
            backends: Some(Backends::VULKAN),
            ..settings
        };
    }
    // Such phones report storage buffers that their vertex shaders cannot read. A browser's limits
    // keep Bevy from using any, but its textures would be too small.
    let limits = Limits::downlevel_webgl2_defaults().using_resolution(Limits::default());
    WgpuSettings {
        backends: Some(Backends::GL),
        constrained_limits: Some(limits),
        ..settings
    }
}

fn has_vulkan() -> bool {
    let instance = Instance::new(InstanceDescriptor {
        backends: Backends::VULKAN,
        ..InstanceDescriptor::new_without_display_handle()
    });
    !block_on(instance.enumerate_adapters(Backends::VULKAN)).is_empty()
}
