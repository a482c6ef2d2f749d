//! Giving a scenario a handicap, and saying what that has changed.

use super::{Experience, HandicapTerms, Prestige, Scenario, Side, Stars, Strength};

impl HandicapTerms {
    /// Exactly what they change, in sentences for a briefing.
    pub fn describe(self, scenario: &Scenario) -> Vec<String> {
        let Some(side) = self.handicap.favoured() else {
            return Vec::new();
        };
        let favoured = &scenario.armies[side].name;
        let other = &scenario.armies[side.enemy()].name;
        let Self {
            stars_gained,
            strength_lost,
            prestige_percent,
            ..
        } = self;
        let stars = if stars_gained == 1 { "star" } else { "stars" };
        let sentences = [
            (stars_gained > 0).then(|| {
                format!("{favoured}: each unit begins with {stars_gained} more {stars} of experience, up to 5.")
            }),
            (strength_lost > 0).then(|| {
                format!("{other}: each unit begins with {strength_lost} less strength, but at least 1.")
            }),
            (prestige_percent != 100).then(|| {
                format!("{other}: starting prestige and income are {prestige_percent}% of the usual.")
            }),
            Some("Reinforcements count, but not units that are bought. The dice, the fog and the time are as usual.".into()),
        ];
        sentences.into_iter().flatten().collect()
    }
}

impl Scenario {
    /// With those terms applied and recorded. A scenario takes one handicap, and ignores a second.
    #[must_use]
    pub fn with_handicap(mut self, terms: Option<HandicapTerms>) -> Self {
        if self.handicap.is_none()
            && let Some(terms) = terms
            && let Some(favoured) = terms.handicap.favoured()
        {
            self.season(favoured, terms);
            self.weaken(favoured.enemy(), terms);
            self.handicap = Some(terms);
        }
        self
    }

    fn season(&mut self, side: Side, terms: HandicapTerms) {
        let gained = Experience::from(Stars::clamped(terms.stars_gained));
        for unit in self.possible_units_mut(side) {
            let experience = &mut unit.formation.experience;
            *experience = Experience::clamped(experience.get() + gained.get());
        }
    }

    fn weaken(&mut self, side: Side, terms: HandicapTerms) {
        let army = &mut self.armies[side];
        for sum in army.income.iter_mut().chain([&mut army.purse]) {
            let scaled = u64::from(sum.0) * u64::from(terms.prestige_percent) / 100;
            *sum = Prestige(scaled.try_into().unwrap_or(u32::MAX));
        }
        for unit in self.possible_units_mut(side) {
            let strength = &mut unit.formation.strength;
            *strength = Strength::clamped(strength.get().saturating_sub(terms.strength_lost));
        }
    }
}
