//! How hard a game against the computer is: a level and a handicap, and the names for some pairs.

use super::Skill;
use crate::domain::Handicap;
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difficulty {
    pub skill: Skill,
    /// As if the player had the first side: above zero it favours the player.
    pub handicap: Handicap,
}

impl Skill {
    /// The error lists the levels.
    pub fn named(name: &str) -> Result<Self, String> {
        name.parse().map_err(|_| {
            let known: Vec<_> = Self::VARIANTS.iter().map(Self::to_string).collect();
            format!(
                "there is no level {name:?}; the levels are {}",
                known.join(", ")
            )
        })
    }
}

/// With no handicap.
impl From<Skill> for Difficulty {
    fn from(skill: Skill) -> Self {
        Self::new(skill, 0)
    }
}

impl Difficulty {
    /// What a first game starts on.
    pub const GENTLE: Self = Self::new(Skill::Novice, 3);

    /// The easiest first. No name is also a level's.
    pub const NAMED: [(&'static str, Self); 5] = [
        ("Gentle", Self::GENTLE),
        ("Mild", Self::new(Skill::Easy, 1)),
        ("Even", Self::new(Skill::Normal, 0)),
        ("Tough", Self::new(Skill::Hard, 0)),
        ("Brutal", Self::new(Skill::Expert, 0)),
    ];

    const fn new(skill: Skill, handicap: i8) -> Self {
        Self {
            skill,
            handicap: Handicap::new(handicap).expect("it is from -3 to 3"),
        }
    }

    pub fn name(self) -> Option<&'static str> {
        let found = Self::NAMED.into_iter().find(|&(_, named)| named == self);
        found.map(|(name, _)| name)
    }
}
