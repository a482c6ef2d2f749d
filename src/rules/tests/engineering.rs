//! Minefields and bridges.

use super::*;

fn work(unit: UnitId, job: Job, at: At) -> Command {
    Command::Work {
        unit,
        job,
        at: hex(at),
    }
}

/// Blue has mined the third hex of a lane at whose head that unit stands.
fn mined_lane(unit: &str) -> Field {
    Field::lane(". . . . . . .")
        .rule(OptionalRule::Engineering)
        .mines(Second, [(0, 2)])
        .ours(unit, (0, 0))
}

fn known_mines(play: &Play) -> usize {
    play.view().minefields().count()
}

#[test]
fn hidden_mines_stop_a_unit_take_two_points_and_are_then_known() {
    let mut play = mined_lane("tank").ours("tank", (0, 1)).start();
    assert_eq!((known_mines(&play), play.rows()), (0, vec![2, 3, 4, 5]));
    let events = play.ok(go(our(1), (0, 5)));
    let at = hex((0, 2));
    assert!(events.contains(&Event::MinesFound { side: First, at }));
    assert_eq!((play.unit(our(1)).hex, play.strength(our(1))), (at, 8));
    assert!(play.unit(our(1)).activity.done_firing);
    assert_eq!((known_mines(&play), play.rows()), (1, vec![1]));
}

#[test]
fn mines_spare_engineers_a_last_point_aircraft_and_those_who_laid_them() {
    let after = |field: Field| {
        let play = field.start().after(go(our(0), (0, 3)));
        (play.unit(our(0)).hex.row(), play.strength(our(0)))
    };
    assert_eq!(after(mined_lane("sappers")), (2, 10));
    assert_eq!(after(mined_lane("tank").strength(2)), (2, 1));
    assert_eq!(after(mined_lane("fighter")), (3, 10));
    let own = mined_lane("tank").mines(Second, []).mines(First, [(0, 2)]);
    assert_eq!(after(own), (3, 10));
    let off = mined_lane("tank").with(|scenario| scenario.rules = RuleSet::default());
    assert_eq!(after(off), (3, 10));
}

#[test]
fn troops_that_land_on_mines_strike_them() {
    let field = mined_lane("tank").tile((1, 2), "o").pools(0);
    let mut play = field.ours("rifles", (1, 2)).aboard("barge").start();
    play.ok(Command::Land {
        unit: our(1),
        to: hex((0, 2)),
    });
    assert_eq!(play.strength(our(1)), 8);
}

#[test]
fn engineers_and_recon_find_the_mines_next_to_them() {
    let found = |unit| known_mines(&mined_lane(unit).start().after(go(our(0), (0, 1))));
    assert_eq!(
        ["sappers", "pontoons", "scout", "tank"].map(found),
        [1, 1, 1, 0]
    );
}

#[test]
fn engineers_clear_found_mines_and_a_refusal_does_not_show_hidden_ones() {
    let clear = |at| work(our(0), Job::ClearMines, at);
    let mut play = mined_lane("sappers").start();
    assert_eq!(play.refusal(clear((0, 2))), play.refusal(clear((0, 3))));
    play.ok(go(our(0), (0, 1)));
    play.ok(clear((0, 2)));
    play.wait(1);
    assert_eq!((known_mines(&play), play.rows()), (0, vec![0, 2, 3, 4]));
    let scout = mined_lane("scout").start().after(go(our(0), (0, 1)));
    assert_eq!(scout.refusal(clear((0, 2))), Refusal::NeedsEngineers);
}

