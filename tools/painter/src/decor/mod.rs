//! The small art: flags, icons, effects, weather, the title picture and the sounds.

pub mod app_icon;
pub mod phone_icons;
pub mod effects;
pub mod flags;
pub mod icons;
pub mod pen;
mod scatter;
mod silhouettes;
pub mod sounds;
mod synth;
pub mod title;
pub mod weather;
