//! Each level pursues its goals and spoils the enemy's, on maps that have no objectives.

use super::*;
use crate::domain::*;

fn given(field: Field, side: Side, rank: Rank, kind: TaskKind) -> Field {
    field.goal(goal(side, rank, [(kind, None)]))
}

fn ours(field: Field, kind: TaskKind) -> Field {
    given(field, First, Rank::Primary, kind)
}

/// The second side attacks, with this goal.
fn theirs(field: Field, kind: TaskKind) -> Field {
    given(field, Second, Rank::Primary, kind)
        .with(|scenario| scenario.victory = Victory::by_goals(Second, None))
}

fn tag() -> Tag {
    Tag::new("named")
}

fn take(at: At) -> TaskKind {
    TaskKind::Take {
        towns: vec![hex(at)],
        count: 1,
    }
}

fn exit(tag: Option<Tag>, at: At, count: u16) -> TaskKind {
    TaskKind::Exit {
        tag,
        exits: vec![hex(at)],
        count,
    }
}

#[track_caller]
fn assert_each_level_wins(field: &Field, against: Skill) {
    for skill in LEVELS {
        let play = fought_out(field.clone(), [skill, against]);
        assert_eq!(play.0.verdict().unwrap().winner, Some(First), "{skill}");
    }
}

#[test]
fn a_named_town_is_taken() {
    let field = Field::open().town(FAR, "c", "blue").ours("rifles", (0, 9));
    assert_each_level_wins(&ours(field, take(FAR)), Skill::Idle);
}

#[test]
fn a_town_to_be_held_or_denied_gets_a_garrison() {
    let field = Field::open()
        .town(CENTRE, "c", "red")
        .ours("rifles", NORTH)
        .theirs("tank", (6, 3));
    let hold = TaskKind::Hold {
        towns: vec![hex(CENTRE)],
        count: 1,
    };
    for field in [ours(field.clone(), hold), theirs(field, take(CENTRE))] {
        for (skill, _, play) in each_level(&field.start()) {
            assert_eq!(play.unit(our(0)).hex, hex(CENTRE), "{skill}");
        }
    }
}

#[test]
fn units_leave_by_an_exit_that_is_held_against_them() {
    let field = Field::open()
        .ours("tank", (0, 2))
        .tagged("named")
        .ours("tank", (0, 6))
        .tagged("named");
    let field = field.ours("heavy-tank", (1, 4)).theirs("rifles", FAR);
    for (tag, count) in [(Some(tag()), 2), (None, 3)] {
        assert_each_level_wins(&ours(field.clone(), exit(tag, FAR, count)), Skill::Idle);
    }
}

#[test]
fn troops_afloat_leave_by_an_exit_at_sea() {
    let field = Field::sea().ours("rifles", (0, 4)).aboard("barge");
    assert_each_level_wins(&ours(field, exit(None, FAR, 1)), Skill::Idle);
}

#[test]
fn a_rearguard_holds_on_and_then_leaves() {
    let field = Field::open()
        .town(CENTRE, "c", "red")
        .ours("rifles", CENTRE)
        .ours("rifles", NORTH);
    let field = ours(
        field,
        TaskKind::Hold {
            towns: vec![hex(CENTRE)],
            count: 1,
        },
    );
    let field = ours(field, exit(None, (0, 4), 2)).with(|scenario| {
        scenario.victory = Victory::by_goals(Second, None);
        scenario.goals[0].tasks[0].deadline = Some(Turn::clamped(5));
    });
    for (skill, _, play) in each_level(&field.clone().start()) {
        assert!(play.unit(our(1)).hex.distance(hex(CENTRE)) <= 2, "{skill}");
    }
    assert_each_level_wins(&field, Skill::Idle);
}

#[test]
fn a_named_enemy_is_found_and_destroyed() {
    let field = Field::open()
        .ours("heavy-tank", (0, 0))
        .ours("scout", (1, 0))
        .theirs("truck", (11, 8))
        .strength(4)
        .tagged("named");
    assert_each_level_wins(
        &ours(
            field.clone(),
            TaskKind::Destroy {
                tag: tag(),
                count: 1,
            },
        ),
        Skill::Idle,
    );
    assert_each_level_wins(
        &theirs(
            field,
            TaskKind::Protect {
                tag: tag(),
                may_lose: 0,
            },
        ),
        Skill::Idle,
    );
}

