//! How far it is to an airfield that can be counted on.

use super::threats::distances;
use crate::{domain::*, rules::View};
use std::cell::OnceCell;

#[derive(Default)]
pub struct Airfields(OnceCell<HexMap<u8>>);

impl Airfields {
    /// To the nearest hex at which a friendly airfield serves aircraft.
    pub fn distance(&self, view: View, hex: Hex) -> Option<u16> {
        let map = self.0.get_or_init(|| {
            let towns = view.towns().iter().map(|town| town.hex);
            let fields = towns.filter(|&hex| view.holds(view.side(), hex, TerrainKind::Airfield));
            // One that the enemy is about to overrun is no place to count on.
            let is_safe = |&field: &Hex| {
                let mut near = view
                    .grid()
                    .within(field, 3)
                    .filter_map(|it| view.unit_at(it, Level::Surface));
                !near.any(|it| it.side() != view.side() && it.takes_towns())
            };
            let any_safe = fields.clone().any(|it| is_safe(&it));
            distances(
                view.grid(),
                fields.filter(|it| !any_safe || is_safe(it)),
                u8::MAX,
            )
        });
        (map[hex] < u8::MAX).then(|| map[hex].saturating_sub(1).into())
    }
}
