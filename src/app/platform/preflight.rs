//! Finding out what is missing before Bevy panics over it.

#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[cfg(target_os = "linux")]
    #[error(
        "there is no display to open a window on: DISPLAY is not set (on Wayland, start XWayland). The subcommands work without one; see --help"
    )]
    NoDisplay,
    #[cfg(target_os = "linux")]
    #[error("the display \"{0}\" cannot be opened; is its X server running?")]
    DisplayRefused(String),
    #[cfg(target_os = "linux")]
    #[error(
        "the system library {library} is missing; on Debian and Ubuntu it is in the package {package}"
    )]
    MissingLibrary {
        library: &'static str,
        package: &'static str,
    },
    #[error(
        "no graphics driver was found. {}",
        graphics_advice(std::env::consts::OS)
    )]
    NoGraphics,
    #[error("the game stopped with error {0}")]
    Stopped(u8),
}

/// `system` is named as in [`std::env::consts::OS`].
fn graphics_advice(system: &str) -> &'static str {
    match system {
        "linux" => {
            "Hexfront needs Vulkan; on Debian and Ubuntu, install libvulkan1 and mesa-vulkan-drivers"
        }
        "windows" => {
            "Hexfront needs DirectX 12 or Vulkan, on Windows 10 or later; install the latest driver from the maker of your graphics card, or through Windows Update"
        }
        "macos" => {
            "Hexfront needs Metal, which is part of macOS; run Software Update, and in a virtual machine turn on graphics acceleration"
        }
        _ => "Hexfront needs Vulkan, Metal or DirectX 12",
    }
}

pub fn check() -> Result<(), StartError> {
    #[cfg(target_os = "linux")]
    x11::check()?;
    if super::IS_PHONE || has_graphics() {
        Ok(())
    } else {
        Err(StartError::NoGraphics)
    }
}

/// The page has looked before it fetched the game.
#[cfg(target_family = "wasm")]
fn has_graphics() -> bool {
    true
}

#[cfg(not(target_family = "wasm"))]
fn has_graphics() -> bool {
    let descriptor = wgpu::InstanceDescriptor::new_without_display_handle_from_env();
    let backends = descriptor.backends;
    !bevy::tasks::block_on(wgpu::Instance::new(descriptor).enumerate_adapters(backends)).is_empty()
}

#[cfg(target_os = "linux")]
mod x11 {
    use super::StartError;
    use libloading::Library;

    /// What winit loads at run time, and the Debian package of each.
    const LIBRARIES: [(&str, &str); 6] = [
        ("libX11.so.6", "libx11-6"),
        ("libX11-xcb.so.1", "libx11-xcb1"),
        ("libXcursor.so.1", "libxcursor1"),
        ("libXi.so.6", "libxi6"),
        ("libxkbcommon.so.0", "libxkbcommon0"),
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
    ];

    pub fn check() -> Result<(), StartError> {
        let display = std::env::var("DISPLAY")
            .ok()
            .filter(|name| !name.is_empty());
        let display = display.ok_or(StartError::NoDisplay)?;
        let connection = x11rb::connect(Some(&display))
            .map_err(|_| StartError::DisplayRefused(display.clone()))?;
        // A bare X server resets when its last client leaves, and would then turn the game away.
        std::mem::forget(connection);
        for (library, package) in LIBRARIES {
            // SAFETY: these are the system's own libraries, which winit is about to load anyway.
            let loaded = unsafe { Library::new(library) };
            // Xlib is not made to be unloaded.
            std::mem::forget(loaded.map_err(|_| StartError::MissingLibrary { library, package })?);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_gets_its_own_advice_and_no_other() {
        let systems = [
            ("linux", ["Debian", "libvulkan1"]),
            ("windows", ["DirectX 12", "Windows Update"]),
            ("macos", ["Metal", "Software Update"]),
        ];
        for (system, _) in systems {
            let advice = graphics_advice(system);
            for (owner, words) in systems {
                let found = words.map(|word| advice.contains(word));
                assert_eq!(found, [owner == system; 2], "{system}: {advice}");
            }
        }
        let message = StartError::NoGraphics.to_string();
        assert!(message.ends_with(graphics_advice(std::env::consts::OS)));
    }
}
