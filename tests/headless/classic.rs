//! The real classic pack, and the answers that a separate program worked out for it.

use crate::support::{Run, arg, hexfront, shared};
use serde_json::Value;
use std::thread;

fn on_classic(command: &str) -> Run {
    let pack = shared("classic");
    let args: Vec<_> = command
        .split(' ')
        .chain(["--pack", arg(&pack), "--json"])
        .collect();
    hexfront(&args)
}

/// A text or a number as it is typed.
fn typed(value: &Value) -> String {
    value.to_string().trim_matches(['"', '[', ']']).into()
}

fn for_each_case(file: &str, check: fn(&Value)) {
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(shared(file)).unwrap()).unwrap();
    assert!(!cases.is_empty());
    thread::scope(|scope| {
        for share in cases.chunks(cases.len().div_ceil(2)) {
            scope.spawn(move || share.iter().for_each(check));
        }
    });
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn reach_agrees_with_every_case() {
    for_each_case("expected/reach.json", |case| {
        let [scenario, at, ground] = ["scenario", "at", "ground"].map(|key| typed(&case[key]));
        let air = if case["air"] == true { " --air" } else { "" };
        let command = format!("reach --scenario {scenario} --at {at} --ground {ground}{air}");
        let answer = on_classic(&command).json();
        assert_eq!(answer["hexes"], case["hexes"], "{command}");
        assert_eq!(answer["mounted"], case["mounted"], "{command}");
    });
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn odds_agree_with_every_case() {
    for_each_case("expected/odds.json", |case| {
        let keys = [
            "attacker",
            "defender",
            "terrain",
            "entrenchment",
            "attacker_stars",
            "defender_stars",
        ];
        let options = keys.map(|key| format!("--{} {}", key.replace('_', "-"), typed(&case[key])));
        let answer = on_classic(&format!("odds {}", options.join(" "))).json();
        for key in ["attacker_loss", "defender_loss", "rugged"] {
            let gap = answer[key].as_f64().unwrap() - case[key].as_f64().unwrap();
            assert!(gap.abs() < 1e-5, "{case} gave {answer}");
        }
    });
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn names_match_in_any_letter_case() {
    for (clean, loose) in [
        (
            "reach --scenario poland --at 3,12 --ground muddy",
            "reach --scenario POLAND --at 3,12 --ground Muddy",
        ),
        (
            "odds --attacker 34 --defender 119 --terrain rough-desert",
            "odds --attacker 34 --defender 119 --terrain Rough_Desert",
        ),
    ] {
        assert_eq!(on_classic(loose).json(), on_classic(clean).json());
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn a_question_with_no_answer_is_told_why() {
    for (command, cause) in [
        ("reach --scenario narvik --at 1,1", "narvik"),
        (
            "reach --scenario poland --at 18,0",
            "runs from 0,0 to 17,15",
        ),
        ("reach --scenario poland --at -1,0", "off the map"),
        ("reach --scenario poland --at 3", "such as 3,12"),
        ("reach --scenario poland --at 0,0", "no unit at 0,0"),
        ("reach --scenario poland --at 3,12 --air", "leave out --air"),
        (
            "reach --scenario poland --at 3,12 --ground wet",
            "dry, muddy or frozen",
        ),
        ("odds --attacker 0 --defender 1", r#"unknown equipment "0""#),
        (
            "odds --attacker -1 --defender 1",
            r#"unknown equipment "-1""#,
        ),
        (
            "odds --attacker 34 --defender 119 --terrain forrest",
            r#"nearest: "forest""#,
        ),
        (
            "odds --attacker 34 --defender 119 --attacker-stars 6",
            "0..=5",
        ),
        (
            "odds --attacker 34 --defender 119 --entrenchment -1",
            "0..=15",
        ),
        (
            "odds --attacker 109 --defender 1",
            "attack on air targets is 0",
        ),
        ("odds --attacker 48 --defender 1", "Only fighters"),
        ("odds --attacker 86 --defender 119", "Transports never"),
    ] {
        let error = on_classic(command).error();
        assert!(error.contains(cause), "{command}: {error}");
    }
}
