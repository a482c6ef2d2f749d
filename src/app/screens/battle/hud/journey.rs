//! What a move would cost, and what would await the unit at its end.

use crate::{
    app::{game::Selection, ui::*},
    domain::*,
    rules::{Unit, View},
};

pub(super) fn journey(view: View, selection: &Selection, unit: &Unit, to: Hex) -> Vec<Widget> {
    let mut lines = Vec::new();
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
    let leaves = view.is_exit_for(unit, to);
    let is_mined = is_mined_against(view, unit, to);
    let notes = [
        leaves.then_some("It leaves the map here, and counts as out."),
        (!arrived.activity.done_moving && !leaves).then_some("It can move on from there."),
    ];
    let notes = notes.into_iter().flatten();
    lines.extend(notes.map(|note| text(note).small().colour(theme::GOOD)));
    lines.extend(mine_warning(view, &arrived, to));
    let warnings = [
        (
            !leaves && !would_be_supplied(view, &arrived),
            "It has no line of supply there.",
        ),
        (
            stop.mounted,
            "Arrives mounted: it cannot attack, and is easy prey.",
        ),
        (
            selection.stranded.contains(&to),
            "No way home: it will run out of fuel.",
        ),
        (
            unit.fires_before_moving() && !unit.activity.done_firing && !stop.mounted,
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
        .find(|other| !is_mined && view.may_attack(&arrived, other).is_ok())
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

fn is_mined_against(view: View, unit: &Unit, hex: Hex) -> bool {
    unit.element() == Element::Land && view.is_mined_by(unit.side().enemy(), hex)
}

pub(super) fn mine_warning(view: View, unit: &Unit, hex: Hex) -> Option<Widget> {
    let warning = match unit.mine_loss() {
        _ if !is_mined_against(view, unit, hex) => return None,
        _ if unit.is_engineer() => "Mines: engineers stop there, unharmed.".into(),
        0 => "Mines: it stops there, and cannot attack.".into(),
        loss => format!("Mines: it loses {loss} strength, stops, and cannot attack."),
    };
    Some(text(warning).small().colour(theme::BAD))
}

/// Always, where supply is not traced.
fn would_be_supplied(view: View, moved: &Unit) -> bool {
    if !view.rules().has(OptionalRule::SupplyLines) || moved.element() != Element::Land {
        return true;
    }
    let others = view.units().filter(|unit| unit.id != moved.id);
    let on_land = others.filter(|unit| unit.element() == Element::Land);
    let positions = on_land.chain([moved]).map(|unit| (unit.side(), unit.hex));
    let takes_a_source =
        moved.takes_towns() && view.supply_sources(moved.side()).contains(&moved.hex);
    takes_a_source || view.supplied_hexes_with(moved.side(), positions)[moved.hex]
}
