//! The computer players, over whole battles. Their strength is measured by `arena`, not here.

use crate::support::hexfront;
use hexfront::{
    ai::{self, Skill},
    domain::{PerSide, Side},
    pack::{Pack, PackSource},
    rules::Battle,
};
use serde_json::json;

#[test]
fn hard_beats_idle_in_time_on_every_built_in_battle() {
    for scenario in Pack::load(&PackSource::BuiltIn).unwrap().scenarios {
        let attacker = scenario.victory.attacker();
        let levels = PerSide::from_fn(|side| match side == attacker {
            true => Skill::Hard,
            false => Skill::Idle,
        });
        let mut battle = Battle::new(scenario.clone(), 1);
        while battle.verdict().is_none() {
            let played = ai::play_turn(levels[battle.active_side()], &mut battle);
            assert_eq!(played.refused, 0, "{}", scenario.id);
        }
        let winner = battle.verdict().unwrap().winner;
        assert_eq!(winner, Some(attacker), "{}", scenario.id);
    }
}

#[test]
fn a_seed_gives_the_same_game_at_every_level() {
    for level in ["greedy", "novice", "easy", "normal", "hard"] {
        let hashes = || {
            let command = format!("sim --json --scenario poland --games 2 --ai {level},{level}");
            let games = hexfront(&Vec::from_iter(command.split(' '))).json_lines();
            assert!(games.iter().all(|game| game["refused"] == 0), "{level}");
            Vec::from_iter(games.iter().map(|game| game["hash"].clone()))
        };
        let first = hashes();
        assert_eq!(first, hashes(), "{level}");
        assert_ne!(first[0], first[1], "{level}");
    }
}

#[test]
fn idle_only_ends_its_turn() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    let mut battle = Battle::new(pack.scenario("tutorial").unwrap().clone(), 1);
    let played = ai::play_turn(Skill::Idle, &mut battle);
    assert_eq!(played.commands, [hexfront::rules::Command::EndTurn]);
    assert_eq!(battle.active_side(), Side::Second);
}

#[test]
fn the_arena_gives_each_pair_to_the_better_level_and_draws_equals() {
    let arena = |levels| {
        let command = format!("arena --json --scenario poland --seeds 2 --ai {levels}");
        let report = hexfront(&Vec::from_iter(command.split(' '))).json();
        let levels = &report["levels"];
        json!([levels[0]["pairs"], levels[1]["pairs"], report["drawn"]])
    };
    assert_eq!(arena("normal,idle"), json!([2, 0, 0]));
    assert_eq!(arena("idle,normal"), json!([0, 2, 0]));
    assert_eq!(arena("greedy,greedy"), json!([0, 0, 2]));
}
