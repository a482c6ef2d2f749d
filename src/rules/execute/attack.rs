//! Fights and their aftermath.

use super::Execution;
use crate::{
    domain::*,
    rules::{
        Event, Fate, Refusal, Role, Unit, UnitId,
        combat::{Fight, Reaction, Shot},
    },
};

const EXPERIENCE_FOR_FIGHTING: u16 = 5;
const EXPERIENCE_PER_KILL: u16 = 4;
/// A strength point destroyed earns this fraction of its unit's price.
const BOUNTY_DIVISOR: u32 = 50;
const PRESTIGE_BOMBED_PER_POINT: u32 = 3;

impl Execution<'_> {
    pub(super) fn attack(&mut self, attacker: UnitId, defender: UnitId) -> Result<(), Refusal> {
        let fight = self
            .open_view()
            .fight(self.unit(attacker)?, self.unit(defender)?);
        self.fight(&fight, attacker, defender)
    }

    pub(super) fn ambush(&mut self, victim: UnitId, ambusher: UnitId) -> Result<(), Refusal> {
        let fight = self
            .open_view()
            .ambush(self.unit(victim)?, self.unit(ambusher)?);
        self.fight(&fight, victim, ambusher)
    }

    fn fight(&mut self, fight: &Fight, attacker: UnitId, defender: UnitId) -> Result<(), Refusal> {
        let attacker = self.unit(attacker)?.clone();
        let defender = self.unit(defender)?.clone();
        self.dice.begin_fight(attacker.id, defender.id);
        let outcome = fight.roll(self.dice);
        self.state
            .units
            .update(attacker.id, |unit| unit.activity.done_firing = true);
        self.state.reveal(defender.side(), attacker.hex, 0);
        if outcome.evaded {
            self.events.push(Event::Evaded {
                unit: defender.id,
                at: defender.hex,
            });
            return Ok(());
        }
        let mut rugged = outcome.rugged.then_some(Event::RuggedDefence {
            unit: defender.id,
            at: defender.hex,
        });
        for shot in outcome.shots {
            self.events
                .extend(rugged.take_if(|_| shot.role != Role::Support));
            self.fire(
                shot,
                if shot.role == Role::Attack {
                    &defender
                } else {
                    &attacker
                },
            )?;
        }

        for (id, after) in [
            (attacker.id, outcome.attacker),
            (defender.id, outcome.defender),
        ] {
            match Strength::new(after.strength) {
                Some(strength) => _ = self.state.units.update(id, |unit| unit.survive(strength)),
                None => self.remove(id, Fate::Destroyed),
            }
        }
        self.state.units.update(defender.id, |unit| {
            unit.entrenchment = Entrenchment::clamped(unit.entrenchment.get().saturating_sub(1));
        });
        match outcome.reaction {
            Reaction::Holds => {}
            Reaction::Retreats(to) => {
                self.state.units.update(defender.id, |unit| {
                    unit.relocate(to);
                    unit.activity.moved = true;
                });
                self.look_around(defender.id);
                self.events.push(Event::Retreated {
                    unit: defender.id,
                    from: defender.hex,
                    to,
                });
            }
            Reaction::Surrenders => {
                self.credit(attacker.id, &defender, outcome.defender.strength);
                if defender.is_cut_off() {
                    // A pocket gives up its stores as well.
                    self.earn(
                        attacker.side(),
                        bounty(&defender, outcome.defender.strength),
                    );
                }
                self.remove(defender.id, Fate::Surrendered);
            }
        }
        if outcome.overrun {
            self.state.units.update(attacker.id, Unit::overrun);
            self.events.push(Event::Overran {
                unit: attacker.id,
                at: attacker.hex,
            });
        }
        self.promote(&attacker);
        self.promote(&defender);
        Ok(())
    }

    /// Everything that one volley does, but for the strength that it takes.
    fn fire(&mut self, shot: Shot, target: &Unit) -> Result<(), Refusal> {
        let Shot {
            shooter,
            role,
            kills,
            suppressed,
            ..
        } = shot;
        let (from, kind) = self.unit(shooter).map(|unit| (unit.hex, unit.kind()))?;
        self.state.reveal(target.side(), from, 0);
        self.state.units.update(shooter, |unit| {
            unit.set_ammo(unit.ammo().minus(Ammo(1)));
            unit.activity.intercepted |= role == Role::Support
                && unit.class() == Class::Fighter
                && !unit.has_talent(Talent::Guardian);
        });
        self.state.units.update(target.id, |unit| {
            if shot.fire == Fire::Suppressive {
                unit.suppression += suppressed;
            }
            if kind == Kind::StrategicBomber && role == Role::Attack {
                unit.lose_stores(kills + suppressed);
            }
        });
        self.credit(shooter, target, kills);
        self.events.push(Event::Fired {
            unit: shooter,
            from,
            role,
            target: target.id,
            at: target.hex,
            kills,
            suppressed,
        });
        Ok(())
    }

    fn credit(&mut self, victor: UnitId, victim: &Unit, kills: u8) {
        self.state.units.update(victor, |unit| {
            unit.formation.kills = unit.formation.kills.saturating_add(kills.into());
            unit.gain_experience(EXPERIENCE_PER_KILL * u16::from(kills));
        });
        self.earn(victor.side, bounty(victim, kills));
    }

    pub(super) fn bomb_town(&mut self, id: UnitId) -> Result<(), Refusal> {
        let (at, strength) = self.unit(id).map(|unit| (unit.hex, unit.strength()))?;
        self.state.units.update(id, |unit| {
            unit.set_ammo(unit.ammo().minus(Ammo(1)));
            unit.activity.done_firing = true;
            unit.gain_experience(EXPERIENCE_FOR_FIGHTING);
        });
        self.pay(
            id.side.enemy(),
            Prestige(PRESTIGE_BOMBED_PER_POINT * u32::from(strength.get())),
        );
        self.events.push(Event::TownBombed { unit: id, at });
        Ok(())
    }
}

fn bounty(victim: &Unit, kills: u8) -> Prestige {
    Prestige(victim.formation.price().0.saturating_mul(kills.into()) / BOUNTY_DIVISOR)
}

impl Unit {
    fn gain_experience(&mut self, experience: u16) {
        self.formation.experience =
            Experience::clamped(self.formation.experience.get() + experience);
    }

    fn survive(&mut self, strength: Strength) {
        self.gain_experience(
            EXPERIENCE_FOR_FIGHTING + u16::from(self.strength().get() - strength.get()),
        );
        self.formation.strength = strength;
        self.suppression = self.suppression.min(strength.get());
    }

    /// Each hit burns a tenth of what it has left.
    fn lose_stores(&mut self, hits: u8) {
        let kept =
            |amount: u16| (u32::from(amount) * u32::from(10_u8.saturating_sub(hits)) / 10) as u16;
        self.set_ammo(Ammo(kept(self.ammo().0.into()) as u8));
        self.set_fuel(Fuel(kept(self.fuel().unwrap_or_default().0)));
    }
}
