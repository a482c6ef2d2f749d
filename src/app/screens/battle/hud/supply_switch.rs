//! The button that shows the viewer's lines of supply, then the enemy's, then neither.

use super::sources::Hud;
use crate::{
    app::{
        board::{ShowSupply, SupplyOverlay},
        ui::*,
    },
    domain::OptionalRule,
};
use bevy::prelude::*;

pub(super) fn draw(hud: &Hud) -> Option<Widget> {
    if !hud.player.view().rules().has(OptionalRule::SupplyLines) {
        return None;
    }
    let (label, next) = match *hud.supply {
        SupplyOverlay::Off => ("Supply lines", SupplyOverlay::Own),
        SupplyOverlay::Own => ("Your supply", SupplyOverlay::Enemy),
        SupplyOverlay::Enemy => ("Their supply", SupplyOverlay::Off),
    };
    let switch = tool("layers", label)
        .pressable("Supply lines")
        .width(px(84))
        .edge(theme::EDGE)
        .when(*hud.supply != SupplyOverlay::Off, |on| on.chosen(true))
        .sends(ShowSupply(next))
        .shortcut(letter('y'));
    Some(switch)
}
