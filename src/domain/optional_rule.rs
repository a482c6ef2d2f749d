//! The rules that hold only in a battle that names them.

use enum_map::{Enum, EnumMap};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Enum, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum OptionalRule {
    SupplyLines,
    Overrun,
    /// Minefields, and bridges that can be blown and rebuilt.
    Engineering,
    Flanking,
    DualPurpose,
    /// A unit that gains a star may gain a leader.
    Leaders,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RuleSet(EnumMap<OptionalRule, bool>);

impl RuleSet {
    pub fn all() -> Self {
        Self(EnumMap::from_fn(|_| true))
    }

    #[inline]
    pub fn has(self, rule: OptionalRule) -> bool {
        self.0[rule]
    }

    pub fn set(&mut self, rule: OptionalRule, is_on: bool) {
        self.0[rule] = is_on;
    }

    pub fn iter(self) -> impl Iterator<Item = OptionalRule> + Clone {
        let all = OptionalRule::VARIANTS.iter().copied();
        all.filter(move |&rule| self.has(rule))
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    #[must_use]
    pub fn union(self, other: Self) -> Self {
        self.iter().chain(other.iter()).collect()
    }
}

impl FromIterator<OptionalRule> for RuleSet {
    fn from_iter<I: IntoIterator<Item = OptionalRule>>(rules: I) -> Self {
        let mut set = Self::default();
        rules.into_iter().for_each(|rule| set.set(rule, true));
        set
    }
}
