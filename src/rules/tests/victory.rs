//! How battles end.

use super::*;
use Grade::{Major, Minor};

/// Red attacks two of three objectives, each next to one of its tanks; blue's tank is by the third.
fn offensive(minor_objectives: Option<u16>) -> Play {
    let plan = Offensive {
        attacker: First,
        major_by: Turn::clamped(6),
        last_turn: Turn::clamped(10),
        minor_objectives,
        objectives: 3,
        attacker_starts_with: 1,
        defender_starts_with: 2,
    };
    let field = Field::open()
        .objective((0, 1), "blue")
        .objective((4, 1), "blue")
        .objective((8, 1), "red");
    let field = field
        .ours("tank", (0, 0))
        .ours("tank", (4, 0))
        .theirs("tank", (8, 0));
    field
        .with(|scenario| scenario.victory = plan.into())
        .start()
}

fn result(play: &Play) -> Option<(Option<Side>, Grade)> {
    play.0
        .verdict()
        .map(|verdict| (verdict.winner, verdict.grade))
}

#[test]
fn taking_every_objective_wins_at_once_and_is_major_if_in_time() {
    for (turn, grade) in [(1, Major), (6, Major), (7, Minor), (10, Minor)] {
        let mut play = offensive(None).after(go(our(0), (0, 1)));
        play.wait(turn - 1);
        assert_eq!(result(&play), None);
        let events = play.ok(go(our(1), (4, 1)));
        assert_eq!(
            events.last(),
            Some(&Event::Ended(Verdict::won(First, grade))),
            "turn {turn}"
        );
        assert_eq!(play.refusal(Command::EndTurn), Refusal::BattleOver);
    }
}

#[test]
fn when_time_is_up_the_objectives_held_decide() {
    for (needed, takes_one, winner, grade) in [
        (None, false, Second, Major),
        (None, true, Second, Minor),
        (Some(2), true, First, Minor),
        (Some(2), false, Second, Major),
    ] {
        let mut play = offensive(needed);
        if takes_one {
            play.ok(go(our(0), (0, 1)));
        }
        play.wait(9);
        play.ok(Command::EndTurn);
        assert_eq!(result(&play), None, "the second side has its last turn too");
        play.ok(Command::EndTurn);
        assert_eq!(
            (result(&play), play.0.turn().get()),
            (Some((Some(winner), grade)), 10)
        );
    }
}

#[test]
fn an_attacker_that_loses_all_its_objectives_has_lost() {
    let play = offensive(None)
        .after(Command::EndTurn)
        .after(go(their(0), (8, 1)));
    assert_eq!(result(&play), Some((Some(Second), Major)));
}

#[test]
fn a_side_with_no_units_left_or_due_has_lost() {
    let field = Field::duel("tank", "tank").without_outposts();
    let disbanded = |field: Field| result(&field.start().after(Command::Disband { unit: our(0) }));
    let due = |turn| {
        field.clone().post(
            First,
            "tank",
            Arrival::Marches(Turn::clamped(turn), hex((0, 0))),
        )
    };
    assert_eq!(disbanded(due(10)), None);
    assert_eq!(
        [disbanded(due(11)), disbanded(field)],
        [Some((Some(Second), Major)); 2]
    );
}

#[test]
fn two_last_units_that_destroy_each_other_draw() {
    let field = Field::open()
        .ours("tank", NORTH)
        .strength(1)
        .theirs("tank", CENTRE)
        .strength(1);
    let fought = field
        .without_outposts()
        .seeds(100)
        .map(|play| play.after(attack(our(0), their(0))));
    let both_dead =
        fought.filter(|play| play.find(our(0)).is_none() && play.find(their(0)).is_none());
    let results: Vec<_> = both_dead.map(|play| result(&play).unwrap().0).collect();
    assert!(!results.is_empty() && results.iter().all(Option::is_none));
}

fn won_by(field: Field, all: Vec<VictoryTest>, any: Vec<VictoryTest>) -> Field {
    let verdict = Verdict::won(First, Major);
    field.with(|scenario| {
        scenario
            .victory
            .conditions
            .push(Condition { all, any, verdict })
    })
}

