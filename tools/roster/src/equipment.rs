//! Equipment as the native pack format spells it.

use serde::{Deserialize, Serialize};

#[derive(Serialize)]
pub struct Equipment {
    pub id: String,
    pub name: String,
    pub nation: String,
    pub kind: Kind,
    pub cost: u32,
    pub from: String,
    pub until: String,
    #[serde(flatten)]
    pub values: Values,
    /// Counts only under an optional rule, and so not in the price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ground_role: Option<GroundRole>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub upgrades_to: Vec<String>,
}

/// Everything that counts in battle, and so in the price.
#[derive(Clone, Serialize)]
pub struct Values {
    pub target: Target,
    #[serde(rename = "move")]
    pub mobility: Mobility,
    pub spotting: u8,
    pub initiative: u8,
    pub range: u8,
    pub ammo: u8,
    pub attack: Attack,
    pub defence: Defence,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub traits: Vec<Trait>,
}

#[derive(Clone, Copy, Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Infantry,
    HeavyWeapon,
    Engineer,
    Airborne,
    Ranger,
    Bridging,
    Tank,
    Recon,
    LightAntiTank,
    HeavyAntiTank,
    TankDestroyer,
    LightArtillery,
    HeavyArtillery,
    SelfPropelledArtillery,
    AntiAir,
    TowedAirDefence,
    SelfPropelledAirDefence,
    Fort,
    Strongpoint,
    Fighter,
    JetFighter,
    TacticalBomber,
    StrategicBomber,
    Submarine,
    Carrier,
    Destroyer,
    CapitalShip,
    LandTransport,
    AirTransport,
    SeaTransport,
}

/// The group of kinds within which a unit may upgrade.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Infantry,
    Tank,
    Recon,
    AntiTank,
    Artillery,
    AntiAir,
    AirDefence,
    Emplacement,
    Fighter,
    Bomber,
    Ship,
    Transport,
}

impl Kind {
    pub fn class(self) -> Class {
        use Kind::*;
        match self {
            Infantry | HeavyWeapon | Engineer | Airborne | Ranger | Bridging => Class::Infantry,
            Tank => Class::Tank,
            Recon => Class::Recon,
            LightAntiTank | HeavyAntiTank | TankDestroyer => Class::AntiTank,
            LightArtillery | HeavyArtillery | SelfPropelledArtillery => Class::Artillery,
            AntiAir => Class::AntiAir,
            TowedAirDefence | SelfPropelledAirDefence => Class::AirDefence,
            Fort | Strongpoint => Class::Emplacement,
            Fighter | JetFighter => Class::Fighter,
            TacticalBomber | StrategicBomber => Class::Bomber,
            Submarine | Carrier | Destroyer | CapitalShip => Class::Ship,
            LandTransport | AirTransport | SeaTransport => Class::Transport,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Target {
    Soft,
    Hard,
    Air,
    Naval,
}

#[derive(Clone, Copy, Serialize)]
pub struct Mobility {
    #[serde(rename = "type")]
    pub movement: Movement,
    pub points: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fuel: Option<u8>,
}

impl Mobility {
    pub fn unfuelled(movement: Movement, points: u8) -> Self {
        Self {
            movement,
            points,
            fuel: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Movement {
    Tracked,
    HalfTracked,
    Wheeled,
    Foot,
    Towed,
    AllTerrain,
    Air,
    Water,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Attack {
    pub soft: u8,
    pub hard: u8,
    pub air: u8,
    pub naval: u8,
}

/// An anti-aircraft gun's attack on land units.
#[derive(Clone, Copy, Serialize)]
pub struct GroundRole {
    pub soft: u8,
    pub hard: u8,
}

#[derive(Clone, Copy, Serialize)]
pub struct Defence {
    pub ground: u8,
    pub air: u8,
    pub close: u8,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Trait {
    IgnoresEntrenchment,
    Bridges,
    Paradrops,
    TruckPortable,
    AirPortable,
    CarrierBased,
}
