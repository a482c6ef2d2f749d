//! Nations, movement types, terrain and equipment: written once, and named by id everywhere else.
//!
//! A veteran may carry equipment that the battle's catalog lacks, or has with other values.
//! Such a guest is filed as `ID#N`, and comes back without joining the catalog.

use super::{Cause, RecordOf, Recorded};
use crate::domain::*;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, fmt::Display, sync::Arc};

type Shelf<T> = BTreeMap<String, Arc<T>>;
type ShelfRecord<T> = BTreeMap<String, RecordOf<T>>;

#[derive(Default)]
struct Library {
    nations: Shelf<Nation>,
    move_types: Shelf<MoveType>,
    terrain: Shelf<Terrain>,
    equipment: Shelf<Equipment>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LibraryRecord {
    nations: ShelfRecord<Nation>,
    move_types: ShelfRecord<MoveType>,
    terrain: ShelfRecord<Terrain>,
    equipment: ShelfRecord<Equipment>,
}

/// Gathers everything that the records name.
#[derive(Default)]
pub struct Writer(Library);

/// What the names and positions in the records are checked against.
#[derive(Default)]
pub struct Reader {
    library: Library,
    catalog: Arc<Catalog>,
    pub(super) grid: Option<Grid>,
}

impl Writer {
    pub(super) fn new(catalog: &Catalog) -> Self {
        fn shelf<T>(table: &BTreeMap<impl Display, Arc<T>>) -> Shelf<T> {
            table
                .iter()
                .map(|(id, item)| (id.to_string(), item.clone()))
                .collect()
        }
        Self(Library {
            nations: shelf(&catalog.nations),
            move_types: shelf(&catalog.move_types),
            terrain: shelf(&catalog.terrain),
            equipment: shelf(&catalog.equipment),
        })
    }

    pub(super) fn list<'a, T: Recorded + 'a>(
        &mut self,
        items: impl IntoIterator<Item = &'a T>,
    ) -> Vec<T::Record> {
        items.into_iter().map(|item| item.record(self)).collect()
    }

    pub(super) fn finish(mut self) -> LibraryRecord {
        // Equipment goes first, since it may bring a guest movement type.
        LibraryRecord {
            equipment: self.shelf(self.0.equipment.clone()),
            nations: self.shelf(self.0.nations.clone()),
            move_types: self.shelf(self.0.move_types.clone()),
            terrain: self.shelf(self.0.terrain.clone()),
        }
    }

    fn shelf<T: Recorded>(&mut self, shelf: Shelf<T>) -> ShelfRecord<T> {
        shelf
            .into_iter()
            .map(|(key, item)| (key, T::record(&item, self)))
            .collect()
    }
}

impl Reader {
    pub(super) fn new(record: LibraryRecord, grid: Grid) -> Result<Self, Cause> {
        let mut reader = Self {
            grid: Some(grid),
            ..Self::default()
        };
        reader.library.nations = reader.shelf(record.nations)?;
        reader.library.move_types = reader.shelf(record.move_types)?;
        reader.library.terrain = reader.shelf(record.terrain)?;
        reader.library.equipment = reader.shelf(record.equipment)?;
        reader.catalog = Arc::new(Catalog {
            nations: without_guests(&reader.library.nations, |nation| &nation.id),
            move_types: without_guests(&reader.library.move_types, |move_type| &move_type.id),
            terrain: without_guests(&reader.library.terrain, |terrain| &terrain.id),
            equipment: without_guests(&reader.library.equipment, |equipment| &equipment.id),
        });
        Ok(reader)
    }

    fn shelf<T: Recorded>(&self, record: ShelfRecord<T>) -> Result<Shelf<T>, Cause> {
        let entry = |(key, item)| Ok((key, Arc::new(T::restore(item, self)?)));
        record.into_iter().map(entry).collect()
    }
}

fn without_guests<Id: Clone + Ord + Display, T>(
    shelf: &Shelf<T>,
    id: fn(&T) -> &Id,
) -> BTreeMap<Id, Arc<T>> {
    let own = shelf
        .iter()
        .filter(|(key, item)| **key == id(item).to_string());
    own.map(|(_, item)| (id(item).clone(), item.clone()))
        .collect()
}

/// The key under which `item` stands on the shelf, once it has been put there if need be.
fn file<T: Eq>(shelf: &mut Shelf<T>, id: &str, item: &Arc<T>) -> String {
    if shelf.get(id) == Some(item) {
        return id.into();
    }
    let mut number = 0;
    loop {
        number += 1;
        let key = format!("{id}#{number}");
        if shelf.entry(key.clone()).or_insert_with(|| item.clone()) == item {
            return key;
        }
    }
}

macro_rules! shelved {
    ($($domain:ident in $shelf:ident),*) => {$(
        impl Recorded for Arc<$domain> {
            type Record = String;

            fn record(&self, writer: &mut Writer) -> String {
                file(&mut writer.0.$shelf, self.id.as_str(), self)
            }

            fn restore(key: String, reader: &Reader) -> Result<Self, Cause> {
                let shelf = stringify!($shelf);
                let missing = || Cause::Damaged(format!("{key:?} is not among its {shelf}"));
                reader.library.$shelf.get(&key).cloned().ok_or_else(missing)
            }
        }
    )*};
}

shelved!(Nation in nations, MoveType in move_types, Terrain in terrain, Equipment in equipment);

/// A scenario's catalog is the library, so the scenario's own record says nothing of it.
impl Recorded for Arc<Catalog> {
    type Record = ();

    fn record(&self, _: &mut Writer) {}

    fn restore((): (), reader: &Reader) -> Result<Self, Cause> {
        Ok(reader.catalog.clone())
    }
}
