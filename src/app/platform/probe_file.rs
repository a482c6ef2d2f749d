//! Where the screen is described for a test: a file, or in a browser a property of the page.

use std::io;

#[cfg(not(target_family = "wasm"))]
pub struct ProbeFile(std::path::PathBuf);

#[cfg(not(target_family = "wasm"))]
impl ProbeFile {
    pub fn asked_for() -> Option<Self> {
        std::env::var_os("HEXFRONT_PROBE").map(|path| Self(path.into()))
    }

    /// A reader never sees half of it.
    pub fn publish(&self, text: &str) -> io::Result<()> {
        let draft = self.0.with_extension("draft");
        std::fs::write(&draft, text)?;
        std::fs::rename(draft, &self.0)
    }
}

#[cfg(target_family = "wasm")]
pub struct ProbeFile;

#[cfg(target_family = "wasm")]
impl ProbeFile {
    pub fn asked_for() -> Option<Self> {
        super::browser::parameter("probe").map(|_| Self)
    }

    pub fn publish(&self, text: &str) -> io::Result<()> {
        super::browser::describe(text);
        Ok(())
    }
}
