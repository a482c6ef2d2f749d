//! What to do: the attacks, moves and purchases of a turn, and their order.

mod agenda;
mod claims;
pub mod commander;
mod deployment;
mod fire_plan;
mod landing;
mod manoeuvre;
mod purchase;
