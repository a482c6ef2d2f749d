//! Saves, recordings and settings. A save and a recording are the same kind of file.

mod atomic;
mod autosave;
pub mod crash;
mod envelope;
mod error;
mod game;
pub mod plan;
mod record;
mod series;
mod settings;
mod store;
#[cfg(test)]
mod tests;
mod window;

pub use autosave::Claim;
pub use error::{Cause, SaveError};
pub use game::{Controller, Game, RunId, Slot, Summary, export, load};
pub use record::hash;
pub use settings::{Settings, Speed};
pub use store::{Listing, Store};
pub use window::WindowPlace;
