//! What a formation gathers over its battles: a leader, a service record and medals.

use super::{Class, ResultWord, Strength};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leader {
    pub name: String,
    pub talent: Talent,
}

/// A leader's trait. Each lifts one rule for the unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Talent {
    Infiltrator,
    Raider,
    Marksman,
    QuickGunner,
    Ambusher,
    Stormer,
    Steadfast,
    AllWeather,
    Guardian,
    Lookout,
}

/// One battle in a formation's service record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Engagement {
    /// Its name.
    pub battle: String,
    pub result: ResultWord,
    /// Enemy strength points destroyed in it.
    pub kills: u32,
    /// What was left at its end.
    pub strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Medal {
    Bronze,
    Silver,
    Gold,
    Valour,
    Endurance,
    LongService,
}

impl Talent {
    /// Whether it is of any use to a unit of `class`.
    pub fn suits(self, class: Class) -> bool {
        use Class::*;
        match self {
            Self::Infiltrator => matches!(class, Infantry | Tank | Recon),
            Self::Raider => matches!(class, Tank | AntiTank | AntiAir),
            Self::Marksman => matches!(class, Artillery | AirDefence | Emplacement | Ship),
            Self::QuickGunner => matches!(class, Artillery | AirDefence),
            Self::Ambusher => matches!(class, Infantry | Tank | AntiTank | AntiAir | Fighter),
            Self::Stormer => matches!(class, Infantry | Tank | Bomber),
            Self::Steadfast => matches!(class, Infantry | AntiTank),
            Self::AllWeather => class == Bomber,
            Self::Guardian => class == Fighter,
            Self::Lookout => matches!(class, Recon | Fighter | Ship),
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Infiltrator => "Infiltrator",
            Self::Raider => "Raider",
            Self::Marksman => "Marksman",
            Self::QuickGunner => "Quick gunner",
            Self::Ambusher => "Ambusher",
            Self::Stormer => "Stormer",
            Self::Steadfast => "Steadfast",
            Self::AllWeather => "All-weather",
            Self::Guardian => "Guardian",
            Self::Lookout => "Lookout",
        }
    }

    pub fn effect(self) -> &'static str {
        match self {
            Self::Infiltrator => "Moves on past enemies that it can see.",
            Self::Raider => "Moves in several legs, as recon does.",
            Self::Marksman => "Fires one hex farther.",
            Self::QuickGunner => "Can attack after moving.",
            Self::Ambusher => "Fires first when it is attacked.",
            Self::Stormer => "Ignores entrenchment.",
            Self::Steadfast => "Never retreats or surrenders.",
            Self::AllWeather => "Attacks the surface in rain and snow.",
            Self::Guardian => "Intercepts any number of times a turn.",
            Self::Lookout => "Sees two hexes farther.",
        }
    }
}

impl Medal {
    pub fn is_earned_by(self, record: &[Engagement]) -> bool {
        let kills = record.iter().map(|battle| u64::from(battle.kills));
        let total: u64 = kills.sum();
        match self {
            Self::Bronze => total >= 15,
            Self::Silver => total >= 40,
            Self::Gold => total >= 80,
            Self::Valour => record.iter().any(|battle| battle.kills >= 25),
            Self::Endurance => record.iter().any(|battle| battle.strength.get() <= 3),
            Self::LongService => record.len() >= 5,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Bronze => "Bronze Laurel",
            Self::Silver => "Silver Laurel",
            Self::Gold => "Gold Laurel",
            Self::Valour => "Valour Clasp",
            Self::Endurance => "Endurance Ribbon",
            Self::LongService => "Long Service Bar",
        }
    }

    pub fn citation(self) -> &'static str {
        match self {
            Self::Bronze => "For 15 kills.",
            Self::Silver => "For 40 kills.",
            Self::Gold => "For 80 kills.",
            Self::Valour => "For 25 kills in one battle.",
            Self::Endurance => "For ending a battle with 3 strength or less.",
            Self::LongService => "For five battles.",
        }
    }
}