#[test]
fn a_condition_may_ask_for_any_one_of_several_hexes_or_only_at_the_end() {
    let field = Field::open()
        .town(CENTRE, "c", "blue")
        .town((9, 9), "c", "blue")
        .ours("tank", NORTH);
    let field = won_by(
        field,
        vec![],
        [CENTRE, (9, 9)]
            .map(|at| VictoryTest::HoldsHex(First, hex(at)))
            .to_vec(),
    );
    assert_eq!(
        result(&field.clone().start().after(go(our(0), SOUTH))),
        None
    );
    assert_eq!(
        result(&field.clone().start().after(go(our(0), CENTRE))),
        Some((Some(First), Major))
    );
    let mut play = field
        .with(|scenario| scenario.victory.only_at_end = true)
        .start()
        .after(go(our(0), CENTRE));
    play.wait(10);
    assert_eq!(result(&play), Some((Some(First), Major)));
}

#[test]
fn marked_units_may_have_to_be_destroyed_or_preserved() {
    let field = Field::open()
        .ours("tank", NORTH)
        .tagged("ours")
        .theirs("tank", CENTRE)
        .tagged("theirs");
    let tests = vec![
        VictoryTest::Destroyed(First, Tag::new("theirs")),
        VictoryTest::Preserved(First, Tag::new("ours")),
    ];
    let play = won_by(field, tests, vec![]).start();
    let their_end = |play: Play| {
        result(
            &play
                .after(Command::EndTurn)
                .after(Command::Disband { unit: their(0) }),
        )
    };
    assert_eq!(their_end(play.clone()), Some((Some(First), Major)));
    assert_eq!(
        their_end(play.after(Command::Disband { unit: our(0) })),
        None
    );
}

fn counting_absent_units(field: Field, counts: bool) -> Play {
    field
        .with(|scenario| scenario.victory.counts_absent_units = counts)
        .start()
}

#[test]
fn a_marked_unit_that_is_yet_to_arrive_is_not_destroyed() {
    let arrival = Arrival::Marches(Turn::clamped(2), hex(CENTRE));
    let field = Field::open().post(Second, "tank", arrival).tagged("convoy");
    let destroyed = VictoryTest::Destroyed(First, Tag::new("convoy"));
    let field = won_by(field, vec![destroyed], vec![]);
    let mut play = counting_absent_units(field.clone(), true);
    play.wait(1);
    play.ok(Command::EndTurn);
    assert_eq!(result(&play), None);
    play.ok(Command::Disband { unit: their(0) });
    assert_eq!(result(&play), Some((Some(First), Major)));

    let older = counting_absent_units(field, false).after(Command::EndTurn);
    assert_eq!(result(&older), Some((Some(First), Major)));
}

#[test]
fn a_marked_unit_that_has_left_by_an_exit_is_preserved_and_not_destroyed() {
    let convoy = Tag::new("convoy");
    let exit = VictoryTest::Escaped(Escape {
        side: First,
        tag: convoy.clone(),
        exits: vec![hex(CENTRE)],
        count: 1,
        leaves: true,
    });
    let field = Field::open().ours("tank", NORTH).tagged("convoy");
    let is_met = |test: &VictoryTest, counts| {
        let field = won_by(field.clone(), vec![exit.clone(), test.clone()], vec![]);
        result(&counting_absent_units(field, counts).after(go(our(0), CENTRE))).is_some()
    };
    let tests = [
        VictoryTest::Preserved(First, convoy.clone()),
        VictoryTest::Destroyed(Second, convoy),
    ];
    assert_eq!(
        tests.each_ref().map(|test| is_met(test, true)),
        [true, false]
    );
    assert_eq!(
        tests.each_ref().map(|test| is_met(test, false)),
        [false, true]
    );
}

#[test]
fn marked_units_may_have_to_leave_by_an_exit() {
    let escape = Escape {
        side: First,
        tag: Tag::new("convoy"),
        exits: vec![hex(CENTRE)],
        count: 2,
        leaves: true,
    };
    let field = Field::open()
        .ours("tank", NORTH)
        .tagged("convoy")
        .ours("tank", SOUTH)
        .tagged("convoy");
    let mut play = won_by(
        field.ours("tank", (3, 4)),
        vec![VictoryTest::Escaped(escape)],
        vec![],
    )
    .start();
    assert_eq!(fate(&play.clone().ok(go(our(2), CENTRE)), our(2)), None);
    assert_eq!(
        fate(&play.ok(go(our(0), CENTRE)), our(0)),
        Some(Fate::Escaped)
    );
    assert_eq!(result(&play), None);
    assert_eq!(
        result(&play.after(go(our(1), CENTRE))),
        Some((Some(First), Major))
    );
}

#[test]
fn a_sides_value_is_cost_by_strength_over_ten() {
    let play = Field::duel("tank", "at-gun")
        .strength(3)
        .without_outposts()
        .start();
    assert_eq!([play.0.value(First), play.0.value(Second)], [200.0, 21.0]);
}
