//! What several screens show.

mod career;
mod goals;
mod manual;
mod minimap;
mod rules;
mod scenario;
mod stat_table;
mod unit;

pub use career::{honours, in_full, leader, medal, service_record};
pub use goals::{GoalCard, dispatch, effects};
pub use manual::{prose, sections};
pub use minimap::{battle_minimap, scenario_minimap};
pub use rules::{AddedRules, rules_in_force};
pub use scenario::{briefing, preview, story, terms};
pub use stat_table::stat_table;
pub use unit::{condition, flag, identity, miniature, stars, supply_state};

use crate::ai::Skill;
use bevy::prelude::*;

/// The most room that a screen of each kind takes in a large window.
pub const WIDE: Vec2 = Vec2::new(1080.0, 720.0);
pub const SLIM: Vec2 = Vec2::new(640.0, 720.0);

/// Those that a player may choose.
pub const SKILLS: [Skill; 3] = [Skill::Easy, Skill::Normal, Skill::Hard];

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((minimap::plugin, rules::plugin));
}
