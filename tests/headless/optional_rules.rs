//! `--rules`, and the odds of dual-purpose guns, through the binary.

use crate::support::{arg, hexfront};
use serde_json::Value;
use std::{fs, path::Path};

const SCRIPTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/scripted");

fn run(line: &str, more: &[&str]) -> crate::support::Run {
    let words: Vec<_> = line.split(' ').chain(more.iter().copied()).collect();
    hexfront(&words)
}

/// A copy of the scripted pack's scenario, as a pack in `folder`, that names no rule.
fn write_without_rules(folder: &Path) {
    for path in ["pack.json", "equipment/guns.json", "scenarios/pocket.json"] {
        let text = fs::read_to_string(Path::new(SCRIPTED).join(path)).unwrap();
        let text = text.replace(r#""supply-lines", "engineering", "dual-purpose""#, "");
        fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        fs::write(folder.join(path), text).unwrap();
    }
}

#[test]
fn rules_given_to_sim_are_those_that_a_scenario_could_name() {
    let scratch = tempfile::tempdir().unwrap();
    write_without_rules(scratch.path());
    let hash = |pack: &str, rules: &[&str]| -> Value {
        let sim = "sim --json --scenario pocket --ai greedy,greedy --pack";
        run(sim, &[&[pack], rules].concat()).json()["hash"].take()
    };
    let bare = arg(scratch.path());
    let named = hash(SCRIPTED, &[]);
    assert_eq!(
        hash(bare, &["--rules", "Supply-Lines, engineering,dual-purpose"]),
        named
    );
    assert_ne!(hash(bare, &[]), named);
}

#[test]
fn a_recording_keeps_the_rules_that_were_added() {
    let scratch = tempfile::tempdir().unwrap();
    let file = scratch.path().join("game.json");
    let sim = "sim --json --scenario tutorial --rules all --record";
    let played = run(sim, &[arg(&file)]).json();
    assert_eq!(
        run("replay --json", &[arg(&file)]).json()["hash"],
        played["hash"]
    );
    assert!(fs::read_to_string(file).unwrap().contains("flanking"));
}

#[test]
fn arena_and_reach_take_rules() {
    let scratch = tempfile::tempdir().unwrap();
    write_without_rules(scratch.path());
    let file = scratch.path().join("scenarios/pocket.json");
    let text = fs::read_to_string(&file).unwrap();
    let marooned = text.replace(r#""at": [10, 3]}"#, r#""at": [13, 0]}"#);
    fs::write(
        file,
        marooned.replace("[[7, 2]", r#"[{"from": [4, 0], "to": [4, 7]}"#),
    )
    .unwrap();
    let pack = arg(scratch.path());
    let arena = "arena --json --ai idle,idle --pack";
    let value = |more: &[&str]| {
        run(arena, more).json()["pairs"][0]["value"][0]
            .as_f64()
            .unwrap()
    };
    // The unit on the island wastes away only if supply has to reach it.
    assert!(value(&[pack, "--rules", "supply-lines"]) < value(&[pack]));
    let reach = "reach --json --scenario pocket --at 2,3 --pack";
    let count = |more: &[&str]| run(reach, more).json()["hexes"].as_array().unwrap().len();
    assert!(count(&[pack, "--rules", "all"]) < count(&[pack]));
}

#[test]
fn an_unknown_rule_is_refused_with_the_nearest() {
    let error = run("sim --scenario poland --rules overrun,flankin", &[]).error();
    assert!(
        error.contains(r#"unknown rule "flankin" (nearest: "flanking")"#),
        "{error}"
    );
    assert!(
        run("--rules all sim --scenario poland", &[])
            .error()
            .contains("after it")
    );
    assert!(
        run("--rules all --load game.json", &[])
            .error()
            .contains("--rules")
    );
}

#[test]
fn heavy_flak_fights_tanks_unless_the_scenario_lacks_the_rule() {
    let attack = "odds --json --attacker flak-88 --defender t-34-41";
    assert!(run(attack, &[]).json()["defender_loss"].as_f64().unwrap() > 1.0);
    assert!(
        run(attack, &["--scenario", "poland"])
            .error()
            .contains("\"dual-purpose\"")
    );
    let defence = "odds --json --attacker t-34-41 --defender flak-88";
    let loss = |more: &[&str]| run(defence, more).json()["attacker_loss"].as_f64().unwrap();
    assert!(loss(&[]) > 0.0);
    assert_eq!(loss(&["--scenario", "poland"]), 0.0);
    assert_eq!(
        loss(&["--pack", SCRIPTED, "--scenario", "pocket"]),
        loss(&[])
    );
    assert!(
        run("odds --attacker flak-38 --defender t-34-41", &[])
            .error()
            .contains("is 0")
    );
}
