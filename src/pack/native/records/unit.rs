//! A scenario's unit as it is written.

use super::{Id, Name, Named, Position, TurnNumber};
use crate::domain::{Lift, Talent};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UnitRecord {
    pub equipment: Id,
    /// A unit that "arrives" may leave this out, to be placed by its player.
    pub at: Option<Position>,
    /// Defaults to a number and the equipment's name.
    pub name: Option<Name>,
    /// Defaults to the equipment's nation if that is on this side, else the side's first.
    pub nation: Option<Id>,
    /// Its own land transport.
    pub transport: Option<Id>,
    /// Defaults to 10.
    #[schemars(range(min = 1, max = 15))]
    #[schemars(extend("default" = 10))]
    pub strength: Option<u8>,
    /// Each 100 is a star.
    #[schemars(range(max = 599))]
    #[schemars(extend("default" = 0))]
    pub experience: Option<u16>,
    #[schemars(range(max = 15))]
    #[schemars(extend("default" = 0))]
    pub entrenchment: Option<u8>,
    /// In a campaign it goes on to the next battle, or a veteran takes its post.
    #[schemars(extend("default" = false))]
    pub core: Option<bool>,
    /// It starts aboard one of the side's transports.
    pub embarked: Option<Named<Lift>>,
    /// The turn on which it joins the battle.
    pub arrives: Option<TurnNumber>,
    /// What goals and events call it. Several units of one side may share a tag.
    pub tag: Option<Id>,
    pub leader: Option<LeaderRecord>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LeaderRecord {
    pub name: Name,
    /// It must suit the unit's class.
    #[serde(rename = "trait")]
    pub talent: Named<Talent>,
}
