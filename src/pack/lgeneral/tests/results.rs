//! Who wins, and when.

use super::fixture::*;
use crate::{
    domain::{Grade::*, Side::*, *},
    pack::trial::Trial,
    rules::{Battle, Command},
};

fn with_result(result: &str) -> Trial {
    let trial = fixture();
    let before = trial
        .text(SCENARIO)
        .split("result {")
        .next()
        .unwrap()
        .to_owned();
    trial.with(SCENARIO, format!("{before}result {{ {result} }}"))
}

fn when(test: &str, word: &str) -> String {
    format!("cond {{ and {{ {test} }} result = {word} }} ")
}

fn holds_all(player: &str) -> String {
    format!("control_all_hexes {{ player = {player} }}")
}

/// The turn on which the battle ends if nobody moves, and the word for it.
fn idle_end(trial: &Trial) -> (u16, String) {
    let mut battle = Battle::new(trial.scenario(), 1);
    while battle.verdict().is_none() {
        battle.apply(&Command::EndTurn).unwrap();
    }
    (
        battle.turn().get(),
        battle.verdict().unwrap().word_for(First).to_string(),
    )
}

#[test]
fn the_usual_result_is_graded() {
    let victory = &fixture().scenario().victory;
    assert_eq!(
        victory.conditions[0].all,
        [VictoryTest::HoldsAll(First), VictoryTest::TurnsLeft(2)]
    );
    let verdicts = [
        &victory.conditions[0].verdict,
        &victory.conditions[1].verdict,
        &victory.otherwise,
    ];
    let expected = [
        (Some(First), Major),
        (Some(First), Minor),
        (Some(Second), Major),
    ];
    assert_eq!(
        verdicts.map(|verdict| (verdict.winner, verdict.grade)),
        expected
    );
    assert_eq!(victory.otherwise.message.as_deref(), Some("Stopped"));
}

#[test]
fn the_winner_follows_from_the_tests_whoever_the_words_speak_to() {
    for (taker, met, otherwise, winners) in [
        ("south", "defeat", "major", [Some(Second), Some(First)]),
        ("south", "victory", "defeat", [Some(Second), Some(First)]),
        ("south", "south", "north", [Some(Second), Some(First)]),
        ("north", "breakthrough", "halt", [Some(First), Some(Second)]),
        ("north", "major", "minor", [Some(First), Some(First)]),
        ("north", "major", "draw", [Some(First), None]),
    ] {
        let result = when(&holds_all(taker), met) + &format!("else {{ result = {otherwise} }}");
        let victory = &with_result(&result).scenario().victory;
        assert_eq!(
            [
                victory.conditions[0].verdict.winner,
                victory.otherwise.winner
            ],
            winners,
            "{result}"
        );
    }
}

#[test]
fn a_battle_ends_at_once_only_where_lgeneral_would_end_it() {
    let result = when(&holds_all("north"), "major");
    let has_all =
        |result: &str| with_result(result).edit(SCENARIO, "nation = blue obj = 1", "nation = blue");
    assert_eq!(idle_end(&with_result(&result)), (5, "defeat".into()));
    assert_eq!(idle_end(&has_all(&result)), (1, "major".into()));
    assert_eq!(
        idle_end(&has_all(&format!("check = last_turn {result}"))),
        (5, "major".into())
    );
}

#[test]
fn a_test_that_cannot_be_true_never_ends_the_battle() {
    for (test, warning) in [
        (
            "control_hex { player = north x = 2 y = 2 }",
            "there is no flag at 2,2",
        ),
        (
            "control_hex { player = north x = 20 y = 2 }",
            "20,2 is off the map",
        ),
        (
            "control_hex_num { player = nroth count = 0 }",
            r#"unknown player "nroth" (nearest: "north")"#,
        ),
        ("turn_left { count = 0 }", r#"unknown test "turn_left""#),
    ] {
        let trial = with_result(&when(test, "major"));
        trial.assert_warns(warning);
        assert_eq!(idle_end(&trial), (5, "defeat".into()), "{test}");
    }
}

#[test]
fn a_tagged_unit_on_a_delay_has_to_arrive_before_it_can_be_killed() {
    let trial = with_result(&when(
        "units_killed { player = north tag = relief }",
        "major",
    ))
    .edit(SCENARIO, "delay = 2", "delay = 2 tag = relief");
    assert_eq!(idle_end(&trial), (5, "defeat".into()));
    assert!(!fixture().scenario().victory.counts_absent_units);
}

#[test]
fn tagged_units_are_killed_saved_or_escape() {
    let scenario = with_result(
        r#"cond { result = major
            and { units_escaped { player = north tag = convoy coordinates = ( "5,3" ) remove = 1 } }
            or { units_killed { player = north tag = guard } units_saved { player = north tag = convoy } } }"#,
    )
    .scenario();
    let condition = &scenario.victory.conditions[0];
    let convoy = Tag::new("convoy");
    assert_eq!(
        condition.any,
        [
            VictoryTest::Destroyed(First, Tag::new("guard")),
            VictoryTest::Preserved(First, convoy.clone())
        ]
    );
    let exits = Vec::from_iter(scenario.map.grid().hex(5, 3));
    assert_eq!(
        condition.all,
        [VictoryTest::Escaped(Escape {
            side: First,
            tag: convoy,
            exits,
            count: 1,
            leaves: true
        })]
    );
}
