//! How far each unit of one side can make itself felt, packed small for asking again and again.

use crate::{
    domain::{Hex, Side},
    rules::UnitId,
};

pub struct Ranges {
    side: Side,
    /// In order of number.
    units: Vec<Range>,
}

#[derive(Clone, Copy)]
struct Range {
    number: u16,
    hex: Hex,
    radius: u16,
}

impl Ranges {
    pub fn new(side: Side) -> Self {
        Self {
            side,
            units: Vec::new(),
        }
    }

    pub fn set(&mut self, UnitId { number, .. }: UnitId, hex: Hex, radius: u16) {
        let range = Range {
            number,
            hex,
            radius,
        };
        match self.find(number) {
            Ok(index) => self.units[index] = range,
            Err(index) => self.units.insert(index, range),
        }
    }

    pub fn remove(&mut self, id: UnitId) {
        if let Ok(index) = self.find(id.number) {
            self.units.remove(index);
        }
    }

    fn find(&self, number: u16) -> Result<usize, usize> {
        self.units.binary_search_by_key(&number, |it| it.number)
    }

    /// Those whose range comes within `margin` of `hex`.
    pub fn near(&self, hex: Hex, margin: u16) -> impl Iterator<Item = UnitId> {
        let is_near = move |it: &&Range| {
            let most = it.radius + margin;
            u16::from(it.hex.row().abs_diff(hex.row())) <= most && it.hex.distance(hex) <= most
        };
        self.units.iter().filter(is_near).map(|it| UnitId {
            side: self.side,
            number: it.number,
        })
    }
}
