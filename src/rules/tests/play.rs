//! Driving a battle and reading it back, tersely.

use super::*;

#[derive(Clone)]
pub struct Play(pub Battle);

pub fn go(unit: UnitId, to: At) -> Command {
    Command::Move { unit, to: hex(to) }
}

pub fn attack(unit: UnitId, target: UnitId) -> Command {
    Command::Attack { unit, target }
}

pub fn deploy(unit: UnitId, to: At) -> Command {
    Command::Deploy { unit, to: hex(to) }
}

/// `"rifles"`, or `"rifles+truck"`.
pub fn loadout(ids: &str) -> Loadout {
    let mut ids = ids.split('+').map(EquipmentId::new);
    Loadout {
        equipment: ids.next().unwrap(),
        transport: ids.next(),
    }
}

pub fn buy(ids: &str, at: At) -> Command {
    Command::Buy {
        loadout: loadout(ids),
        at: hex(at),
    }
}

/// A volley, as its event tells it.
#[derive(Clone, Copy, Debug)]
pub struct Salvo {
    pub unit: UnitId,
    pub role: Role,
    pub kills: u8,
    pub suppressed: u8,
}

pub fn salvos(events: &[Event]) -> Vec<Salvo> {
    let salvo = |event: &Event| match *event {
        Event::Fired {
            unit,
            role,
            kills,
            suppressed,
            ..
        } => Some(Salvo {
            unit,
            role,
            kills,
            suppressed,
        }),
        _ => None,
    };
    events.iter().filter_map(salvo).collect()
}

pub fn fate(events: &[Event], of: UnitId) -> Option<Fate> {
    events.iter().find_map(|event| match *event {
        Event::Removed { unit, fate, .. } if unit == of => Some(fate),
        _ => None,
    })
}

#[track_caller]
pub fn assert_close(found: f64, right: f64) {
    assert!((found - right).abs() < 1e-9, "{found} is not {right}");
}

impl Play {
    #[track_caller]
    pub fn ok(&mut self, command: Command) -> Vec<Event> {
        self.0.apply(&command).unwrap()
    }

    /// Why the command is refused; it must have changed nothing.
    #[track_caller]
    pub fn refusal(&self, command: Command) -> Refusal {
        let mut battle = self.0.clone();
        let refusal = battle.apply(&command).unwrap_err();
        assert!(battle == self.0);
        refusal
    }

    pub fn allows(&self, command: Command) -> bool {
        self.0.clone().apply(&command).is_ok()
    }

    #[track_caller]
    pub fn after(mut self, command: Command) -> Self {
        self.ok(command);
        self
    }

    /// Ends the turn for both sides, that many times.
    #[track_caller]
    pub fn wait(&mut self, turns: u16) {
        for _ in 0..2 * turns {
            self.ok(Command::EndTurn);
        }
    }

    /// The first side's attack with its first unit on the second side's first.
    #[track_caller]
    pub fn strike(&mut self) -> Vec<Event> {
        self.ok(attack(our(0), their(0)))
    }

    /// The forecast of [`Self::strike`], with nothing hidden.
    pub fn odds(&self) -> Forecast {
        self.0
            .open_view(First)
            .forecast(self.unit(our(0)), self.unit(their(0)))
    }

    pub fn view(&self) -> View<'_> {
        self.0.view(First)
    }

    pub fn find(&self, id: UnitId) -> Option<&Unit> {
        self.0.state.units.get(id)
    }

    #[track_caller]
    pub fn unit(&self, id: UnitId) -> &Unit {
        self.find(id).unwrap()
    }

    /// Zero once it is gone.
    pub fn strength(&self, id: UnitId) -> u8 {
        self.find(id).map_or(0, |unit| unit.strength().get())
    }

    /// Ammunition and fuel.
    #[track_caller]
    pub fn stores(&self, id: UnitId) -> (u8, u16) {
        (
            self.unit(id).ammo().0,
            self.unit(id).fuel().unwrap_or_default().0,
        )
    }

    pub fn prestige(&self, side: Side) -> u32 {
        self.0.force(side).prestige.0
    }

    pub fn edit(mut self, id: UnitId, change: impl FnOnce(&mut Unit)) -> Self {
        self.0.state.units.update(id, change).unwrap();
        self
    }

    pub fn stocked(self, id: UnitId, ammo: u8, fuel: u16) -> Self {
        self.edit(id, |unit| {
            unit.set_ammo(Ammo(ammo));
            unit.set_fuel(Fuel(fuel));
        })
    }

    /// Lets the first side see the whole map until the turn ends.
    pub fn unfogged(mut self) -> Self {
        self.0.state.seen[First] = HexMap::filled(grid(), true);
        self
    }

    /// The rows of a lane in which the first unit can stop, and what each costs.
    pub fn stops(&self) -> Vec<(u8, u8)> {
        let reach = self.view().reach(self.unit(our(0)));
        let in_lane = reach.stops().filter(|stop| stop.hex.col() == 0);
        in_lane.map(|stop| (stop.hex.row(), stop.cost.0)).collect()
    }

    pub fn rows(&self) -> Vec<u8> {
        self.stops().into_iter().map(|(row, _)| row).collect()
    }
}
