//! The exact odds of a fight. Floating point stays here: it advises, and never changes a battle.

use super::{
    fight::{Fight, FightStrength, FiringOrder, INITIATIVE_DIE, Reaction},
    volley::{DIE, Faces, Volley},
};
use crate::{
    domain::Strength,
    rules::{Unit, View},
};

/// One more than the most strength that a unit can have.
const SLOTS: usize = Strength::MAX.get() as usize + 1;

/// The chance of each number from 0 up.
type Distribution = [f64; SLOTS];

#[derive(Clone, Debug, PartialEq)]
pub struct Forecast {
    pub attacker: Losses,
    /// Surrender counts as losing everything.
    pub defender: Losses,
    /// The mean number of the defender's surviving points that end the fight suppressed.
    pub suppressed: f64,
    pub retreat: f64,
    pub surrender: f64,
    pub overrun: f64,
    pub rugged: f64,
    pub evasion: f64,
    /// The chances that the attacker fires first, and that the defender does.
    pub first_shot: [f64; 2],
    /// The attack and the answer, as they are without rugged defence.
    pub attack: Option<Volley>,
    pub answer: Option<Volley>,
    pub support: Vec<Volley>,
}

/// The chance of losing each number of strength points.
#[derive(Clone, Debug, PartialEq)]
pub struct Losses {
    chances: Distribution,
    strength: u8,
}

impl Losses {
    fn of(unit: FightStrength) -> Self {
        Self {
            chances: [0.0; SLOTS],
            strength: unit.strength,
        }
    }

    fn add(&mut self, left: u8, chance: f64) {
        self.chances[usize::from(self.strength - left)] += chance;
    }

    pub fn mean(&self) -> f64 {
        self.chances
            .iter()
            .zip(0..)
            .map(|(chance, lost)| chance * f64::from(lost))
            .sum()
    }

    /// The chance of losing everything.
    pub fn kill(&self) -> f64 {
        self.chances[usize::from(self.strength)]
    }

    /// The least and most lost in the middle nine fights of ten.
    pub fn likely_range(&self) -> [u8; 2] {
        [0.05, 0.95].map(|share| {
            let mut so_far = 0.0;
            let reached = self.chances.iter().position(|chance| {
                so_far += chance;
                so_far >= share
            });
            reached.map_or(self.strength, |lost| lost as u8)
        })
    }
}

impl View<'_> {
    /// The attacker may be a what-if copy, such as [`Unit::moved_to`] gives.
    pub fn forecast(self, attacker: &Unit, defender: &Unit) -> Forecast {
        self.fight(attacker, defender).forecast()
    }
}

impl Fight {
    pub(super) fn forecast(&self) -> Forecast {
        let evasion = f64::from(self.evasion) / 100.0;
        let rugged = f64::from(self.rugged) / 100.0;
        let mut forecast = Forecast {
            attacker: Losses::of(self.attacker),
            defender: Losses::of(self.defender),
            suppressed: 0.0,
            retreat: 0.0,
            surrender: 0.0,
            overrun: 0.0,
            rugged,
            evasion,
            first_shot: [0.0; 2],
            attack: self.attack,
            answer: self.answer,
            support: self.support.iter().map(|(volley, _)| *volley).collect(),
        };
        forecast.attacker.add(self.attacker.strength, evasion);
        forecast.defender.add(self.defender.strength, evasion);

        let mut attackers = StrengthChances::certain(self.attacker, 1.0 - evasion);
        for &(volley, points) in &self.support {
            (0..points).for_each(|_| attackers.take_shot(volley.faces()));
        }
        for (is_rugged, chance) in [(false, 1.0 - rugged), (true, rugged)] {
            if chance > 0.0 {
                self.weigh_exchange(&attackers, is_rugged, chance, &mut forecast);
                if self.may_overrun {
                    forecast.overrun += chance * self.overrun_chance(&attackers, is_rugged);
                }
            }
        }
        forecast
    }

