//! The tests' catalog. It has one of most kinds, and does not change when the built-in pack does.

use super::*;
use chrono::NaiveDate;
use enum_map::EnumMap;
use std::sync::{Arc, LazyLock};

/// Costs are dry/muddy/frozen, or one for all three; `a` is all and `x` barred.
const TERRAIN: &str = "
    symbol kind          cap tracked wheeled foot towed air water
    .      clear         -   1/2/1   1/3/2   1    1     1   x
    f      forest        3   2       4       2    a     1   x
    m      mountain      8   a       x       a    a     1   x
    s      swamp         -   4/x/2   x       2    x     1   x
    r      rough         -   2       4       2    a     1   x
    b      bocage        -   2       4       2    a     1   x
    c      city          1   1       1       1    1     1   x
    p      port          -   1       1       1    1     1   1
    a      airfield      -   1       1       1    1     1   x
    x      fortification -   1       1       1    1     1   x
    d      desert        -   1       3       1    1     1   x
    e      escarpment    -   x       x       x    x     1   x
    o      ocean         -   x       x       x    x     1   1";

const MOVE_TYPES: &str = "
    id      gait   road  river
    tracked tracks 1     a/x/3
    wheeled wheels 1/2/1 a
    foot    feet   1     1
    towed   towed  1     a
    air     wings  x     x
    water   hull   x     x";

const EQUIPMENT: &str = "
    id          kind               target move    pts fuel spot init range ammo soft hard air naval ground air close cost traits
    rifles      infantry           soft   foot    3   0    2    2    0     6    4    2    0   1     6      8   1     60   truck-portable sea-portable air-portable
    sappers     engineer           soft   foot    3   0    2    2    0     6    6    5    0   0     6      8   1     100  ignores-entrenchment
    paras       airborne           soft   foot    3   0    2    2    0     6    4    2    0   0     6      8   1     80   paradrops
    pontoons    bridging           soft   foot    3   0    2    1    0     6    2    1    0   0     5      8   1     90   bridges
    tank        tank               hard   tracked 5   40   2    6    0     8    6    8    1   1     9      7   2     200  sea-portable
    medium-tank tank               hard   tracked 5   50   2    7    0     9    7    10   0   0     11     8   2     300
    heavy-tank  tank               hard   tracked 4   30   2    8    0     8    20   20   0   0     16     9   3     400
    future-tank tank               hard   tracked 5   40   2    9    0     8    9    14   0   0     14     9   3     350
    scout       recon              hard   wheeled 6   60   5    4    0     6    3    2    0   0     4      5   1     80
    at-gun      light-anti-tank    soft   towed   1   0    1    9    0     6    2    9    0   0     5      6   0     70   truck-portable
    howitzer    light-artillery    soft   towed   1   0    1    1    3     6    10   5    0   2     2      5   0     120  truck-portable
    mobile-gun  self-propelled-artillery hard tracked 5 40 1    1    2     6    9    5    0   0     5      5   1     220
    flak-car    anti-air           soft   wheeled 5   40   2    3    0     6    3    2    7   0     4      8   1     90
    flak        towed-air-defence  soft   towed   1   0    1    3    2     6    0    0    9   0     3      7   0     110
    fort        fort               hard   towed   0   0    1    3    3     9    8    8    0   8     12     12  6     150
    post        strongpoint        hard   towed   0   0    1    1    0     4    4    2    0   0     10     10  4     50
    fighter     fighter            air    air     8   40   2    6    0     6    2    1    12  1     8      10  0     240  carrier-based
    dive-bomber tactical-bomber    air    air     7   40   2    2    0     4    8    9    3   8     7      6   0     260
    bomber      strategic-bomber   air    air     7   80   2    1    0     4    10   6    4   4     9      8   0     300
    submarine   submarine          naval  water   4   60   2    1    0     6    0    0    0   12    6      8   0     200
    destroyer   destroyer          naval  water   6   60   2    4    1     10   3    2    3   7     6      6   0     180
    battleship  capital-ship       naval  water   5   80   4    6    4     12   12   10   4   14    14     9   0     600
    carrier     carrier            naval  water   5   80   3    1    0     4    0    0    4   0     8      7   0     500
    truck       land-transport     soft   wheeled 8   50   1    0    0     0    0    0    0   0     1      2   0     30
    half-track  land-transport     hard   tracked 6   40   1    1    0     4    2    1    0   0     5      4   1     60
    barge       sea-transport      naval  water   5   0    1    0    0     0    0    0    0   0     2      2   0     40
    airliner    air-transport      air    air     8   0    1    0    0     0    0    0    0   0     3      3   0     40";

