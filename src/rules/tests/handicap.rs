//! Handicaps, in one battle and over a campaign.

use super::{
    campaign::{begin, field, veteran, win, with_core},
    *,
};

fn handicap(value: i8) -> Handicap {
    Handicap::new(value).unwrap()
}

#[test]
fn a_handicap_is_read_signed_and_within_its_range() {
    for known in Handicap::all() {
        assert_eq!(known.to_string().parse(), Ok(known));
    }
    for text in ["4", "-4", "1.5", "", "300"] {
        assert_eq!(text.parse::<Handicap>(), Err(BadHandicap), "{text}");
    }
}

#[test]
fn it_seasons_one_side_weakens_the_other_and_changes_nothing_else() {
    let mut usual = Scenario::clone(&combined_arms());
    for side in Side::BOTH {
        usual.armies[side].income = vec![Prestige(100)];
        let late = usual.armies[side].units[0].clone();
        usual.events.push(ScenarioEvent {
            side,
            when: Occasion::Turn(Turn::FIRST),
            text: String::new(),
            effects: vec![Effect::Reinforce(vec![late])],
            answers: Vec::new(),
        });
    }
    assert_eq!(usual.clone().with_handicap(Handicap::NONE.terms()), usual);
    for (value, weakened) in [(2, Second), (-2, First)] {
        let terms = handicap(value).terms();
        let mut changed = usual.clone().with_handicap(terms);
        assert_eq!(changed.clone().with_handicap(terms), changed);
        for (side, stars, points) in [(weakened, 0, 3), (weakened.enemy(), 2, 0)] {
            for (before, after) in usual.possible_units(side).zip(changed.possible_units(side)) {
                let mut expected = before.clone();
                let Formation {
                    strength,
                    experience,
                    ..
                } = &mut expected.formation;
                *strength = Strength::clamped(i64::from(strength.get()) - points);
                *experience = Experience::clamped(experience.get() + 100 * stars);
                assert_eq!(*after, expected);
            }
            changed.armies[side].units = usual.armies[side].units.clone();
        }
        let army = &mut changed.armies[weakened];
        assert_eq!(army.purse.0, usual.armies[weakened].purse.0 / 2);
        assert_eq!(army.income, [Prestige(50)]);

        army.purse = usual.armies[weakened].purse;
        army.income = vec![Prestige(100)];
        changed.events = usual.events.clone();
        assert_eq!(changed.handicap.take(), terms);
        assert_eq!(changed, usual);
    }
}

#[test]
fn in_a_campaign_it_changes_only_the_enemy_so_nothing_of_it_is_carried_on() {
    let fought = |value| {
        let mut run = CampaignRun {
            handicap: handicap(value),
            ..two_battles()
        };
        let play = begin(&mut run, field().theirs("rifles", (12, 8)));
        let armies = play.0.scenario().armies.clone();
        win(&mut run, play);
        let enemy = &armies[Second].units.last().unwrap().formation;
        let carried = (armies[First].clone(), run.core, run.prestige);
        ((enemy.strength.get(), enemy.stars().get()), carried)
    };
    let (_, usual) = fought(0);
    assert_eq!(fought(3), ((4, 0), usual.clone()));
    assert_eq!(fought(-2), ((10, 2), usual));
}

#[test]
fn a_campaigns_handicap_follows_the_player_to_the_second_side() {
    let mut run = two_battles();
    run.handicap = handicap(1);
    for step in std::sync::Arc::make_mut(&mut run.campaign)
        .steps
        .values_mut()
    {
        if let StepKind::Battle { side, .. } = &mut step.kind {
            *side = Second;
        }
    }
    let terms = run.handicap_terms().unwrap();
    assert_eq!(terms.handicap.favoured(), Some(Second));
    assert_eq!((terms.stars_gained, terms.strength_lost), (0, 1));
}

#[test]
fn the_enemys_grant_shrinks_with_the_rest_of_its_prestige() {
    let scenario = field().with(|scenario| scenario.armies[Second].purse = Prestige(400));
    let scenario = scenario.finish();
    let [usual, eased] = [0, 2].map(|value| {
        let mut run = with_core(vec![veteran("heavy-tank", 4); 3]);
        run.handicap = handicap(value);
        let grant = run.enemy_grant(&scenario).0;
        (grant, run.prepare_battle(&scenario).armies[Second].purse.0)
    });
    assert!(usual.0 > 0);
    assert_eq!(eased, (usual.0 / 2, usual.1 / 2));
}