    /// Adds the fights in which the defence is, or is not, rugged.
    fn weigh_exchange(
        &self,
        attackers: &StrengthChances,
        rugged: bool,
        chance: f64,
        forecast: &mut Forecast,
    ) {
        let [attack, answer] = self.faces(rugged);
        let [first, together, last] = self.order_chances(rugged).map(|share| share * chance);
        forecast.first_shot = [
            forecast.first_shot[0] + first,
            forecast.first_shot[1] + last,
        ];
        let defenders = self.defender.active();
        let answer_kills = Binomial::new(answer.kill, defenders);
        let answer_hits = Binomial::new(answer.kill + answer.suppress, defenders);
        let attack_hits = Binomial::new(attack.kill + attack.suppress, self.attacker.active());

        // How many of the attacker's points fire, and how many the answer kills, depend only on
        // how many were active once the support had fired.
        let mut firing = [0.0; SLOTS];
        let mut killed_when_active = [[0.0; SLOTS]; SLOTS];
        for (active, weight) in chances(&attackers.active()) {
            firing[usize::from(active)] += weight * (first + together);
            for (hits, share) in chances(answer_hits.of(defenders)) {
                firing[usize::from(active.saturating_sub(hits))] += weight * last * share;
            }
            let killed = &mut killed_when_active[usize::from(active)];
            add_scaled(killed, answer_kills.of(defenders), together + last);
            for (hits, share) in chances(attack_hits.of(active)).filter(|_| first > 0.0) {
                add_scaled(
                    killed,
                    answer_kills.of(defenders.saturating_sub(hits)),
                    first * share,
                );
            }
        }
        for (attacker, weight) in attackers.iter() {
            for (kills, share) in chances(&killed_when_active[usize::from(attacker.active())]) {
                forecast
                    .attacker
                    .add(attacker.hit(kills, 0).strength, weight * share);
            }
        }

        // An attacker that the support destroyed never makes the defender run.
        let never_arrives = attackers.0[0][0] * chance;
        firing[0] -= never_arrives;
        forecast.defender.add(self.defender.strength, never_arrives);
        for (defender, weight) in StrengthChances::under_fire(self.defender, attack, &firing).iter()
        {
            let reaction = self.reaction_of(defender);
            let left = if reaction == Reaction::Surrenders {
                0
            } else {
                defender.strength
            };
            forecast.defender.add(left, weight);
            forecast.suppressed += weight * f64::from(defender.suppressed.min(left));
            match reaction {
                Reaction::Retreats(_) => forecast.retreat += weight,
                Reaction::Surrenders => forecast.surrender += weight,
                Reaction::Holds => {}
            }
        }
    }

    /// Of the attack and of the answer.
    fn faces(&self, rugged: bool) -> [Faces; 2] {
        self.volleys(rugged)
            .map(|volley| volley.map_or(Faces::HARMLESS, |volley| volley.faces()))
    }

    /// The chance that the defender is destroyed and the attacker loses nothing.
    fn overrun_chance(&self, attackers: &StrengthChances, rugged: bool) -> f64 {
        let [attack, answer] = self.faces(rugged);
        let [first, together, last] = self.order_chances(rugged);
        let all_miss = |points: u8| chance_of(DIE - answer.kill).powi(points.into());
        let destroyed = |attackers: &StrengthChances, and_unhurt: &dyn Fn(FightStrength) -> f64| {
            let unhurt = attackers
                .iter()
                .filter(|(unit, _)| unit.strength == self.attacker.strength);
            let mut firing = [0.0; SLOTS];
            unhurt.for_each(|(unit, chance)| firing[usize::from(unit.active())] += chance);
            let defenders = StrengthChances::under_fire(self.defender, attack, &firing);
            let gone = defenders.iter().filter(|&(unit, _)| self.destroys(unit));
            gone.map(|(unit, chance)| chance * and_unhurt(unit))
                .sum::<f64>()
        };
        let mut answered = attackers.clone();
        (0..self.defender.active()).for_each(|_| answered.take_shot(answer));
        first * destroyed(attackers, &|left| all_miss(left.active()))
            + together * destroyed(attackers, &|_| all_miss(self.defender.active()))
            + last * destroyed(&answered, &|_| 1.0)
    }

