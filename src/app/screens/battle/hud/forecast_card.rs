//! What lies under the pointer, and what a tap there would do.

use super::{odds::fight, sources::Hud};
use crate::{
    app::{
        game::{Selection, Spot, TapEffect},
        screens::parts::flag,
        ui::*,
    },
    domain::*,
    rules::{Command, Unit, View},
};
use bevy::prelude::*;

pub(super) const WIDTH: f32 = 326.0;

pub(super) fn draw(hud: &Hud) -> Option<Widget> {
    let view = hud.player.view();
    let selection = &*hud.selection;
    let layout = *hud.layout;
    let spot = selection.cursor?;
    let selected = selection.unit.and_then(|id| view.unit(id));
    let lines = match (&selection.preview, selected) {
        (Some(TapEffect::Order(Command::Attack { target, .. })), Some(unit)) => {
            let (_, forecast) = selection.targets.iter().find(|(id, _)| id == target)?;
            fight(unit, view.unit(*target)?, forecast, layout)
        }
        (Some(TapEffect::Order(Command::Move { to, .. })), Some(unit)) => {
            journey(view, selection, unit, *to)
        }
        (Some(TapEffect::Select(id)), Some(unit))
            if id.side != unit.side() && unit.side() == view.side() =>
        {
            let why_not = view.may_attack(unit, view.unit(*id)?).err();
            place(view, spot)
                .into_iter()
                .chain(why_not.map(|refusal| text(refusal).small().colour(theme::WARNING)))
                .collect()
        }
        // On a phone the selected unit's own card needs the room.
        (Some(TapEffect::Select(_) | TapEffect::Nothing), Some(_)) if layout.is_compact() => {
            return None;
        }
        _ => place(view, spot),
    };
    let prompt = selection.is_armed.then(|| {
        text("Tap it again to confirm")
            .font(Typeface::Bold, theme::SMALL)
            .colour(theme::BRASS)
    });
    // The pointer passes through, or the card would flicker as it came up under the mouse.
    let card = panel().gap(3.0).pad(10.0, 6.0).role(if selection.is_armed {
        PointerRole::Solid
    } else {
        PointerRole::Clear
    });
    Some(
        card.when(!layout.is_narrow(), |card| card.width(px(WIDTH)))
            .children(lines)
            .children(prompt)
            .children(key_hints(view, selection, spot)),
    )
}

/// What the keys would do with the cursor where it is.
fn key_hints(view: View, selection: &Selection, spot: Spot) -> Option<Widget> {
    let effect = selection.preview.as_ref().filter(|_| selection.is_keyed)?;
    let enter = match effect {
        TapEffect::Order(Command::Move { .. }) => Some("Enter: move"),
        TapEffect::Order(Command::Attack { .. }) => Some("Enter: attack"),
        TapEffect::Order(_) => Some("Enter: put it here"),
        TapEffect::Select(_) => Some("Enter: select"),
        TapEffect::Nothing => None,
    };
    let hints = [
        enter,
        (!selection.targets.is_empty()).then_some("T: next target"),
        (selection.effect_of(view, spot.other_level()) != *effect).then_some("V: air or ground"),
    ];
    let hints: Vec<_> = hints.into_iter().flatten().collect();
    (!hints.is_empty()).then(|| text(hints.join(" · ")).small().colour(theme::BRASS))
}

fn terrain(view: View, hex: Hex) -> Widget {
    let tile = &view.map()[hex];
    let crossing = match (tile.road, tile.river) {
        (true, true) => Some("bridge"),
        (true, false) => Some("road"),
        (false, true) => Some("river"),
        (false, false) => None,
    };
    let town = view.town(hex);
    let notes = [
        tile.name
            .as_deref()
            .filter(|name| *name != tile.terrain.name)
            .map(|_| tile.terrain.name.to_lowercase()),
        crossing.map(String::from),
        town.filter(|town| town.objective)
            .map(|_| "objective".into()),
        tile.kind().is_close().then(|| "close terrain".into()),
        Some(format!("({hex})")),
    ];
    let notes: Vec<_> = notes.into_iter().flatten().collect();
    let owner = town
        .and_then(|town| town.owner.as_ref())
        .map(|nation| flag(nation, 12.0));
    row()
        .gap(6.0)
        .clip()
        .children(owner)
        .child(text(view.map().name_of(hex)).bold().one_line())
        .child(text(notes.join(" · ")).small().muted())
}

fn place(view: View, spot: Spot) -> Vec<Widget> {
    let line = |unit: &Unit| {
        let name = text(format!(
            "{} · {}",
            unit.formation.name,
            unit.equipment().name
        ))
        .small()
        .one_line();
        row()
            .gap(6.0)
            .clip()
            .child(flag(&unit.formation.nation, 10.0))
            .child(name)
    };
    [terrain(view, spot.hex)]
        .into_iter()
        .chain(spot.units(view).into_iter().map(line))
        .collect()
}

fn journey(view: View, selection: &Selection, unit: &Unit, to: Hex) -> Vec<Widget> {
    let mut lines = vec![terrain(view, to)];
    let Some(stop) = selection.reach.stop(to) else {
        return lines;
    };
    let arrived = unit.moved_to(stop, view.weather().sky);
    let fuel = arrived
        .fuel()
        .filter(|_| arrived.fuel() != unit.fuel())
        .map(|fuel| format!(", leaving {fuel} fuel"));
    lines.push(
        text(format!(
            "Move: {}{}",
            counted(stop.cost.0.into(), "point"),
            fuel.unwrap_or_default()
        ))
        .small(),
    );
    let warnings = [
        (
            stop.mounted,
            "Arrives mounted: it cannot attack, and is easy prey.",
        ),
        (
            selection.stranded.contains(&to),
            "No way home: it will run out of fuel.",
        ),
        (
            unit.class().fires_before_moving() && !unit.activity.done_firing && !stop.mounted,
            "It cannot fire after moving.",
        ),
    ];
    lines.extend(
        warnings
            .into_iter()
            .filter(|(applies, _)| *applies)
            .map(|(_, warning)| text(warning).small().colour(theme::WARNING)),
    );
    if let Some(prey) = view
        .units_at(to)
        .find(|other| view.may_attack(&arrived, other).is_ok())
    {
        let forecast = view.forecast(&arrived, prey);
        let own = forecast.attacker.mean();
        let theirs = forecast.defender.mean();
        lines.push(
            text(format!(
                "From there it can attack: you lose {own:.1}, they lose {theirs:.1}."
            ))
            .small(),
        );
    }
    lines
}
