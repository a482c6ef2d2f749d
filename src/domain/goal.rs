//! What a scenario asks of a side, beyond or in place of taking every objective.

use super::{Effect, GoalId, Hex, Side, Tag, Turn};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub id: GoalId,
    pub side: Side,
    /// The order, as the player reads it.
    pub text: String,
    pub rank: Rank,
    pub needs: Needs,
    pub tasks: Vec<Task>,
    /// Paid to its side when it is met.
    pub reward: Vec<Effect>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Rank {
    /// A side wins by meeting all of these, and loses by failing one. The enemy knows of them.
    Primary,
    /// Only pays its reward. The enemy does not know of it.
    Secondary,
}

/// How many of a goal's tasks must be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Needs {
    All,
    Any,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub kind: TaskKind,
    /// The last turn to achieve it in, or to keep it up for. `None` is the end of the battle.
    pub deadline: Option<Turn>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TaskKind {
    /// Come to hold `count` of these towns at once.
    Take { towns: Vec<Hex>, count: u16 },
    /// Never end a turn with fewer than `count` of these towns.
    Hold { towns: Vec<Hex>, count: u16 },
    /// Bring `count` units to the exits, where they leave the map. With no tag, any but aircraft.
    Exit {
        tag: Option<Tag>,
        exits: Vec<Hex>,
        count: u16,
    },
    /// Destroy `count` of the enemy's units with this tag.
    Destroy { tag: Tag, count: u16 },
    /// Lose no more than `may_lose` of the side's units with this tag.
    Protect { tag: Tag, may_lose: u16 },
    /// Bring a land unit from outside next to one of the side's units with this tag.
    Relieve { tag: Tag },
    /// Lose or disband no more than this many units.
    LimitLosses { may_lose: u16 },
}

impl TaskKind {
    /// Whether it is true at first and must stay so. The others must be made true once.
    pub fn is_standing(&self) -> bool {
        matches!(
            self,
            Self::Hold { .. } | Self::Protect { .. } | Self::LimitLosses { .. }
        )
    }

    /// The towns or exits that it names.
    pub fn hexes(&self) -> &[Hex] {
        match self {
            Self::Take { towns, .. } | Self::Hold { towns, .. } => towns,
            Self::Exit { exits, .. } => exits,
            _ => &[],
        }
    }

    /// The units that it names, in a goal of `side`.
    pub fn tagged(&self, side: Side) -> Option<(Side, &Tag)> {
        match self {
            Self::Exit { tag, .. } => Some((side, tag.as_ref()?)),
            Self::Protect { tag, .. } | Self::Relieve { tag } => Some((side, tag)),
            Self::Destroy { tag, .. } => Some((side.enemy(), tag)),
            Self::Take { .. } | Self::Hold { .. } | Self::LimitLosses { .. } => None,
        }
    }
}