    /// Attacker first, together, defender first.
    pub(super) fn order_chances(&self, rugged: bool) -> [f64; 3] {
        let die = 1..=i16::from(INITIATIVE_DIE);
        let mut ways = [0_u8; 3];
        for attacker in die.clone() {
            for defender in die.clone() {
                let order: FiringOrder = self.order(rugged, || attacker - defender);
                ways[order as usize] += 1;
            }
        }
        ways.map(|ways| f64::from(ways) / f64::from(INITIATIVE_DIE.pow(2)))
    }
}

impl Faces {
    const HARMLESS: Self = Self {
        kill: 0,
        suppress: 0,
    };
}

fn chance_of(faces: u8) -> f64 {
    f64::from(faces) / f64::from(DIE)
}

fn chances(distribution: &Distribution) -> impl Iterator<Item = (u8, f64)> {
    (0..)
        .zip(distribution.iter().copied())
        .filter(|&(_, chance)| chance > 0.0)
}

fn add_scaled(sum: &mut Distribution, distribution: &Distribution, scale: f64) {
    sum.iter_mut()
        .zip(distribution)
        .for_each(|(sum, chance)| *sum += chance * scale);
}

/// For each number of dice, how many of them come up.
struct Binomial([Distribution; SLOTS]);

impl Binomial {
    fn new(faces: u8, most_dice: u8) -> Self {
        let hit = chance_of(faces);
        let mut table = [[0.0; SLOTS]; SLOTS];
        table[0][0] = 1.0;
        for dice in 1..=usize::from(most_dice) {
            for hits in 0..dice {
                let before = table[dice - 1][hits];
                table[dice][hits] += before * (1.0 - hit);
                table[dice][hits + 1] += before * hit;
            }
        }
        Self(table)
    }

    fn of(&self, dice: u8) -> &Distribution {
        &self.0[usize::from(dice)]
    }
}

/// The chance of each strength and suppression of one unit.
#[derive(Clone)]
struct StrengthChances([Distribution; SLOTS]);

impl StrengthChances {
    fn certain(unit: FightStrength, chance: f64) -> Self {
        let mut table = Self([[0.0; SLOTS]; SLOTS]);
        *table.chance_mut(unit) = chance;
        table
    }

    /// `unit` after a volley whose number of dice is spread as `firing`.
    fn under_fire(unit: FightStrength, faces: Faces, firing: &Distribution) -> Self {
        // Horner's scheme: what is added with n shots still to come takes exactly n shots.
        let most = firing.iter().rposition(|&chance| chance > 0.0).unwrap_or(0);
        let mut table = Self::certain(unit, firing[most]);
        for &chance in firing[..most].iter().rev() {
            table.take_shot(faces);
            *table.chance_mut(unit) += chance;
        }
        table
    }

    fn chance_mut(&mut self, unit: FightStrength) -> &mut f64 {
        &mut self.0[usize::from(unit.strength)][usize::from(unit.suppressed)]
    }

    /// Applies one die in place. Lower strength and higher suppression are visited first, so that
    /// no chance is moved twice.
    fn take_shot(&mut self, faces: Faces) {
        let kill = chance_of(faces.kill);
        let suppress = chance_of(faces.suppress);
        let miss = chance_of(DIE - faces.kill - faces.suppress);
        for strength in 1..SLOTS as u8 {
            for suppressed in (0..strength + 1).rev() {
                let unit = FightStrength {
                    strength,
                    suppressed,
                };
                let chance = *self.chance_mut(unit);
                if chance > 0.0 {
                    *self.chance_mut(unit) = chance * miss;
                    *self.chance_mut(unit.hit(1, 0)) += chance * kill;
                    *self.chance_mut(unit.hit(0, 1)) += chance * suppress;
                }
            }
        }
    }

    fn iter(&self) -> impl Iterator<Item = (FightStrength, f64)> {
        (0..).zip(&self.0).flat_map(|(strength, row)| {
            chances(row).map(move |(suppressed, chance)| {
                (
                    FightStrength {
                        strength,
                        suppressed,
                    },
                    chance,
                )
            })
        })
    }

    fn active(&self) -> Distribution {
        let mut distribution = [0.0; SLOTS];
        self.iter()
            .for_each(|(unit, chance)| distribution[usize::from(unit.active())] += chance);
        distribution
    }
}
