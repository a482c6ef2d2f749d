//! The game's data types. Nothing here knows of files, turns or screens.

mod campaign;
mod catalog;
mod equipment;
mod formation;
mod hex;
mod id;
mod kind;
mod map;
mod mobility;
mod quantity;
mod scenario;
mod side;
mod terrain;
mod victory;
mod weather;

pub use campaign::*;
pub use catalog::*;
pub use equipment::*;
pub use formation::*;
pub use hex::*;
pub use id::*;
pub use kind::*;
pub use map::*;
pub use mobility::*;
pub use quantity::*;
pub use scenario::*;
pub use side::*;
pub use terrain::*;
pub use victory::*;
pub use weather::*;
