//! Carrying out commands. Each starts by asking the player's view, and changes nothing until
//! that has agreed.

mod attack;
mod logistics;
mod travel;
mod turn;

use super::{Command, Event, Fate, Phase, Refusal, Unit, UnitId, View, dice::Dice, state::State};

pub(super) struct Execution<'a> {
    pub state: &'a mut State,
    pub dice: &'a mut Dice,
    pub events: Vec<Event>,
}

impl Execution<'_> {
    pub fn run(&mut self, command: &Command) -> Result<(), Refusal> {
        self.view().check(command)?;
        match command {
            Command::Move { unit, to } => self.move_unit(*unit, *to),
            Command::Attack { unit, target } => self.attack(*unit, *target),
            Command::BombTown { unit } => self.bomb_town(*unit),
            Command::Resupply { unit } => self.resupply(*unit),
            Command::Replace { unit, with } => self.replace(*unit, *with),
            Command::Embark { unit, lift } => self.embark(*unit, *lift),
            Command::Land { unit, to } => self.land(*unit, *to),
            Command::Buy { loadout, at } => self.buy(loadout, *at),
            Command::Upgrade { unit, loadout } => self.upgrade(*unit, loadout),
            Command::Deploy { unit, to } => self.deploy(*unit, *to),
            Command::Disband { unit } => {
                self.remove(*unit, Fate::Disbanded);
                Ok(())
            }
            Command::Rename { unit, name } => {
                self.state
                    .units
                    .update(*unit, |unit| unit.formation.name = name.trim().into());
                self.events.push(Event::Renamed { unit: *unit });
                Ok(())
            }
            Command::EndTurn => {
                self.end_turn();
                Ok(())
            }
        }
    }

    /// Ends the battle if a victory condition is now met.
    pub fn check_victory(&mut self) {
        if self.state.phase == Phase::Fighting {
            self.end_if_decided(false);
        }
    }

    fn end_if_decided(&mut self, time_up: bool) {
        if let Some(verdict) = self.state.verdict(time_up) {
            self.events.push(Event::Ended(verdict.clone()));
            self.state.phase = Phase::Over(verdict);
        }
    }

    /// What the side whose turn it is knows.
    fn view(&self) -> View<'_> {
        View {
            state: self.state,
            side: self.state.active,
            fog: true,
        }
    }

    fn open_view(&self) -> View<'_> {
        View {
            fog: false,
            ..self.view()
        }
    }

    fn unit(&self, id: UnitId) -> Result<&Unit, Refusal> {
        self.state.units.get(id).ok_or(Refusal::NoSuchUnit)
    }

    fn remove(&mut self, id: UnitId, fate: Fate) {
        let Some(unit) = self.state.units.remove(id) else {
            return;
        };
        self.events.push(Event::Removed {
            unit: id,
            at: unit.hex,
            fate,
        });
        let force = &mut self.state.forces[id.side];
        match fate {
            Fate::Escaped => force.escaped.push(unit.formation),
            Fate::Disbanded => {}
            _ => force.units_lost = force.units_lost.saturating_add(1),
        }
    }

    /// Lets a unit that has just arrived see what is around it.
    fn look_around(&mut self, id: UnitId) {
        if let Ok(unit) = self.unit(id) {
            let hex = unit.hex;
            let sight = unit.sight(self.state.weather_now().sky);
            self.state.reveal(id.side, hex, sight);
        }
    }
}
