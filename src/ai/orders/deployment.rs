//! Where units are put down: before the battle, from the reserve, or newly bought.

use crate::{
    ai::value::{objectives::Objective, situation::Situation, worth::best},
    domain::*,
    rules::{Unit, UnitId},
};

/// The units that may be placed now. Those that fight at the front choose first.
pub fn order(situation: Situation) -> Vec<UnitId> {
    let view = situation.view;
    let movable = view
        .own_units()
        .filter(|it| it.element() == Element::Land && view.may_redeploy(it).is_ok());
    let placed = movable.map(|it| (it.id, &it.formation));
    let mut units: Vec<_> = view
        .ready_reserves()
        .map(|it| (it.id, &it.formation))
        .chain(placed)
        .collect();
    units.sort_by_key(|(_, formation)| !formation.equipment.class().takes_towns());
    units.into_iter().map(|it| it.0).collect()
}

/// `None` if it is best where it is, or has nowhere to go.
pub fn site(situation: Situation, id: UnitId) -> Option<Hex> {
    let view = situation.view;
    let mut sites = view.deployment_sites(id);
    let Some(unit) = view.unit(id) else {
        let reserve = view.reserves().iter().find(|it| it.id == id)?;
        return best_site(situation, &reserve.formation.equipment, sites).map(|it| it.1);
    };
    let aims = &situation.scale.aims;
    if aims.sheltered.contains(&id) || aims.besieged.contains(&id) {
        return None;
    }
    sites.retain(|&hex| view.map()[hex].kind() != TerrainKind::Ocean);
    let (appeal, site) = best_site(situation, unit.equipment(), sites)?;
    (appeal > appeal_of_staying(situation, unit)).then_some(site)
}

fn appeal_of_staying(situation: Situation, unit: &Unit) -> f32 {
    let dug_in = f32::from(unit.entrenchment.get());
    // A defender's line is kept as it was drawn, but for filling an empty objective.
    let inertia = if situation.strategy.attacking {
        situation.doctrine.march.attacker_inertia
    } else {
        situation.doctrine.march.defender_inertia
    };
    appeal(situation, unit.equipment(), unit.hex) + dug_in + inertia
}

pub fn best_site(
    situation: Situation,
    equipment: &Equipment,
    sites: Vec<Hex>,
) -> Option<(f32, Hex)> {
    best(
        sites
            .into_iter()
            .map(|hex| (appeal(situation, equipment, hex), hex)),
    )
}

/// In hexes nearer to where the unit is needed.
fn appeal(situation: Situation, equipment: &Equipment, hex: Hex) -> f32 {
    let Situation { view, notes } = situation;
    let (class, tile) = (equipment.class(), &view.map()[hex]);
    let call = |objective: &Objective| {
        let distance = f32::from(objective.hex.distance(hex));
        let shortfall = (objective.need - objective.assigned).clamp(-2.0, 3.0);
        match objective.held {
            true if objective.hex == hex && class.takes_towns() && objective.risk > 0.0 => {
                6.0 + 12.0 * objective.risk
            }
            true if objective.enemy_power > 0.0 => shortfall - distance,
            true => {
                6.0 * objective.risk - distance - if notes.strategy.attacking { 30.0 } else { 6.0 }
            }
            false if objective.open => shortfall - distance,
            false => -distance - 10.0,
        }
    };
    let need = notes
        .strategy
        .objectives
        .iter()
        .map(call)
        .reduce(f32::max)
        .unwrap_or(0.0);
    let depth = f32::from(notes.threats.front(hex));
    let cover = f32::from(tile.kind().base_entrenchment().get());
    let is_awkward =
        tile.is_unbridged_river() || view.entry_costs(equipment)[hex] == EntryCost::All;
    let footing = match class {
        Class::Infantry | Class::AntiTank => 0.3 * cover - 0.2 * depth,
        Class::Tank | Class::Recon => -0.2 * depth,
        _ => 1.5 * depth.min(3.0),
    };
    let safety = notes.doctrine.forces.safe_sites * depth.min(6.0);
    let is_exit = notes
        .scale
        .aims
        .withdrawals
        .iter()
        .any(|withdrawal| withdrawal.exits.contains(&hex));
    need - 20.0 * f32::from(is_exit) + footing + safety
        - 1.5 * f32::from(is_awkward && equipment.element() == Element::Land)
}
