//! The cost of getting from anywhere to a destination, worked out only as far as it is asked for.

use crate::domain::{Direction, Hex, HexMap};
use std::{
    cell::RefCell,
    cmp::Reverse,
    num::{NonZeroU8, NonZeroU16},
    rc::Rc,
};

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
    /// The cost that it has got to.
    cost: u16,
    /// The ends that are still to come, the dearest first.
    ends: Vec<(u16, Hex)>,
    frontier: Frontier,
}

/// The hexes whose neighbours are due at each coming cost. No step costs more than a byte holds,
/// so a ring of lists does a heap's work without its sorting.
struct Frontier {
    /// Where in `links` each list begins.
    lists: [Option<NonZeroU16>; 256],
    links: Vec<(Hex, Option<NonZeroU16>)>,
    waiting: usize,
}

impl Frontier {
    fn push(&mut self, cost: u16, hex: Hex) {
        let list = &mut self.lists[usize::from(cost % 256)];
        self.links.push((hex, *list));
        // A hex comes once, and no map has more than this can count.
        *list = NonZeroU16::new(self.links.len() as u16);
        self.waiting += 1;
    }

    fn pop(&mut self, cost: u16) -> Option<Hex> {
        let list = &mut self.lists[usize::from(cost % 256)];
        let (hex, next) = self.links[usize::from(list.as_ref()?.get() - 1)];
        *list = next;
        self.waiting -= 1;
        Some(hex)
    }
}

impl Field {
    /// Each of `ends` is a hex at which the journey may end, with the cost still to pay there.
    pub fn new(steps: Rc<Steps>, ends: impl IntoIterator<Item = (Hex, u16)>) -> Self {
        let mut ends: Vec<_> = ends.into_iter().map(|(hex, cost)| (cost, hex)).collect();
        ends.sort_unstable_by_key(|it| Reverse(it.0));
        let search = Search {
            settled: HexMap::filled(steps.grid(), 0),
            cost: 0,
            ends,
            frontier: Frontier {
                lists: [None; 256],
                links: Vec::new(),
                waiting: 0,
            },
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
    /// Settles every hex of the next cost. `None` once there are no more.
    fn widen(&mut self, steps: &Steps) -> Option<()> {
        if self.frontier.waiting == 0 {
            self.cost = self.ends.last()?.0;
        }
        let (cost, next) = (self.cost, self.cost.checked_add(1)?);
        while let Some((_, hex)) = self.ends.pop_if(|end| end.0 == cost) {
            self.settle(hex, steps);
        }
        while let Some(hex) = self.frontier.pop(cost) {
            for direction in Direction::CLOCKWISE {
                if let Some(near) = steps.grid().step(hex, direction) {
                    self.settle(near, steps);
                }
            }
        }
        self.cost = next;
        Some(())
    }

    #[inline]
    fn settle(&mut self, hex: Hex, steps: &Steps) {
        if let (0, Some(step)) = (self.settled[hex], steps[hex]) {
            self.settled[hex] = self.cost + 1;
            self.frontier
                .push(self.cost.wrapping_add(step.get().into()), hex);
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
        let step = |hex: Hex| NonZeroU8::new((hex.col() * 7 + hex.row() * hex.row()) % 4 * 85);
        let ends = [(grid.hex(1, 0).unwrap(), 0), (grid.hex(7, 6).unwrap(), 305)];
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
