//! What every search starts from: the known battle, and ways to fill in its fog.

use super::{chance::Chance, memory::Memory, whereabouts::Whereabouts};
use crate::{
    ai::guidance::Guidance,
    rules::{Battle, KnownBattle, View},
};

/// Beyond an army of this many units, fewer guesses are tried, so that the work stays level.
const LARGE_ARMY: usize = 50;

pub struct Lookahead<'a> {
    pub view: View<'a>,
    /// With the suspects, and every unit in its usual stance.
    pub guidance: Guidance,
    whereabouts: Whereabouts<'a>,
    /// `None` until there is an enemy to play against.
    known: Option<KnownBattle>,
}

impl<'a> Lookahead<'a> {
    pub fn new(view: View<'a>, memory: &'a Memory) -> Self {
        let whereabouts = Whereabouts::new(view, memory);
        let remembered = memory.out_of_sight(view).map(|sighting| &sighting.unit);
        let has_enemy = memory.sightings().next().is_some();
        Self {
            view,
            guidance: Guidance {
                suspects: whereabouts.suspects(),
                ..Guidance::default()
            },
            whereabouts,
            known: has_enemy.then(|| KnownBattle::new(view, remembered)),
        }
    }

    /// Up to `most` battles that this one might be, each with dice of its own.
    pub fn guesses(&self, most: usize, chance: &mut Chance) -> Vec<Battle> {
        let Some(known) = &self.known else {
            return Vec::new();
        };
        let army = self.view.own_units().count().max(LARGE_ARMY);
        let guess = |_| known.guess(self.whereabouts.sample(chance.seed()), chance.seed());
        (0..most * LARGE_ARMY / army).map(guess).collect()
    }
}
