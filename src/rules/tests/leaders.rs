//! How leaders emerge, and what each talent changes.

use super::*;
use std::collections::BTreeSet;

/// Checks that something is so with the talent, and not without. The first unit is the led one.
#[track_caller]
fn needs(talent: Talent, field: Field, is_so: impl Fn(Play) -> bool) {
    assert!(talent.suits(field.scenario.armies[First].units[0].vehicle().class()));
    assert!(!is_so(field.clone().start()));
    let led = field.army(|army| army.units[0].formation.leader = Some(leader(talent)));
    assert!(is_so(led.start()));
}

fn attacked(play: &Play) -> Forecast {
    play.view().forecast(play.unit(their(0)), play.unit(our(0)))
}

#[test]
fn an_infiltrator_moves_on_past_enemies() {
    let field = Field::lane(". . . . .").tile((1, 1), ".");
    let field = field.ours("rifles", (0, 0)).theirs("rifles", (1, 1));
    needs(Talent::Infiltrator, field, |play| play.rows() == [1, 2, 3]);
}

#[test]
fn a_raider_moves_again() {
    needs(Talent::Raider, Field::open().ours("tank", NORTH), |play| {
        play.after(go(our(0), CENTRE)).allows(go(our(0), SOUTH))
    });
}

#[test]
fn a_marksman_fires_farther() {
    let field = Field::open()
        .ours("howitzer", (4, 0))
        .theirs("tank", CENTRE);
    needs(Talent::Marksman, field, |play| {
        play.unfogged().allows(attack(our(0), their(0)))
    });
}

#[test]
fn a_quick_gunner_fires_after_moving() {
    needs(
        Talent::QuickGunner,
        Field::duel("mobile-gun", "tank"),
        |play| {
            let moved = play.after(go(our(0), (4, 2)));
            moved.allows(attack(our(0), their(0)))
        },
    );
}

#[test]
fn an_ambusher_fires_first() {
    needs(Talent::Ambusher, Field::duel("rifles", "tank"), |play| {
        attacked(&play).first_shot == [0.0, 1.0]
    });
}

#[test]
fn a_stormer_ignores_entrenchment() {
    needs(
        Talent::Stormer,
        Field::duel("tank", "rifles").dug_in(5),
        |play| {
            let odds = play.odds();
            odds.rugged == 0.0 && term(odds.attack, Reason::Entrenchment) == 0
        },
    );
}

#[test]
fn the_steadfast_neither_run_nor_give_up() {
    needs(Talent::Steadfast, Field::duel("rifles", "tank"), |play| {
        let play = play.edit(our(0), |unit| unit.suppression = 10);
        let trapped = play.clone().edit(our(0), |unit| unit.isolation = 2);
        attacked(&play).retreat + attacked(&trapped).surrender == 0.0
    });
}

#[test]
fn an_all_weather_bomber_attacks_in_rain_and_still_cannot_be_attacked() {
    let field = Field::duel("dive-bomber", "flak-car").weather(Sky::Rain, Ground::Dry);
    needs(Talent::AllWeather, field, |play| {
        let reply = play
            .view()
            .may_attack(play.unit(their(0)), play.unit(our(0)));
        assert_eq!(reply, Err(Refusal::Grounded));
        play.allows(attack(our(0), their(0)))
    });
}

#[test]
fn a_guardian_intercepts_every_raid() {
    let field = Field::open()
        .ours("fighter", (5, 4))
        .ours("tank", CENTRE)
        .ours("tank", SOUTH)
        .theirs("bomber", CENTRE)
        .theirs("bomber", SOUTH);
    needs(Talent::Guardian, field, |play| {
        let mut play = play.after(Command::EndTurn).after(attack(their(0), our(1)));
        salvos(&play.ok(attack(their(1), our(2))))[0].unit == our(0)
    });
}

#[test]
fn a_lookout_sees_farther() {
    needs(
        Talent::Lookout,
        Field::open().ours("scout", (4, 0)),
        |play| play.view().sees(hex((4, 7))),
    );
}

#[test]
fn about_one_new_star_in_three_brings_a_leader_who_suits_the_unit() {
    let leaders = |experience: u16, rules| -> Vec<_> {
        let field = Field::duel("howitzer", "rifles")
            .army(|army| army.units[0].formation.experience = Experience::clamped(experience))
            .with(|scenario| scenario.rules = rules);
        let led = field.seeds(200).filter_map(|mut play| {
            play.strike();
            play.unit(our(0)).formation.leader.clone()
        });
        led.collect()
    };
    assert!(leaders(99, RuleSet::default()).is_empty() && leaders(100, RuleSet::all()).is_empty());
    let emerged = leaders(99, RuleSet::all());
    assert!((50..90).contains(&emerged.len()), "{}", emerged.len());
    assert!(
        emerged
            .iter()
            .all(|leader| leader.talent.suits(Class::Artillery))
    );
    let names: BTreeSet<_> = emerged.iter().map(|leader| &leader.name).collect();
    assert!(names.len() > 40);
}
