//! What our rules make of a unit type. As in LGeneral, its flags decide and its class does not.

use super::document::Section;
use crate::domain::*;
use std::collections::BTreeSet;

const TRAITS: [(&str, Trait); 6] = [
    ("ignore_entr", Trait::IgnoresEntrenchment),
    ("bridge_eng", Trait::Bridges),
    ("parachute", Trait::Paradrops),
    ("ground_trsp_ok", Trait::TruckPortable),
    ("air_trsp_ok", Trait::AirPortable),
    ("carrier_ok", Trait::CarrierBased),
];

pub fn of(unit: Section, mobility: &Mobility, weapons: &Weapons) -> Kind {
    use Kind::*;
    let has = |flag| unit.has_flag("flags", flag);
    let first = |kinds: &[(bool, Kind)], otherwise| {
        kinds
            .iter()
            .find(|(fits, _)| *fits)
            .map_or(otherwise, |&(_, kind)| kind)
    };
    let gait = mobility.by().gait;
    let against_air = weapons.attack[TargetType::Air];
    let is_driven = gait.has_engine();
    let hunts_aircraft = against_air.value > 0 && !against_air.answers_only;
    let fighter = if has("jet") { JetFighter } else { Fighter };
    let gun = first(
        &[
            (is_driven, SelfPropelledArtillery),
            (weapons.range > 2, HeavyArtillery),
        ],
        LightArtillery,
    );
    let is_fixed = mobility.points() == MovePoints::ZERO;

    if has("flying") {
        let is_heavy = has("carpet_bombing") || has("turn_suppr") || has("suppr_fire");
        let kinds = [
            (has("transporter"), AirTransport),
            (has("interceptor"), fighter),
            (is_heavy, StrategicBomber),
            (hunts_aircraft && !has("bomber"), fighter),
        ];
        first(&kinds, TacticalBomber)
    } else if has("swimming") {
        let kinds = [
            (has("carrier"), Carrier),
            (has("transporter"), SeaTransport),
            (has("diving"), Submarine),
            (has("destroyer"), Destroyer),
        ];
        first(&kinds, CapitalShip)
    } else {
        let infantry = [
            (has("bridge_eng"), Bridging),
            (has("parachute"), Airborne),
            (has("ignore_entr"), Engineer),
            (gait == Gait::Towed, HeavyWeapon),
        ];
        let kinds = [
            (has("transporter"), LandTransport),
            (has("artillery"), gun),
            (has("air_defense") && is_driven, SelfPropelledAirDefence),
            (has("air_defense"), TowedAirDefence),
            (has("infantry"), first(&infantry, Infantry)),
            (has("recon"), Recon),
            (has("anti_tank") && is_driven, TankDestroyer),
            (has("anti_tank"), LightAntiTank),
            (has("tank"), Tank),
            // No flag names the rest.
            (hunts_aircraft && !has("suppr_fire"), AntiAir),
            (is_fixed && weapons.range > 1, Fort),
            (is_fixed, Strongpoint),
            (has("suppr_fire"), gun),
            (is_driven, Tank),
        ];
        first(&kinds, Infantry)
    }
}

pub fn traits(unit: Section, kind: Kind) -> BTreeSet<Trait> {
    let flagged = TRAITS
        .iter()
        .filter(|(flag, _)| unit.has_flag("flags", flag))
        .map(|&(_, ability)| ability);
    let embarks = kind.element() == Element::Land && kind.class() != Class::Emplacement;
    flagged
        .chain(embarks.then_some(Trait::SeaPortable))
        .collect()
}
