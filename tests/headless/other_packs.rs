//! Every battle of the real classic and LGeneral packs is played to its end.

use crate::support::{arg, hexfront, lgeneral, shared};
use std::path::Path;

fn play_all(pack: &Path, count: usize) {
    let contents = hexfront(&["check", "--json", "--pack", arg(pack)]).json();
    let scenarios = contents["scenarios"].as_array().unwrap();
    assert_eq!(scenarios.len(), count);
    for scenario in scenarios {
        let id = scenario["id"].as_str().unwrap();
        let game = hexfront(&[
            "sim",
            "--json",
            "--ai",
            "greedy,greedy",
            "--scenario",
            id,
            "--pack",
            arg(pack),
        ])
        .json();
        assert!(game["winner"].is_u64(), "{id}: {game}");
        assert!(
            (2..=scenario["turns"].as_u64().unwrap()).contains(&game["turns"].as_u64().unwrap()),
            "{id}: {game}"
        );
        assert_eq!(game["refused"], 0, "{id}");
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn both_classic_scenarios_play_to_a_result() {
    play_all(&shared("classic"), 2);
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn all_lgeneral_scenarios_play_to_a_result() {
    play_all(&lgeneral(), 22);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs the packs in HEXFRONT_SHARED")]
fn all_panzer_general_scenarios_play_to_a_result() {
    play_all(&shared("lgeneral-pg"), 38);
}
