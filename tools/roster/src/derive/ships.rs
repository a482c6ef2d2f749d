//! Ships, from displacement, belt, battery and speed.

use super::{Mismatch, whole};
use crate::equipment::{Attack, Defence, Kind, Mobility, Movement, Target, Values};
use crate::facts::{Facts, Ship};

pub(super) fn values(facts: &Facts, ship: &Ship) -> Result<Values, Mismatch> {
    let battery = ship.calibre_mm / 22.0 + 1.5 * ship.guns.sqrt();
    let flak = ship.anti_air_guns.sqrt();
    let (fire, spotting) = match facts.kind {
        Kind::Destroyer | Kind::CapitalShip => {
            let naval = 1.0 + battery + ship.torpedo_tubes / 4.0;
            ([0.7 * battery, 0.5 * battery, flak, naval], 3)
        }
        Kind::Submarine => ([0.0, 0.0, 0.0, 9.0 + ship.torpedo_tubes / 2.0], 2),
        Kind::Carrier => ([0.0, 0.0, flak, 0.0], 4),
        Kind::SeaTransport => ([0.0; 4], 1),
        _ => return Err(Mismatch::WrongFigures("ship")),
    };
    let [soft, hard, air, naval] = fire.map(whole);
    let transport = facts.kind == Kind::SeaTransport;
    let hull = 6.0 + ship.tonnes.sqrt() / 40.0 + ship.belt_mm / 45.0;
    let hull = if transport { hull - 3.0 } else { hull };
    Ok(Values {
        target: Target::Naval,
        mobility: Mobility {
            movement: Movement::Water,
            points: whole(3.0 + ship.knots / 7.0),
            fuel: (!transport).then(|| whole(90.0 + ship.tonnes.sqrt() / 4.0)),
        },
        spotting,
        initiative: whole(2.0 + ship.range_km / 7.0),
        range: whole(ship.range_km / 9.0),
        ammo: match facts.kind {
            Kind::SeaTransport => 0,
            Kind::Submarine => 6,
            _ => 12,
        },
        attack: Attack {
            soft,
            hard,
            air,
            naval,
        },
        defence: Defence {
            ground: whole(hull),
            air: whole(2.0 + 0.7 * hull),
            close: whole(hull),
        },
        traits: Vec::new(),
    })
}
