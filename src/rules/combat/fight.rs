//! Everything about a fight that is settled before a die is rolled.

use super::{
    overrun,
    volley::{Combatant, Volley},
};
use crate::{
    domain::*,
    rules::{Role, Unit, View},
};
use std::cmp::Ordering;

/// The faces of the die that each side adds to its initiative.
pub(super) const INITIATIVE_DIE: u8 = 3;
const MOST_FLANKING: u8 = 4;
/// A cut-off unit surrenders to an assault that leaves it no more points than this to fire.
pub const LAST_STAND: u8 = 3;

pub(in crate::rules) struct Fight {
    pub(super) attacker: FightStrength,
    pub(super) defender: FightStrength,
    /// Each with the strength points that fire it.
    pub(super) support: Vec<(Volley, u8)>,
    /// `None` for an ambushed unit with no weapon to use.
    pub(super) attack: Option<Volley>,
    pub(super) answer: Option<Volley>,
    /// In percent.
    pub(super) rugged: u8,
    pub(super) evasion: u8,
    pub(super) precedence: Precedence,
    pub(super) retreat: Retreat,
    /// Whether destroying the defender without loss lets the attacker go on.
    pub(super) may_overrun: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::rules) struct FightStrength {
    pub strength: u8,
    pub suppressed: u8,
}

