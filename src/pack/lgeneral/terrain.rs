//! The terrain db: weathers, terrains and their costs.

use super::{
    art::{ArtIndex, Tiles},
    document::{Section, meaning},
};
use crate::{
    art::PackSound,
    domain::*,
    pack::{Problem, limits, text::quote},
};
use enum_map::EnumMap;
use std::{collections::BTreeMap, sync::Arc};

const MOST_WEATHERS: usize = 64;
/// The initiative cap that is none.
const UNCAPPED: u8 = 99;

pub struct TerrainDb {
    /// Never empty; the first is the default.
    weathers: Vec<(String, Weather)>,
    /// Likewise, by the character in tile codes.
    tiles: Vec<(char, Tile)>,
}

impl TerrainDb {
    pub fn read(root: Section, art_index: &mut ArtIndex) -> Result<Self, Problem> {
        let weathers = root.listed("weather", MOST_WEATHERS)?;
        let terrains = root.listed("terrain", limits::TERRAINS)?;
        let usual = weathers[0].name();
        let weathers: Vec<_> = weathers
            .iter()
            .map(|&section| {
                (
                    section.name().to_owned(),
                    weather(section, changes_costs(section.name(), usual, &terrains)),
                )
            })
            .collect();
        // Our costs go by the ground alone, so each ground takes those of its first weather.
        let typical = EnumMap::from_fn(|ground| {
            let first = weathers
                .iter()
                .find(|(_, weather)| weather.ground == ground);
            first.map_or(usual, |(id, _)| id)
        });

        let shape = Tiles::shape(root)?;
        let mut tiles = Vec::<(char, Tile)>::new();
        for section in terrains {
            let symbol = section.name().chars().next().unwrap_or(' ');
            let mut id = section.label().to_lowercase().replace(' ', "-");
            if tiles.iter().any(|(_, tile)| tile.terrain.id.as_str() == id) {
                id += &format!("-{}", tiles.len());
            }
            let terrain = Arc::new(terrain(TerrainId::new(id), section, &typical, usual)?);
            art_index.tiles.push((
                terrain.clone(),
                Tiles::read(section, shape, &typical, usual)?,
            ));
            let river = has_flag(section, usual, "river");
            tiles.push((
                symbol,
                Tile {
                    river,
                    ..Tile::plain(terrain)
                },
            ));
        }
        art_index.add_explosion(root, shape)?;
        art_index.add_sound(PackSound::Explosion, root, "explosion_sound")?;
        art_index.add_sound(PackSound::Select, root, "select_sound")?;
        Ok(Self { weathers, tiles })
    }

    pub fn terrains(&self) -> impl Iterator<Item = &Arc<Terrain>> {
        self.tiles.iter().map(|(_, tile)| &tile.terrain)
    }

    /// The default tile is the error.
    pub fn tile(&self, symbol: char) -> Result<&Tile, &Tile> {
        let found = self.tiles.iter().find(|(known, _)| *known == symbol);
        found.map(|(_, tile)| tile).ok_or(&self.tiles[0].1)
    }

    /// One for each turn of `scenario`.
    pub fn forecast(&self, scenario: Section, turns: Turn) -> WeatherPlan {
        let (usual_id, usual) = &self.weathers[0];
        let named = |id: &String| {
            let found = self.weathers.iter().find(|(known, _)| known == id);
            found.map(|&(_, weather)| weather)
        };
        let mut listed = scenario.list("weather");
        let unknown_ids: Vec<_> = listed.iter().filter(|id| named(id).is_none()).collect();
        let entry = scenario.get("weather").unwrap_or(scenario);
        // Some ids are single letters, so a few items of any garbage pass for weather.
        if unknown_ids.len() * 2 > listed.len() {
            entry.warn(format!(
                "the weather list is damaged ({} of its {} items are no weather), so every turn is {}",
                unknown_ids.len(),
                listed.len(),
                quote(usual_id)
            ));
            listed = &[];
        } else {
            for id in unknown_ids {
                entry.warn(format!(
                    "unknown weather {} is read as {}",
                    quote(id),
                    quote(usual_id)
                ));
            }
        }
        let weather = listed.iter().map(|id| named(id).unwrap_or(*usual));
        let weather = weather.chain(std::iter::repeat(*usual));
        WeatherPlan::Fixed(weather.take(turns.get().into()).collect())
    }
}