pub static CATALOG: LazyLock<Arc<Catalog>> = LazyLock::new(|| {
    let mut catalog = Catalog::default();
    for name in ["red", "blue", "grey"] {
        let id = NationId::new(name);
        let flag = IconId::new(name);
        catalog.nations.insert(
            id.clone(),
            Arc::new(Nation {
                id,
                name: name.into(),
                flag,
            }),
        );
    }
    for row in rows(MOVE_TYPES) {
        let id = MoveTypeId::new(row[0]);
        let gait = row[1].parse().unwrap();
        let road = costs(row[2]);
        let river = costs(row[3]);
        catalog.move_types.insert(
            id.clone(),
            Arc::new(MoveType {
                id,
                name: row[0].into(),
                gait,
                road,
                river,
            }),
        );
    }
    for row in rows(TERRAIN) {
        let move_types = rows(MOVE_TYPES).map(|row| MoveTypeId::new(row[0]));
        let terrain = Terrain {
            id: TerrainId::new(row[1]),
            name: row[1].into(),
            kind: row[1].parse().unwrap(),
            initiative_cap: row[2].parse().ok(),
            costs: move_types
                .zip(row[3..].iter().copied().map(costs))
                .collect(),
        };
        catalog
            .terrain
            .insert(terrain.id.clone(), Arc::new(terrain));
    }
    for row in rows(EQUIPMENT) {
        let equipment = equipment(&row, &catalog);
        catalog
            .equipment
            .insert(equipment.id.clone(), Arc::new(equipment));
    }
    Arc::new(catalog)
});

pub fn kit(id: &str) -> Arc<Equipment> {
    CATALOG.equipment[id].clone()
}

pub fn nation(id: &str) -> Arc<Nation> {
    CATALOG.nations[id].clone()
}

/// A terrain's symbol, then `=` for a road, `~` for a river or `+` for both.
pub fn tile(token: &str) -> Tile {
    let row = rows(TERRAIN).find(|row| token.starts_with(row[0])).unwrap();
    Tile {
        road: token.ends_with(['=', '+']),
        river: token.ends_with(['~', '+']),
        ..Tile::plain(CATALOG.terrain[row[1]].clone())
    }
}

pub fn new_year(year: i32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, 1, 1).unwrap()
}

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table
        .lines()
        .skip(2)
        .map(|line| line.split_whitespace().collect())
}

fn costs(cell: &str) -> CostByGround {
    let mut costs = cell.split('/').cycle();
    EnumMap::from_fn(|_| match costs.next().unwrap() {
        "a" => EntryCost::All,
        "x" => EntryCost::Barred,
        points => EntryCost::Points(MovePoints(points.parse().unwrap())),
    })
}

/// Blue alone sells the half-track, nobody the future tank before 1944, and red all the rest.
fn equipment(row: &[&str], catalog: &Catalog) -> Equipment {
    let id = row[0];
    let [
        points,
        fuel,
        spotting,
        initiative,
        range,
        ammo,
        soft,
        hard,
        air,
        naval,
        ground,
        overhead,
        close,
    ] = std::array::from_fn(|column| row[4 + column].parse::<u8>().unwrap());
    let by = catalog.move_types[row[3]].clone();
    Equipment {
        id: EquipmentId::new(id),
        name: id.into(),
        icon: IconId::new(id),
        kind: row[1].parse().unwrap(),
        target: row[2].parse().unwrap(),
        mobility: Mobility::new(by, MovePoints(points), Fuel(fuel.into())).unwrap(),
        weapons: Weapons {
            attack: EnumMap::from_array([soft, hard, air, naval].map(Attack::from)),
            initiative,
            range,
            ammo: Ammo(ammo),
        },
        defence: Defence {
            ground,
            air: overhead,
            close,
        },
        spotting,
        traits: row[18..].iter().map(|name| name.parse().unwrap()).collect(),
        cost: Prestige(row[17].parse().unwrap()),
        service: Some(Service {
            nation: NationId::new(if id == "half-track" { "blue" } else { "red" }),
            from: new_year(if id == "future-tank" { 1944 } else { 1939 }),
            until: new_year(1946),
        }),
        upgrades_to: (id == "tank")
            .then(|| EquipmentId::new("medium-tank"))
            .into_iter()
            .collect(),
        ground_role: None,
    }
}
