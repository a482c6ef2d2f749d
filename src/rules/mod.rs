//! The rules. [`Battle::apply`] is the one way to change a game, and a [`View`] the one way to
//! read it as a player.

mod battle;
mod campaign;
mod check;
mod chronicle;
mod combat;
mod command;
mod dice;
mod event;
mod execute;
mod flood;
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
pub use campaign::{BattleRecord, CampaignRun, Debriefing};
pub use check::LONGEST_NAME;
pub use chronicle::Chronicle;
pub use combat::{Course, Duel, Forecast, Hits, Losses, Matchup, Modifier, Reason, Volley};
pub use command::{Command, Outfit, Replacements};
pub use dice::DiceState;
pub use event::{Event, Fate, Role};
pub use movement::{Reach, Stop};
pub use refusal::Refusal;
pub use snapshot::{BrokenSnapshot, Snapshot};
pub use state::{Force, Phase, Reserve, Town};
pub use supply::{ReplacementOffer, Supplies};
pub use unit::{Activity, Carriage, Unit, UnitId};
pub use view::View;
