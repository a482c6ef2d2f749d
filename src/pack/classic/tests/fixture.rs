//! A small classic pack: one 3x2 battle, and a campaign that runs out of maps after it.

use crate::{
    pack::{classic::layout::*, trial::Trial},
    sheet::RgbaImage,
};

/// Rows end at `;` and values at `|`, in the order of the layout's columns.
const TABLES: [(TableLayout, &str); 24] = [
    (NATION, "-1|None|2; 8|Red|0; 16|Blue|1"),
    (SIDE, "0|Reds; 1|Blues"),
    (MOVE_TYPE, "0|Tracked|1; 3|Walk|0; 5|Air|1"),
    (MOVE_COST, ""),
    (ROAD_COST, ""),
    (TERRAIN_TYPE, "4|City|1; 5|Clear|99"),
    (TERRAIN, "0|5|0|0; 1|4|0|0; 2|5|1|1"),
    (
        SUB_CLASS,
        "0|BasicInfantry|0; 26|TowedHeavyAnti-Tank|3; 15|GroundTransport|15; 16|AirTransport|16",
    ),
    (
        EQUIPMENT,
        "0|RESERVED|0|0|0|0|0|0|0|0|3|0|0|0|0|0|0|0|0|0|1|39|6|0|0|0|0|0|0|0|0|8;
         1|Jäger|0|5|2|0|1|6|7|0|3|1|0|2|0|3|40|8|60|0|3|38|44|0|0|1|1|1|0|0|0|8;
         2|Hunter|26|4|11|0|1|9|5|2|0|6|0|2|1|4|45|6|210|1|1|39|45|0|0|0|1|0|0|0|0|16;
         3|Carrier|15|0|0|0|0|2|1|0|0|0|0|1|0|6|50|0|30|0|1|39|45|0|0|0|0|0|0|0|0|8;
         4|Lifter|16|0|0|0|0|3|3|0|5|0|0|1|2|9|0|0|90|0|1|39|45|0|0|0|0|0|0|0|0|8",
    ),
    (SCENARIO, "0|OLD FORD|Cross at Köln.|6|1940|5|10|0|2|1|1"),
    (
        TILE,
        "10|0|0|0|1|0|8|0|1|1|0; 11|0|1|0|2|0|-1|0|0|0|0; 12|0|2|0|1|1|16|1|0|1|1;
         13|0|0|1|0|0|-1|0|1|0|0; 14|0|1|1|0|0|-1|1|0|0|0; 15|0|2|1|0|0|-1|0|0|0|0",
    ),
    (TILE_NAME, "0|Clear; 1|Köln"),
    (
        UNIT,
        "0|0|10|1|3|0|8|10|150|0|0|0|0; 1|0|12|2|0|1|16|7|0|4|0|0|1; 2|0|13|1|4|0|8|10|0|0|0|0|1;
         3|7|99|1|0|0|8|10|0|0|0|0|0",
    ),
    (
        ARMY,
        "0|0|0|250|4|2|0|0|0|2|4|100; 1|0|1|90|3|0|1|0|0|0|0|0",
    ),
    (ALLIANCE, "0|0|8|0; 1|0|16|1"),
    (PURCHASE, "0|0|0|1; 1|0|1|0; 2|0|3|1; 3|0|15|1"),
    (INCOME, "0|0|1|0|40; 1|0|3|25|45"),
    (GRADED_VICTORY, "1|0|3|0|1|0|0"),
    (PLAIN_VICTORY, "0|0|0|0"),
    (CLIMATE, "1|1|5|0.25|0; 2|1|12|0.5|1"),
    (
        CAMPAIGN,
        "0|Spring|The Ford|Onward.|0|0; 1|Autumn|Later|No map.|0|1",
    ),
    (STEP, "0|Old_Ford|1|0; 1|Far_Hills|3|7; 2|Marsh|3|8"),
    (
        BRANCH,
        "0|0|0|300|1|1; 1|0|1|100|2|1; 2|0|1|150|2|2; 3|0|2|0|3|-1",
    ),
    (
        BRIEFING,
        "0|Take the ford.; 1|Splendid.; 2|Adequate.; 3|Dismissed.",
    ),
];

/// Tracks pay 2 on dry ground, are barred from mud and need all their movement on ice.
fn costs(file: &str) -> String {
    let mut rows = Vec::new();
    for (ground, tracked) in [2, -1, 99].into_iter().enumerate() {
        for (by, cost) in [(0, tracked), (3, 1), (5, 1)] {
            if file == ROAD_COST.file {
                rows.push(format!("{}|{ground}|{by}|1|99", rows.len()));
            } else {
                for terrain in [4, 5] {
                    rows.push(format!("{}|{terrain}|{ground}|{by}|{cost}", rows.len()));
                }
            }
        }
    }
    rows.join(";")
}

fn export(layout: &TableLayout, rows: &str) -> String {
    let rows = rows.split(';').map(|row| {
        let values: Vec<_> = row.trim().split('|').collect();
        assert_eq!(values.len(), layout.columns.split(' ').count(), "{row}");
        let fields = layout.columns.split(' ').zip(values);
        let fields: Vec<_> = fields
            .map(|(key, value)| format!(r#""{key}":"{value}""#))
            .collect();
        format!("{{{}}}", fields.join(","))
    });
    let rows = rows.collect::<Vec<_>>().join(",\n");
    format!("{{\"dataroot\":{{\"Table\":[\n{rows}\n]}}}}")
}

/// Each cell is the key colour, but for a 4x2 mark near its left whose red is the cell's number.
fn sheet(cells: u32) -> RgbaImage {
    RgbaImage::from_fn(cells * 60, 50, |x, y| match (x % 60, y) {
        (10..14, 20..22) => [(x / 60) as u8, 0, 0, 255].into(),
        _ => [255, 225, 225, 255].into(),
    })
}

pub fn tables() -> Trial {
    TABLES
        .iter()
        .fold(Trial::default(), |trial, (layout, rows)| {
            let rows = if rows.is_empty() {
                &costs(layout.file)
            } else {
                *rows
            };
            trial.with(layout.file, export(layout, rows))
        })
}

pub fn fixture() -> Trial {
    let sheets = [
        ("tacmap_dry", 3),
        ("tacmap_muddy", 3),
        ("tacmap_frozen", 3),
        ("tacicons", 2),
        ("flags", 16),
        ("explode", 5),
    ];
    let trial = tables().with("EquipmentClass.json", "not JSON");
    sheets.into_iter().fold(trial, |trial, (name, cells)| {
        trial.with_image(&format!("Images/{name}.png"), &sheet(cells))
    })
}
