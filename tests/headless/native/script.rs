//! Rules, goals, events, leaders and marks, as the format says them.

use super::*;
use hexfront::{
    domain::*,
    rules::{Battle, CampaignRun, Command, GoalStatus},
};
use std::sync::Arc;

fn pocket() -> Arc<Scenario> {
    TestPack::scripted().load().unwrap().scenarios[0].clone()
}

fn hex(col: u8, row: u8) -> Hex {
    Grid::new(14, 8).unwrap().hex(col, row).unwrap()
}

#[test]
fn the_sample_has_no_warning() {
    assert_eq!(TestPack::scripted().warnings(), [""; 0]);
}

#[test]
fn sides_and_units_have_what_their_rules_need() {
    let scenario = pocket();
    let rules: Vec<_> = scenario.rules.iter().map(|rule| rule.to_string()).collect();
    assert_eq!(rules, ["supply-lines", "engineering", "dual-purpose"]);
    let poland = &scenario.armies[Side::Second];
    assert_eq!(poland.supply_sources, [hex(13, 3)].into());
    assert_eq!(poland.minefields, [hex(7, 2), hex(7, 4), hex(8, 4)].into());
    let gun = &poland.units[1].formation;
    assert_eq!(gun.tag, Some(Tag::new("guns")));
    assert_eq!(gun.equipment.weapons.attack[TargetType::Hard].value, 12);
    let tank = &scenario.armies[Side::First].units[0].formation;
    let leader = tank.leader.as_deref().unwrap();
    assert_eq!(
        (leader.name.as_str(), leader.talent),
        ("Major Tarnwick", Talent::Raider)
    );
    assert_eq!(
        scenario.victory,
        Victory::by_goals(Side::First, Turn::new(7))
    );
}

#[test]
fn every_kind_of_task_is_read() {
    use TaskKind::*;
    let scenario = pocket();
    let tasks = scenario.goals.iter().flat_map(|goal| &goal.tasks);
    let tasks: Vec<_> = tasks
        .map(|task| (task.kind.clone(), task.deadline.map(Turn::get)))
        .collect();
    let exits = vec![hex(13, 2), hex(13, 3), hex(13, 4)];
    #[rustfmt::skip]
    let expected = [
        (Relieve { tag: Tag::new("garrison") }, Some(9)),
        (Hold { towns: vec![hex(1, 3)], count: 1 }, Some(9)),
        (Exit { tag: Some(Tag::new("convoy")), exits, count: 1 }, Some(8)),
        (Destroy { tag: Tag::new("guns"), count: 1 }, Some(6)),
        (Take { towns: vec![hex(10, 3)], count: 1 }, Some(7)),
        (Protect { tag: Tag::new("tanks"), may_lose: 0 }, None),
        (LimitLosses { may_lose: 1 }, Some(5)),
    ];
    assert_eq!(tasks, expected);
    let [relief, convoy, guns, _] = &scenario.goals[..] else {
        panic!("{:?}", scenario.goals)
    };
    assert_eq!((relief.rank, relief.needs), (Rank::Primary, Needs::All));
    assert_eq!((guns.rank, guns.needs), (Rank::Secondary, Needs::Any));
    assert_eq!(guns.reward, [Effect::Leader]);
    assert_eq!(
        convoy.reward,
        [
            Effect::Gain(Prestige(200)),
            Effect::Mark(MarkId::new("supplied"))
        ]
    );
}

#[test]
fn every_kind_of_occasion_and_effect_is_read() {
    let scenario = pocket();
    let occasions: Vec<_> = scenario
        .events
        .iter()
        .map(|event| event.when.clone())
        .collect();
    assert_eq!(
        occasions[..5],
        [
            Occasion::Turn(Turn::clamped(2)),
            Occasion::Seen(Tag::new("guns")),
            Occasion::Taken(Side::First, hex(3, 5)),
            Occasion::Lost(Side::First, Tag::new("garrison")),
            Occasion::Marked(MarkId::new("bold")),
        ]
    );
    let snow = Effect::Weather {
        sky: Sky::Snow,
        ground: Some(Ground::Frozen),
        turns: 2,
    };
    assert_eq!(scenario.events[0].effects, [snow]);
    let [blow, help] = &scenario.events[2].answers[..] else {
        panic!("{:?}", scenario.events[2])
    };
    assert_eq!(
        blow.effects,
        [Effect::Pay(Prestige(50)), Effect::BlowBridge(hex(6, 3))]
    );
    let units = help.effects[0].units();
    assert_eq!(units[0].arrival, Arrival::Marches(Turn::FIRST, hex(13, 3)));
    assert_eq!(units[1].arrival, Arrival::Reserve(Turn::FIRST));
    assert_eq!(&*units[1].formation.name, "2nd 7TP");
}

#[test]
fn a_town_is_taken_by_default_by_the_side_that_lacks_it() {
    let files =
        TestPack::scripted().edit(POCKET, r#""taken": [3, 5], "by": 0"#, r#""taken": [1, 3]"#);
    let when = &files.load().unwrap().scenarios[0].events[2].when;
    assert_eq!(*when, Occasion::Taken(Side::Second, hex(1, 3)));
}

#[test]
fn a_choice_in_the_campaign_leaves_its_mark_on_the_battle() {
    let pack = TestPack::scripted().load().unwrap();
    let mut run = CampaignRun::new(pack.campaigns[0].clone());
    assert!(run.campaign.lasting_losses);
    let StepKind::Choice(branches) = run.current().unwrap().kind.clone() else {
        panic!("{:?}", run.current())
    };
    run.choose(&branches[0]);
    let scenario = run.prepare_battle(&pack.scenarios[0]);
    assert!(scenario.rules.has(OptionalRule::Leaders));
    let mut battle = Battle::new(scenario.into(), 1);
    battle.apply(&Command::EndTurn).unwrap();
    let view = battle.view(Side::First);
    assert_eq!(view.prestige(), Prestige(50 + 100));
    let open = view
        .goals()
        .filter(|(_, state)| state.status == GoalStatus::Open);
    let ids: Vec<_> = open.map(|(goal, _)| goal.id.as_str()).collect();
    assert_eq!(ids, ["relief", "convoy"]);
}
