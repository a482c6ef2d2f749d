//! Tanks, armoured cars, self-propelled guns and lorries, from armour, gun and engine.

use super::guns::{Firepower, barrage, direct, flak, gunnery};
use super::{Mismatch, needed, steel, whole};
use crate::equipment::{Attack, Defence, Kind, Mobility, Movement, Target, Values};
use crate::facts::{Drive, Facts, Feature, Vehicle};

pub(super) fn values(facts: &Facts, vehicle: &Vehicle) -> Result<Values, Mismatch> {
    let fire = fire(facts, vehicle)?;
    let armed = vehicle.rounds > 0.0;
    Ok(Values {
        target: if vehicle.front_mm > 0.0 {
            Target::Hard
        } else {
            Target::Soft
        },
        mobility: mobility(vehicle),
        spotting: match facts.kind {
            Kind::Recon => 4 + u8::from(vehicle.kmh >= 85.0),
            Kind::SelfPropelledArtillery | Kind::LandTransport => 1,
            _ => 2,
        },
        initiative: initiative(facts.kind, vehicle),
        range: fire.range,
        ammo: if armed {
            whole(4.0 + 0.5 * vehicle.rounds.sqrt()).min(12)
        } else {
            0
        },
        attack: fire.attack,
        defence: defence(facts, vehicle),
        traits: Vec::new(),
    })
}

fn fire(facts: &Facts, vehicle: &Vehicle) -> Result<Firepower, Mismatch> {
    let aimed = |mounting: f64| {
        let bonus = mounting + vehicle.machine_guns / 2.0;
        direct(facts, vehicle.calibre_mm, vehicle.penetration_mm, bonus)
    };
    let shell_kg = || needed(vehicle.shell_kg, "shell_kg");
    let skyward = || flak(shell_kg()?, vehicle.rounds_per_minute, vehicle.ceiling_km);
    Ok(match facts.kind {
        Kind::Tank => aimed(2.0),
        Kind::Recon => aimed(1.0),
        Kind::TankDestroyer => aimed(-0.5),
        Kind::SelfPropelledArtillery => {
            let range_km = needed(vehicle.gun_range_km, "gun_range_km")?;
            barrage(shell_kg()?, vehicle.penetration_mm, range_km)
        }
        Kind::AntiAir => {
            let air = skyward()?.attack.air;
            Firepower {
                attack: Attack {
                    air,
                    ..aimed(2.0).attack
                },
                range: 0,
            }
        }
        Kind::SelfPropelledAirDefence => skyward()?,
        Kind::LandTransport => {
            let soft = whole(vehicle.machine_guns);
            Firepower {
                attack: Attack {
                    soft,
                    ..Attack::default()
                },
                range: 0,
            }
        }
        _ => return Err(Mismatch::WrongFigures("vehicle")),
    })
}

fn initiative(kind: Kind, vehicle: &Vehicle) -> u8 {
    // With five men the commander only commands; with three or fewer he also serves the gun.
    let crew = f64::from(vehicle.crew.clamp(3, 5)) - 4.0;
    match kind {
        Kind::Tank | Kind::Recon | Kind::TankDestroyer => {
            whole(gunnery(vehicle.penetration_mm) + crew)
        }
        Kind::AntiAir | Kind::SelfPropelledAirDefence => 4,
        Kind::SelfPropelledArtillery => 2,
        _ => 1,
    }
}

fn mobility(vehicle: &Vehicle) -> Mobility {
    let on_tracks = whole(2.6 + vehicle.kmh / 16.0).min(6);
    let on_wheels = whole(4.0 + vehicle.kmh / 20.0).min(8);
    let (movement, points) = match vehicle.drive {
        Drive::Tracked => (Movement::Tracked, on_tracks),
        Drive::HalfTracked => (Movement::HalfTracked, on_tracks),
        Drive::Wheeled => (Movement::Wheeled, on_wheels),
        Drive::AllTerrain => (Movement::AllTerrain, on_wheels - 1),
    };
    let fuel = Some(whole(20.0 + vehicle.range_km / 6.0).min(90));
    Mobility {
        movement,
        points,
        fuel,
    }
}

fn defence(facts: &Facts, vehicle: &Vehicle) -> Defence {
    let armour = steel((2.0 * vehicle.front_mm + vehicle.side_mm) / 3.0);
    let flank = steel(vehicle.side_mm);
    let open = facts.bonus(Feature::OpenTop, 1.0);
    Defence {
        ground: whole(3.0 + armour),
        air: whole(5.0 + 0.7 * flank - open),
        close: whole(1.5 + 0.35 * flank - open),
    }
}
