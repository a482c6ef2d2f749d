//! Each kind of task, their combinations, and how goals decide a battle.

use super::*;
use GoalStatus::{Failed, Met, Open};

const TOWN: At = (4, 6);

fn tag(name: &str) -> Tag {
    Tag::new(name)
}

fn take() -> TaskKind {
    TaskKind::Take {
        towns: vec![hex(TOWN)],
        count: 1,
    }
}

fn exit(name: Option<&str>, count: u16) -> TaskKind {
    TaskKind::Exit {
        tag: name.map(tag),
        exits: vec![hex(CENTRE)],
        count,
    }
}

/// Red has two tagged tanks and some riflemen near a town of blue's.
fn field() -> Field {
    Field::open()
        .objective(TOWN, "blue")
        .ours("tank", NORTH)
        .tagged("armour")
        .ours("tank", SOUTH)
        .tagged("armour")
        .ours("rifles", (3, 4))
}

fn status(play: &Play) -> GoalStatus {
    play.0.state.goals[0].status
}

fn result(play: &Play) -> Option<(Side, Grade, u16)> {
    let verdict = play.0.verdict()?;
    Some((verdict.winner?, verdict.grade, play.0.turn().get()))
}

#[test]
fn a_town_must_be_taken_by_the_deadline_and_early_for_a_major_victory() {
    let after = |turns| {
        let field = field().goal(goal(First, Rank::Primary, [(take(), Some(3))]));
        let major_by = Turn::new(2);
        let mut play = field
            .with(|scenario| scenario.victory.major_by = major_by)
            .start();
        play.wait(turns);
        let _ = play.0.apply(&go(our(0), TOWN));
        result(&play)
    };
    assert_eq!(after(1), Some((First, Grade::Major, 2)));
    assert_eq!(after(2), Some((First, Grade::Minor, 3)));
    assert_eq!(after(3), Some((Second, Grade::Major, 3)));
}

#[test]
fn a_held_town_wins_at_the_deadline_and_a_lost_one_may_be_retaken_for_a_turn() {
    let hold = TaskKind::Hold {
        towns: vec![hex(TOWN)],
        count: 1,
    };
    let field = field().theirs("tank", (4, 9)).ours("scout", (6, 6));
    let start = field
        .goal(goal(Second, Rank::Primary, [(hold, Some(2))]))
        .start();
    let raided = start.after(go(our(3), TOWN)).after(go(our(3), (6, 5)));
    let raided = raided.after(Command::EndTurn);
    assert_eq!(status(&raided), Open);
    let lost = raided.clone().after(Command::EndTurn);
    assert_eq!(result(&lost), Some((First, Grade::Major, 1)));
    let mut retaken = raided.after(go(their(0), TOWN)).after(Command::EndTurn);
    retaken.wait(1);
    assert_eq!(result(&retaken), Some((Second, Grade::Major, 2)));
}

#[test]
fn only_the_named_units_leave_by_an_exit() {
    let field = field().goal(goal(
        First,
        Rank::Primary,
        [(exit(Some("armour"), 2), None)],
    ));
    let mut play = field.start();
    assert!(
        play.clone()
            .after(go(our(2), CENTRE))
            .find(our(2))
            .is_some()
    );
    assert_eq!(
        fate(&play.ok(go(our(0), CENTRE)), our(0)),
        Some(Fate::Escaped)
    );
    let (goal, task) = play.view().open_tasks().next().unwrap();
    assert_eq!(
        play.view().tally(goal, task),
        Some(Tally { now: 1, mark: 2 })
    );
    let disbanded = play.clone().after(Command::Disband { unit: our(1) });
    assert_eq!(result(&disbanded), Some((Second, Grade::Major, 1)));
    assert_eq!(
        result(&play.after(go(our(1), CENTRE))),
        Some((First, Grade::Major, 1))
    );
}

#[test]
fn with_no_tag_any_but_aircraft_leave() {
    let field = field().ours("fighter", NORTH);
    let play = field
        .goal(goal(First, Rank::Primary, [(exit(None, 1), None)]))
        .start();
    let play = play.after(go(our(3), CENTRE));
    assert_eq!(status(&play), Open);
    assert_eq!(status(&play.after(go(our(2), CENTRE))), Met);
}