fn changes_costs(weather: &str, usual: &str, terrains: &[Section]) -> bool {
    let mut costs = terrains
        .iter()
        .flat_map(|terrain| terrain.within("move_cost"));
    costs.any(|by| by.word(weather) != by.word(usual))
}

fn weather(section: Section, changes_costs: bool) -> Weather {
    let is_cold = section.has_flag("flags", "double_fuel_cost");
    let sky = match section.has_flag("flags", "no_air_attack") {
        true => meaning(section, &[("snow", Sky::Snow), ("rain", Sky::Rain)])
            .unwrap_or(if is_cold { Sky::Snow } else { Sky::Rain }),
        false => {
            meaning(section, &[("cloud overcast rain snow fog", Sky::Cloudy)]).unwrap_or_default()
        }
    };
    let named = meaning(
        section,
        &[
            ("dry", Ground::Dry),
            ("mud", Ground::Muddy),
            ("ice icy frozen", Ground::Frozen),
        ],
    );
    let ground = named.unwrap_or(match changes_costs {
        false => Ground::Dry,
        true if is_cold || sky == Sky::Snow => Ground::Frozen,
        true => Ground::Muddy,
    });
    Weather { sky, ground }
}

fn has_flag(terrain: Section, weather: &str, flag: &str) -> bool {
    terrain
        .get("flags")
        .is_some_and(|flags| flags.has_flag(weather, flag))
}

fn terrain(
    id: TerrainId,
    section: Section,
    typical: &EnumMap<Ground, &str>,
    usual: &str,
) -> Result<Terrain, Problem> {
    let mut costs = BTreeMap::new();
    for by in section.section("move_cost")?.entries() {
        let cost = |weather: &str| match by.word(weather).map(str::trim) {
            Some("A") => Ok(EntryCost::All),
            Some("X") => Ok(EntryCost::Barred),
            _ => by.number(weather, 0..=u8::MAX).map(|points| match points {
                0 => EntryCost::Barred,
                _ => EntryCost::Points(MovePoints(points)),
            }),
        };
        let [dry, muddy, frozen] = typical.into_array().map(cost);
        costs
            .entry(MoveTypeId::new(by.name()))
            .or_insert(EnumMap::from_array([dry?, muddy?, frozen?]));
    }
    Ok(Terrain {
        id,
        name: section.label().into(),
        kind: kind(section, usual),
        initiative_cap: section
            .optional("max_init", 0..=u8::MAX)
            .filter(|&cap| cap < UNCAPPED),
        costs,
    })
}

/// Flags settle what the rules do with a terrain, and its name picks among kinds that are alike.
fn kind(section: Section, weather: &str) -> TerrainKind {
    use TerrainKind::*;
    let has = |flag| has_flag(section, weather, flag);
    if has("supply_air") {
        Airfield
    } else if has("supply_ships") {
        Port
    } else if has("swamp") {
        Swamp
    } else if has("inf_close_def") {
        let names = [
            ("fort trench", Fortification),
            ("mountain", Mountain),
            ("bocage hedge", Bocage),
        ];
        meaning(section, &names).unwrap_or(if has("supply_ground") { City } else { Forest })
    } else {
        let gives_cover = section.is_set("min_entr");
        match meaning(
            section,
            &[
                ("ocean sea lake", Ocean),
                ("desert", Desert),
                ("escarpment", Escarpment),
            ],
        ) {
            Some(Desert) if gives_cover => RoughDesert,
            Some(named) => named,
            None if gives_cover => Rough,
            None if section.name().starts_with('o') => Ocean,
            None => Clear,
        }
    }
}