#[test]
fn mines_are_laid_unseen_under_engineers_who_have_not_moved() {
    let field = Field::duel("sappers", "tank").rule(OptionalRule::Engineering);
    let mut play = field.start();
    let lay = |at| work(our(0), Job::LayMines, at);
    assert_eq!(play.refusal(lay((4, 2))), Refusal::NoWork);
    let moved = play.clone().after(go(our(0), (4, 2)));
    assert_eq!(moved.refusal(lay((4, 2))), Refusal::AlreadyActed);
    let events = play.ok(lay(NORTH));
    let enemy = play.0.view(Second);
    assert!(events.iter().all(|event| event.seen_by(enemy).is_none()));
    assert_eq!((known_mines(&play), enemy.minefields().count()), (1, 0));
    assert_eq!(play.stores(our(0)).0, 5);
}

#[test]
fn a_side_is_not_told_that_its_mines_have_been_found() {
    let before = mined_lane("scout").start();
    let after = before.clone().after(go(our(0), (0, 1)));
    assert!((before.0.view(Second).minefields()).eq(after.0.view(Second).minefields()));
}

#[test]
fn where_the_enemy_has_mines_no_move_by_land_can_be_taken_back() {
    let can_undo = |unit, mines: &[At]| {
        let field = mined_lane(unit).mines(Second, mines.iter().copied());
        let play = field.start().unfogged();
        let mut journal = Journal::resume(play.0, Vec::new());
        journal.apply(go(our(0), (0, 1))).unwrap();
        journal.can_undo()
    };
    assert!(can_undo("tank", &[]) && can_undo("fighter", &[(9, 9)]));
    assert!(!can_undo("tank", &[(9, 9)]));
}

fn bridge(unit: &str) -> Field {
    Field::lane(". . .+ . . . .")
        .rule(OptionalRule::Engineering)
        .ours("tank", (0, 0))
        .ours(unit, (0, 1))
}

#[test]
fn a_blown_bridge_is_a_river_for_both_sides_until_engineers_rebuild_it() {
    let mut play = bridge("sappers").start();
    let rebuild = work(our(1), Job::RebuildBridge, (0, 2));
    assert_eq!(play.refusal(rebuild.clone()), Refusal::NoWork);
    let events = play.ok(work(our(1), Job::BlowBridge, (0, 2)));
    assert!(play.rows().is_empty());
    let enemy = play.0.view(Second);
    assert!(enemy.map()[hex((0, 2))].is_unbridged_river());
    let heard = Event::Worked {
        unit: None,
        job: Job::BlowBridge,
        at: hex((0, 2)),
    };
    assert_eq!(events[0].seen_by(enemy), Some(heard));
    play.wait(1);
    assert_eq!(play.after(rebuild).rows(), [2, 3, 4, 5]);
}

#[test]
fn other_infantry_can_blow_a_bridge_but_needs_its_whole_turn_and_cannot_rebuild_it() {
    let blow = work(our(1), Job::BlowBridge, (0, 2));
    let after_moving = |unit| bridge(unit).start().after(go(our(1), (0, 3)));
    assert!(after_moving("sappers").allows(blow.clone()));
    assert_eq!(
        after_moving("rifles").refusal(blow.clone()),
        Refusal::AlreadyActed
    );
    assert_eq!(
        bridge("tank").start().refusal(blow.clone()),
        Refusal::NeedsEngineers
    );
    let mut play = bridge("rifles").start().after(blow);
    play.wait(1);
    let rebuild = work(our(1), Job::RebuildBridge, (0, 2));
    assert_eq!(play.refusal(rebuild), Refusal::NeedsEngineers);
}

#[test]
fn a_bridge_cannot_be_blown_under_a_unit_in_a_town_or_without_the_rule() {
    let refusal = |field: Field| field.start().refusal(work(our(1), Job::BlowBridge, (0, 2)));
    assert_eq!(
        refusal(bridge("sappers").theirs("tank", (0, 2))),
        Refusal::NoWork
    );
    assert_eq!(
        refusal(bridge("sappers").town((0, 2), "c+", "red")),
        Refusal::NoWork
    );
    let off = bridge("sappers").with(|scenario| scenario.rules = RuleSet::default());
    assert_eq!(refusal(off), Refusal::RuleNotInUse);
}
