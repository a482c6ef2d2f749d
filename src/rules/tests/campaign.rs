//! Carrying an army from battle to battle.

use super::*;
use std::sync::Arc;

/// A first battle, a second that must be won, and a choice after a defeat in the first.
pub fn two_battles() -> CampaignRun {
    let branch = |to: &str, prestige| Branch {
        to: StepId::new(to),
        text: format!("On to {to}"),
        prestige: Prestige(prestige),
        mark: None,
    };
    let battle = |next: &[(&str, Branch)]| StepKind::Battle {
        scenario: ScenarioId::new("field"),
        side: First,
        carries_core: true,
        next: next
            .iter()
            .map(|(word, branch)| (ResultWord::new(word), branch.clone()))
            .collect(),
    };
    let steps = [
        (
            "first",
            battle(&[
                ("major", branch("second", 400)),
                ("defeat", branch("crossroads", 0)),
            ]),
        ),
        ("second", battle(&[("major", branch("end", 0))])),
        (
            "crossroads",
            StepKind::Choice(vec![branch("second", 25), branch("end", 0)]),
        ),
        ("end", StepKind::Ending),
    ];
    let steps = steps.map(|(id, kind)| {
        (
            StepId::new(id),
            Step {
                title: id.into(),
                briefing: String::new(),
                kind,
            },
        )
    });
    CampaignRun::new(Arc::new(Campaign {
        id: CampaignId::new("war"),
        name: "War".into(),
        summary: String::new(),
        prestige: Prestige(50),
        start: StepId::new("first"),
        steps: steps.into(),
        disbands_idle_core: false,
        rules: RuleSet::default(),
        lasting_losses: false,
    }))
}

/// Red has a core tank, core riflemen and an auxiliary gun, and wins by stepping south.
pub(super) fn field() -> Field {
    let field = Field::open()
        .objective(CENTRE, "blue")
        .ours("tank", NORTH)
        .core();
    let verdict = Verdict::won(First, Grade::Major);
    let taken = Condition {
        all: vec![VictoryTest::HoldsAll(First)],
        any: Vec::new(),
        verdict,
    };
    field
        .ours("rifles", (0, 0))
        .core()
        .ours("at-gun", (0, 1))
        .with(|scenario| scenario.victory.conditions.push(taken))
}

pub(super) fn begin(run: &mut CampaignRun, field: Field) -> Play {
    Play(Battle::new(
        Arc::new(run.prepare_battle(&field.finish())),
        1,
    ))
}

pub(super) fn win(run: &mut CampaignRun, play: Play) -> Debriefing {
    run.conclude(&play.after(go(our(0), CENTRE)).0).unwrap()
}

fn lose(run: &mut CampaignRun, mut play: Play) -> Debriefing {
    play.wait(10);
    run.conclude(&play.0).unwrap()
}

pub(super) fn veteran(id: &str, stars: u8) -> Formation {
    Formation {
        name: format!("Old {id}").into(),
        experience: Stars::clamped(stars).into(),
        core: true,
        ..Formation::new(kit(id), nation("red"))
    }
}

fn engagement(kills: u32, strength: u8) -> Engagement {
    Engagement {
        battle: "Field".into(),
        result: ResultWord::new("major"),
        kills,
        strength: Strength::clamped(strength),
    }
}

pub(super) fn with_core(core: Vec<Formation>) -> CampaignRun {
    CampaignRun {
        core,
        step: StepId::new("second"),
        ..two_battles()
    }
}

fn names<'a>(formations: impl IntoIterator<Item = &'a Formation>) -> Vec<&'a str> {
    formations
        .into_iter()
        .map(|formation| &*formation.name)
        .collect()
}

fn on_the_map(play: &Play) -> Vec<&str> {
    names(play.view().own_units().map(|unit| &unit.formation))
}

