//! Each fault is reported once, where it is, and with no false trail.

use super::*;

#[test]
fn every_problem_comes_in_one_go() {
    let files = TestPack::frozen()
        .edit(EQUIPMENT, r#""ranger""#, r#""rangr""#)
        .edit(STRAIT, r#""strength": 12"#, r#""strenght": 12"#)
        .edit(STRAIT, r#""biplane""#, r#""biplan""#)
        .edit(STRAIT, r#""entrenchment": 4"#, r#""entrenchment": 40"#)
        .edit(
            STRAIT,
            r#""guards", "at": [4, 1]"#,
            r#""guards", "at": [3, 1]"#,
        )
        .edit(WAR, r#""strait""#, r#""straight""#);
    assert_eq!(
        files.errors(),
        [
            r#"equipment/all.json: line 8, equipment[1].kind: unknown value "rangr" (nearest: "ranger")"#,
            r#"scenarios/strait.json: line 36, sides[0].units[0].strenght: unknown key "strenght" (nearest: "strength")"#,
            r#"scenarios/strait.json: line 47, sides[1].units[0].entrenchment: expected a whole number from 0 to 15, found 40"#,
            r#"scenarios/strait.json: line 38, sides[0].units[2].equipment: unknown equipment "biplan" (nearest: "biplane")"#,
            r#"scenarios/strait.json: line 47, sides[1].units[0]: "1st Guards" stands at 3,1 on "sea", which is barred to "foot" movement"#,
            r#"campaigns/war.json: line 7, steps[0].scenario: unknown scenario "straight" (nearest: "strait")"#,
        ]
    );
}

/// A file, a text in it, what replaces that, and the one error that follows.
#[rustfmt::skip]
const FAULTS: &[[&str; 4]] = &[
    ["pack.json", r#""format": 1"#, r#""format": 2, "novelty": 1"#, "a newer Hexfront is needed"],
    ["pack.json", r#""format": 1, "#, "", "format: this is missing"],
    ["nations.json", r#""norway""#, r#""norwai""#, r#"nearest: "norway""#],
    ["nations.json", "art/south.png", "../south.png", "outside the pack"],
    ["nations.json", "art/south.png", "pack.json", "pack.json: "],
    ["nations.json", r#"Isles"}"#, r#"Isles"}, {"id": "ISLES", "name": "Again"}"#, r#""isles" is used twice"#],
    ["terrain.json", "[1, 2, 1], \"wheeled\"", "[0, 2, 1], \"wheeled\"", "from 1 to 255, found 0"],
    ["terrain.json", r#""all", "all", 2"#, r#""al", "all", 2"#, r#"nearest: "all""#],
    ["terrain.json", r#""wheeled": [1, 1, 1]"#, r#""weeled": [1, 1, 1]"#, r#"nearest: "wheeled""#],
    [EQUIPMENT, r#""points": 3}"#, r#""points": 3, "fuel": 9}"#, "cannot have fuel"],
    [EQUIPMENT, r#""type": "foot""#, r#""type": "feet""#, r#"nearest: "foot""#],
    [EQUIPMENT, r#""target": "air""#, r#""target": "soft""#, "cannot be the target"],
    [EQUIPMENT, r#""kind": "fighter""#, r#""kind": "fihgter""#, r#"nearest: "fighter""#],
    [EQUIPMENT, "1940-02", "1938-02", "is before"],
    [EQUIPMENT, r#"["guards"]"#, r#"["gards"]"#, r#"nearest: "guards""#],
    [STRAIT, r#""turns": 6,"#, r#""turns": 6"#, "line 7, column 3"],
    [STRAIT, r#""turns": 6"#, r#""turns": 6, "Turns": 7"#, "given twice"],
    [STRAIT, r#""turns": 6"#, r#""turns": 1000"#, "from 1 to 999, found 1000"],
    [STRAIT, r#""turns": 6"#, r#""truns": 6"#, r#"nearest: "turns""#],
    [STRAIT, r#""prestige": 100"#, r#""prestige": "1.000""#, r#"found "1.000""#],
    [STRAIT, "1940-02-27", "01-02-40", "not a date"],
    [STRAIT, r#"{"list""#, r#"{"zone": "nordic", "list""#, "either"],
    [STRAIT, "a  .  o  o  .  .~ .", "a  .  o  o  .  .~", "map[0]: this row has 6 hexes, and others have 7"],
    [STRAIT, "a  .  o", "a  q  o", r#"map[0]: column 1: unknown hex "q""#],
    [STRAIT, "[5, 0]", "[7, 0]", "off the map"],
    [STRAIT, "[5, 0]", "[6, 1]", "another place at 6,1"],
    [STRAIT, r#""nations": ["south"]"#, r#""nations": ["south", "isles"]"#, "used twice"],
    [STRAIT, r#""nations": ["south"]"#, r#""nations": ["suoth"]"#, r#"nearest: "south""#],
    [STRAIT, r#""owner": "north"}"#, r#""owner": "nort"}"#, r#"nearest: "north""#],
    [STRAIT, r#""nation": "isles""#, r#""nation": "south""#, "nation for this side"],
    [STRAIT, r#""equipment": "ferry""#, r#""equipment": "lorry""#, r#"unknown sea transport "lorry""#],
    [STRAIT, r#""embarked": "sea""#, r#""embarkd": "sea""#, r#"nearest: "embarked""#],
    [STRAIT, r#""guards", "arrives": 2"#, r#""guards""#, r#"needs "at""#],
    [STRAIT, r#""guards", "arrives": 2"#, r#""guards", "arrives": 7"#, "after the last"],
    [STRAIT, r#""guards", "arrives": 2"#, r#""guards", "at": [0, 1]"#, "both at 0,1"],
    [STRAIT, r#""guards", "arrives": 2"#, r#""guards", "arrives": 2, "transport": "lorry""#, "not truck-portable"],
    [STRAIT, r#""minor_objectives": 1"#, r#""minor_objectives": 3"#, "more than the 2"],
    [STRAIT, r#"[[1, 2], {"from": [0, 0], "to": [1, 1]}]"#, "[[3, 0]]", "too small: it has room for 0 of 1"],
    [STRAIT, r#"{"at": [0, 0], "owner": "north"},"#, "", "cannot refuel"],
    [WAR, r#""step": "peace"}"#, r#""step": "piece"}"#, r#"nearest: "peace""#],
    [WAR, r#""title": "Peace""#, r#""title": "Peace", "side": 1"#, "only a battle"],
];

#[test]
fn one_fault_gives_one_error() {
    let mut misreported = Vec::new();
    for [file, old, new, cause] in FAULTS {
        let errors = TestPack::frozen().edit(file, old, new).errors();
        if !matches!(&errors[..], [only] if only.starts_with(file) && only.contains(cause)) {
            misreported.push((new, errors));
        }
    }
    assert!(misreported.is_empty(), "{misreported:#?}");
}

#[test]
fn objectives_beyond_the_sea_need_ships_or_aircraft() {
    let without = |files: TestPack, text| files.edit(STRAIT, text, "");
    let by_air = without(
        TestPack::frozen(),
        r#""sea_transports": {"equipment": "ferry", "count": 2},"#,
    )
    .edit(
        STRAIT,
        r#"[2, 1], "nation": "isles", "embarked": "sea""#,
        "[1, 1]",
    );
    let air_pool = r#""air_transports": {"equipment": "airliner", "count": 1},"#;
    assert_eq!(by_air.warnings(), [""; 0]);
    assert_eq!(without(TestPack::frozen(), air_pool).warnings(), [""; 0]);
    let errors = without(by_air, air_pool).errors();
    assert_eq!(errors.len(), 3, "{errors:#?}");
    assert!(
        errors[0].contains("sides[0].deployment: the deployment area of \"North\" is walled in")
    );
    assert!(
        errors[1].contains(
            "places[2]: no unit of \"North\" can reach the objective \"Südhafen\" at 4,1"
        )
    );
}

#[test]
fn campaign_steps_must_lead_to_an_ending() {
    let step = |text: &str| {
        TestPack::frozen().edit(
            WAR,
            r#"{"id": "peace""#,
            &format!(r#"{text}, {{"id": "peace""#),
        )
    };
    let circling =
        step(r#"{"id": "mire", "scenario": "strait", "next": {"major": {"step": "mire"}}}"#);
    assert!(
        matches!(&circling.errors()[..], [only] if only.contains("steps[1]: step \"mire\" leads nowhere"))
    );
    assert!(
        step(r#"{"id": "aside"}"#).warnings()[0]
            .contains("no branch leads from the start to step \"aside\"")
    );
}

#[test]
fn a_misnamed_file_is_not_passed_over_in_silence() {
    let files = TestPack::frozen()
        .with("scenario/b.json", "")
        .with("scenarios/c.json.txt", "");
    let warnings = files.warnings();
    assert!(
        warnings[0].contains("nearest: \"scenarios\"") && warnings[1].contains("c.json.txt"),
        "{warnings:?}"
    );
    let twin = TestPack::frozen().with("scenarios/Strait.json", "{}");
    assert!(twin.errors()[0].contains("same id"));
}

#[test]
fn limits_are_named() {
    let unit = r#"{"equipment": "guards", "arrives": 2}"#;
    let horde = TestPack::frozen().edit(STRAIT, unit, &[unit; 1000].join(","));
    assert!(horde.errors()[0].contains("1003 items, over the limit of 1000"));
    let mut wide = TestPack::frozen().json(STRAIT);
    wide["map"] = serde_json::json!([". ".repeat(256)]);
    assert!(TestPack::frozen().with(STRAIT, wide.to_string()).errors()[0].contains("limit of 255"));
    let flood = TestPack::frozen().edit(
        STRAIT,
        r#"["infantry"]"#,
        &format!("{:?}", vec!["x"; 100_000]),
    );
    assert!(flood.errors().len() <= 501);
}

#[test]
fn comments_and_line_ends_leave_line_numbers_right() {
    let files = TestPack::frozen()
        .edit(
            STRAIT,
            r#""turns": 6,"#,
            "\"turns\": 6, /* \"sides\": [\n{ é\n*/ // ]",
        )
        .edit(STRAIT, r#""Cross.","#, "\"Cross.\", # \"")
        .edit(STRAIT, r#""arrives": 2}"#, r#""arrives": 2,},"#)
        .edit(STRAIT, r#""entrenchment": 4"#, r#""entrenchment": 40"#);
    for line_end in ["\n", "\r\n", "\r"] {
        let saved = files
            .clone()
            .with(STRAIT, files.text(STRAIT).replace('\n', line_end));
        let errors = saved.errors();
        assert!(
            matches!(&errors[..], [only] if only.contains("line 49, sides[1].units[0].entr")),
            "{errors:?}"
        );
    }
}

#[test]
fn leftovers_are_passed_over_in_silence() {
    let leftovers = [
        "pack.json~",
        "pack.json.bak",
        "#pack.json#",
        "scenarios/Makefile",
        "scenarios/._strait.json",
    ];
    let files = leftovers
        .iter()
        .fold(TestPack::frozen(), |files, path| files.with(path, "x"));
    assert_eq!(files.warnings(), [""; 0]);
}
