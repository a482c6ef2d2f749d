//! Saves, recordings and settings. A save and a recording are the same kind of file.

mod atomic;
pub mod crash;
mod envelope;
mod error;
mod game;
mod record;
mod series;
mod settings;
mod store;
#[cfg(test)]
mod tests;

pub use error::{Cause, SaveError};
pub use game::{Controller, Game, Slot, Summary, export, load, load_without_pack};
pub use record::hash;
pub use settings::{Settings, Speed};
pub use store::{Listing, Store};
