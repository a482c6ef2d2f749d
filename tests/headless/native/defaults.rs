//! What the manual and the schemas say may be left out, and what it then means.

use super::*;
use serde_json::json;

fn schemas() -> BTreeMap<String, Value> {
    let parse = |(name, text): (String, String)| {
        (
            name.replace(".schema.json", ""),
            serde_json::from_str(&text).unwrap(),
        )
    };
    native::schemas().into_iter().map(parse).collect()
}

/// Every property within `schema`: its pointer in a file (by way of each list's first item), its
/// own schema, and whether it is required.
fn properties<'a>(schema: &'a Value, pointer: &str) -> Vec<(String, &'a Value, bool)> {
    if schema["items"].is_object() {
        return properties(&schema["items"], &format!("{pointer}/0"));
    }
    let mut all = Vec::new();
    for (key, inner) in schema["properties"].as_object().into_iter().flatten() {
        let is_required = schema["required"]
            .as_array()
            .is_some_and(|keys| keys.contains(&json!(key)));
        let pointer = format!("{pointer}/{key}");
        all.extend(properties(inner, &pointer));
        all.push((pointer, inner, is_required));
    }
    all
}

/// The frozen pack's file, with a goal or an event added if `pointer` leads into one.
fn host_file(path: &str, pointer: &str) -> Value {
    let mut file = TestPack::frozen().json(path);
    let effects = json!({"weather": {"sky": "snow"}, "units": [{"equipment": "guards"}]});
    match pointer.split('/').collect::<Vec<_>>()[..] {
        [_, "goals", _, key, ..] => {
            file["sides"][0]["units"][0]["tag"] = json!("staff");
            let mut goal = json!({"id": "staff", "side": 0, "text": "Live.", "reward": effects});
            match key {
                "all" | "any" => goal[key] = json!([{"protect": "staff"}]),
                _ => goal["protect"] = json!("staff"),
            }
            file["goals"] = json!([goal]);
        }
        [_, "events", _, ..] => {
            let choice = json!({"text": "Yes", "effects": effects});
            file["events"] = json!([{
                "side": 0, "when": {"turn": 1}, "text": "Well?", "effects": effects, "choices": [choice, choice]
            }]);
        }
        [_, "steps", _, "choices", ..] => {
            let choice = json!({"step": "peace", "text": "Yes"});
            file["steps"][0] = json!({"id": file["steps"][0]["id"], "choices": [choice, choice]});
        }
        _ => {}
    }
    file
}

/// Asserts that the frozen pack is the same with `default` at `pointer` as with nothing there.
#[track_caller]
fn assert_default(path: &str, pointer: &str, default: &Value) {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    let [stated, left_out] = [Some(default), None].map(|value| {
        let mut file = host_file(path, pointer);
        let fields = file.pointer_mut(parent).unwrap().as_object_mut().unwrap();
        fields.remove(key);
        fields.extend(value.map(|value| (key.to_owned(), value.clone())));
        let loaded = TestPack::frozen().with(path, file.to_string()).load();
        let pack = loaded.unwrap_or_else(|error| panic!("{pointer}: {error}"));
        (pack.catalog, pack.scenarios, pack.campaigns)
    });
    assert!(
        stated == left_out,
        "{path}: {pointer} is not {default} by default"
    );
}

#[test]
fn the_loader_keeps_the_schemas_defaults() {
    let schemas = schemas();
    let mut count = 0;
    for (kind, path) in [
        ("scenario", STRAIT),
        ("campaign", WAR),
        ("equipment", EQUIPMENT),
    ] {
        for (pointer, property, _) in properties(&schemas[kind], "") {
            if let Some(default) = property.get("default") {
                // The first unit and its equipment cannot do without their traits.
                assert_default(path, &pointer.replace("/0/traits", "/1/traits"), default);
                count += 1;
            }
        }
    }
    assert!(count >= 25, "only {count}");
}

#[test]
fn the_loader_keeps_the_manuals_defaults() {
    let for_sale = "infantry tank recon anti-tank artillery anti-air air-defence fighter bomber";
    for (path, pointer, default) in [
        (STRAIT, "/days_per_turn", json!(1)),
        (STRAIT, "/ground", json!("dry")),
        (STRAIT, "/victory", json!({})),
        (STRAIT, "/victory/attacker", json!(0)),
        (STRAIT, "/victory/major_by_turn", json!(6)),
        (STRAIT, "/victory/minor_objectives", json!(2)),
        (STRAIT, "/dispatches", json!([])),
        (STRAIT, "/places/0/supply", json!(true)),
        (STRAIT, "/places/1/supply", json!(true)),
        (STRAIT, "/places/2/supply", json!(true)),
        (STRAIT, "/places/4/supply", json!(false)),
        (STRAIT, "/sides/0/facing", json!("right")),
        (STRAIT, "/sides/1/facing", json!("left")),
        (STRAIT, "/sides/0/buys", for_sale.split(' ').collect()),
        (STRAIT, "/sides/0/units/3/name", json!("3rd Guards")),
        (STRAIT, "/sides/0/units/0/strength", json!(10)),
        (STRAIT, "/sides/0/units/1/nation", json!("north")),
        (STRAIT, "/sides/0/units/3/nation", json!("north")),
        (WAR, "/steps/0/side", json!(0)),
        (WAR, "/steps/0/title", json!("The Strait")),
        (EQUIPMENT, "/equipment/0/attack/soft", json!(0)),
        (EQUIPMENT, "/equipment/0/range", json!(0)),
    ] {
        assert_default(path, pointer, &default);
    }
}

#[test]
fn no_schema_requires_what_it_gives_a_default() {
    for (kind, schema) in schemas() {
        for (pointer, property, is_required) in properties(&schema, "") {
            let description = property["description"].as_str().unwrap_or_default();
            let has_default = property.get("default").is_some()
                || ["efaults to", "Left out"]
                    .iter()
                    .any(|words| description.contains(words));
            assert!(!(has_default && is_required), "{kind}: {pointer}");
        }
    }
}

#[test]
fn the_manual_stars_just_the_fields_that_the_schemas_require() {
    let manual = include_str!("../../../docs/modding.md");
    let schemas = schemas();
    for (heading, kind, parent) in [
        ("## Scenarios", "scenario", ""),
        ("### Places", "scenario", "/places/0"),
        ("### Sides", "scenario", "/sides/0"),
        ("### Units", "scenario", "/sides/0/units/0"),
        ("### Victory", "scenario", "/victory"),
        ("## Equipment", "equipment", "/equipment/0"),
    ] {
        let section = manual
            .split_once(heading)
            .unwrap()
            .1
            .split("\n#")
            .next()
            .unwrap();
        let first_cells: String = section
            .lines()
            .filter_map(|row| row.split('|').nth(1))
            .collect();
        let fields = properties(&schemas[kind], "").into_iter();
        for (pointer, _, is_required) in fields {
            let (owner, key) = pointer.rsplit_once('/').unwrap();
            if owner == parent && !["$schema", "format"].contains(&key) {
                assert!(
                    first_cells.contains(&format!("`{key}`")),
                    "{heading} lacks {key}"
                );
                assert_eq!(
                    first_cells.contains(&format!("`{key}`*")),
                    is_required,
                    "{pointer}"
                );
            }
        }
    }
}
