//! That it is fair, repeatable, and remembers.

use super::{whereabouts::Whereabouts, *};
use crate::{
    ai::{Skill, play_turn, play_turn_after, rest_of_turn},
    domain::{Side::*, *},
    rules::{Battle, Command, Journal, KnownBattle, tests::*},
};
use std::sync::Mutex;

const FAR: At = (12, 4);

/// Two armies in contact.
fn skirmish() -> Field {
    let field = Field::duel("tank", "rifles").objective(FAR, "blue");
    let field = field.ours("rifles", (3, 2)).ours("howitzer", (4, 1));
    field.ours("rifles", (2, 4)).theirs("tank", (5, 5))
}

/// The same, as far as the first side can tell.
fn skirmish_with_secrets() -> Field {
    let field = skirmish()
        .theirs("heavy-tank", (8, 4))
        .theirs("howitzer", (7, 6));
    let field = field.post(
        Second,
        "heavy-tank",
        Arrival::Marches(Turn::FIRST, hex((8, 2))),
    );
    field.with(|scenario| {
        scenario.armies[Second].purse = Prestige(5000);
        scenario.armies[Second].income = vec![Prestige(900); 10];
        let mut weather = vec![Weather::default(); 2];
        weather.push(Weather {
            sky: Sky::Snow,
            ground: Ground::Frozen,
        });
        scenario.weather = WeatherPlan::Fixed(weather);
    })
}

fn orders(mut battle: Battle, workers: Workers) -> Vec<Command> {
    let mut seat = Seat::new(&mut battle);
    play(&mut seat, Memory::default(), workers);
    let played = seat.end_turn();
    assert_eq!(played.refused, 0);
    played.commands
}

#[test]
fn a_guess_holds_nothing_that_is_hidden() {
    let guess = |play: Play| KnownBattle::new(play.0.view(First), [].into_iter()).guess([], 1);
    let plain = guess(skirmish().start());
    for play in skirmish_with_secrets().seeds(3) {
        assert!(guess(play) == plain);
    }
}

#[test]
fn neither_what_is_hidden_nor_the_dice_change_the_orders_up_to_the_first_fight() {
    let opening = |play: Play| {
        let mut commands = orders(play.0, Workers::new(1, &|_| {}));
        let first_fight = commands
            .iter()
            .position(|command| matches!(command, Command::Attack { .. }));
        commands.truncate(first_fight.unwrap() + 1);
        commands
    };
    let plain = opening(skirmish().start());
    for play in skirmish_with_secrets().seeds(3) {
        assert_eq!(opening(play), plain);
    }
}

#[test]
fn any_number_of_threads_gives_the_same_orders_and_reports_its_progress() {
    for turns in [3, 10] {
        let field = skirmish().with(|scenario| scenario.last_turn = Turn::clamped(turns));
        let battle = field.start().0;
        let reports = Mutex::new(Vec::new());
        let report = |percent| reports.lock().unwrap().push(percent);
        let alone = orders(battle.clone(), Workers::new(1, &report));
        for threads in [2, 5] {
            assert_eq!(
                orders(battle.clone(), Workers::new(threads, &|_| {})),
                alone
            );
        }
        let reports = reports.into_inner().unwrap();
        assert!(reports.is_sorted() && reports.len() > 10, "{reports:?}");
        assert_eq!(reports.last(), Some(&100));
    }
}

/// An enemy tank drives out of sight, and an enemy gun is never in it.
fn after_a_withdrawal() -> Journal {
    let field = Field::open().objective(FAR, "blue").ours("rifles", CENTRE);
    let field = field.theirs("tank", (6, 4)).theirs("howitzer", (11, 2));
    let mut journal = Journal::new(field.finish(), 1);
    for command in [Command::EndTurn, go(their(0), (9, 4)), Command::EndTurn] {
        journal.apply(command).unwrap();
    }
    journal
}

#[test]
fn an_enemy_that_has_left_its_sight_is_suspected_in_the_fog_nearby() {
    let journal = after_a_withdrawal();
    let view = journal.battle().view(First);
    assert!(view.unit(their(0)).is_none());
    let memory = Memory::recall(journal.battle(), journal.commands());
    let suspects = Whereabouts::new(view, &memory).suspects();
    let [suspect] = &suspects[..] else {
        panic!("{} suspects", suspects.len());
    };
    assert_eq!(suspect.unit.id, their(0));
    assert!(!view.sees(suspect.unit.hex));
    assert_eq!(suspect.unit.hex.distance(hex((6, 4))), 1);
}

#[test]
fn a_history_that_leads_elsewhere_is_not_remembered() {
    let journal = after_a_withdrawal();
    let memory = Memory::recall(journal.battle(), &journal.commands()[..2]);
    assert_eq!(memory, Memory::default());
}

#[test]
fn an_enemy_that_was_seen_to_die_is_not_suspected() {
    let field = Field::duel("heavy-tank", "truck").strength(1);
    let mut journal = Journal::new(field.objective(FAR, "blue").finish(), 1);
    for command in [Command::EndTurn, Command::EndTurn, attack(our(0), their(0))] {
        journal.apply(command).unwrap();
    }
    let memory = Memory::recall(journal.battle(), journal.commands());
    assert_eq!((memory.met(), memory.sightings().count()), (1, 0));
}

#[test]
fn a_turn_that_is_broken_off_goes_on_the_same() {
    let mut journal = Journal::new(skirmish_with_secrets().finish(), 1);
    for _ in 0..3 {
        let mut battle = journal.battle().clone();
        let plan = play_turn_after(Skill::Expert, &mut battle, journal.commands()).commands;
        for (played, command) in plan.iter().enumerate() {
            if played % 3 == 0 {
                assert_eq!(rest_of_turn(Skill::Expert, &journal), plan[played..]);
            }
            journal.apply(command.clone()).unwrap();
        }
        for command in play_turn(Skill::Normal, &mut battle).commands {
            journal.apply(command).unwrap();
        }
    }
}
