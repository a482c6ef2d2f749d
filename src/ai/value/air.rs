//! What a hex promises an aircraft: a way home above all, then its station or those that it escorts.

use super::{logistics, situation::Situation, strategy::Task};
use crate::{
    domain::*,
    rules::{Stop, Unit},
};

pub struct Flight<'a> {
    situation: Situation<'a>,
    unit: &'a Unit,
    worth: f32,
    speed: u16,
    carriers: Vec<Hex>,
    /// For a fighter: the bombers and transports near it that have flown this turn.
    escorted: Vec<Hex>,
    task: Option<&'a Task>,
    /// `None` if it is going home.
    station: Option<Hex>,
}

impl<'a> Flight<'a> {
    pub fn new(situation: Situation<'a>, unit: &'a Unit) -> Self {
        let Situation { view, notes } = situation;
        let mut flight = Self {
            situation,
            unit,
            worth: notes.scale.worth(unit).whole,
            speed: unit.equipment().mobility.points().0.max(1).into(),
            carriers: Vec::new(),
            escorted: Vec::new(),
            task: notes.strategy.task(unit.id),
            station: None,
        };
        if unit.equipment().has(Trait::CarrierBased) {
            let carriers = view.own_units().filter(|it| it.kind() == Kind::Carrier);
            flight.carriers.extend(carriers.map(|it| it.hex));
        }
        if unit.class() == Class::Fighter {
            let near = situation.friends_near(unit.hex, flight.speed + 1);
            let escorted = near.filter(|it| {
                it.level() == Level::Air && it.class() != Class::Fighter && it.activity.has_acted()
            });
            flight.escorted.extend(escorted.map(|it| it.hex));
        }
        let home = flight.home(unit.hex);
        let is_low = |(fuel, home): (Fuel, u16)| {
            fuel.0 < home + notes.doctrine.air.fuel_reserve + flight.speed * 3 / 2
        };
        let is_grounded = view.outlook().is_some_and(|it| it.sky.is_foul())
            && !unit.has_talent(Talent::AllWeather);
        let needs_base =
            unit.fuel().zip(home).is_some_and(is_low) || logistics::is_spent(situation, unit);
        if home.is_none() || !(needs_base || is_grounded) {
            let objective = notes
                .strategy
                .focus(unit.hex)
                .map(|objective| objective.hex);
            flight.station = Some(objective.unwrap_or(unit.hex));
        }
        flight
    }

    fn home(&self, hex: Hex) -> Option<u16> {
        let field = self.situation.airfields.distance(self.situation.view, hex);
        self.carriers
            .iter()
            .map(|it| it.distance(hex))
            .chain(field)
            .min()
    }

    pub fn promise(&self, stop: Stop) -> f32 {
        let weights = &self.situation.doctrine.air;
        let turns = |hexes: u16| f32::from(hexes) / f32::from(self.speed);
        let share = match (self.task, self.station) {
            (Some(task), _) => {
                -weights.transport * task.route.turns(stop.hex).unwrap_or(task.turns)
            }
            (None, Some(station)) => {
                self.escort(stop.hex)
                    - weights.station * turns(station.distance(stop.hex).max(weights.stand_off))
                    - weights.fuel * f32::from(stop.cost.0)
            }
            (None, None) => match self.home(stop.hex) {
                Some(0) | None => 0.0,
                Some(hexes) => -weights.off_base - weights.homing * turns(hexes),
            },
        };
        self.worth * (share - self.stranding(stop))
    }

    /// Above 1 if it could not be sure of getting home from there.
    fn stranding(&self, stop: Stop) -> f32 {
        let (view, unit) = (self.situation.view, self.unit);
        let Some(fuel) = unit.fuel().filter(|_| !unit.is_aboard()) else {
            return 0.0;
        };
        let burnt = unit.loiter_fuel().0.max(stop.cost.0.into());
        let to_the_end = view
            .turns_left()
            .saturating_mul(self.speed.div_ceil(2))
            .saturating_add(1);
        let needed = match self.home(stop.hex) {
            Some(0) => return 0.0,
            Some(home) => to_the_end.min(home + self.situation.doctrine.air.fuel_reserve),
            None => to_the_end,
        };
        let is_served = || view.is_air_base(unit, stop.hex);
        match needed.saturating_add(burnt).saturating_sub(fuel.0) {
            0 => 0.0,
            _ if is_served() => 0.0,
            short => 3.0 + 0.2 * f32::from(short),
        }
    }

    /// A fighter next to a bomber or a transport intercepts whatever attacks it.
    fn escort(&self, hex: Hex) -> f32 {
        let beside = self.escorted.iter().filter(|it| it.distance(hex) == 1);
        self.situation.doctrine.air.escort * beside.take(2).count() as f32
    }
}
