//! The kinds of equipment, and what follows from a kind alone.

use enum_map::Enum;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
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

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Enum)]
pub enum Element {
    Land,
    Sea,
    Air,
}

/// A hex holds one unit on each level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Enum)]
pub enum Level {
    Surface,
    Air,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fire {
    Direct,
    Suppressive,
}

impl Element {
    pub fn level(self) -> Level {
        match self {
            Self::Land | Self::Sea => Level::Surface,
            Self::Air => Level::Air,
        }
    }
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

    pub fn element(self) -> Element {
        match (self.class(), self) {
            (Class::Fighter | Class::Bomber, _) | (_, Self::AirTransport) => Element::Air,
            (Class::Ship, _) | (_, Self::SeaTransport) => Element::Sea,
            _ => Element::Land,
        }
    }

    pub fn fire(self) -> Fire {
        match (self.class(), self) {
            (Class::Artillery | Class::Emplacement, _)
            | (_, Self::StrategicBomber | Self::Destroyer | Self::CapitalShip) => Fire::Suppressive,
            _ => Fire::Direct,
        }
    }
}

impl Class {
    pub fn dig_rate(self) -> u8 {
        match self {
            Self::Infantry => 3,
            Self::Recon | Self::AntiTank | Self::Artillery | Self::AirDefence | Self::Transport => {
                2
            }
            Self::Tank | Self::AntiAir | Self::Emplacement => 1,
            Self::Fighter | Self::Bomber | Self::Ship => 0,
        }
    }

    pub fn takes_towns(self) -> bool {
        matches!(
            self,
            Self::Infantry | Self::Tank | Self::Recon | Self::AntiTank
        )
    }

    /// Whether units of this class can ever be bought.
    pub fn is_for_sale(self) -> bool {
        !matches!(self, Self::Emplacement | Self::Ship | Self::Transport)
    }

    /// Guns that have to be set up, and so cannot attack after moving.
    pub fn fires_before_moving(self) -> bool {
        matches!(self, Self::Artillery | Self::AirDefence)
    }
}
