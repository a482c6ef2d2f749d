//! What to do: the attacks, moves and purchases of a turn, and their order.

mod agenda;
mod answers;
mod claims;
pub mod commander;
mod deployment;
mod encirclement;
mod fire_plan;
mod landing;
mod manoeuvre;
mod missions;
mod purchase;
