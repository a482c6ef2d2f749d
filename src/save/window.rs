//! Where the window was. It is no setting: it changes by itself, and losing it does no harm.

use super::{SaveError, Store, atomic, envelope};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WindowPlace {
    /// In logical pixels.
    pub size: [u32; 2],
    /// Its top left corner on the desktop, in physical pixels.
    pub corner: Option<[i32; 2]>,
}

impl Store {
    pub fn window_place(&self) -> Option<WindowPlace> {
        serde_json::from_slice(&atomic::read(&self.window_file()).ok()?).ok()
    }

    pub fn save_window_place(&self, place: WindowPlace) -> Result<(), SaveError> {
        atomic::write(&self.window_file(), envelope::json(&place).as_bytes())
    }

    fn window_file(&self) -> PathBuf {
        self.home.join("window.json")
    }
}