#[test]
fn a_unit_to_be_protected_keeps_away_from_the_enemy() {
    let field = Field::open()
        .ours("tank", CENTRE)
        .tagged("named")
        .ours("rifles", (5, 4))
        .theirs("heavy-tank", (6, 4));
    let protect = TaskKind::Protect {
        tag: tag(),
        may_lose: 0,
    };
    let destroy = TaskKind::Destroy {
        tag: tag(),
        count: 1,
    };
    for field in [ours(field.clone(), protect), theirs(field, destroy)] {
        for (skill, _, play) in each_level(&field.start()) {
            assert!(play.unit(our(0)).hex.distance(hex((6, 4))) > 5, "{skill}");
        }
    }
}

#[test]
fn a_garrison_waits_and_is_relieved() {
    let field = Field::open()
        .ours("rifles", FAR)
        .tagged("named")
        .ours("rifles", (0, 8));
    let field = ours(field, TaskKind::Relieve { tag: tag() });
    for skill in LEVELS {
        let play = fought_out(field.clone(), [skill, Skill::Idle]);
        assert_eq!(play.0.verdict().unwrap().winner, Some(First), "{skill}");
        assert_eq!(play.unit(our(0)).hex, hex(FAR), "{skill}");
    }
}

#[test]
fn the_garrison_that_the_enemy_is_to_relieve_is_hemmed_in() {
    let field = Field::open()
        .ours("scout", (0, 4))
        .ours("rifles", (0, 5))
        .theirs("post", (5, 4))
        .dug_in(5)
        .tagged("named");
    for (skill, _, play) in each_level(&theirs(field, TaskKind::Relieve { tag: tag() }).start()) {
        assert!(play.unit(our(1)).hex.distance(hex((5, 4))) <= 3, "{skill}");
    }
}

#[test]
fn the_enemys_exit_is_blocked() {
    let field = theirs(Field::open().ours("rifles", (2, 4)), exit(None, (0, 4), 1));
    for (skill, _, play) in each_level(&field.start()) {
        assert_eq!(play.unit(our(0)).hex, hex((0, 4)), "{skill}");
    }
}

#[test]
fn with_no_loss_to_spare_weak_units_are_risked_less() {
    let assaults = |skill, limit: &dyn Fn(Field) -> Field| {
        let strengths = (1..=4).flat_map(|own| (1..=4).map(move |enemy| (own, enemy)));
        let attacks = strengths.filter(|&(own, enemy)| {
            let field = Field::open()
                .objective(CENTRE, "blue")
                .ours("tank", NORTH)
                .strength(own);
            let field = limit(field.theirs("tank", CENTRE).strength(enemy));
            !attackers(&turn(skill, field.start()).0).is_empty()
        });
        attacks.count()
    };
    for skill in LEVELS {
        let limited = assaults(skill, &|field| {
            ours(field, TaskKind::LimitLosses { may_lose: 0 })
        });
        assert!(limited < assaults(skill, &|field| field), "{skill}");
    }
}

#[test]
fn a_secondary_goal_gets_a_detachment_and_no_more() {
    let aside = (4, 11);
    let field = Field::open()
        .town(FAR, "c", "blue")
        .town(aside, "c", "blue");
    let field = (0..12).fold(field, |field, row| field.ours("rifles", (0, row)));
    let field = given(ours(field, take(FAR)), First, Rank::Secondary, take(aside));
    for skill in LEVELS {
        let play = fought_out(field.clone(), [skill, Skill::Idle]);
        assert_eq!(play.0.verdict().unwrap().winner, Some(First), "{skill}");
        assert_eq!(
            play.view().town(hex(aside)).unwrap().side,
            Some(First),
            "{skill}"
        );
        assert!(play.0.turn().get() <= 5, "{skill}");
    }
}

#[test]
fn the_best_answer_is_given_and_the_units_that_it_brings_are_placed() {
    let tank = ScenarioUnit::new(
        Formation::new(kit("tank"), nation("red")),
        Arrival::Reserve(Turn::FIRST),
    );
    let answers = [
        vec![Effect::Gain(Prestige(50))],
        vec![Effect::Reinforce(vec![tank])],
    ];
    let field = Field::open().town(CENTRE, "c", "red").event(question(
        First,
        Occasion::Turn(Turn::FIRST),
        answers,
    ));
    for (skill, commands, play) in each_level(&field.start()) {
        assert_eq!(commands[0], Command::Answer { answer: 1 }, "{skill}");
        assert!(
            play.view()
                .own_units()
                .any(|unit| unit.class() == Class::Tank),
            "{skill}"
        );
    }
}
