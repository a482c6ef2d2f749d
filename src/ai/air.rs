//! What a hex promises an aircraft: a way home above all, then its station or its charges.

use super::{logistics, situation::Situation, strategy::Task, threats::distances};
use crate::{
    domain::*,
    rules::{Stop, Unit, View},
};
use std::cell::OnceCell;

/// Fuel kept in hand for a detour, a crowded base or a lost one.
const RESERVE: u16 = 5;
/// How near to the fighting an aircraft with nothing to attack waits, in hexes.
const STAND_OFF: u16 = 3;

#[derive(Default)]
pub struct Airfields(OnceCell<HexMap<u8>>);

impl Airfields {
    /// To the nearest hex at which a friendly airfield serves aircraft.
    fn distance(&self, view: View, hex: Hex) -> Option<u16> {
        let map = self.0.get_or_init(|| {
            let towns = view.towns().iter().map(|town| town.hex);
            let fields = towns.filter(|&hex| view.holds(view.side(), hex, TerrainKind::Airfield));
            // One that the enemy is about to overrun is no place to count on.
            let is_safe = |&field: &Hex| {
                let mut near = view
                    .grid()
                    .within(field, 3)
                    .filter_map(|it| view.unit_at(it, Level::Surface));
                !near.any(|it| it.side() != view.side() && it.takes_towns())
            };
            let any_safe = fields.clone().any(|it| is_safe(&it));
            distances(
                view.grid(),
                fields.filter(|it| !any_safe || is_safe(it)),
                u8::MAX,
            )
        });
        (map[hex] < u8::MAX).then(|| map[hex].saturating_sub(1).into())
    }
}

pub struct Sortie<'a> {
    situation: Situation<'a>,
    unit: &'a Unit,
    worth: f32,
    speed: u16,
    carriers: Vec<Hex>,
    /// For a fighter: the bombers and transports near it that have flown this turn.
    charges: Vec<Hex>,
    task: Option<&'a Task>,
    /// `None` if it is going home.
    station: Option<Hex>,
}

impl<'a> Sortie<'a> {
    pub fn new(situation: Situation<'a>, unit: &'a Unit) -> Self {
        let Situation { view, notes } = situation;
        let mut sortie = Self {
            situation,
            unit,
            worth: notes.scale.worth(unit).whole,
            speed: unit.equipment().mobility.points().0.max(1).into(),
            carriers: Vec::new(),
            charges: Vec::new(),
            task: notes.strategy.task(unit.id),
            station: None,
        };
        if unit.equipment().has(Trait::CarrierBased) {
            let carriers = view.own_units().filter(|it| it.kind() == Kind::Carrier);
            sortie.carriers.extend(carriers.map(|it| it.hex));
        }
        if unit.class() == Class::Fighter {
            let near = situation.friends_near(unit.hex, sortie.speed + 1);
            let charges = near.filter(|it| {
                it.level() == Level::Air && it.class() != Class::Fighter && it.activity.has_acted()
            });
            sortie.charges.extend(charges.map(|it| it.hex));
        }
        let home = sortie.home(unit.hex);
        let is_low = |(fuel, home): (Fuel, u16)| fuel.0 < home + RESERVE + sortie.speed * 3 / 2;
        let is_grounded = view.outlook().is_some_and(|it| it.sky.is_foul());
        let needs_base =
            unit.fuel().zip(home).is_some_and(is_low) || logistics::is_spent(situation, unit);
        if home.is_none() || !(needs_base || is_grounded) {
            let goal = notes.strategy.focus(unit.hex).map(|goal| goal.hex);
            sortie.station = Some(goal.unwrap_or(unit.hex));
        }
        sortie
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
        let turns = |hexes: u16| f32::from(hexes) / f32::from(self.speed);
        let share = match (self.task, self.station) {
            (Some(task), _) => -0.5 * task.route.turns(stop.hex).unwrap_or(task.turns),
            (None, Some(station)) => {
                self.escort(stop.hex)
                    - 0.12 * turns(station.distance(stop.hex).max(STAND_OFF))
                    - 0.002 * f32::from(stop.cost.0)
            }
            (None, None) => match self.home(stop.hex) {
                Some(0) | None => 0.0,
                Some(hexes) => -0.1 - 0.2 * turns(hexes),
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
            Some(home) => to_the_end.min(home + RESERVE),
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
        let beside = self.charges.iter().filter(|it| it.distance(hex) == 1);
        0.08 * beside.take(2).count() as f32
    }
}
