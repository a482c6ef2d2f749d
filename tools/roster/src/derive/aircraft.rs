//! Aircraft, from speed, weight, guns and bomb load.

use super::{Mismatch, steel, whole};
use crate::equipment::{Attack, Class, Defence, Kind, Mobility, Movement, Target, Trait, Values};
use crate::facts::{Aircraft, Facts, Feature};

const RIFLE_CALIBRE_MM: f64 = 7.7;

pub(super) fn values(facts: &Facts, aircraft: &Aircraft) -> Result<Values, Mismatch> {
    let kind = facts.kind;
    let attack = attack(facts, aircraft)?;
    let points = whole(5.0 + aircraft.kmh / 90.0).clamp(8, 14);
    let turns_aloft = (4.0 + aircraft.range_km / 600.0).clamp(5.0, 8.0);
    let fuel = (kind != Kind::AirTransport).then(|| whole(f64::from(points) * turns_aloft));
    let initiative = match kind.class() {
        Class::Fighter if kind == Kind::Fighter && aircraft.engines > 1 => {
            aircraft.kmh / 65.0 - 5.0
        }
        Class::Fighter => aircraft.kmh / 65.0 - 3.5,
        _ => aircraft.kmh / 100.0 - 2.5,
    };
    Ok(Values {
        target: Target::Air,
        mobility: Mobility {
            movement: Movement::Air,
            points,
            fuel,
        },
        spotting: if kind.class() == Class::Fighter { 3 } else { 2 },
        initiative: whole(initiative).max(1),
        range: 0,
        ammo: match kind.class() {
            Class::Fighter => 6,
            Class::Bomber => 5,
            _ => 0,
        },
        attack,
        defence: defence(facts, aircraft),
        traits: Vec::from_iter(
            facts
                .has(Feature::CarrierBased)
                .then_some(Trait::CarrierBased),
        ),
    })
}

fn attack(facts: &Facts, aircraft: &Aircraft) -> Result<Attack, Mismatch> {
    let weight = |mm: &f64| (mm / RIFLE_CALIBRE_MM).powf(1.5);
    let guns = aircraft.guns_mm.iter().map(weight).sum::<f64>().sqrt();
    let bombs = aircraft.bombs_kg.sqrt() / 6.0;
    let aim = facts.bonus(Feature::DiveBomber, 2.0);
    let [soft, hard, air, naval] = match facts.kind {
        Kind::Fighter | Kind::JetFighter => [
            0.7 * guns,
            0.3 * guns,
            1.4 * guns + aircraft.kmh / 50.0 - 3.0,
            1.0,
        ],
        Kind::TacticalBomber => [
            2.0 + bombs + guns / 2.0 + aim,
            2.0 + 0.7 * bombs + 0.6 * steel(aircraft.penetration_mm) + aim,
            guns / 2.0 + (aircraft.kmh / 50.0 - 7.0).max(0.0),
            2.0 + bombs + 2.0 * aim + facts.bonus(Feature::Torpedoes, 7.0),
        ],
        Kind::StrategicBomber => [5.0 + bombs, 2.0 + 0.7 * bombs, 1.3 * guns, 3.0 + bombs],
        Kind::AirTransport => [0.0; 4],
        _ => return Err(Mismatch::WrongFigures("aircraft")),
    }
    .map(whole);
    Ok(Attack {
        soft,
        hard,
        air,
        naval,
    })
}

fn defence(facts: &Facts, aircraft: &Aircraft) -> Defence {
    let airframe = 2.0 + aircraft.kmh / 80.0 + aircraft.tonnes.sqrt();
    let (against_flak, against_fighters) = match facts.kind {
        Kind::StrategicBomber => (1.0, 0.0),
        Kind::AirTransport => (-3.0, -3.0),
        _ => (
            facts.bonus(Feature::Armoured, 3.0) - 1.0,
            facts.bonus(Feature::Armoured, 1.0),
        ),
    };
    let ground = whole(airframe + against_flak);
    Defence {
        ground,
        air: whole(airframe + against_fighters),
        close: ground,
    }
}
