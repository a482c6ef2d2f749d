//! A scenario's goals and events as they are written.

use super::{Area, Id, Name, Named, Position, Prose, SideNumber, TurnNumber, UnitRecord};
use crate::{
    domain::{Ground, Sky},
    pack::limits,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What is asked of a side: the keys of one task, or several tasks under "all" or "any".
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GoalRecord {
    pub id: Id,
    pub side: SideNumber,
    /// The order, as the player reads it.
    pub text: Prose,
    /// It only pays its reward, and the enemy does not know of it. The others decide the battle.
    #[schemars(extend("default" = false))]
    pub secondary: Option<bool>,
    #[serde(flatten)]
    pub task: TaskRecord,
    /// Tasks that must all be done.
    #[schemars(length(min = 1, max = limits::TASKS))]
    pub all: Option<Vec<TaskRecord>>,
    /// Tasks of which one is enough.
    #[schemars(length(min = 1, max = limits::TASKS))]
    pub any: Option<Vec<TaskRecord>>,
    /// What its side gets when it is met.
    pub reward: Option<EffectsRecord>,
}

/// One of "take", "hold", "exit", "destroy", "protect", "relieve" and "max_losses".
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TaskRecord {
    /// Come to hold these towns at once. Goes with "count" and "by".
    #[schemars(length(min = 1, max = limits::TASK_PLACES))]
    pub take: Option<Vec<Position>>,
    /// Never end a turn without these towns. Goes with "count" and "until".
    #[schemars(length(min = 1, max = limits::TASK_PLACES))]
    pub hold: Option<Vec<Position>>,
    /// Bring units to these hexes, where they leave the map. Goes with "tag", "count" and "by".
    #[schemars(length(min = 1, max = limits::TASK_PLACES))]
    pub exit: Option<Vec<Area>>,
    /// Destroy the enemy's units with this tag. Goes with "count" and "by".
    pub destroy: Option<Id>,
    /// Keep the side's units with this tag alive. Goes with "may_lose" and "until".
    pub protect: Option<Id>,
    /// Move another land unit next to one of the side's units with this tag. Goes with "by".
    pub relieve: Option<Id>,
    /// Lose or disband no more than this many units. Goes with "until".
    #[schemars(range(max = limits::UNITS_A_SIDE))]
    pub max_losses: Option<u16>,
    /// The units that must exit. Left out, any but aircraft count.
    pub tag: Option<Id>,
    /// How many of the towns or units. Defaults to all.
    #[schemars(range(min = 1, max = limits::UNITS_A_SIDE))]
    pub count: Option<u16>,
    /// How many of the protected units may be lost.
    #[schemars(range(max = limits::UNITS_A_SIDE))]
    #[schemars(extend("default" = 0))]
    pub may_lose: Option<u16>,
    /// The last turn to do it in. Defaults to the battle's last.
    pub by: Option<TurnNumber>,
    /// The last turn to keep it up for. Defaults to the end of the battle.
    pub until: Option<TurnNumber>,
}

/// Happens at most once, to one side, in that side's own turn.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EventRecord {
    pub side: SideNumber,
    pub when: WhenRecord,
    /// The dispatch that the side reads, or the question if there are choices.
    pub text: Option<Prose>,
    pub effects: Option<EffectsRecord>,
    /// The player picks one. The first is taken if the turn ends without an answer.
    #[schemars(length(min = 2, max = limits::CHOICES))]
    pub choices: Option<Vec<AnswerRecord>>,
}

/// One of "turn", "taken", "seen", "lost" and "mark".
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WhenRecord {
    /// This turn starts.
    pub turn: Option<TurnNumber>,
    /// This town has been captured.
    pub taken: Option<Position>,
    /// Who captures it. Defaults to the side that does not hold it at the start.
    pub by: Option<SideNumber>,
    /// An enemy unit with this tag is in sight.
    pub seen: Option<Id>,
    /// A unit of either side with this tag has been lost.
    pub lost: Option<Id>,
    /// The campaign so far, or an effect in this battle, has left this mark.
    pub mark: Option<Id>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AnswerRecord {
    /// Its label.
    pub text: Name,
    pub effects: Option<EffectsRecord>,
}

/// What an event, a choice or a reward does for its side.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EffectsRecord {
    /// Gained or, if negative, paid as far as the purse goes.
    #[schemars(range(min = -1_000_000, max = 1_000_000))]
    pub prestige: Option<i32>,
    /// They march in at their "at" as the side's turn starts. Without it the player places them.
    #[schemars(length(min = 1, max = limits::UNITS_A_SIDE))]
    pub units: Option<Vec<UnitRecord>>,
    pub weather: Option<SpellRecord>,
    /// Gives the goal with this id, which does not count until then.
    pub goal: Option<Id>,
    /// A leader for the most experienced unit that has none.
    #[schemars(extend("default" = false))]
    pub leader: Option<bool>,
    /// The bridge here is blown, unless a unit is on it.
    pub blow_bridge: Option<Position>,
    /// Remembered for the rest of the battle and of the campaign.
    pub mark: Option<Id>,
}

/// A spell of weather that starts on the next turn.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SpellRecord {
    pub sky: Named<Sky>,
    /// Left out, the ground stays as it would have been.
    pub ground: Option<Named<Ground>>,
    /// How long it lasts. Defaults to 1.
    #[schemars(extend("default" = 1))]
    pub turns: Option<TurnNumber>,
}
