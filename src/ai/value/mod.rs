//! What it is worth: units, objectives, tasks and hexes, by the weights of a doctrine.

pub mod air;
pub mod appraisal;
pub mod extras;
pub mod ground;
pub mod logistics;
pub mod objectives;
pub mod rating;
pub mod sea;
pub mod situation;
pub mod stands;
pub mod strategy;
pub mod works;
pub mod worth;
