//! The likely result of a fight, in fractions of strength points so that fights can be chained.

use crate::rules::{FightCase, HitChances, LAST_STAND, Matchup, Unit};

#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub strength: f32,
    pub pinned: f32,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Exchange {
    /// The points that the defender loses, and those that the attacker does.
    pub dealt: f32,
    pub taken: f32,
    /// The defender's points that stay suppressed afterwards.
    pub pinned: f32,
    /// The chances that the defender is destroyed, and that the attacker is.
    pub kill: f32,
    pub death: f32,
    /// The chance that the defender lives but must retreat if it can.
    pub rout: f32,
    /// The chance that it lives but surrenders if it cannot.
    pub collapse: f32,
    /// The chance that the attacker overruns it.
    pub overrun: f32,
}

impl Condition {
    pub fn of(unit: &Unit) -> Self {
        Self {
            strength: unit.strength().get().into(),
            pinned: unit.suppression.into(),
        }
    }

    pub fn active(self) -> f32 {
        (self.strength - self.pinned).max(0.0)
    }

    /// A defender that has lived through `share` of an exchange.
    #[must_use]
    pub fn after(self, exchange: &Exchange, share: f32) -> Self {
        let strength = (self.strength - exchange.dealt * share).max(1.0);
        Self {
            strength,
            pinned: (self.pinned + exchange.pinned * share).min(strength),
        }
    }
}

impl Exchange {
    pub fn new(matchup: &Matchup, attacker: Condition, defender: Condition) -> Self {
        let mut sum = Self::default();
        for case in matchup.cases.iter().filter(|it| it.chance > 0.0) {
            sum.add(matchup, case, attacker, defender);
        }
        sum
    }

    fn add(
        &mut self,
        matchup: &Matchup,
        case: &FightCase,
        attacker: Condition,
        defender: Condition,
    ) {
        let FightCase {
            chance,
            attack,
            answer,
            first_shot,
        } = *case;
        let attackers = (attacker.active() - total(matchup.support)).max(0.0);
        let defenders = defender.active();
        // Whoever fires second does so with what the first volley has left.
        let firing = attackers - first_shot[1] * attackers.min(defenders * total(answer));
        let answering = defenders - first_shot[0] * defenders.min(attackers * total(attack));

        let mut dealt = (firing * attack.kill).min(defender.strength);
        let taken = matchup.support.kill + answering * answer.kill;
        let mut kill = at_least(defender.strength, firing * attack.kill, attack.kill);
        let over_half = (defender.strength / 2.0).floor() + 1.0;
        let shattered = || at_least(over_half, firing * attack.kill, attack.kill);
        if matchup.gives_up {
            let worn_down = at_least(
                defenders - f32::from(LAST_STAND),
                firing * total(attack),
                total(attack),
            );
            let surrender = (worn_down.max(shattered()) - kill).max(0.0);
            dealt += surrender * (defender.strength - dealt);
            kill += surrender;
        }
        if matchup.may_overrun {
            self.overrun += chance * kill * (1.0 - taken).max(0.0);
        }
        self.dealt += chance * dealt;
        self.taken += chance * taken.min(attacker.strength);
        self.kill += chance * kill;
        self.death += chance * at_least(attacker.strength, taken, answer.kill);
        if matchup.pins {
            self.pinned += chance * (firing * attack.suppress).min((defenders - dealt).max(0.0));
        }
        if matchup.dislodges && !matchup.gives_up {
            let silenced = at_least(defenders, firing * total(attack), total(attack));

            self.rout += chance * (silenced.max(shattered()) - kill).max(0.0);
            self.collapse += chance * (silenced - kill).max(0.0);
        }
    }
}

fn total(hits: HitChances) -> f32 {
    hits.kill + hits.suppress
}

/// Roughly the chance of `count` hits or more from shots that each hit with chance `each`.
/// A cubic stands in for the normal curve, whose exponential differs between platforms.
fn at_least(count: f32, mean: f32, each: f32) -> f32 {
    const SPAN: f32 = 4.4;
    let deviation = (mean * (1.0 - each) + 0.02).sqrt();
    let along = (0.5 + (mean - count + 0.5) / (deviation * SPAN)).clamp(0.0, 1.0);
    along * along * (3.0 - 2.0 * along)
}