#[test]
fn core_units_carry_name_experience_and_kills_and_auxiliaries_stay_behind() {
    let mut run = two_battles();
    let play = begin(&mut run, field()).edit(our(0), |unit| {
        unit.formation = Formation {
            kills: 17,
            ..veteran("heavy-tank", 3)
        }
    });
    assert_eq!((play.prestige(First), run.conclude(&play.0)), (50, None));
    win(&mut run, play);
    assert_eq!(
        (run.step.as_str(), names(&run.core)),
        ("second", vec!["Old heavy-tank", "rifles"])
    );
    let play = begin(&mut run, field());
    assert_eq!(
        play.unit(our(0)).formation,
        Formation {
            kills: 17,
            engagements: [engagement(17, 10)].into(),
            ..veteran("heavy-tank", 3)
        }
    );
    assert_eq!(run.core, []);
}

#[test]
fn survivors_are_refitted_free_with_men_of_half_their_experience() {
    let refitted = |strength| {
        let mut run = two_battles();
        let worn = Formation {
            strength: Strength::clamped(strength),
            ..veteran("tank", 3)
        };
        let play = begin(&mut run, field()).edit(our(0), |unit| unit.formation = worn);
        win(&mut run, play);
        (run.core[0].strength.get(), run.core[0].experience.get())
    };
    assert_eq!([4, 10, 12].map(refitted), [(10, 210), (10, 300), (12, 300)]);
}

#[test]
fn a_fast_win_pays_more_than_stalling_for_income() {
    let purse = |turns| {
        let mut run = two_battles();
        let mut play = begin(
            &mut run,
            field().army(|army| army.income = vec![Prestige(60); 10]),
        );
        play.wait(turns);
        let Debriefing {
            award,
            speed_bonus,
            savings,
            ..
        } = win(&mut run, play);
        assert_eq!(
            begin(&mut run, field()).prestige(First),
            award.0 + speed_bonus.0 + savings.0
        );
        (award.0, speed_bonus.0, savings.0)
    };
    assert_eq!(purse(0), (400, 9 * (40 + 60), 50 + 60 + 100));
    assert_eq!(purse(9), (400, 0, 300));
}

#[test]
fn a_defeat_may_branch_and_a_choice_is_followed() {
    let mut run = two_battles();
    let play = begin(&mut run, field());
    let debriefing = lose(&mut run, play);
    assert_eq!(
        (debriefing.text.as_str(), debriefing.speed_bonus),
        ("On to crossroads", Prestige::ZERO)
    );
    assert_eq!(
        (run.history[0].result.as_str(), run.next_battle()),
        ("defeat", None)
    );
    let StepKind::Choice(branches) = run.current().unwrap().kind.clone() else {
        panic!("{:?} is no choice", run.step);
    };
    run.choose(&branches[0]);
    assert_eq!(
        (run.next_battle(), run.prestige),
        (Some((&ScenarioId::new("field"), First)), Prestige(75))
    );
}

#[test]
fn a_result_without_a_branch_repeats_the_battle_with_the_same_army_and_purse() {
    let mut run = with_core(vec![
        veteran("tank", 2),
        veteran("rifles", 1),
        veteran("scout", 0),
    ]);
    let first_try = begin(&mut run, field());
    assert!(
        lose(
            &mut run,
            first_try.clone().after(Command::Disband { unit: our(0) })
        )
        .repeats
    );
    assert!(begin(&mut run, field()).0 == first_try.0);
}

#[test]
fn the_scenarios_own_units_make_up_for_a_shrunken_core() {
    let play = begin(&mut with_core(vec![veteran("sappers", 1)]), field());
    assert_eq!(on_the_map(&play), ["tank", "Old sappers", "at-gun", "post"]);
}

#[test]
fn a_veteran_with_no_like_post_takes_the_place_of_another_unit_from_the_reserve() {
    let play = begin(&mut with_core(vec![veteran("scout", 1)]), field());
    assert_eq!(on_the_map(&play), ["tank", "at-gun", "post"]);
    assert_eq!(
        names(
            play.view()
                .ready_reserves()
                .map(|reserve| &reserve.formation)
        ),
        ["Old scout"]
    );
}

