//! Fights. A `Fight` is worked out once from the two units and their surroundings;
//! combat rolls dice against it, and the forecast weighs every roll.

mod duel;
mod fight;
mod forecast;
mod matchup;
mod overrun;
mod roll;
mod targeting;
mod volley;

pub use duel::Duel;
pub use fight::LAST_STAND;
pub(super) use fight::{Fight, Reaction};
pub use forecast::{Forecast, Losses};
pub use matchup::{FightCase, HitChances, Matchup};
pub use overrun::OVERRUN_STRENGTH;
pub(super) use roll::Shot;
pub use volley::{Modifier, Reason, Volley};
