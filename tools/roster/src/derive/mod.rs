//! Turns historical figures into game values. `docs/roster.md` states every formula.

mod aircraft;
mod guns;
mod ships;
mod troops;
mod vehicles;

pub use guns::ground_role;

use crate::equipment::Values;
use crate::facts::{Facts, Figures};

/// Why a type's figures do not describe its kind.
#[derive(Debug, thiserror::Error)]
pub enum Mismatch {
    #[error("its kind needs the figure `{0}`")]
    Missing(&'static str),
    #[error("its kind cannot be derived from `{0}` figures")]
    WrongFigures(&'static str),
}

pub fn values(facts: &Facts) -> Result<Values, Mismatch> {
    match &facts.figures {
        Figures::Troops(figures) => troops::values(facts, figures),
        Figures::Vehicle(figures) => vehicles::values(facts, figures),
        Figures::Gun(figures) => guns::towed(facts, figures),
        Figures::Works(figures) => guns::emplaced(facts, figures),
        Figures::Aircraft(figures) => aircraft::values(facts, figures),
        Figures::Ship(figures) => ships::values(facts, figures),
    }
}

/// Millimetres of steel as points. Guns and armour share the curve, so a gun that could just
/// pierce a plate meets it on nearly even terms in any year of the war.
fn steel(mm: f64) -> f64 {
    0.4 * mm.powf(0.76)
}

/// The nearest whole value; nothing is below zero.
fn whole(value: f64) -> u8 {
    value.round() as u8
}

fn needed(figure: Option<f64>, name: &'static str) -> Result<f64, Mismatch> {
    figure.ok_or(Mismatch::Missing(name))
}
