//! The cheapest way to each hex that one move can span.

use super::Stop;
use crate::domain::*;

/// What entering a hex takes.
#[derive(Clone, Copy)]
pub(super) struct StepCost {
    pub points: u8,
    pub ends_move: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Flood {
    grid: Grid,
    origin: Hex,
    budget: u8,
    mounted: bool,
    /// The box of `nodes`. It overhangs the map by a hex, so that every neighbour has a node.
    corner: (isize, isize),
    height: isize,
    /// Column by column, which is the order of [`Self::stops`].
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    tried: bool,
    reached: bool,
    cost: u8,
    /// What the last step cost.
    step: u8,
    taken: bool,
    ends_move: bool,
}

impl Flood {
    pub fn new(grid: Grid, origin: Hex, budget: u8, mounted: bool) -> Self {
        let span = |centre: u8, length: u8| {
            let centre = isize::from(centre);
            let radius = isize::from(budget);
            let first = (centre - radius).max(-1);
            (first, (centre + radius).min(length.into()) - first + 1)
        };
        let (left, width) = span(origin.col(), grid.width());
        let (top, height) = span(origin.row(), grid.height());
        Self {
            grid,
            origin,
            budget,
            mounted,
            corner: (left, top),
            height,
            nodes: vec![Node::default(); (width * height).unsigned_abs()],
        }
    }

    /// No move can enter `hex`.
    pub fn block(&mut self, hex: Hex) {
        self.update(hex, |node| node.tried = true);
    }

    /// A move can pass through `hex`, but not end there.
    pub fn occupy(&mut self, hex: Hex) {
        self.update(hex, |node| node.taken = true);
    }

    /// A move that enters `hex` ends there.
    pub fn control(&mut self, hex: Hex) {
        self.update(hex, |node| node.ends_move = true);
    }

    fn update(&mut self, hex: Hex, change: impl FnOnce(&mut Node)) {
        if let Some(index) = self.index(hex) {
            change(&mut self.nodes[index]);
        }
    }

    /// Dijkstra's search, one movement point at a time. A hex costs the same from every side, so the first
    /// way that is tried is the best, and `entry` is asked once, with the points spent so far.
    /// A general search, with its heap and hash map, takes several times as long.
    pub fn spread(&mut self, entry: impl Fn(Hex, u8, bool) -> Option<StepCost>) {
        let Some(start) = self.index(self.origin) else {
            return;
        };
        self.nodes[start] = Node {
            tried: true,
            reached: true,
            taken: true,
            ..Node::default()
        };
        let room = usize::from(self.budget) * 12;
        let mut due = Vec::with_capacity(room);
        let mut later = Vec::with_capacity(room);
        later.push((self.origin, start));
        for spent in 0..self.budget {
            std::mem::swap(&mut due, &mut later);
            for (from, index) in due.drain(..) {
                if self.nodes[index].cost > spent {
                    later.push((from, index));
                    continue;
                }
                for (direction, offset) in Direction::CLOCKWISE.into_iter().zip(self.offsets(from))
                {
                    let index = index.wrapping_add_signed(offset);
                    let node = &mut self.nodes[index];
                    if std::mem::replace(&mut node.tried, true) {
                        continue;
                    }
                    if let Some(to) = self.grid.step(from, direction)
                        && let Some(step) = entry(to, spent, node.taken)
                        && step.points <= self.budget - spent
                    {
                        node.reached = true;
                        node.step = step.points;
                        node.cost = spent + step.points;
                        node.ends_move |= step.ends_move;
                        if !node.ends_move && node.cost < self.budget {
                            later.push((to, index));
                        }
                    }
                }
            }
        }
    }

    /// From the node of `hex` to those of its neighbours, clockwise from north.
    #[inline]
    fn offsets(&self, hex: Hex) -> [isize; 6] {
        let lower = isize::from(hex.col() % 2);
        let east = lower + self.height;
        let west = lower - self.height;
        [-1, east - 1, east, 1, west, west - 1]
    }

    #[inline]
    fn index(&self, hex: Hex) -> Option<usize> {
        let x = isize::from(hex.col()) - self.corner.0;
        let y = isize::from(hex.row()) - self.corner.1;
        let index = usize::try_from(x * self.height + y).ok()?;
        ((0..self.height).contains(&y) && index < self.nodes.len()).then_some(index)
    }

    #[inline]
    fn node(&self, hex: Hex) -> Option<Node> {
        Some(self.nodes[self.index(hex)?]).filter(|node| node.reached)
    }

    fn entering(&self, hex: Hex, node: Node) -> Stop {
        Stop {
            hex,
            cost: MovePoints(node.cost),
            mounted: self.mounted,
            ends_move: node.ends_move,
        }
    }

    #[inline]
    pub fn stop(&self, hex: Hex) -> Option<Stop> {
        self.node(hex)
            .filter(|node| !node.taken)
            .map(|node| self.entering(hex, node))
    }

    pub fn stops(&self) -> impl Iterator<Item = Stop> {
        let columns = self.nodes.chunks(self.height.unsigned_abs());
        columns.zip(self.corner.0..).flat_map(move |(column, col)| {
            let nodes = column.iter().zip(self.corner.1..);
            let free = nodes.filter(|(node, _)| node.reached && !node.taken);
            free.filter_map(move |(&node, row)| Some(self.entering(self.grid.hex(col, row)?, node)))
        })
    }

    /// Walks back from `end`, taking the most direct of the cheapest ways.
    pub fn path(&self, end: Hex) -> Vec<Stop> {
        let previous = |&(hex, node): &(Hex, Node)| {
            let around = self
                .grid
                .neighbours(hex)
                .filter_map(|near| Some((near, self.node(near)?)));
            around
                .filter(|(_, near)| !near.ends_move && near.cost == node.cost - node.step)
                .min_by_key(|(near, _)| near.distance(self.origin))
                .filter(|(near, _)| *near != self.origin)
        };
        let back = std::iter::successors(self.node(end).map(|node| (end, node)), previous);
        let mut path: Vec<_> = back.map(|(hex, node)| self.entering(hex, node)).collect();
        path.reverse();
        path
    }
}
