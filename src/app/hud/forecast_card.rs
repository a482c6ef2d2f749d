//! What lies under the pointer, and what a tap there would do.

use crate::{
    app::{
        gallery::Face,
        play::{Meaning, Selection, Shown, Spot},
        ui::*,
    },
    domain::*,
    rules::{Command, Forecast, Losses, Unit, View, Volley},
};
use bevy::prelude::*;

pub(super) const WIDTH: f32 = 326.0;

pub(super) fn draw(world: &World) -> Option<El> {
    let (view, selection) = (
        world.resource::<Shown>().view(),
        world.resource::<Selection>(),
    );
    let (layout, spot) = (*world.resource::<Layout>(), selection.focus?);
    let selected = selection.unit.and_then(|id| view.unit(id));
    let lines = match (&selection.preview, selected) {
        (Some(Meaning::Order(Command::Attack { target, .. })), Some(unit)) => {
            let (_, forecast) = selection.targets.iter().find(|(id, _)| id == target)?;
            fight(unit, view.unit(*target)?, forecast, layout)
        }
        (Some(Meaning::Order(Command::Move { to, .. })), Some(unit)) => {
            journey(view, selection, unit, *to)
        }
        (Some(Meaning::Select(id)), Some(unit))
            if id.side != unit.side() && unit.side() == view.side() =>
        {
            let why_not = view.may_attack(unit, view.unit(*id)?).err();
            place(view, spot)
                .into_iter()
                .chain(why_not.map(|refusal| text(refusal).small().colour(theme::WARNING)))
                .collect()
        }
        // On a phone the selected unit's own card needs the room.
        (Some(Meaning::Select(_) | Meaning::Nothing), Some(_)) if layout.is_compact() => {
            return None;
        }
        _ => place(view, spot),
    };
    let prompt = selection.armed.then(|| {
        text("Tap it again to confirm")
            .font(Face::Bold, theme::SMALL)
            .colour(theme::BRASS)
    });
    // The pointer passes through, or the card would flicker as it came up under the mouse.
    let card = panel().gap(3.0).pad(10.0, 6.0).role(if selection.armed {
        Role::Solid
    } else {
        Role::Clear
    });
    Some(
        card.when(!layout.is_narrow(), |it| it.width(px(WIDTH)))
            .children(lines)
            .children(prompt),
    )
}

fn terrain(view: View, hex: Hex) -> El {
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

fn place(view: View, spot: Spot) -> Vec<El> {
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

fn journey(view: View, selection: &Selection, unit: &Unit, to: Hex) -> Vec<El> {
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
            .map(|(_, it)| text(it).small().colour(theme::WARNING)),
    );
    if let Some(prey) = view
        .units_at(to)
        .find(|other| view.may_attack(&arrived, other).is_ok())
    {
        let forecast = view.forecast(&arrived, prey);
        let (own, theirs) = (forecast.attacker.mean(), forecast.defender.mean());
        lines.push(
            text(format!(
                "From there it can attack: you lose {own:.1}, they lose {theirs:.1}."
            ))
            .small(),
        );
    }
    lines
}

fn percent_of(chance: f64) -> String {
    format!("{:.0}%", chance * 100.0)
}

fn fight(attacker: &Unit, defender: &Unit, forecast: &Forecast, layout: Layout) -> Vec<El> {
    let toll = |unit: &Unit, losses: &Losses| {
        let [least, most] = losses.likely_range();
        let range = if least == most {
            format!("loses {least}")
        } else {
            format!("loses {least}–{most}")
        };
        let mean = row()
            .centre()
            .size(52.0, 28.0)
            .round(4.0)
            .fill(theme::side(unit.side()));
        let mean = mean.child(text(mean_loss(losses)).font(Face::Bold, 17.0));
        let words = column()
            .gap(0.0)
            .grow()
            .clip()
            .child(text(&unit.equipment().name).small().one_line());
        row()
            .gap(6.0)
            .grow()
            .child(mean)
            .child(words.child(text(range).small().muted()))
    };
    let chances = [
        ("Kill", forecast.defender.kill(), true),
        ("Retreat", forecast.retreat, true),
        ("Rugged defence", forecast.rugged, true),
        ("Evades", forecast.evasion, false),
        ("You are destroyed", forecast.attacker.kill(), false),
        ("You fire first", forecast.first_shot[0], false),
    ];
    let chances = chances
        .into_iter()
        .filter(|&(_, chance, always)| always || chance >= 0.005 && forecast.answer.is_some());
    let mut chances: Vec<_> = chances
        .map(|(name, chance, _)| format!("{name}\u{a0}{}", percent_of(chance)))
        .collect();
    chances.extend(
        (attacker.kind().fire() == Fire::Suppressive)
            .then(|| format!("Suppresses\u{a0}{:.1}", forecast.suppressed)),
    );

    let mut lines = vec![
        row()
            .child(toll(attacker, &forecast.attacker))
            .child(toll(defender, &forecast.defender)),
        text(chances.join(" · ")).small(),
    ];
    let volleys = [
        ("Your fire", forecast.attack),
        ("Their answer", forecast.answer),
    ];
    let volleys = volleys
        .into_iter()
        .filter_map(|(name, volley)| Some((name, volley?)));
    if layout.is_compact() {
        lines.extend(volleys.map(|(name, volley)| {
            let terms: Vec<_> = terms(&volley)
                .map(|(reason, value)| format!("{reason}\u{a0}{value}"))
                .collect();
            text(format!("{name}: {}", terms.join(", ")))
                .small()
                .muted()
        }));
    } else {
        lines.push(
            row()
                .gap(14.0)
                .align(AlignItems::Start)
                .pad(0.0, 3.0)
                .children(volleys.map(sum)),
        );
    }
    let support = forecast.support.len();
    lines.extend((support > 0).then(|| {
        text(format!(
            "{} will fire on you first.",
            counted(support, "supporting unit")
        ))
        .small()
        .colour(theme::WARNING)
    }));
    lines
}

/// They add up to the margin.
fn terms(volley: &Volley) -> impl Iterator<Item = (String, String)> {
    let curb = match volley.curb() {
        0 => None,
        cut @ ..0 => Some(("Diminishing returns".into(), signed(cut))),
        lift => Some(("Always a chance".into(), signed(lift))),
    };
    let terms = volley.modifiers();
    terms
        .map(|term| (term.reason.to_string(), signed(term.value)))
        .chain(curb)
}

fn signed(value: i16) -> String {
    format!("{value:+}").replace('-', "−")
}

fn sum((name, volley): (&str, Volley)) -> El {
    let line = |(reason, value): (String, String)| {
        row()
            .gap(4.0)
            .child(text(reason).small().muted().grow())
            .child(text(value).small())
    };
    let total = ("Added to each die".into(), signed(volley.margin()));
    column()
        .gap(1.0)
        .grow()
        .child(caption(name))
        .children(terms(&volley).map(line))
        .child(line(total).colour(theme::PAPER))
}
