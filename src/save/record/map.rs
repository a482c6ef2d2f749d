//! The records of positions, the map, and what a side has seen of it.

use super::{Cause, Reader, Recorded, Writer};
use crate::domain::*;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, sync::Arc};

impl Recorded for Hex {
    type Record = [u8; 2];

    fn record(&self, _: &mut Writer) -> [u8; 2] {
        [self.col(), self.row()]
    }

    fn restore([col, row]: [u8; 2], reader: &Reader) -> Result<Self, Cause> {
        let hex = reader.grid.and_then(|grid| grid.hex(col, row));
        hex.ok_or_else(|| Cause::Damaged(format!("hex {col},{row} is off the map")))
    }
}

record!(Tile as TileRecord {
    terrain: Arc<Terrain>,
    playable: bool,
} optional {
    road: bool,
    river: bool,
    name: Option<Arc<str>>,
    picture: Option<u16>,
});

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct MapRecord {
    /// Each different tile once.
    legend: Vec<TileRecord>,
    /// Positions in the legend.
    rows: Vec<Vec<usize>>,
}

impl Recorded for Arc<Map> {
    type Record = MapRecord;

    fn record(&self, writer: &mut Writer) -> MapRecord {
        let mut legend = Vec::new();
        let mut known = BTreeMap::new();
        let rows = rows(self, |tile| {
            let Tile {
                terrain,
                road,
                river,
                playable,
                name,
                picture,
            } = tile;
            let key = (terrain.record(writer), road, river, playable, name, picture);
            *known.entry(key).or_insert_with(|| {
                legend.push(tile.record(writer));
                legend.len() - 1
            })
        });
        MapRecord { legend, rows }
    }

    fn restore(record: MapRecord, reader: &Reader) -> Result<Self, Cause> {
        let legend = Vec::<Tile>::restore(record.legend, reader)?;
        let map = from_rows(record.rows, reader, |index| legend.get(index).cloned());
        map.map(Arc::new)
            .ok_or_else(|| Cause::damaged("its map has a gap or the wrong size"))
    }
}

/// A string a row, with `#` for a hex that is seen and `.` for one that is not.
impl Recorded for HexMap<bool> {
    type Record = Vec<String>;

    fn record(&self, _: &mut Writer) -> Vec<String> {
        rows(self, |&seen| if seen { '#' } else { '.' })
    }

    fn restore(record: Vec<String>, reader: &Reader) -> Result<Self, Cause> {
        let rows = record.into_iter().map(String::into_bytes);
        let seen = from_rows(rows, reader, |mark| {
            matches!(mark, b'#' | b'.').then_some(mark == b'#')
        });
        seen.ok_or_else(|| Cause::damaged("its sightings do not fit its map"))
    }
}

fn rows<'a, T, Cell, Row: FromIterator<Cell>>(
    map: &'a HexMap<T>,
    mut cell: impl FnMut(&'a T) -> Cell,
) -> Vec<Row> {
    let mut cells = map.iter().map(|(_, value)| cell(value));
    let width = map.grid().width();
    let height = map.grid().height();
    (0..height)
        .map(|_| cells.by_ref().take(width.into()).collect())
        .collect()
}

fn from_rows<T, Cell>(
    rows: impl IntoIterator<Item = Vec<Cell>>,
    reader: &Reader,
    value: impl Fn(Cell) -> Option<T>,
) -> Option<HexMap<T>> {
    let grid = reader.grid?;
    let mut values = Vec::with_capacity(grid.area());
    for row in rows {
        if row.len() != usize::from(grid.width()) {
            return None;
        }
        values.extend(row.into_iter().map(&value).collect::<Option<Vec<_>>>()?);
    }
    HexMap::from_rows(grid, values)
}