#[test]
fn only_the_best_of_an_overgrown_core_take_part_and_the_rest_wait() {
    let mut run = with_core(
        [0, 1, 2, 3, 4, 5, 5]
            .map(|stars| veteran("tank", stars))
            .to_vec(),
    );
    let play = begin(&mut run, field());
    assert_eq!(run.core, [veteran("tank", 0)]);
    win(&mut run, play);
    assert_eq!(run.core.len(), 7);
}

#[test]
fn a_bought_unit_joins_the_core() {
    let mut run = two_battles();
    let play =
        begin(&mut run, field().purse(100).town((9, 9), "c", "red")).after(buy("scout", (9, 9)));
    win(&mut run, play);
    assert_eq!(names(&run.core), ["tank", "rifles", "5th scout"]);
}

#[test]
fn a_victory_conditions_mark_stays_with_the_post() {
    let marked = Formation {
        tag: Some(Tag::new("old")),
        ..veteran("scout", 1)
    };
    let field = Field::open()
        .ours("tank", NORTH)
        .core()
        .tagged("spearhead")
        .ours("rifles", SOUTH)
        .core();
    let play = begin(&mut with_core(vec![veteran("tank", 1), marked]), field);
    assert_eq!(play.unit(our(0)).formation.tag, Some(Tag::new("spearhead")));
    assert_eq!(play.view().reserves()[0].formation.tag, None);
}

#[test]
fn veterans_from_an_old_save_take_todays_values() {
    let mut dated = veteran("tank", 1);
    Arc::make_mut(&mut dated.equipment).cost = Prestige(1);
    assert_eq!(
        begin(&mut with_core(vec![dated]), field())
            .unit(our(0))
            .formation,
        veteran("tank", 1)
    );
}

#[test]
fn a_stand_in_is_no_more_experienced_than_the_veterans() {
    let stand_ins_stars = |veterans_stars| {
        let field = Field::open().ours("tank", NORTH).core();
        let field = field.ours("rifles", SOUTH).core().stars(3);
        let play = begin(&mut with_core(vec![veteran("tank", veterans_stars)]), field);
        play.unit(our(1)).stars().get()
    };
    assert_eq!([0, 1, 5].map(stand_ins_stars), [0, 1, 3]);
}

#[test]
fn the_enemy_is_given_half_of_what_an_army_has_beyond_a_quarter_more_than_the_scenarios() {
    let scenario = field().with(|scenario| {
        scenario.armies[First].purse = Prestige::ZERO;
        scenario.armies[Second].unit_limit = Some(5);
    });
    let scenario = scenario.finish();
    let run = |core, prestige| CampaignRun {
        prestige: Prestige(prestige),
        ..with_core(core)
    };
    // The scenario's own army counts as 376, which allows 470. These two count as 441 and 2,516.
    let usual = || vec![veteran("tank", 1), veteran("rifles", 1)];
    let mut elite = run(vec![veteran("heavy-tank", 4); 3], 0);
    assert_eq!(run(usual(), 0).enemy_grant(&scenario), Prestige::ZERO);
    assert_eq!(run(usual(), 1029).enemy_grant(&scenario), Prestige(500));

    let grant = Prestige(1023);
    assert_eq!(elite.enemy_grant(&scenario), grant);
    let enemy = &elite.prepare_battle(&scenario).armies[Second];
    assert_eq!(enemy.purse, scenario.armies[Second].purse.plus(grant));
    assert_eq!(enemy.unit_limit, Some(11));
}

