//! Orders given without a second thought.

use crate::{
    ai::seat::Seat,
    domain::*,
    rules::{Command, Loadout, Unit, UnitId, View},
};

/// A defender is tempted out of its position by an enemy this near, in hexes.
const TEMPTATION: u16 = 5;

/// Goes straight for the nearest enemy or objective, and attacks whatever the odds.
pub fn charge(seat: &mut Seat, id: UnitId) -> Option<()> {
    let view = seat.view();
    let unit = view.unit(id)?;
    if weakest_target(view, unit).is_none() {
        let lure = lure(view, unit)?;
        let reach = view.reach(unit);
        let stops = reach.stops();
        let to = stops
            .min_by_key(|stop| (stop.hex.distance(lure), stop.mounted))?
            .hex;
        if to.distance(lure) < unit.hex.distance(lure) {
            seat.order(Command::Move { unit: id, to })?;
        }
    }
    let target = weakest_target(seat.view(), seat.view().unit(id)?)?;
    seat.order(Command::Attack { unit: id, target }).map(drop)
}

/// By its strength alone, which is all that a beginner looks at.
fn weakest_target(view: View, unit: &Unit) -> Option<UnitId> {
    let weakest = view.targets(unit).min_by_key(|target| target.strength());
    weakest.map(|target| target.id)
}

fn lure(view: View, unit: &Unit) -> Option<Hex> {
    let distance = |hex: &Hex| hex.distance(unit.hex);
    let enemies = view
        .enemies()
        .filter(|enemy| enemy.element() == Element::Land)
        .map(|enemy| enemy.hex)
        .filter(|hex| distance(hex) <= TEMPTATION);
    let is_attacker = view.victory().attacker() == view.side();
    let objectives = view
        .objectives()
        .filter(|town| is_attacker && town.side != Some(view.side()) && !town.is_neutral())
        .map(|town| town.hex);
    enemies.chain(objectives).min_by_key(distance)
}

/// Buys any land unit that it can pay for, needed or not, and puts it near the enemy.
pub fn splurge(seat: &mut Seat, whim: usize) -> Option<()> {
    let view = seat.view();
    let affordable: Vec<_> = view
        .for_sale()
        .filter(|offer| offer.element() == Element::Land && offer.cost <= view.prestige())
        .collect();
    let equipment = affordable[whim.checked_rem(affordable.len())?];
    let to_enemy = |site: &Hex| view.enemies().map(|enemy| enemy.hex.distance(*site)).min();
    let command = Command::Buy {
        loadout: Loadout {
            equipment: equipment.id.clone(),
            transport: None,
        },
        at: view.sites(equipment).into_iter().min_by_key(to_enemy)?,
    };
    view.check(&command).ok()?;
    seat.order(command).map(drop)
}
