//! How far a unit moves, and whether it has been standing still.

use crate::rules::{Unit, View};

/// The most hexes that `unit` could still move this turn.
pub fn stride(unit: &Unit) -> u16 {
    if unit.activity.done_moving {
        0
    } else {
        full_stride(unit)
    }
}

/// The most hexes that it moves in a whole turn, by its quickest means.
pub fn full_stride(unit: &Unit) -> u16 {
    let vehicles = unit.formation.transport.iter().chain([unit.equipment()]);
    let points = vehicles.map(|it| it.mobility.points().0);
    points.fold(0, u8::max).into()
}

/// Whether it has stood long enough to improve on the cover that its hex gives.
pub fn has_dug_in(view: View, unit: &Unit) -> bool {
    unit.entrenchment > view.map()[unit.hex].kind().base_entrenchment()
}
