//! What an attack would cost each side, and why.

use crate::{
    app::{
        board::{mean_loss, side_colour},
        ui::*,
    },
    domain::Fire,
    rules::{Forecast, Losses, Unit, Volley},
};
use bevy::prelude::*;

/// A chance that would read as 0%.
const NEGLIGIBLE: f64 = 0.005;

fn percent_of(chance: f64) -> String {
    format!("{:.0}%", chance * 100.0)
}

pub(super) fn fight(
    attacker: &Unit,
    defender: &Unit,
    forecast: &Forecast,
    layout: Layout,
) -> Vec<Widget> {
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
            .fill(side_colour(unit.side()));
        let mean = mean.child(text(mean_loss(losses)).font(Typeface::Bold, 17.0));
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
        // The forecast counts a surrender as a kill, but here they stand side by side.
        (
            "Kill",
            (forecast.defender.kill() - forecast.surrender).max(0.0),
            true,
        ),
        (
            "Surrender",
            forecast.surrender,
            forecast.surrender >= NEGLIGIBLE,
        ),
        ("Overrun", forecast.overrun, forecast.overrun >= NEGLIGIBLE),
        ("Retreat", forecast.retreat, true),
        ("Rugged defence", forecast.rugged, true),
        ("Evades", forecast.evasion, false),
        ("You are destroyed", forecast.attacker.kill(), false),
        ("You fire first", forecast.first_shot[0], false),
    ];
    let chances = chances
        .into_iter()
        .filter(|&(_, chance, always)| always || chance >= NEGLIGIBLE && forecast.answer.is_some());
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
    let curb = match volley.margin_correction() {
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

fn sum((name, volley): (&str, Volley)) -> Widget {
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
