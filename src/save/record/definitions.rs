//! Nations, movement types, terrain and equipment: written once, and named by id everywhere else.
//!
//! A veteran may carry equipment that the battle's catalog lacks, or has with other values.
//! Such an extra is written as `ID#N`, and is restored without joining the catalog.

use super::{Cause, RecordOf, Recorded};
use crate::domain::*;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, fmt::Display, sync::Arc};

type Table<T> = BTreeMap<String, Arc<T>>;
type TableRecord<T> = BTreeMap<String, RecordOf<T>>;

#[derive(Default)]
struct Definitions {
    nations: Table<Nation>,
    move_types: Table<MoveType>,
    terrain: Table<Terrain>,
    equipment: Table<Equipment>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DefinitionsRecord {
    nations: TableRecord<Nation>,
    move_types: TableRecord<MoveType>,
    terrain: TableRecord<Terrain>,
    equipment: TableRecord<Equipment>,
}

/// Gathers everything that the records name.
#[derive(Default)]
pub struct Writer(Definitions);

/// What the names and positions in the records are checked against.
#[derive(Default)]
pub struct Reader {
    definitions: Definitions,
    catalog: Arc<Catalog>,
    pub(super) grid: Option<Grid>,
}

impl Writer {
    pub(super) fn new(catalog: &Catalog) -> Self {
        fn by_key<T>(table: &BTreeMap<impl Display, Arc<T>>) -> Table<T> {
            table
                .iter()
                .map(|(id, item)| (id.to_string(), item.clone()))
                .collect()
        }
        Self(Definitions {
            nations: by_key(&catalog.nations),
            move_types: by_key(&catalog.move_types),
            terrain: by_key(&catalog.terrain),
            equipment: by_key(&catalog.equipment),
        })
    }

    pub(super) fn list<'a, T: Recorded + 'a>(
        &mut self,
        items: impl IntoIterator<Item = &'a T>,
    ) -> Vec<T::Record> {
        items.into_iter().map(|item| item.record(self)).collect()
    }

    pub(super) fn finish(mut self) -> DefinitionsRecord {
        // Equipment goes first, since it may add a movement type that the catalog lacks.
        DefinitionsRecord {
            equipment: self.table(self.0.equipment.clone()),
            nations: self.table(self.0.nations.clone()),
            move_types: self.table(self.0.move_types.clone()),
            terrain: self.table(self.0.terrain.clone()),
        }
    }

    fn table<T: Recorded>(&mut self, table: Table<T>) -> TableRecord<T> {
        table
            .into_iter()
            .map(|(key, item)| (key, T::record(&item, self)))
            .collect()
    }
}

impl Reader {
    /// For commands whose battle is not yet known. The rules refuse those that lead off its map.
    pub fn for_any_map() -> Self {
        Grid::new(u8::MAX, u8::MAX)
            .map(Self::on)
            .unwrap_or_default()
    }

    /// For records that name positions, and no definitions.
    pub fn on(grid: Grid) -> Self {
        Self {
            grid: Some(grid),
            ..Self::default()
        }
    }

    pub(super) fn new(record: DefinitionsRecord, grid: Grid) -> Result<Self, Cause> {
        let mut reader = Self::on(grid);
        reader.definitions.nations = reader.table(record.nations)?;
        reader.definitions.move_types = reader.table(record.move_types)?;
        reader.definitions.terrain = reader.table(record.terrain)?;
        reader.definitions.equipment = reader.table(record.equipment)?;
        reader.catalog = Arc::new(Catalog {
            nations: catalog_entries(&reader.definitions.nations, |nation| &nation.id),
            move_types: catalog_entries(&reader.definitions.move_types, |move_type| &move_type.id),
            terrain: catalog_entries(&reader.definitions.terrain, |terrain| &terrain.id),
            equipment: catalog_entries(&reader.definitions.equipment, |equipment| &equipment.id),
        });
        Ok(reader)
    }

    fn table<T: Recorded>(&self, record: TableRecord<T>) -> Result<Table<T>, Cause> {
        let entry = |(key, item)| Ok((key, Arc::new(T::restore(item, self)?)));
        record.into_iter().map(entry).collect()
    }
}

fn catalog_entries<Id: Clone + Ord + Display, T>(
    table: &Table<T>,
    id: fn(&T) -> &Id,
) -> BTreeMap<Id, Arc<T>> {
    let own = table
        .iter()
        .filter(|(key, item)| **key == id(item).to_string());
    own.map(|(_, item)| (id(item).clone(), item.clone()))
        .collect()
}

/// The key of `item` in the table, to which it is added if need be.
fn intern<T: Eq>(table: &mut Table<T>, id: &str, item: &Arc<T>) -> String {
    if table.get(id) == Some(item) {
        return id.into();
    }
    let mut number = 0;
    loop {
        number += 1;
        let key = format!("{id}#{number}");
        if table.entry(key.clone()).or_insert_with(|| item.clone()) == item {
            return key;
        }
    }
}

macro_rules! recorded_by_id {
    ($($domain:ident in $table:ident),*) => {$(
        impl Recorded for Arc<$domain> {
            type Record = String;

            fn record(&self, writer: &mut Writer) -> String {
                intern(&mut writer.0.$table, self.id.as_str(), self)
            }

            fn restore(key: String, reader: &Reader) -> Result<Self, Cause> {
                let table = stringify!($table);
                let missing = || Cause::Damaged(format!("{key:?} is not among its {table}"));
                reader.definitions.$table.get(&key).cloned().ok_or_else(missing)
            }
        }
    )*};
}

recorded_by_id!(Nation in nations, MoveType in move_types, Terrain in terrain, Equipment in equipment);

/// A scenario's catalog is written with the definitions, so the scenario's record leaves it out.
impl Recorded for Arc<Catalog> {
    type Record = ();

    fn record(&self, _: &mut Writer) {}

    fn restore((): (), reader: &Reader) -> Result<Self, Cause> {
        Ok(reader.catalog.clone())
    }
}
