//! Moving, embarking, landing, and taking towns.

use super::Execution;
use crate::{
    domain::*,
    rules::{Carriage, Event, Fate, Refusal, Stop, Unit, UnitId},
};

const TOWN_PRESTIGE: Prestige = Prestige(40);
const OBJECTIVE_PRESTIGE: Prestige = Prestige(100);
/// The chance in percent that paratroops come down beside their target hex.
const DRIFT: u8 = 33;

/// How far a planned move gets.
struct Progress {
    steps: usize,
    ambusher: Option<UnitId>,
    /// Where it ran into an enemy that it had not seen.
    contact: Option<Stop>,
}

impl Execution<'_> {
    pub(super) fn move_unit(&mut self, id: UnitId, to: Hex) -> Result<(), Refusal> {
        let mut route = self.view().route(id, to)?;
        let unit = self.unit(id)?;
        let is_mined = |stop: &Stop| self.open_view().is_mined_by(id.side.enemy(), stop.hex);
        if unit.element() == Element::Land
            && let Some(step) = route.iter().position(is_mined)
        {
            route.truncate(step + 1);
        }

        let start = unit.hex;
        let Progress {
            steps,
            ambusher,
            contact,
        } = self.progress(unit, &route);
        let surprised = contact.is_some();
        let travelled = &route[..steps];
        let sky = self.state.weather_now().sky;
        self.state.units.update(id, |unit| {
            if let Some(&stop) = travelled.last() {
                unit.travel(stop, sky);
            }
            unit.activity.done_moving |= surprised;
        });

        // A unit that had to fall back to a free hex has still seen what stopped it.
        let (at, sight) = self.unit(id).map(|unit| (unit.hex, unit.sight(sky)))?;
        for stop in travelled.iter().chain(&contact) {
            self.state.reveal(id.side, stop.hex, sight);
        }
        let path = [start]
            .into_iter()
            .chain(travelled.iter().map(|stop| stop.hex))
            .collect();
        self.events.push(Event::Moved { unit: id, path });
        if surprised {
            self.events.push(Event::Halted {
                unit: id,
                at,
                ambushed: ambusher.is_some(),
            });
        }
        if steps > 0 {
            self.enter_mines(id);
        }
        if let Some(ambusher) = ambusher {
            self.ambush(id, ambusher)?;
        }
        self.arrive(id);
        Ok(())
    }

    /// The unseen enemy, if any, on `level` of `hex`.
    fn hidden_enemy(&self, hex: Hex, level: Level) -> Option<&Unit> {
        self.open_view()
            .unit_at(hex, level)
            .filter(|_| self.view().unit_at(hex, level).is_none())
    }

    /// Whether going on from `route[step]` is stopped by an unseen enemy: one of the unit's
    /// element next to it, or any in the way.
    fn is_surprised_at(&self, unit: &Unit, route: &[Stop], step: usize) -> bool {
        let mut around = self.state.grid().neighbours(route[step].hex);
        let is_enemy = |hex| {
            self.hidden_enemy(hex, unit.level())
                .is_some_and(|enemy| enemy.element() == unit.element())
        };
        around.any(is_enemy)
            || route
                .get(step + 1)
                .is_some_and(|next| self.hidden_enemy(next.hex, unit.level()).is_some())
    }

    fn progress(&self, unit: &Unit, route: &[Stop]) -> Progress {
        let is_free = |stop: &Stop| self.open_view().unit_at(stop.hex, unit.level()).is_none();
        let steps_within = |way: &[Stop]| way.iter().rposition(is_free).map_or(0, |last| last + 1);
        let Some(stopped) = (0..route.len()).find(|&step| self.is_surprised_at(unit, route, step))
        else {
            return Progress {
                steps: steps_within(route),
                ambusher: None,
                contact: None,
            };
        };
        let steps = steps_within(&route[..=stopped]);
        let ahead = route.get(steps).filter(|_| steps == stopped + 1);
        let ambusher = ahead
            .and_then(|next| self.hidden_enemy(next.hex, unit.level()))
            .filter(|enemy| {
                enemy.element() == unit.element() && !self.open_view().is_hidden_by_weather(enemy)
            });
        Progress {
            steps,
            ambusher: ambusher.map(|enemy| enemy.id),
            contact: Some(route[stopped]),
        }
    }

    pub(super) fn embark(&mut self, id: UnitId, lift: Lift) -> Result<(), Refusal> {
        let unit = self.unit(id)?;
        let at = unit.hex;
        let transport = self.view().transport_for(unit, lift)?.clone();
        self.state.forces[id.side].spare_transports[lift] -= 1;
        self.state.units.update(id, |unit| {
            unit.relocate(at);
            unit.carriage = Carriage::Aboard(transport);
            unit.isolation = 0;
            // It sails or flies at once, but cannot land again until its next turn.
            unit.activity.done_firing = true;
        });
        self.look_around(id);
        self.events.push(Event::Embarked { unit: id, at, lift });
        Ok(())
    }

    pub(super) fn land(&mut self, id: UnitId, mark: Hex) -> Result<(), Refusal> {
        let unit = self.unit(id)?.clone();
        let jumps = self.view().is_jump(&unit, mark);
        let to = if jumps {
            self.drift(&unit.formation.equipment, mark)
        } else {
            mark
        };
        let spare = &mut self.state.forces[id.side].spare_transports[Lift::of(unit.equipment())];
        *spare = spare.saturating_add(1);
        self.state.units.update(id, |unit| {
            unit.relocate(to);
            unit.carriage = Carriage::Unaided;
            // Only troops whose transport was already in place come out fighting.
            unit.activity.done_firing = jumps || unit.activity.moved || unit.fires_before_moving();
            unit.activity.moved = true;
            unit.activity.done_moving = true;
        });
        self.look_around(id);
        self.events.push(Event::Landed {
            unit: id,
            from: unit.hex,
            to,
            drifted: to != mark,
        });
        self.enter_mines(id);
        self.arrive(id);
        Ok(())
    }

    fn drift(&mut self, paratroops: &Equipment, mark: Hex) -> Hex {
        if !self.dice.chance(DRIFT) {
            return mark;
        }
        let wind = self.dice.pick(&Direction::CLOCKWISE);
        let blown = self.state.grid().step(mark, wind);
        blown
            .filter(|&hex| self.open_view().has_room(paratroops, hex))
            .unwrap_or(mark)
    }

    /// Takes the town, or the exit, on which a unit has ended its move.
    fn arrive(&mut self, id: UnitId) {
        let Ok(unit) = self.unit(id) else { return };
        let at = unit.hex;
        let nation = unit.formation.nation.clone();
        let leaves = self.state.is_leaving(unit);
        let town = self.state.town_index(at).filter(|_| unit.takes_towns());
        let town = town.map(|index| &mut self.state.towns[index]);
        if let Some(town) = town.filter(|town| town.side != Some(id.side) && !town.is_neutral()) {
            let prestige = match (town.once_held[id.side], town.objective) {
                (true, _) => Prestige::ZERO,
                (false, true) => OBJECTIVE_PRESTIGE,
                (false, false) => TOWN_PRESTIGE,
            };
            town.owner = Some(nation);
            town.side = Some(id.side);
            town.taken_on = Some(self.state.turn);
            town.once_held[id.side] = true;
            self.earn(id.side, prestige);
            self.events.push(Event::Captured {
                side: id.side,
                at,
                prestige,
            });
        }
        if leaves {
            self.remove(id, Fate::Escaped);
        }
    }
}
