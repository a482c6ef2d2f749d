//! A test for every rule, on a small catalog of its own, with the values worked out from the rules page.

mod aircraft;
mod campaign;
mod catalog;
mod deployment;
mod field;
mod fight;
mod fog;
mod forecast;
mod monkey;
mod movement;
mod play;
mod properties;
mod purchase;
mod sight;
mod supply;
mod targeting;
mod transport;
mod undo;
mod victory;
mod volley;
mod weather;

pub(crate) use self::{
    campaign::two_battles,
    catalog::*,
    field::*,
    monkey::{Monkey, combined_arms},
    play::*,
};

use super::*;
use crate::domain::*;
use Side::{First, Second};
