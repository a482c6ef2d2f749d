//! A body of troops, wherever it is: on the map, in reserve or between battles.

use super::{
    Engagement, Equipment, Experience, Fuel, Leader, Medal, Nation, Prestige, Stars, Strength, Tag,
    Talent,
};
use std::sync::Arc;
use strum::VariantArray;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formation {
    pub name: Arc<str>,
    pub nation: Arc<Nation>,
    pub equipment: Arc<Equipment>,
    /// Its own trucks or half-tracks.
    pub transport: Option<Arc<Equipment>>,
    pub strength: Strength,
    pub experience: Experience,
    /// Enemy strength points destroyed.
    pub kills: u32,
    /// Goes on to the next battle of a campaign.
    pub core: bool,
    pub tag: Option<Tag>,
    pub leader: Option<Arc<Leader>>,
    /// Its service record: the campaign's battles that it has come through.
    pub engagements: Arc<[Engagement]>,
}

impl Formation {
    /// Full strength, no experience, and named after its equipment.
    pub fn new(equipment: Arc<Equipment>, nation: Arc<Nation>) -> Self {
        Self {
            name: equipment.name.as_str().into(),
            nation,
            equipment,
            transport: None,
            strength: Strength::FULL,
            experience: Experience::MIN,
            kills: 0,
            core: false,
            tag: None,
            leader: None,
            engagements: Arc::default(),
        }
    }

    pub fn stars(&self) -> Stars {
        self.experience.stars()
    }

    #[inline]
    pub fn has_talent(&self, talent: Talent) -> bool {
        self.leader
            .as_ref()
            .is_some_and(|leader| leader.talent == talent)
    }

    pub fn medals(&self) -> impl Iterator<Item = Medal> {
        let all = Medal::VARIANTS.iter().copied();
        all.filter(|medal| medal.is_earned_by(&self.engagements))
    }

    /// Its equipment's fuel capacity, or else its transport's.
    pub fn fuel_capacity(&self) -> Option<Fuel> {
        let own = self.equipment.mobility.fuel_capacity();
        own.or_else(|| self.transport.as_ref()?.mobility.fuel_capacity())
    }

    /// What it costs new, transport included.
    pub fn price(&self) -> Prestige {
        let transport = self
            .transport
            .as_ref()
            .map_or(Prestige::ZERO, |transport| transport.cost);
        self.equipment.cost.plus(transport)
    }

    /// The most strength that elite replacements can bring it to.
    pub fn strength_limit(&self) -> Strength {
        Strength::clamped(Strength::FULL.get() + self.stars().get())
    }
}

/// "1st", "2nd", "113th": for naming formations that their scenario leaves unnamed.
pub fn ordinal(number: usize) -> String {
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}
