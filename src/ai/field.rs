//! The cost of getting from anywhere to a destination, worked out only as far as it is asked for.

use crate::domain::{Hex, HexMap};
use std::{cell::RefCell, cmp::Reverse, collections::BinaryHeap, num::NonZeroU8, rc::Rc};

/// What each hex costs to enter; `None` where it is barred.
pub type Steps = HexMap<Option<NonZeroU8>>;

pub struct Field {
    steps: Rc<Steps>,
    search: RefCell<Search>,
}

/// Dijkstra's search outwards from the destination, which can be left and taken up again.
struct Search {
    /// One more than the cost, so that the untouched part of a large map stays zeroed memory.
    settled: HexMap<u16>,
    frontier: BinaryHeap<Reverse<Offer>>,
}

/// A cost on offer to a hex or its neighbours, packed so that offers compare as one number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Offer(u64);

impl Offer {
    fn new(cost: u16, hex: Hex, to_neighbours: bool) -> Reverse<Self> {
        let [high, low] = cost.to_be_bytes();
        let bytes = [
            0,
            0,
            0,
            high,
            low,
            hex.col(),
            hex.row(),
            to_neighbours.into(),
        ];
        Reverse(Self(u64::from_be_bytes(bytes)))
    }

    fn unpack(self) -> (u16, u8, u8, bool) {
        let [.., high, low, col, row, to_neighbours] = self.0.to_be_bytes();
        (u16::from_be_bytes([high, low]), col, row, to_neighbours > 0)
    }
}

impl Field {
    /// Each of `ends` is a hex at which the journey may end, with the cost still to pay there.
    pub fn new(steps: Rc<Steps>, ends: impl IntoIterator<Item = (Hex, u16)>) -> Self {
        let offers = ends
            .into_iter()
            .map(|(hex, cost)| Offer::new(cost, hex, false));
        let search = Search {
            settled: HexMap::filled(steps.grid(), 0),
            frontier: offers.collect(),
        };
        Self {
            steps,
            search: RefCell::new(search),
        }
    }

    /// `None` if there is no way from `hex`.
    pub fn cost(&self, hex: Hex) -> Option<u16> {
        self.steps[hex]?;
        let mut search = self.search.borrow_mut();
        while search.settled[hex] == 0 {
            search.widen(&self.steps)?;
        }
        Some(search.settled[hex] - 1)
    }
}

impl Search {
    fn widen(&mut self, steps: &Steps) -> Option<()> {
        let (cost, col, row, to_neighbours) = self.frontier.pop()?.0.unpack();
        let hex = steps.grid().hex(col, row)?;
        if to_neighbours {
            for near in steps.grid().neighbours(hex) {
                self.settle(near, cost, steps);
            }
        } else {
            self.settle(hex, cost, steps);
        }
        Some(())
    }

    #[inline]
    fn settle(&mut self, hex: Hex, cost: u16, steps: &Steps) {
        if let (0, Some(step)) = (self.settled[hex], steps[hex]) {
            self.settled[hex] = cost.saturating_add(1);
            let onward = cost.saturating_add(step.get().into());
            self.frontier.push(Offer::new(onward, hex, true));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::Grid;
    use pathfinding::prelude::dijkstra;

    #[test]
    fn costs_agree_with_a_plain_search() {
        let grid = Grid::new(9, 8).unwrap();
        let step = |hex: Hex| NonZeroU8::new((hex.col() * 7 + hex.row() * hex.row()) % 4);
        let ends = [(grid.hex(1, 0).unwrap(), 0), (grid.hex(7, 6).unwrap(), 5)];
        let field = Field::new(Rc::new(HexMap::from_fn(grid, step)), ends);
        for start in grid.hexes() {
            let onward = |&hex: &Hex| {
                let priced = move |near| Some((near, u16::from(step(near)?.get())));
                grid.neighbours(hex).filter_map(priced)
            };
            let via = |&(end, rest): &(Hex, u16)| {
                dijkstra(&start, onward, |&hex| hex == end).map(|(_, cost)| cost + rest)
            };
            let expected = step(start).and(ends.iter().filter_map(via).min());
            assert_eq!(field.cost(start), expected, "from {start}");
        }
    }
}