#[test]
fn destroying_and_protecting_count_the_tagged_units_lost() {
    let statuses = |side, kind| {
        let mut play = field()
            .goal(goal(side, Rank::Primary, [(kind, None)]))
            .start();
        [2, 0, 1].map(|number| {
            play.ok(Command::Disband { unit: our(number) });
            status(&play)
        })
    };
    let tag = tag("armour");
    let destroy = TaskKind::Destroy {
        tag: tag.clone(),
        count: 2,
    };
    assert_eq!(statuses(Second, destroy), [Open, Open, Met]);
    let protect = TaskKind::Protect { tag, may_lose: 1 };
    assert_eq!(statuses(First, protect), [Open, Open, Failed]);
    let limit = TaskKind::LimitLosses { may_lose: 2 };
    assert_eq!(statuses(First, limit), [Open, Open, Failed]);
}

#[test]
fn a_garrison_is_relieved_by_a_land_unit_that_comes_from_outside() {
    let relieve = TaskKind::Relieve { tag: tag("armour") };
    let field = field().ours("fighter", (9, 4));
    let play = field
        .goal(goal(First, Rank::Primary, [(relieve, None)]))
        .start();
    let play = play.after(go(our(0), CENTRE)).after(go(our(3), NORTH));
    assert_eq!(status(&play), Open);
    let trapped = play.clone().edit(our(2), |unit| unit.isolation = 1);
    assert_eq!(status(&trapped.after(go(our(2), NORTH))), Open);
    assert_eq!(status(&play.after(go(our(2), NORTH))), Met);
}

#[test]
fn a_limit_that_is_kept_does_not_hold_up_a_victory_and_alone_wins_only_at_the_end() {
    let limit = (TaskKind::LimitLosses { may_lose: 0 }, None);
    let both = goal(First, Rank::Primary, [(take(), None), limit.clone()]);
    let play = field().goal(both).start().after(go(our(0), TOWN));
    assert_eq!(
        (result(&play), status(&play)),
        (Some((First, Grade::Major, 1)), Met)
    );
    let mut play = field().goal(goal(First, Rank::Primary, [limit])).start();
    play.wait(10);
    assert_eq!(result(&play), Some((First, Grade::Major, 10)));
}

#[test]
fn any_needs_one_task_and_all_remembers_those_that_were_done() {
    let start = |needs| {
        let tasks = [(take(), Some(1)), (exit(None, 1), None)];
        let goal = Goal {
            needs,
            ..goal(First, Rank::Secondary, tasks)
        };
        field().goal(goal).start()
    };
    let mut late = start(Needs::Any);
    late.wait(1);
    assert_eq!(status(&late), Open);
    assert_eq!(status(&late.after(go(our(0), CENTRE))), Met);
    let mut late = start(Needs::All);
    late.wait(1);
    assert_eq!(status(&late), Failed);
    let mut timely = start(Needs::All).after(go(our(1), TOWN));
    timely.wait(2);
    assert_eq!(status(&timely), Open);
    assert_eq!(status(&timely.after(go(our(0), CENTRE))), Met);
}

#[test]
fn a_secondary_goal_pays_once_decides_nothing_and_is_kept_from_the_enemy() {
    let gift = Formation::new(kit("heavy-tank"), nation("red"));
    let gift = ScenarioUnit::new(gift, Arrival::Reserve(Turn::FIRST));
    let goal = Goal {
        reward: vec![
            Effect::Gain(Prestige(250)),
            Effect::Reinforce(vec![gift]),
            Effect::Leader,
        ],
        ..goal(First, Rank::Secondary, [(take(), None)])
    };
    let mut play = field().stars(2).goal(goal).start();
    let events = play.ok(go(our(0), TOWN));
    let enemy = play.0.view(Second);
    let mut told = events.iter().filter_map(|event| event.seen_by(enemy));
    assert!(!told.any(|event| matches!(event, Event::GoalChanged { .. })));
    assert_eq!(enemy.goals().count(), 0);
    play.wait(1);
    assert_eq!((play.prestige(First), result(&play)), (100 + 250, None));
    assert_eq!(play.view().ready_reserves().count(), 1);
    assert!(play.unit(our(2)).formation.leader.is_some());
}

#[test]
fn a_standing_secondary_goal_pays_when_its_side_wins_early() {
    let careful = Goal {
        id: GoalId::new("careful"),
        reward: vec![Effect::Gain(Prestige(7))],
        ..goal(
            First,
            Rank::Secondary,
            [(TaskKind::LimitLosses { may_lose: 0 }, None)],
        )
    };
    let field = field()
        .goal(careful)
        .goal(goal(First, Rank::Primary, [(take(), None)]));
    assert_eq!(field.start().after(go(our(0), TOWN)).prestige(First), 107);
}