#[test]
fn a_battle_that_takes_no_veterans_may_end_their_service() {
    for (disbands, core) in [
        (true, &["tank", "rifles"][..]),
        (false, &["tank", "rifles", "Old scout"]),
    ] {
        let mut run = with_core(vec![veteran("scout", 2)]);
        let campaign = Arc::make_mut(&mut run.campaign);
        campaign.disbands_idle_core = disbands;
        let step = campaign.steps.get_mut("second").unwrap();
        if let StepKind::Battle { carries_core, .. } = &mut step.kind {
            *carries_core = false;
        }
        let play = begin(&mut run, field());
        win(&mut run, play);
        assert_eq!(names(&run.core), core);
    }
}

#[test]
fn each_battle_goes_on_the_service_record_and_a_medal_is_awarded_once() {
    let mut run = two_battles();
    let mut fight = |kills, strength: u8| {
        let play = begin(&mut run, field()).edit(our(0), |unit| {
            unit.formation.kills += kills;
            unit.formation.strength = Strength::clamped(strength);
        });
        let medals = win(&mut run, play).medals;
        Vec::from_iter(medals.into_iter().map(|(_, medal)| medal))
    };
    assert_eq!(fight(16, 10), [Medal::Bronze]);
    assert_eq!(
        fight(25, 3),
        [Medal::Silver, Medal::Valour, Medal::Endurance]
    );
    assert_eq!(
        *run.core[0].engagements,
        [engagement(16, 10), engagement(25, 3)]
    );
}

#[test]
fn where_losses_last_a_lost_veteran_comes_back_as_a_cadre_and_not_as_a_unit_of_the_day() {
    let successor = |lasting_losses| {
        let led = Formation {
            leader: Some(leader(Talent::Steadfast)),
            kills: 30,
            ..veteran("rifles", 3)
        };
        let mut run = CampaignRun {
            core: vec![led],
            ..two_battles()
        };
        Arc::make_mut(&mut run.campaign).lasting_losses = lasting_losses;
        let play = begin(&mut run, field()).after(Command::Disband { unit: our(1) });
        assert_eq!(names(&win(&mut run, play).fallen), ["Old rifles"]);
        let modern = field().army(|army| army.units[1].formation.equipment = kit("sappers"));
        begin(&mut run, modern).unit(our(1)).formation.clone()
    };
    assert_eq!(successor(false).equipment, kit("sappers"));
    assert_eq!(
        successor(true),
        Formation {
            strength: Strength::clamped(CADRE_STRENGTH),
            ..veteran("rifles", 0)
        }
    );
}

#[test]
fn a_veteran_that_left_by_an_exit_is_not_mourned() {
    let mut run = two_battles();
    let exit = TaskKind::Exit {
        tag: None,
        exits: vec![hex((0, 2))],
        count: 1,
    };
    let play = begin(
        &mut run,
        field().goal(goal(First, Rank::Secondary, [(exit, None)])),
    );
    let rename = Command::Rename {
        unit: our(1),
        name: "Renamed".into(),
    };
    let play = play.after(rename).after(go(our(1), (0, 2)));
    assert_eq!(win(&mut run, play).fallen, []);
    assert_eq!(names(&run.core), ["tank", "Renamed"]);
}

#[test]
fn a_mark_from_one_battle_and_the_runs_rules_reach_the_next() {
    let mark = MarkId::new("bridge");
    let later = field().event(event(
        First,
        Occasion::Marked(mark.clone()),
        vec![Effect::Gain(Prestige(7))],
    ));
    let purse = |first: Field| {
        let mut run = CampaignRun {
            rules: RuleSet::all(),
            ..two_battles()
        };
        let play = begin(&mut run, first);
        win(&mut run, play);
        let play = begin(&mut run, later.clone());
        assert_eq!(play.view().rules(), RuleSet::all());
        play.prestige(First)
    };
    let marking = event(First, Occasion::Turn(Turn::FIRST), vec![Effect::Mark(mark)]);
    assert_eq!(purse(field().event(marking)), purse(field()) + 7);
}
