//! Whatever happens to a file, the pack gives a clear error, or loads and can be played.

use super::*;
use hexfront::{
    ai::{self, Skill},
    rules::Battle,
};
use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

/// Gives how many of the damaged packs loaded.
fn try_damage(
    (clean, scenario): (TestPack, &str),
    cases: u64,
    damage: impl Fn(&TestPack, &str, &mut ChaCha8Rng) -> Vec<u8>,
    is_json: bool,
) -> usize {
    let paths: Vec<_> = clean
        .0
        .keys()
        .filter(|path| !is_json || path.ends_with(".json"))
        .collect();
    let loads = |seed: &u64| {
        let dice = &mut ChaCha8Rng::seed_from_u64(*seed);
        let path = if dice.random() {
            scenario
        } else {
            paths.choose(dice).unwrap()
        };
        match clean.clone().with(path, damage(&clean, path, dice)).load() {
            Ok(pack) => {
                play(&pack, *seed);
                true
            }
            Err(PackError(problems)) => {
                let is_clear = problems.iter().all(|problem| {
                    clean.0.contains_key(&problem.file) && !problem.cause.is_empty()
                });
                assert!(
                    is_clear && !problems.is_empty(),
                    "seed {seed}: {problems:?}"
                );
                false
            }
        }
    };
    (0..cases).filter(loads).count()
}

fn play(pack: &Pack, seed: u64) {
    let mut battle = Battle::new(pack.scenarios[0].clone(), seed);
    for _ in 0..6 {
        if battle.verdict().is_none() {
            assert_eq!(
                ai::play_turn(Skill::Greedy, &mut battle).refused,
                0,
                "seed {seed}"
            );
        }
    }
    assert!(
        battle.verdict().is_some() || battle.turn().get() > 2,
        "seed {seed}"
    );
}

#[test]
fn a_file_cut_short_is_refused() {
    let truncate = |clean: &TestPack, path: &str, dice: &mut ChaCha8Rng| {
        let bytes = clean.0[path].trim_ascii_end();
        bytes[..dice.random_range(0..bytes.len())].to_vec()
    };
    assert_eq!(
        try_damage((TestPack::frozen(), STRAIT), 300, truncate, true),
        0
    );
}

#[test]
fn changed_bytes_give_an_error_or_a_playable_pack() {
    let scramble = |clean: &TestPack, path: &str, dice: &mut ChaCha8Rng| {
        let mut bytes = clean.0[path].clone();
        let at = dice.random_range(0..bytes.len());
        match dice.random_range(0..4) {
            0 => bytes[at] = dice.random(),
            1 => bytes[at] = *b"0129-.,\"[]{}~ o".choose(dice).unwrap(),
            2 => drop(bytes.remove(at)),
            _ => bytes.truncate(at),
        }
        bytes
    };
    assert!(try_damage((TestPack::frozen(), STRAIT), 1000, scramble, false) > 50);
}

fn pointers(value: &Value, here: String, all: &mut Vec<String>) {
    match value {
        Value::Array(items) => (items.iter().enumerate())
            .for_each(|(index, item)| pointers(item, format!("{here}/{index}"), all)),
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, value)| pointers(value, format!("{here}/{key}"), all)),
        _ => {}
    }
    all.push(here);
}

#[test]
fn changed_values_give_an_error_or_a_playable_pack() {
    let odd = json!([
        0,
        1,
        2,
        15,
        20,
        50,
        99,
        255,
        999,
        65_535,
        1_000_000,
        -1,
        1e300,
        null,
        "",
        "all",
        "barred",
        [],
        {},
        [0, 0],
        true
    ]);
    let swap = |clean: &TestPack, path: &str, dice: &mut ChaCha8Rng| {
        let original = clean.json(path);
        let mut all = Vec::new();
        let mut file = original.clone();
        pointers(&file, String::new(), &mut all);
        for _ in 0..dice.random_range(1..=2) {
            let new = match dice.random_ratio(1, 3) {
                true => original.pointer(all.choose(dice).unwrap()),
                false => odd.as_array().unwrap().choose(dice),
            };
            if let Some(old) = file.pointer_mut(all.choose(dice).unwrap()) {
                *old = new.unwrap().clone();
            }
        }
        file.to_string().into()
    };
    assert!(try_damage((TestPack::frozen(), STRAIT), 3000, swap, true) > 200);
    assert!(try_damage((TestPack::scripted(), POCKET), 1000, swap, true) > 60);
}
