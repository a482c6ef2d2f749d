//! Infantry and cavalry, from a battalion's weapons and training.

use super::{Mismatch, steel, whole};
use crate::equipment::{Attack, Class, Defence, Kind, Mobility, Movement, Target, Trait, Values};
use crate::facts::{Facts, Feature, Training, Troops};

pub(super) fn values(facts: &Facts, troops: &Troops) -> Result<Values, Mismatch> {
    let kind = facts.kind;
    if kind.class() != Class::Infantry && kind != Kind::Recon {
        return Err(Mismatch::WrongFigures("troops"));
    }
    let mounted = facts.has(Feature::Mounted);
    let training = match troops.training {
        Training::Levy => -1.5,
        Training::Conscript => -0.75,
        Training::Regular => 0.0,
        Training::Picked => 0.75,
    };
    let firepower = (troops.machine_guns + 2.0 * troops.mortars) / 22.0;
    // Flame-throwers and charges work at arm's length, where other infantry weapons do not.
    let demolition = if kind == Kind::Engineer { 2.0 } else { 0.0 };
    let exposure = facts.bonus(Feature::Mounted, 1.0);
    let ground = whole(6.0 + firepower / 2.5 + training - exposure);
    let (points, spotting) = match kind {
        _ if mounted => (5, 3),
        Kind::Ranger => (4, 3),
        _ => (3, 2),
    };
    Ok(Values {
        target: Target::Soft,
        mobility: Mobility::unfuelled(Movement::Foot, points),
        spotting,
        initiative: whole(2.0 + training),
        range: 0,
        ammo: if matches!(kind, Kind::Airborne | Kind::Ranger) {
            6
        } else {
            8
        },
        attack: Attack {
            soft: whole(2.2 + firepower + training + demolition),
            hard: whole(0.4 * steel(troops.penetration_mm) + training / 2.0 + demolition).max(1),
            air: u8::from(kind == Kind::HeavyWeapon),
            naval: 0,
        },
        defence: Defence {
            ground,
            air: ground + 2,
            close: ground,
        },
        traits: if mounted { Vec::new() } else { traits(kind) },
    })
}

fn traits(kind: Kind) -> Vec<Trait> {
    use Trait::*;
    match kind {
        Kind::Engineer => vec![IgnoresEntrenchment, TruckPortable, AirPortable],
        Kind::Bridging => vec![Bridges, TruckPortable],
        Kind::Airborne => vec![Paradrops, TruckPortable, AirPortable],
        _ => vec![TruckPortable, AirPortable],
    }
}
