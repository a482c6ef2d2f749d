//! The orders that optional rules add: work on mines and bridges, and air drops.

use crate::{
    app::{
        game::{Intent, TapMode},
        ui::*,
    },
    domain::{Class, Hex, OptionalRule},
    rules::{Command, Job, Refusal, Unit, View},
};
use strum::VariantArray;

/// Only those that have some bearing on `unit` where it stands.
pub(super) fn buttons(view: View, unit: &Unit) -> Vec<Widget> {
    if view.is_deploying() {
        return Vec::new();
    }
    let jobs = Job::VARIANTS.iter().copied();
    let jobs = jobs.filter(|&job| is_of_interest(view, unit, job));
    let mut buttons: Vec<_> = jobs.map(|job| work(view, unit, job)).collect();
    let is_needed = view.own_units().any(Unit::is_cut_off);
    if unit.class() == Class::Bomber && is_needed {
        let drop = Command::DropSupplies { unit: unit.id };
        buttons.push(
            tool("parachute", "Drop supplies")
                .shortcut(letter('f'))
                .only_if(view.check(&drop))
                .sends(Intent::Order(drop)),
        );
    }
    buttons
}

fn is_of_interest(view: View, unit: &Unit, job: Job) -> bool {
    let is_site = |hex: Hex| match job {
        Job::ClearMines => view.is_mined_by(unit.side().enemy(), hex),
        Job::LayMines => true,
        Job::BlowBridge => view.has_bridge(hex),
        Job::RebuildBridge => view.blown_bridges().any(|blown| blown == hex),
    };
    view.rules().has(OptionalRule::Engineering)
        && view.may_work(unit, job) != Err(Refusal::NeedsEngineers)
        && view.grid().within(unit.hex, 1).any(is_site)
}

fn work(view: View, unit: &Unit, job: Job) -> Widget {
    let (symbol, label, key) = match job {
        Job::ClearMines => ("mine", "Clear mines", 'c'),
        Job::LayMines => ("mine", "Lay mines", 'i'),
        Job::BlowBridge => ("blown-bridge", "Blow bridge", 'w'),
        Job::RebuildBridge => ("bridge", "Rebuild bridge", 'j'),
    };
    let no_site = match job {
        Job::ClearMines | Job::RebuildBridge => "The enemy stands on it.",
        Job::LayMines => "Mines cannot be laid in a town, or where there are some already.",
        Job::BlowBridge => "A bridge cannot be blown while a unit stands on it.",
    };
    let allowed = match view.may_work(unit, job) {
        Ok(()) if view.work_sites(unit, job).is_empty() => Err(no_site.into()),
        allowed => allowed.map_err(|refusal| refusal.to_string()),
    };
    let intent = match job {
        // There is only the one place for them.
        Job::LayMines => Intent::Order(Command::Work {
            unit: unit.id,
            job,
            at: unit.hex,
        }),
        _ => Intent::Enter(TapMode::Working(job)),
    };
    tool(symbol, label)
        .shortcut(letter(key))
        .sends(intent)
        .only_if(allowed)
}
