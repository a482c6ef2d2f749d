//! Every page but the battle itself, one to a file.

mod army_list;
mod battles;
mod briefing;
mod campaigns;
mod chapter;
mod combat_log;
mod dialogs;
mod help;
mod outcome;
mod packs;
mod pause;
mod preferences;
mod random_battle;
mod saves;
mod setup;
mod shop;
mod stat_table;
mod strategic_map;
mod title;
mod unit_details;

pub use army_list::ArmyList;
pub use briefing::Briefing;
pub use combat_log::CombatLog;
pub use dialogs::{Confirm, Curtain, Notice};
pub use help::Help;
pub use outcome::Outcome;
pub use pause::Pause;
pub use shop::Shop;
pub use strategic_map::StrategicMap;
pub use title::{greet, show_title};
pub use unit_details::UnitDetails;

use bevy::math::Vec2;

/// The most room that a page of each kind takes on a large screen.
const WIDE: Vec2 = Vec2::new(1080.0, 720.0);
const SLIM: Vec2 = Vec2::new(640.0, 720.0);
