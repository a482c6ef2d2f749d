//! The rules. [`Battle::apply`] is the one way to change a game, and a [`View`] the one way to
//! read it as a player.

mod battle;
mod campaign;
mod check;
mod combat;
mod command;
mod dice;
mod event;
mod execute;
mod flood;
mod journal;
mod lift;
mod movement;
mod order_of_battle;
mod purchase;
mod refusal;
mod sight;
mod snapshot;
mod state;
mod supply;
mod tables;
#[cfg(test)]
pub(crate) mod tests;
mod unit;
mod victory;
mod view;
mod weather;

pub use battle::Battle;
pub use campaign::{CampaignRun, Debriefing, FoughtBattle};
pub use check::LONGEST_NAME;
pub use combat::{
    Duel, FightCase, Forecast, HitChances, Losses, Matchup, Modifier, Reason, Volley,
};
pub use command::{Command, Loadout, Replacements};
pub use dice::DiceState;
pub use event::{Event, Fate, Role};
pub use journal::Journal;
pub use movement::{Reach, Stop};
pub use refusal::Refusal;
pub use snapshot::{BrokenSnapshot, Snapshot};
pub use state::{Force, Phase, Reserve, Town};
pub use supply::{ReplacementOffer, Supplies};
pub use unit::{Activity, Carriage, Unit, UnitId};
pub use view::View;
