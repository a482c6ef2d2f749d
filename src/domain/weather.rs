//! The sky, the ground, and how a scenario decides them.

use enum_map::Enum;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Enum,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Ground {
    #[default]
    Dry,
    Muddy,
    Frozen,
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Sky {
    #[default]
    Fair,
    Cloudy,
    Rain,
    Snow,
}

impl Sky {
    /// Rain or snow: aircraft do not fight and sight is halved.
    pub fn is_foul(self) -> bool {
        matches!(self, Self::Rain | Self::Snow)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Weather {
    pub sky: Sky,
    pub ground: Ground,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WeatherPlan {
    /// Sky and ground for each turn; fair and dry once the list runs out.
    Fixed(Vec<Weather>),
    /// The sky for each turn, fair once the list runs out. The ground follows from it.
    Skies { skies: Vec<Sky>, ground: Ground },
    /// Rolled for each battle, after an opening turn that is always the same.
    Climate {
        months: [Climate; 12],
        opening: Weather,
    },
}

impl WeatherPlan {
    pub fn opening_ground(&self) -> Ground {
        match self {
            Self::Fixed(list) => list.first().copied().unwrap_or_default().ground,
            Self::Skies { ground, .. } => *ground,
            Self::Climate { opening, .. } => opening.ground,
        }
    }
}

/// One month of a weather zone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Climate {
    /// The chance in percent of rain or snow in a turn.
    pub precipitation: u8,
    /// Whether it falls as snow.
    pub snow: bool,
}
