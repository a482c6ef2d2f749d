//! The rings that would cut a group of the enemy off from its supply.

use crate::{
    domain::*,
    rules::{Unit, UnitId, View},
};

/// How far from the group a neck is looked for, in hexes.
const DEEPEST: usize = 10;
/// The search ends where the way out is wider than this,
const WIDE_OPEN: usize = 12;
/// and a way out that is no wider than this is a neck.
const NECK: usize = 4;

pub struct Ring {
    pub trapped: Vec<UnitId>,
    /// Each of these must have a unit on it or next to it.
    pub hexes: Vec<Hex>,
}

/// Floods outwards from each group in sight, over the hexes that the enemy's supply can use.
pub struct RingFinder<'a> {
    view: View<'a>,
    open: HexMap<bool>,
    is_source: HexMap<bool>,
    /// The number of the latest flood to have come to each hex.
    visited: HexMap<u16>,
    floods: u16,
}

impl<'a> RingFinder<'a> {
    pub fn new(view: View<'a>) -> Self {
        let enemy = view.side().enemy();
        let mut is_source = HexMap::filled(view.grid(), false);
        view.supply_sources(enemy)
            .iter()
            .for_each(|&hex| is_source[hex] = true);
        Self {
            view,
            open: view.open_to_supply(enemy),
            is_source,
            visited: HexMap::filled(view.grid(), 0),
            floods: 0,
        }
    }

    /// The ring at the narrowest neck behind `enemy`, if there is one, and then the tightest.
    pub fn around(&mut self, enemy: &Unit) -> Vec<Ring> {
        let view = self.view;
        self.floods += 1;
        self.visited[enemy.hex] = self.floods;
        let mut inside = vec![enemy.hex];
        let mut trapped = vec![enemy.id];
        let mut shut = Vec::new();
        let mut rings = Vec::new();
        let mut narrowest = NECK + 1;
        for depth in 0..DEEPEST {
            let mut way_out = Vec::new();
            while let Some(hex) = inside.pop() {
                if self.is_source[hex] {
                    return rings;
                }
                for near in view.grid().neighbours(hex) {
                    if std::mem::replace(&mut self.visited[near], self.floods) == self.floods {
                        continue;
                    }
                    let occupant = view.unit_at(near, Level::Surface);
                    let is_ours = || {
                        view.town(near)
                            .is_some_and(|town| town.side == Some(view.side()))
                    };
                    match occupant.filter(|unit| {
                        unit.side() != view.side() && unit.element() == Element::Land
                    }) {
                        Some(unit) => {
                            trapped.push(unit.id);
                            inside.push(near);
                        }
                        None if self.open[near] => way_out.push(near),
                        None if view.carries_supply(near) && !is_ours() => shut.push(near),
                        None => {}
                    }
                }
            }
            if depth == 0 || way_out.len() < narrowest {
                narrowest = narrowest.min(way_out.len());
                let ring = Ring {
                    trapped: trapped.clone(),
                    hexes: [&shut[..], &way_out].concat(),
                };
                rings.drain(..rings.len().saturating_sub(1));
                rings.insert(0, ring);
            }
            if way_out.is_empty() || way_out.len() > WIDE_OPEN {
                break;
            }
            inside = way_out;
        }
        rings
    }
}
