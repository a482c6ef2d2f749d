//! A campaign's core army between battles: who comes out of one, and where they stand in the next.

use super::{Battle, UnitId};
use crate::domain::*;
use std::sync::Arc;

/// What a lost unit is formed again with, where losses last.
pub const CADRE_STRENGTH: u8 = 3;

/// The core units that have come through `battle`, with it on their service records.
pub(super) fn survivors(battle: &Battle, side: Side, result: &ResultWord) -> Vec<Formation> {
    let force = battle.force(side);
    let on_map = battle.view(side).own_units().map(|unit| &unit.formation);
    let served = on_map.chain(&force.escaped).map(|formation| {
        let earlier = formation.engagements.iter();
        let engagement = Engagement {
            battle: battle.scenario().name.clone(),
            result: result.clone(),
            kills: earlier.clone().fold(formation.kills, |kills, past| {
                kills.saturating_sub(past.kills)
            }),
            strength: formation.strength,
        };
        Formation {
            engagements: earlier.cloned().chain([engagement]).collect(),
            ..formation.clone()
        }
    });
    let unused = force
        .reserves
        .iter()
        .map(|reserve| reserve.formation.clone());
    served
        .chain(unused)
        .filter(|formation| formation.core)
        .collect()
}

/// The core units that began `battle`, as they were then, and were lost or disbanded in it.
pub(super) fn fallen(battle: &Battle, side: Side) -> Vec<Formation> {
    let view = battle.view(side);
    let is_gone = |id: UnitId| {
        view.unit(id).is_none() && view.reserves().iter().all(|reserve| reserve.id != id)
    };
    let mut gone: Vec<_> = (0..)
        .zip(&view.army().units)
        .filter(|&(number, unit)| unit.formation.core && is_gone(UnitId { side, number }))
        .map(|(_, unit)| unit.formation.clone())
        .collect();
    // Those that left by an exit have no number any more, and may have been renamed.
    for out in battle.force(side).escaped.iter().filter(|out| out.core) {
        let by_name = gone.iter().position(|unit| unit.name == out.name);
        let by_class = || {
            gone.iter()
                .position(|unit| unit.equipment.class() == out.equipment.class())
        };
        if let Some(index) = by_name.or_else(by_class) {
            gone.remove(index);
        }
    }
    gone
}

/// Its name and its equipment, and nothing that it had earned.
pub(super) fn cadre(lost: &Formation) -> Formation {
    Formation {
        name: lost.name.clone(),
        transport: lost.transport.clone(),
        strength: Strength::clamped(CADRE_STRENGTH),
        core: true,
        ..Formation::new(lost.equipment.clone(), lost.nation.clone())
    }
}

/// With the values of today's catalog, which may have changed since the campaign was saved, and
/// without the mark of an earlier battle's victory condition.
pub(super) fn updated_veteran(veteran: Formation, catalog: &Catalog) -> Formation {
    let current = |old: Arc<Equipment>| catalog.equipment.get(&old.id).cloned().unwrap_or(old);
    Formation {
        equipment: current(veteran.equipment),
        transport: veteran.transport.map(current),
        tag: None,
        ..veteran
    }
}

/// Brought back to full strength for nothing. The newcomers have half the veterans' experience.
pub(super) fn refitted(veteran: &Formation) -> Formation {
    let full = u16::from(Strength::FULL.get());
    let left = u16::from(veteran.strength.min(Strength::FULL).get());
    Formation {
        strength: veteran.strength.max(Strength::FULL),
        experience: Experience::clamped(veteran.experience.get() * (full + left) / (2 * full)),
        ..veteran.clone()
    }
}

/// Veterans take over the posts of the scenario's core units that are most like them. The rest
/// wait in reserve, and the scenario's own units fill any shortfall.
pub(super) fn assign_veterans(army: &mut Army, mut veterans: Vec<Formation>) {
    let experience = veterans
        .iter()
        .map(|veteran| u32::from(veteran.experience.get()));
    let mean = experience.sum::<u32>().checked_div(veterans.len() as u32);
    let mut open: Vec<_> = (0..army.units.len())
        .filter(|&post| army.units[post].formation.core)
        .collect();
    let likenesses: [fn(&Equipment, &Equipment) -> bool; 2] =
        [|a, b| a.kind == b.kind, |a, b| a.class() == b.class()];
    for is_alike in likenesses {
        open.retain(|&post| {
            let scenario_unit = &mut army.units[post];
            let fits = |veteran: &Formation| {
                is_alike(&veteran.equipment, &scenario_unit.formation.equipment)
                    && can_take_over(veteran, scenario_unit)
            };
            let found = veterans.iter().position(fits);
            if let Some(index) = found {
                let tag = scenario_unit.formation.tag.take();
                scenario_unit.formation = Formation {
                    tag,
                    ..veterans.remove(index)
                };
            }
            found.is_none()
        });
    }
    // Losing a veteran must not bring a better unit in its place.
    if let Some(mean) = mean.map(|mean| Experience::clamped(mean as u16)) {
        for &post in &open {
            let stand_in = &mut army.units[post].formation;
            stand_in.experience = stand_in.experience.min(mean);
        }
    }
    for &post in open.iter().rev().take(veterans.len()) {
        if army.units[post].aboard.is_some() || army.units[post].formation.tag.is_some() {
            // A landing, a drop or a victory condition needs its troops, so they stay on as auxiliaries.
            army.units[post].formation.core = false;
        } else {
            army.units.remove(post);
        }
    }
    army.units.extend(
        veterans
            .into_iter()
            .map(|veteran| ScenarioUnit::new(veteran, Arrival::Reserve(Turn::FIRST))),
    );
}

fn can_take_over(veteran: &Formation, scenario_unit: &ScenarioUnit) -> bool {
    let jumps = |formation: &Formation| formation.equipment.has(Trait::Paradrops);
    (jumps(veteran) || !jumps(&scenario_unit.formation))
        && scenario_unit
            .aboard
            .as_ref()
            .is_none_or(|transport| veteran.can_go_by(Lift::of(transport)))
}
