//! The databases and maps that scenarios share, each read once.

use super::{
    art::ArtIndex,
    document::{Files, Section},
    equipment::UnitDb,
    map,
    terrain::TerrainDb,
};
use crate::{
    domain::*,
    pack::{Problem, limits, text::quote},
};
use std::{collections::BTreeMap, rc::Rc, sync::Arc};

/// Of unit dbs in one scenario, and of different sets of dbs in one pack.
const MOST_DBS: usize = 64;

type Nations = BTreeMap<NationId, Arc<Nation>>;
/// By path. A failure is kept too, so that it is not met afresh by every scenario.
type Cache<T> = BTreeMap<String, Result<T, Problem>>;

pub struct Databases<'a> {
    files: &'a Files<'a>,
    pub art_index: ArtIndex,
    nations: Cache<Rc<Nations>>,
    units: Cache<Rc<UnitDb>>,
    terrain: Cache<Rc<TerrainDb>>,
    maps: Cache<MapFile>,
    catalogs: BTreeMap<[String; 3], Arc<Catalog>>,
    hexes: usize,
    unit_types: usize,
}

#[derive(Clone)]
struct MapFile {
    map: Arc<Map>,
    terrain: Rc<TerrainDb>,
    terrain_path: String,
}

/// All that one scenario draws on.
pub struct Sources {
    pub catalog: Arc<Catalog>,
    pub map: Arc<Map>,
    pub terrain: Rc<TerrainDb>,
    pub units: Rc<UnitDb>,
}

fn cached<T: Clone>(
    cache: &mut Cache<T>,
    key: &str,
    read: impl FnOnce() -> Result<T, Problem>,
) -> Result<T, Problem> {
    cache.entry(key.into()).or_insert_with(read).clone()
}

impl<'a> Databases<'a> {
    pub fn new(files: &'a Files<'a>) -> Self {
        Self {
            files,
            art_index: ArtIndex::default(),
            nations: Cache::new(),
            units: Cache::new(),
            terrain: Cache::new(),
            maps: Cache::new(),
            catalogs: BTreeMap::new(),
            hexes: 0,
            unit_types: 0,
        }
    }

    pub fn sources(&mut self, scenario: Section) -> Result<Sources, Problem> {
        self.check_size(scenario)?;
        let (nations_path, nations) = self.nations(scenario)?;
        let (units_path, units) = self.units(scenario)?;
        let MapFile {
            map,
            terrain,
            terrain_path,
        } = self.map_file(scenario)?;
        self.hexes += map.grid().area();
        let key = [nations_path, units_path, terrain_path];
        if !self.catalogs.contains_key(&key) {
            self.unit_types += units.equipment.len();
        }
        self.check_size(scenario)?;
        let catalog = self.catalogs.entry(key).or_insert_with_key(|[.., path]| {
            let is_priced = |by: &&MoveTypeId| {
                terrain
                    .terrains()
                    .all(|terrain| terrain.costs.contains_key(*by))
            };
            for by in units.move_types.keys().filter(|by| !is_priced(by)) {
                self.files.warn(
                    path,
                    format!(
                        "a terrain with no cost for {} is barred to it",
                        quote(by.as_str())
                    ),
                );
            }
            Arc::new(Catalog {
                nations: (*nations).clone(),
                move_types: units.move_types.clone(),
                terrain: terrain
                    .terrains()
                    .map(|terrain| (terrain.id.clone(), terrain.clone()))
                    .collect(),
                equipment: units.equipment.clone(),
            })
        });
        Ok(Sources {
            catalog: catalog.clone(),
            map,
            terrain,
            units,
        })
    }

    /// Asked before reading as well as after, so that nothing more is read once the pack is too large.
    fn check_size(&self, scenario: Section) -> Result<(), Problem> {
        let sizes = [
            ("hexes", self.hexes, limits::PACK_HEXES),
            ("unit types", self.unit_types, MOST_DBS * limits::EQUIPMENT),
        ];
        match sizes.into_iter().find(|&(_, size, limit)| size > limit) {
            Some((what, _, limit)) => Err(scenario.problem(format!(
                "the pack has more {what} than the limit of {limit}"
            ))),
            None => Ok(()),
        }
    }

    fn nations(&mut self, scenario: Section) -> Result<(String, Rc<Nations>), Problem> {
        let path = locate(
            self.files,
            scenario,
            "nations",
            scenario.required("nation_db")?,
        )?;
        let nations = cached(&mut self.nations, &path, || {
            let document = self.files.open(&path)?;
            let sheet = ArtIndex::flag_sheet(document.root())?;
            let mut nations = Nations::new();
            for section in document.root().listed("nations", limits::NATIONS)? {
                let flag = self
                    .art_index
                    .add_flag(sheet.as_ref(), section.number("icon_id", 0..=u16::MAX)?);
                let id = NationId::new(section.name());
                let name = section.label().into();
                nations
                    .entry(id.clone())
                    .or_insert(Arc::new(Nation { id, name, flag }));
            }
            Ok(Rc::new(nations))
        })?;
        Ok((path, nations))
    }

    fn units(&mut self, scenario: Section) -> Result<(String, Rc<UnitDb>), Problem> {
        let Some(db) = scenario.get("unit_db") else {
            let units = UnitDb::read(scenario, &[], &mut self.art_index)?;
            return Ok((scenario.file().into(), Rc::new(units)));
        };
        if db.list("add").len() >= MOST_DBS {
            return Err(db.problem(format!("more unit dbs than the limit of {MOST_DBS}")));
        }
        let names = [db.required("main")?]
            .into_iter()
            .chain(db.list("add").iter().map(String::as_str));
        let paths: Vec<_> = names
            .map(|name| locate(self.files, db, "units", name))
            .collect::<Result<_, _>>()?;
        let key = paths.join("\n");
        let units = cached(&mut self.units, &key, || {
            let documents: Vec<_> = paths
                .iter()
                .map(|path| self.files.open(path))
                .collect::<Result<_, _>>()?;
            let roots: Vec<_> = documents.iter().map(|document| document.root()).collect();
            UnitDb::read(roots[0], &roots[1..], &mut self.art_index).map(Rc::new)
        })?;
        Ok((key, units))
    }

    fn map_file(&mut self, scenario: Section) -> Result<MapFile, Problem> {
        let files = self.files;
        let mut read = |root: Section| {
            let path = locate(files, root, "maps", root.required("terrain_db")?)?;
            let terrain = cached(&mut self.terrain, &path, || {
                TerrainDb::read(files.open(&path)?.root(), &mut self.art_index).map(Rc::new)
            })?;
            Ok(MapFile {
                map: Arc::new(map::read(root, &terrain)?),
                terrain,
                terrain_path: path,
            })
        };
        match scenario.word("map") {
            Some(name) => {
                let path = locate(files, scenario, "maps", name)?;
                cached(&mut self.maps, &path, || read(files.open(&path)?.root()))
            }
            None => read(scenario),
        }
    }
}

/// The path of a file that `referrer` names.
fn locate(files: &Files, referrer: Section, folder: &str, name: &str) -> Result<String, Problem> {
    let path = format!("{folder}/{name}");
    let found = files.folder.find(&path).map_err(|problem| problem.cause);
    let found = found.and_then(|found| found.ok_or("the file is missing".into()));
    found.map_err(|cause| referrer.problem(format!("{}: {cause}", quote(&path))))
}
