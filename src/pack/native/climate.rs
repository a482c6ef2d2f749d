//! The weather zones that a scenario can name.

use crate::domain::Climate;
use strum::{Display, EnumString, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Zone {
    Desert,
    Mediterranean,
    WesternEurope,
    EasternEurope,
    Nordic,
}

impl Zone {
    /// From January on. Drier than the real thing: only weather that grounds aircraft counts.
    pub fn months(self) -> [Climate; 12] {
        let (precipitation, snowy): (_, &[usize]) = match self {
            Self::Desert => ([4, 3, 2, 0, 0, 0, 0, 0, 0, 1, 3, 4], &[]),
            Self::Mediterranean => ([20, 18, 15, 10, 6, 3, 1, 2, 7, 15, 22, 22], &[]),
            Self::WesternEurope => ([25, 22, 18, 15, 10, 10, 8, 8, 12, 20, 26, 28], &[1, 2, 12]),
            Self::EasternEurope => (
                [26, 24, 26, 24, 10, 8, 8, 7, 10, 32, 28, 28],
                &[1, 2, 11, 12],
            ),
            Self::Nordic => (
                [30, 28, 24, 18, 14, 12, 12, 15, 20, 26, 30, 32],
                &[1, 2, 3, 4, 11, 12],
            ),
        };
        std::array::from_fn(|month| Climate {
            precipitation: precipitation[month],
            snow: snowy.contains(&(month + 1)),
        })
    }
}