#[derive(Clone, Copy)]
pub(super) enum Precedence {
    Fixed(FiringOrder),
    /// By how much the attacker leads before the dice.
    Initiative(i16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum FiringOrder {
    AttackerFirst,
    Together,
    DefenderFirst,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Retreat {
    NotAsked,
    Open(Hex),
    Blocked,
    /// The defender is cut off, and gives up sooner than run.
    Hopeless,
}

/// What becomes of a defender that is still alive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::rules) enum Reaction {
    Holds,
    Retreats(Hex),
    Surrenders,
}

impl FightStrength {
    fn of(unit: &Unit) -> Self {
        Self {
            strength: unit.strength().get(),
            suppressed: unit.suppression,
        }
    }

    /// The points that can fire.
    pub fn active(self) -> u8 {
        self.strength - self.suppressed
    }

    /// Kills come off first, and suppression is capped by what is left.
    #[must_use]
    pub fn hit(self, kills: u8, suppressed: u8) -> Self {
        let strength = self.strength.saturating_sub(kills);
        Self {
            strength,
            suppressed: (self.suppressed + suppressed).min(strength),
        }
    }
}

impl Fight {
    /// Two units alone, with room to retreat to `behind`.
    pub(super) fn new(
        attacker: Combatant,
        defender: Combatant,
        ground: Ground,
        behind: Option<Hex>,
    ) -> Self {
        let a = attacker.unit;
        let d = defender.unit;
        let assault = a.element() == Element::Land
            && d.element() == Element::Land
            && a.hex.distance(d.hex) == 1;
        let must_stand = !assault
            || a.kind().fire() != Fire::Direct
            || d.class() == Class::Emplacement
            || d.has_talent(Talent::Steadfast);
        let overcomes_works = a.class() == Class::Artillery || a.ignores_entrenchment();
        Self {
            attacker: FightStrength::of(a),
            defender: FightStrength::of(d),
            support: Vec::new(),
            attack: a
                .can_hurt(d)
                .then(|| Volley::new(attacker, defender, Role::Attack, ground)),
            answer: d
                .answers(a)
                .then(|| Volley::new(defender, attacker, Role::Answer, ground)),
            rugged: if assault && !overcomes_works {
                rugged_chance(a, d)
            } else {
                0
            },
            evasion: if d.kind() == Kind::Submarine { 50 } else { 0 },
            precedence: precedence(a, defender),
            retreat: if must_stand {
                Retreat::NotAsked
            } else if d.is_cut_off() {
                Retreat::Hopeless
            } else {
                behind.map_or(Retreat::Blocked, Retreat::Open)
            },
            may_overrun: false,
        }
    }

    /// The attack and the answer.
    pub(super) fn volleys(&self, rugged: bool) -> [Option<Volley>; 2] {
        [(self.attack, Role::Attack), (self.answer, Role::Answer)].map(|(volley, role)| {
            volley.map(|volley| {
                if rugged {
                    volley.against_rugged_defence(role)
                } else {
                    volley
                }
            })
        })
    }

    /// `dice_lead` gives the attacker's initiative die less the defender's, if they are needed.
    pub(super) fn order(&self, rugged: bool, dice_lead: impl FnOnce() -> i16) -> FiringOrder {
        match self.precedence {
            _ if rugged => FiringOrder::DefenderFirst,
            Precedence::Fixed(order) => order,
            Precedence::Initiative(lead) => match (lead + dice_lead()).cmp(&0) {
                Ordering::Greater => FiringOrder::AttackerFirst,
                Ordering::Equal => FiringOrder::Together,
                Ordering::Less => FiringOrder::DefenderFirst,
            },
        }
    }

    pub(super) fn reaction_of(&self, defender: FightStrength) -> Reaction {
        let pinned = defender.active() == 0;
        let shattered = (self.defender.strength - defender.strength) * 2 > self.defender.strength;
        match self.retreat {
            _ if defender.strength == 0 => Reaction::Holds,
            Retreat::Open(hex) if pinned || shattered => Reaction::Retreats(hex),
            Retreat::Blocked if pinned => Reaction::Surrenders,
            Retreat::Hopeless if shattered || defender.active() <= LAST_STAND => {
                Reaction::Surrenders
            }
            _ => Reaction::Holds,
        }
    }

    /// Whether a defender that is left so is gone from the map.
    pub(super) fn destroys(&self, defender: FightStrength) -> bool {
        defender.strength == 0 || self.reaction_of(defender) == Reaction::Surrenders
    }
}

impl<'a> View<'a> {
    /// The fight as this side expects it: support that it has not seen is missing.
    pub(in crate::rules) fn fight(self, attacker: &Unit, defender: &Unit) -> Fight {
        let behind = self.line_of_retreat(defender, attacker.hex);
        Fight {
            support: self.support(attacker, defender).collect(),
            ..self.unsupported_fight(attacker, defender, behind)
        }
    }

    pub(super) fn unsupported_fight(
        self,
        attacker: &Unit,
        defender: &Unit,
        behind: Option<Hex>,
    ) -> Fight {
        let on_map = |unit| Combatant::on(self.map(), unit);
        let ground = self.weather().ground;
        let mut fight = Fight::new(on_map(attacker), on_map(defender), ground, behind);
        if self.rules().has(OptionalRule::Flanking) {
            let bonus = self.flanking(attacker, defender);
            fight.attack = fight.attack.map(|volley| volley.flanking(bonus));
        }
        fight.may_overrun = self.rules().has(OptionalRule::Overrun)
            && overrun::is_possible(attacker, on_map(defender));
        fight
    }

    /// One for each of the attacker's friends next to both it and the defender, and two for each
    /// on the defender's far sides.
    fn flanking(self, attacker: &Unit, defender: &Unit) -> u8 {
        let is_on_land = |unit: &Unit| unit.element() == Element::Land;
        let is_assault = is_on_land(attacker)
            && is_on_land(defender)
            && attacker.kind().fire() == Fire::Direct
            && attacker.hex.distance(defender.hex) == 1;
        if !is_assault {
            return 0;
        }
        let around = self
            .grid()
            .neighbours(defender.hex)
            .filter(|&hex| hex != attacker.hex);
        let friends = around
            .filter_map(|hex| self.unit_at(hex, Level::Surface))
            .filter(|friend| {
                friend.side() == attacker.side()
                    && friend.id != attacker.id
                    && is_on_land(friend)
                    && friend.class() != Class::Transport
            });
        let bonus: u8 = friends
            .map(|friend| friend.hex.distance(attacker.hex) as u8)
            .sum();
        bonus.min(MOST_FLANKING)
    }

    /// The volleys of the defender's neighbours, each with the strength points that fire it.
    pub(super) fn support(
        self,
        attacker: &'a Unit,
        defender: &'a Unit,
    ) -> impl Iterator<Item = (Volley, u8)> {
        let on_map = move |unit| Combatant::on(self.map(), unit);
        let around = self
            .grid()
            .within(defender.hex, 1)
            .flat_map(move |hex| self.units_at(hex));
        around
            .filter(|friend| friend.supports(defender, attacker))
            .map(move |friend| {
                let ground = self.weather().ground;
                let volley = Volley::new(on_map(friend), on_map(attacker), Role::Support, ground);
                (volley, FightStrength::of(friend).active())
            })
            .filter(|&(_, points)| points > 0)
    }

    /// `victim` has moved into the unseen `ambusher`. Guns caught on the move are fired on like any
    /// other unit, and cannot reply.
    pub(in crate::rules) fn ambush(self, victim: &Unit, ambusher: &Unit) -> Fight {
        let fight = self.fight(victim, ambusher);
        let [shooter, target] = [ambusher, victim].map(|unit| Combatant::on(self.map(), unit));
        let answer = || Volley::new(shooter, target, Role::Answer, self.weather().ground);
        Fight {
            attack: fight
                .attack
                .filter(|_| !victim.fires_before_moving())
                .map(|volley| volley.flanking(0)),
            answer: ambusher.can_hurt(victim).then(answer),
            rugged: 100,
            evasion: 0,
            may_overrun: false,
            ..fight
        }
    }
}

fn rugged_chance(attacker: &Unit, defender: &Unit) -> u8 {
    let skill =
        |unit: &Unit| u32::from(unit.stars().get() + 2) * u32::from(unit.class().dig_rate() + 1);
    (5 * u32::from(defender.entrenchment.get()) * skill(defender) / skill(attacker)).min(95) as u8
}

fn precedence(attacker: &Unit, defender: Combatant) -> Precedence {
    let tile = defender.tile;
    let defender = defender.unit;
    let is_stalking = attacker.class() == Class::AntiTank
        && matches!(defender.class(), Class::Tank | Class::Recon);
    if is_stalking || defender.has_talent(Talent::Ambusher) {
        return Precedence::Fixed(FiringOrder::DefenderFirst);
    }
    if attacker.kind() == Kind::Submarine {
        return Precedence::Fixed(FiringOrder::AttackerFirst);
    }
    let on_land = attacker.element() == Element::Land && defender.element() == Element::Land;
    let cap = tile
        .terrain
        .initiative_cap
        .filter(|_| on_land)
        .unwrap_or(u8::MAX);
    let score = |unit: &Unit| {
        i16::from(unit.equipment().weapons.initiative.min(cap))
            + i16::from(unit.stars().get().div_ceil(2))
    };
    Precedence::Initiative(score(attacker) - score(defender))
}
