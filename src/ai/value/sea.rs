//! Where warships go: to port, to a fight, or inshore to bombard.

use super::{
    situation::Situation,
    strategy::{Duty, Task},
};
use crate::{domain::*, rules::Unit};

/// How far a ship goes to meet an enemy in sight, in hexes.
const CHASE: u16 = 14;

/// `None` for any other unit.
pub fn task(situation: Situation, ship: &Unit) -> Option<Task> {
    if ship.class() != Class::Ship {
        return None;
    }
    let Situation { view, notes } = situation;
    let nearest =
        |hexes: &mut dyn Iterator<Item = Hex>| hexes.min_by_key(|it| it.distance(ship.hex));
    let ports = |side| {
        let towns = view.towns().iter().map(|town| town.hex);
        towns.filter(move |&hex| view.holds(side, hex, TerrainKind::Port))
    };
    let needs_port = |port: &Hex| {
        let is_low = |fuel: Fuel| fuel.0 < port.distance(ship.hex) * 3 / 2 + 8;
        ship.fuel().is_some_and(is_low) || !ship.has_ammo() && ship.max_ammo() > Ammo::ZERO
    };
    let prey = || {
        let near = notes.threats.around(ship.hex, CHASE).map(|it| &it.unit);
        let afloat = near.filter(|it| it.element() == Element::Sea);
        nearest(
            &mut afloat
                .filter(|it| ship.equipment().engages(it.equipment()))
                .map(|it| it.hex),
        )
    };
    let station = || {
        notes
            .strategy
            .focus(ship.hex)
            .map(|objective| objective.hex)
    };
    let hunting_ground = || nearest(&mut ports(view.side().enemy()));
    let (duty, objective) = match nearest(&mut ports(view.side())).filter(needs_port) {
        Some(port) => (Duty::Escape, port),
        // Its aircraft count on finding it where they left it.
        None if ship.kind() == Kind::Carrier => return None,
        None => (
            Duty::Assault,
            prey().or_else(station).or_else(hunting_ground)?,
        ),
    };
    let (turns, route) = notes.routes.plan(view, ship, objective)?;
    Some(Task {
        duty,
        objective,
        route,
        turns,
    })
}
