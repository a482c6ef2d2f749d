//! Resolves a fight by rolling the dice.

use super::{
    fight::{Fight, FightStrength, FiringOrder, INITIATIVE_DIE, Reaction},
    volley::{DIE, Volley},
};
use crate::{
    domain::Fire,
    rules::{Role, UnitId, dice::Dice},
};

pub(in crate::rules) struct Outcome {
    pub evaded: bool,
    pub rugged: bool,
    /// In the order fired.
    pub shots: Vec<Shot>,
    pub attacker: FightStrength,
    pub defender: FightStrength,
    pub reaction: Reaction,
    pub overrun: bool,
}

/// The result of one volley.
#[derive(Clone, Copy)]
pub(in crate::rules) struct Shot {
    pub shooter: UnitId,
    pub role: Role,
    pub fire: Fire,
    pub kills: u8,
    pub suppressed: u8,
}

impl Fight {
    pub(in crate::rules) fn roll(&self, dice: &mut Dice) -> Outcome {
        let mut outcome = Outcome {
            evaded: dice.chance(self.evasion),
            rugged: false,
            shots: Vec::new(),
            attacker: self.attacker,
            defender: self.defender,
            reaction: Reaction::Holds,
            overrun: false,
        };
        if outcome.evaded {
            return outcome;
        }
        for &(volley, points) in &self.support {
            outcome.fire(Some(volley), Role::Support, points, dice);
        }
        if outcome.attacker.strength == 0 {
            return outcome;
        }
        outcome.rugged = dice.chance(self.rugged);
        let [attack, answer] = self.volleys(outcome.rugged);
        let dice_lead =
            || i16::from(dice.roll(INITIATIVE_DIE)) - i16::from(dice.roll(INITIATIVE_DIE));
        let order = self.order(outcome.rugged, dice_lead);
        let unhurt_defenders = outcome.defender.active();
        if order == FiringOrder::DefenderFirst {
            outcome.fire(answer, Role::Answer, unhurt_defenders, dice);
        }
        outcome.fire(attack, Role::Attack, outcome.attacker.active(), dice);
        match order {
            FiringOrder::AttackerFirst => {
                outcome.fire(answer, Role::Answer, outcome.defender.active(), dice)
            }
            FiringOrder::Together => outcome.fire(answer, Role::Answer, unhurt_defenders, dice),
            FiringOrder::DefenderFirst => {}
        }
        outcome.reaction = self.reaction_of(outcome.defender);
        outcome.overrun = self.may_overrun
            && outcome.attacker.strength == self.attacker.strength
            && self.destroys(outcome.defender);
        outcome
    }
}

impl Outcome {
    fn fire(&mut self, volley: Option<Volley>, role: Role, points: u8, dice: &mut Dice) {
        let target = if role == Role::Attack {
            &mut self.defender
        } else {
            &mut self.attacker
        };
        let Some(volley) = volley.filter(|_| points > 0 && target.strength > 0) else {
            return;
        };
        let faces = volley.faces();
        let mut kills = 0;
        let mut suppressed = 0;
        for roll in dice.volley(points, DIE) {
            let from_top = DIE - roll;
            kills += u8::from(from_top < faces.kill);
            suppressed += u8::from((faces.kill..faces.kill + faces.suppress).contains(&from_top));
        }
        let before = std::mem::replace(target, target.hit(kills, suppressed));
        self.shots.push(Shot {
            shooter: volley.shooter,
            role,
            fire: volley.fire,
            kills: before.strength - target.strength,
            suppressed: target.suppressed.saturating_sub(before.suppressed),
        });
    }
}
