//! How many turns it takes to reach an objective: on foot, by truck, by sea or by air.

use super::{
    field::{Field, Steps},
    pace::has_dug_in,
};
use crate::{
    domain::*,
    rules::{Unit, View},
};
use std::{
    cell::{OnceCell, RefCell},
    collections::BTreeMap,
    num::NonZeroU8,
    rc::Rc,
};

/// Fields count in quarters of a movement point.
const QUARTERS: u8 = 4;
/// The points that a hex held by the enemy adds, so that routes bend round strongholds.
const DETOUR: u8 = 3;
/// What getting on or off a transport costs, in turns.
const TRANSFER: f32 = 0.75;
/// Shorter walks are never worth a sea or air lift.
const LONG_WALK: f32 = 4.0;

/// The distance fields asked for so far this turn.
#[derive(Default)]
pub struct Routes {
    steps: RefCell<BTreeMap<Mover, Rc<Steps>>>,
    /// Where friends have dug in by the enemy. They are not moving on, so others flow round them.
    stuck: OnceCell<Vec<Hex>>,
    fields: RefCell<BTreeMap<(Hex, Mover, Leg), Rc<Field>>>,
}

type Mover = (MoveTypeId, bool);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Leg {
    Direct,
    /// A ship's, to the water nearest the objective.
    Offshore,
    /// Aboard a transport and then on land.
    Voyage(Passage),
    /// To a port or airfield, and then a voyage.
    Ferry(Passage),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Passage {
    Sea,
    Airlift,
    Jump,
}

#[derive(Clone)]
pub struct Route {
    field: Rc<Field>,
    /// The cost covered in a turn.
    pace: f32,
    /// The lift that the route takes, and the voyage that follows.
    ferry: Option<(Lift, Rc<Field>)>,
}

impl Route {
    pub fn turns(&self, from: Hex) -> Option<f32> {
        Some(f32::from(self.field.cost(from)?) / self.pace)
    }

    /// The lift to board, if `hex` is where the route leaves the land.
    pub fn boarding(&self, hex: Hex) -> Option<Lift> {
        let (lift, voyage) = self.ferry.as_ref()?;
        let by_lift = f32::from(voyage.cost(hex)?) / self.pace + TRANSFER;
        (by_lift <= self.turns(hex)? + 1.0).then_some(*lift)
    }
}

impl Routes {
    /// The quickest way for `unit` to `objective`, with the turns that it takes.
    pub fn plan(&self, view: View, unit: &Unit, objective: Hex) -> Option<(f32, Route)> {
        let own = &*unit.formation.equipment;
        let timed = |route: Route| Some((route.turns(unit.hex)?, route));
        if unit.is_aboard() {
            let leg = Leg::Voyage(Passage::of(own, Lift::of(unit.equipment())));
            return timed(self.route(view, own, objective, leg, unit.equipment()));
        }
        if own.element() == Element::Sea {
            return timed(self.route(view, own, objective, Leg::Offshore, own));
        }
        let truck = unit.formation.transport.as_deref();
        let truck = truck.filter(|_| unit.fuel() != Some(Fuel::ZERO));
        let mut quickest = timed(self.overland(view, own, objective));
        let consider = |quickest: &mut Option<(f32, Route)>, route, must_save| {
            let beats =
                |it: &(f32, Route)| quickest.as_ref().is_none_or(|old| it.0 + must_save < old.0);
            if let Some(quicker) = timed(route).filter(beats) {
                *quickest = Some(quicker);
            }
        };
        let longer_than =
            |way: &Option<(f32, Route)>, turns| way.as_ref().is_none_or(|it| it.0 > turns);
        if let Some(truck) = truck.filter(|_| longer_than(&quickest, 1.5)) {
            consider(&mut quickest, self.overland(view, truck, objective), 0.5);
        }
        let patience = match own.has(Trait::Paradrops) {
            true => LONG_WALK,
            false => LONG_WALK.max(view.turns_left().into()),
        };
        for (lift, pool) in &view.army().pools {
            let can_wait = quickest.is_none() || view.spare_transports(lift) > 0;
            let wanted =
                can_wait && longer_than(&quickest, patience) && unit.formation.can_go_by(lift);
            if let Some(pool) = pool.as_ref().filter(|_| wanted) {
                let passage = Passage::of(own, lift);
                let voyage =
                    self.route(view, own, objective, Leg::Voyage(passage), &pool.equipment);
                let route = Route {
                    ferry: Some((lift, voyage.field)),
                    ..self.route(view, own, objective, Leg::Ferry(passage), &pool.equipment)
                };
                consider(&mut quickest, route, 2.0);
            }
        }
        quickest
    }

    /// The last leg of a voyage, timed as the voyage is.
    pub fn after_landing(&self, view: View, passenger: &Equipment, objective: Hex) -> Route {
        Route {
            pace: f32::from(usual_points(passenger) * QUARTERS),
            ..self.overland(view, passenger, objective)
        }
    }

    pub fn overland(&self, view: View, vehicle: &Equipment, objective: Hex) -> Route {
        self.route(view, vehicle, objective, Leg::Direct, vehicle)
    }

    /// `carrier` is the transport for a leg that takes one.
    fn route(
        &self,
        view: View,
        own: &Equipment,
        objective: Hex,
        leg: Leg,
        carrier: &Equipment,
    ) -> Route {
        let key = (objective, mover(own), leg);
        let known = self.fields.borrow().get(&key).cloned();
        let field = known.unwrap_or_else(|| {
            let field = Rc::new(self.survey(view, own, objective, leg, carrier));
            self.fields.borrow_mut().insert(key, field.clone());
            field
        });
        let points = match leg {
            Leg::Direct | Leg::Offshore => own.mobility.points().0.max(1),
            Leg::Voyage(_) | Leg::Ferry(_) => usual_points(own),
        };
        Route {
            field,
            pace: f32::from(points) * f32::from(QUARTERS),
            ferry: None,
        }
    }

    fn survey(
        &self,
        view: View,
        own: &Equipment,
        objective: Hex,
        leg: Leg,
        carrier: &Equipment,
    ) -> Field {
        let grid = view.grid();
        let turn = usual_points(own) * QUARTERS;
        let transfer = |cost: u16| cost.saturating_add((TRANSFER * f32::from(turn)) as u16);
        let kind = |hex: Hex| view.map()[hex].kind();
        match leg {
            Leg::Direct => Field::new(self.steps(view, own), [(objective, 0)]),
            Leg::Offshore => {
                let steps = self.steps(view, own);
                let water = grid.hexes().filter(|&hex| steps[hex].is_some());
                let ends =
                    water.map(|hex| (hex, hex.distance(objective) * 3 * u16::from(QUARTERS)));
                Field::new(steps.clone(), ends)
            }
            Leg::Voyage(passage) => {
                let open = self.steps(view, carrier);
                let step = NonZeroU8::new((turn / carrier.mobility.points().0.max(1)).max(1));
                let ashore = self.overland(view, own, objective).field;
                let landing = |hex: Hex| match passage {
                    // An exit at sea.
                    Passage::Sea
                        if kind(objective) == TerrainKind::Ocean
                            && ashore.cost(objective).is_none() =>
                    {
                        (hex == objective).then_some(0)
                    }
                    Passage::Sea => grid.within(hex, 1).filter_map(|it| ashore.cost(it)).min(),
                    Passage::Airlift if kind(hex) != TerrainKind::Airfield => None,
                    Passage::Airlift | Passage::Jump => ashore.cost(hex),
                };
                let afloat = grid.hexes().filter(|&hex| open[hex].is_some());
                let ends = afloat.filter_map(|hex| Some((hex, transfer(landing(hex)?))));
                Field::new(
                    Rc::new(HexMap::from_fn(grid, |hex| open[hex].and(step))),
                    ends,
                )
            }
            Leg::Ferry(passage) => {
                let voyage = self
                    .route(view, own, objective, Leg::Voyage(passage), carrier)
                    .field;
                let terminals = grid.hexes().filter(|&hex| match passage {
                    Passage::Sea => kind(hex) == TerrainKind::Port,
                    _ => view.holds(view.side(), hex, TerrainKind::Airfield),
                });
                let ends = terminals.filter_map(|hex| Some((hex, transfer(voyage.cost(hex)?))));
                Field::new(self.steps(view, own), ends)
            }
        }
    }

    fn steps(&self, view: View, vehicle: &Equipment) -> Rc<Steps> {
        let survey = || {
            let (costs, whole_turn) = (view.entry_costs(vehicle), usual_points(vehicle));
            let quarters = |points: u8| points.max(1).saturating_mul(QUARTERS);
            let mut steps = HexMap::from_fn(view.grid(), |hex| match costs[hex] {
                EntryCost::Points(points) => NonZeroU8::new(quarters(points.0)),
                // The rest of the turn before is usually lost as well.
                EntryCost::All => NonZeroU8::new(quarters(whole_turn + whole_turn / 3)),
                EntryCost::Barred => None,
            });
            for enemy in view
                .enemies()
                .filter(|it| it.element() == vehicle.element())
            {
                steps[enemy.hex] = steps[enemy.hex].map(|it| it.saturating_add(quarters(DETOUR)));
            }
            let hostile = view.minefields().filter(|field| field.side != view.side());
            for field in hostile.filter(|_| vehicle.element() == Element::Land) {
                let delay = quarters(whole_turn + whole_turn / 2);
                steps[field.hex] = steps[field.hex].map(|step| step.saturating_add(delay));
            }
            let stuck = view.own_units().filter(|it| is_stuck(view, it));
            for &hex in self.stuck.get_or_init(|| stuck.map(|it| it.hex).collect()) {
                steps[hex] = steps[hex].map(|it| it.saturating_add(quarters(1)));
            }
            Rc::new(steps)
        };
        let mut known = self.steps.borrow_mut();
        known.entry(mover(vehicle)).or_insert_with(survey).clone()
    }
}

impl Passage {
    fn of(passenger: &Equipment, lift: Lift) -> Self {
        match lift {
            Lift::Sea => Self::Sea,
            Lift::Air if passenger.has(Trait::Paradrops) => Self::Jump,
            Lift::Air => Self::Airlift,
        }
    }
}

fn is_stuck(view: View, unit: &Unit) -> bool {
    let mut near = view
        .grid()
        .within(unit.hex, 3)
        .filter_map(|it| view.unit_at(it, Level::Surface));
    has_dug_in(view, unit) && near.any(|it| it.side() != unit.side())
}

fn mover(vehicle: &Equipment) -> Mover {
    (
        vehicle.mobility.by().id.clone(),
        vehicle.element() == Element::Land,
    )
}

/// Fields are shared by all of a movement type, so they assume a typical speed.
fn usual_points(vehicle: &Equipment) -> u8 {
    match vehicle.mobility.by().gait {
        Gait::Feet | Gait::Towed => 3,
        Gait::Tracks | Gait::Hull => 5,
        Gait::Wheels | Gait::Wings => 7,
    }
}
