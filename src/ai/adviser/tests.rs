//! Advice is allowed, honest and blind to what is hidden.

use super::*;
use crate::{
    ai::{Skill, play_turn},
    domain::*,
    pack::{Pack, PackSource},
    rules::{Battle, Event, tests::*},
};
use std::sync::Arc;

const FAR: At = (12, 4);

fn advice(play: &Play) -> Advice {
    advise(play.view()).unwrap()
}

#[track_caller]
fn assert_advises(play: &Play, command: Command, words: &str) {
    let advice = advice(play);
    assert_eq!(advice.command, command, "{}", advice.reason);
    assert!(advice.reason.contains(words), "{}", advice.reason);
}

#[test]
fn an_attack_comes_with_the_forecasts_losses() {
    let play = Field::duel("heavy-tank", "howitzer")
        .objective(FAR, "blue")
        .start();
    let odds = play.view().forecast(play.unit(our(0)), play.unit(their(0)));
    let [theirs, ours] = [odds.defender.mean(), odds.attacker.mean()];
    let words = format!("lose {theirs:.1} strength, and you {ours:.1}");
    assert!(advice(&play).reason.contains(&words), "{:?}", advice(&play));
}

#[test]
fn guns_are_advised_before_the_assault() {
    let field = Field::duel("sappers", "rifles")
        .dug_in(3)
        .objective(CENTRE, "blue");
    let play = field.ours("howitzer", (4, 2)).start();
    assert_advises(&play, attack(our(1), their(0)), "first, before any assault");
}

#[test]
fn it_takes_a_town_rebuilds_resupplies_and_ends_the_turn() {
    let field = Field::open().objective(FAR, "blue");
    let play = field
        .clone()
        .objective(CENTRE, "blue")
        .ours("rifles", (4, 2))
        .start();
    assert_advises(&play, go(our(0), CENTRE), "an objective, and undefended");

    let play = field
        .clone()
        .purse(500)
        .ours("tank", (0, 4))
        .strength(2)
        .start();
    let with = crate::rules::Replacements::Green;
    assert_advises(
        &play,
        Command::Replace { unit: our(0), with },
        "from strength 2 to 10",
    );

    let play = field.ours("tank", (0, 4)).start().stocked(our(0), 0, 0);
    let resupply = Command::Resupply { unit: our(0) };
    assert_advises(&play, resupply.clone(), "ammunition is down to 0");
    assert_advises(&play.after(resupply), Command::EndTurn, "End the turn");
}

#[test]
fn there_is_none_for_the_side_that_is_waiting() {
    let play = Field::duel("tank", "rifles").start();
    assert_eq!(advise(play.0.view(Side::Second)), None);
}

/// Follows the advice to the end of the turn, and shows `inspect` each piece and what came of it.
fn follow(battle: &mut Battle, mut inspect: impl FnMut(&Battle, &Advice, &[Event])) {
    let side = battle.active_side();
    for _ in 0..300 {
        let before = battle.clone();
        let Some(advice) = advise(before.view(side)) else {
            return;
        };
        let events = battle.apply(&advice.command).unwrap();
        inspect(&before, &advice, &events);
        if advice.command == Command::EndTurn {
            return;
        }
    }
    panic!("the turn does not end");
}

#[test]
fn nothing_hidden_changes_it() {
    let scenario = Arc::new(Scenario::clone(&combined_arms()).with_rules(RuleSet::all()));
    let mut battle = Battle::new(scenario.clone(), 2);
    let mut removed = 0;
    for _ in 0..6 {
        follow(&mut battle, |before, advice, _| {
            let view = before.view(before.active_side());
            let mut other = before.snapshot();
            let count = other.units.len();
            other.units.retain(|unit| view.unit(unit.id).is_some());
            removed += count - other.units.len();
            other.dice.seed += 1;
            other.forces[view.side().enemy()].prestige = Prestige(9999);
            let other = Battle::restore(scenario.clone(), other).unwrap();
            assert_eq!(advise(other.view(view.side())).as_ref(), Some(advice));
        });
    }
    assert!(removed > 0);
}

#[test]
fn following_it_beats_greedy_and_novice_and_its_words_come_true() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    let mut captures = 0;
    for (advised, enemy) in [(Side::First, Skill::Novice), (Side::Second, Skill::Greedy)] {
        let mut battle = Battle::new(pack.scenario("poland").unwrap().clone(), 1);
        while battle.verdict().is_none() {
            if battle.active_side() != advised {
                play_turn(enemy, &mut battle);
                continue;
            }
            follow(&mut battle, |_, Advice { reason, .. }, events| {
                assert!(reason.ends_with('.') && !reason.contains('\n'), "{reason}");
                if reason.contains("undefended") {
                    let settles = |event: &Event| {
                        matches!(event, Event::Captured { .. } | Event::Halted { .. })
                    };
                    assert!(events.iter().any(settles), "{reason}");
                    captures += 1;
                }
            });
        }
        assert_eq!(battle.verdict().unwrap().winner, Some(advised), "{enemy}");
    }
    assert!(captures > 0);
}
