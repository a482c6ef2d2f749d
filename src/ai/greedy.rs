//! The fixed yardstick for the other levels. It shares none of their judgement, so that tuning
//! them never changes it.

use super::{knowledge::field::Field, seat::Seat};
use crate::{
    domain::*,
    rules::{Command, Loadout, Town, Unit, UnitId, View},
};
use std::{cmp::Reverse, collections::BTreeMap, num::NonZeroU8, rc::Rc};

/// Barred hexes are dear rather than closed, so that a ship still makes for the nearest shore.
const BARRED: u8 = 200;
/// How near an objective paratroops jump, in movement points.
const JUMP_WITHIN: u16 = 3;

pub fn play(seat: &mut Seat) {
    let mut paths = Paths::default();
    let due: Vec<_> = seat.view().ready_reserves().map(|it| it.id).collect();
    for unit in due {
        if let Some(to) = foremost(seat.view(), seat.view().deployment_sites(unit)) {
            seat.order(Command::Deploy { unit, to });
        }
    }
    if !seat.view().is_deploying() {
        for id in seat.roster() {
            act(seat, id, &mut paths);
        }
    }
    while purchase(seat.view()).is_some_and(|it| seat.order(it).is_some()) {}
}

fn act(seat: &mut Seat, id: UnitId, paths: &mut Paths) -> Option<()> {
    let view = seat.view();
    let unit = view.unit(id)?;
    let is_empty = unit.is_out_of_fuel() || unit.ammo() == Ammo::ZERO && unit.max_ammo().0 > 0;
    let holds = |town: &Town| town.objective && town.side == Some(id.side);
    let to = match best_attack(view, unit) {
        Some((from, _)) => Some(from),
        None if is_empty && view.supplies(unit).is_ok() => {
            return seat.order(Command::Resupply { unit: id }).map(drop);
        }
        None if view.town(unit.hex).is_some_and(holds) && !unit.is_aboard() => None,
        None => paths.advance(view, unit),
    };
    if let Some(to) = to.filter(|&to| to != unit.hex) {
        seat.order(Command::Move { unit: id, to })?;
    }
    if let Some(to) = paths.landing(seat.view(), seat.view().unit(id)?) {
        seat.order(Command::Land { unit: id, to })?;
    }
    // The move may have been cut short, or have brought a better target into sight.
    let (_, target) = best_target(seat.view(), seat.view().unit(id)?)?;
    seat.order(Command::Attack { unit: id, target }).map(drop)
}

/// The target with the best expected enemy loss less own loss, if that is above zero.
fn best_target(view: View, unit: &Unit) -> Option<(f64, UnitId)> {
    let margins = view.targets(unit).map(|target| {
        let odds = view.forecast(unit, target);
        (odds.defender.mean() - odds.attacker.mean(), target.id)
    });
    margins
        .filter(|&(margin, _)| margin > 0.0)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
}

/// Where to attack from, and the margin expected. It moves only if that gains something.
fn best_attack(view: View, unit: &Unit) -> Option<(Hex, f64)> {
    let reach = view.reach(unit);
    let moved = reach
        .stops()
        .map(|stop| unit.moved_to(stop, view.weather().sky));
    std::iter::once(unit.clone())
        .chain(moved)
        .filter_map(|unit| Some((unit.hex, best_target(view, &unit)?.0)))
        .reduce(|best, next| if next.1 > best.1 { next } else { best })
}

fn purchase(view: View) -> Option<Command> {
    let mut affordable: Vec<_> = view
        .for_sale()
        .filter(|it| it.element() == Element::Land && it.cost <= view.prestige())
        .filter(|_| view.vacancies() > 0)
        .collect();
    affordable.sort_by_key(|it| Reverse(it.cost));
    affordable.into_iter().find_map(|equipment| {
        let loadout = Loadout {
            equipment: equipment.id.clone(),
            transport: None,
        };
        foremost(view, view.sites(equipment)).map(|at| Command::Buy { loadout, at })
    })
}

fn lacking(view: View) -> Vec<Hex> {
    view.objectives()
        .filter(|town| town.side != Some(view.side()) && !town.is_neutral())
        .map(|town| town.hex)
        .collect()
}

/// The site nearest to an objective that the side lacks.
fn foremost(view: View, sites: Vec<Hex>) -> Option<Hex> {
    let wanted = lacking(view);
    let distance = |site: &Hex| wanted.iter().map(|hex| hex.distance(*site)).min();
    sites.into_iter().min_by_key(distance)
}

/// The cheapest paths to the objectives that the side lacks.
#[derive(Default)]
struct Paths {
    ends: Vec<Hex>,
    fields: BTreeMap<(MoveTypeId, bool), Field>,
}

impl Paths {
    fn field(&mut self, view: View, equipment: &Equipment) -> &Field {
        let ends = lacking(view);
        if ends != self.ends {
            self.ends = ends;
            self.fields.clear();
        }
        let on_land = equipment.element() == Element::Land;
        let key = (equipment.mobility.by().id.clone(), on_land);
        self.fields.entry(key).or_insert_with(|| {
            let costs = view.entry_costs(equipment);
            let steps = HexMap::from_fn(view.grid(), |hex| {
                NonZeroU8::new(match costs[hex] {
                    EntryCost::Points(points) => points.0.max(1),
                    EntryCost::All => equipment.mobility.points().0.max(1),
                    EntryCost::Barred => BARRED,
                })
            });
            Field::new(Rc::new(steps), self.ends.iter().map(|&hex| (hex, 0)))
        })
    }

    fn advance(&mut self, view: View, unit: &Unit) -> Option<Hex> {
        let field = self.field(view, unit.equipment());
        let here = field.cost(unit.hex)?;
        let reach = view.reach(unit);
        let onward = reach
            .stops()
            .filter_map(|stop| Some((field.cost(stop.hex)?, stop.mounted, stop.hex)));
        onward.min().filter(|best| best.0 < here).map(|best| best.2)
    }

    /// Troops get off as soon as they could walk the rest of the way.
    fn landing(&mut self, view: View, unit: &Unit) -> Option<Hex> {
        let landings = Some(view.landings(unit)).filter(|it| !it.is_empty())?;
        let field = self.field(view, &unit.formation.equipment);
        let limit = |hex| {
            if view.is_jump(unit, hex) {
                JUMP_WITHIN
            } else {
                u16::from(BARRED) - 1
            }
        };
        let costs = landings
            .into_iter()
            .filter_map(|hex| Some((field.cost(hex)?, hex)));
        costs
            .filter(|&(cost, hex)| cost <= limit(hex))
            .min()
            .map(|best| best.1)
    }
}
