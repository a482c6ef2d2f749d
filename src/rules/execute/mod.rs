//! Carrying out commands. Each starts by asking the player's view, and changes nothing until
//! that has agreed.

mod attack;
mod leaders;
mod logistics;
mod pockets;
mod script;
mod travel;
mod turn;
mod works;

use super::{
    Command, Event, Fate, Phase, Refusal, Unit, UnitId, View, dice::Dice, goals::Moment,
    state::State,
};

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
            Command::DropSupplies { unit } => self.drop_supplies(*unit),
            Command::Work { unit, job, at } => {
                self.work(*unit, *job, *at);
                Ok(())
            }
            Command::Answer { answer } => {
                self.answer(*answer);
                Ok(())
            }
            Command::EndTurn => {
                self.end_turn();
                Ok(())
            }
        }
    }

    /// Whatever a command leads to: goals, events, and the end of the battle.
    pub fn follow_up(&mut self) {
        if self.state.phase == Phase::Fighting {
            self.run_script();
            self.end_if_decided(false);
        }
    }

    fn end_if_decided(&mut self, time_up: bool) {
        if let Some(verdict) = self.state.verdict(time_up) {
            self.settle_goals(Moment::EndOfBattle(verdict.winner));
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
        let scenario = self.state.scenario();
        let is_scripted = !scenario.goals.is_empty() || !scenario.events.is_empty();
        let force = &mut self.state.forces[id.side];
        if is_scripted && fate != Fate::Escaped {
            force.tagged_losses.extend(unit.formation.tag.clone());
        }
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
            self.find_mines(id);
        }
    }
}
