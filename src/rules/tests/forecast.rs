//! The mean of many seeded fights agrees with the forecast.

use super::*;

const FIGHTS: u32 = 4000;

/// Fights it out many times. Each mean must lie within four standard errors of its forecast.
#[track_caller]
fn agreed(play: Play) -> Forecast {
    let odds = play.odds();
    let before = [our(0), their(0)].map(|id| play.strength(id));
    let mut sums = [0.0; 8];
    let mut squares = [0.0; 8];
    for seed in 0..FIGHTS {
        let mut play = play.clone();
        play.0.dice = dice::Dice::new(seed.into());
        let events = play.strike();
        let happened = |is: fn(&Event) -> bool| u8::from(events.iter().any(is));
        let sample = [
            before[0] - play.strength(our(0)),
            before[1] - play.strength(their(0)),
            play.find(our(0)).is_none().into(),
            play.find(their(0)).is_none().into(),
            happened(|event| matches!(event, Event::Retreated { .. })),
            happened(|event| matches!(event, Event::Evaded { .. })),
            (fate(&events, their(0)) == Some(Fate::Surrendered)).into(),
            happened(|event| matches!(event, Event::Overran { .. })),
        ];
        for (index, value) in sample.into_iter().map(f64::from).enumerate() {
            sums[index] += value;
            squares[index] += value * value;
        }
    }
    let expected = [
        ("attacker's loss", odds.attacker.mean()),
        ("defender's loss", odds.defender.mean()),
        ("attacker destroyed", odds.attacker.kill()),
        ("defender destroyed", odds.defender.kill()),
        ("retreat", odds.retreat),
        ("evasion", odds.evasion),
        ("surrender", odds.surrender),
        ("overrun", odds.overrun),
    ];
    let fights = f64::from(FIGHTS);
    for (index, (name, forecast)) in expected.into_iter().enumerate() {
        let mean = sums[index] / fights;
        // An outcome too rare to have shown up counts as if it had, once.
        let variance = (squares[index] / fights - mean * mean).max(1.0 / fights);
        let error = (variance / fights).sqrt();
        assert!(
            (mean - forecast).abs() < 4.0 * error,
            "{name}: {mean}, forecast {forecast}"
        );
    }
    odds
}

#[test]
fn in_an_even_fight() {
    assert!(agreed(Field::duel("tank", "tank").start()).attacker.mean() > 2.0);
}

#[test]
fn with_rugged_defence_and_overstrength() {
    let field = Field::open().ours("tank", NORTH).stars(4).strength(14);
    let field = field
        .theirs("rifles", CENTRE)
        .stars(2)
        .strength(12)
        .dug_in(6)
        .tile(CENTRE, "f");
    assert_close(agreed(field.start()).rugged, 0.4);
}

#[test]
fn with_artillery_support_that_may_destroy_the_attacker() {
    let field = Field::open()
        .ours("rifles", NORTH)
        .strength(5)
        .theirs("scout", CENTRE)
        .strength(3)
        .dug_in(2);
    let play = field
        .theirs("howitzer", SOUTH)
        .theirs("howitzer", (3, 4))
        .strength(3)
        .start();
    let odds = agreed(play.edit(their(0), |unit| unit.suppression = 2));
    assert!(odds.support.len() == 2 && odds.attacker.kill() > 0.2);
}

#[test]
fn with_flak_and_an_interceptor() {
    let field = Field::duel("dive-bomber", "flak-car")
        .theirs("flak", SOUTH)
        .strength(4);
    assert_eq!(
        agreed(field.theirs("fighter", NORTH).strength(5).start())
            .support
            .len(),
        2
    );
}

#[test]
fn with_retreat() {
    let play = Field::duel("tank", "rifles")
        .start()
        .edit(their(0), |unit| unit.suppression = 4);
    assert!(agreed(play).retreat > 0.3);
}

#[test]
fn with_surrender() {
    let play = Field::duel("tank", "rifles").tiles(REAR, "o").start();
    assert!(
        agreed(play.edit(their(0), |unit| unit.suppression = 5))
            .defender
            .kill()
            > 0.5
    );
}

#[test]
fn with_a_flanked_pocket() {
    let field = Field::duel("tank", "medium-tank")
        .ours("rifles", SOUTH)
        .rule(OptionalRule::Flanking);
    let odds = agreed(field.start().edit(their(0), |unit| unit.isolation = 2));
    assert!((0.2..0.8).contains(&odds.surrender), "{}", odds.surrender);
}

#[test]
fn with_an_overrun_in_every_firing_order() {
    for isolation in [0, 1] {
        let field = Field::duel("medium-tank", "tank")
            .strength(5)
            .dug_in(2)
            .theirs("howitzer", SOUTH)
            .strength(2)
            .rule(OptionalRule::Overrun);
        let odds = agreed(
            field
                .start()
                .edit(their(0), |unit| unit.isolation = isolation),
        );
        assert!(odds.overrun > 0.03 && odds.overrun < 0.9 * odds.defender.kill());
    }
}

#[test]
fn with_submarines() {
    assert_close(
        agreed(Field::duel("destroyer", "submarine").start()).evasion,
        0.5,
    );
    assert!(
        agreed(Field::duel("submarine", "destroyer").start())
            .attacker
            .mean()
            > 0.1
    );
}

#[test]
fn when_the_defender_always_fires_first() {
    assert_close(
        agreed(Field::duel("at-gun", "tank").strength(6).start()).first_shot[1],
        1.0,
    );
}

#[test]
fn the_likely_range_leaves_out_a_twentieth_at_each_end() {
    // Ten dice at 30%: none has 2.8%, up to four 85.0% and up to five 95.3%.
    assert_eq!(
        Field::duel("howitzer", "rifles")
            .start()
            .odds()
            .defender
            .likely_range(),
        [1, 5]
    );
}

#[test]
fn a_duel_is_the_same_fight_away_from_the_map() {
    for (attacker, defender) in [
        ("tank", "rifles"),
        ("dive-bomber", "tank"),
        ("howitzer", "scout"),
    ] {
        let duel = Duel {
            attacker: kit(attacker),
            defender: kit(defender),
            terrain: tile("f").terrain,
            entrenchment: Entrenchment::clamped(4),
            attacker_stars: Stars::MIN,
            defender_stars: Stars::clamped(2),
        };
        let field = Field::duel(attacker, defender)
            .stars(2)
            .dug_in(4)
            .tile(CENTRE, "f");
        assert_eq!(duel.forecast(), Ok(field.start().odds()));
    }
}
