//! Every term of attack and defence, and what a roll then does.

use super::*;
use Reason::*;

fn terms(volley: Option<Volley>) -> Vec<(Reason, i16)> {
    volley
        .unwrap()
        .modifiers()
        .map(|modifier| (modifier.reason, modifier.value))
        .collect()
}

fn term(volley: Option<Volley>, reason: Reason) -> i16 {
    let found = terms(volley)
        .into_iter()
        .find(|&(listed, _)| listed == reason);
    found.map_or(0, |(_, value)| value)
}

/// That term in the attack, and in the answer if there is one.
fn both(field: Field, reason: Reason) -> (i16, Option<i16>) {
    let odds = field.start().odds();
    (
        term(odds.attack, reason),
        odds.answer.map(|answer| term(Some(answer), reason)),
    )
}

#[test]
fn the_weapon_is_the_one_for_the_targets_type() {
    for (defender, value) in [("rifles", 8), ("tank", 9), ("bomber", 3), ("destroyer", 8)] {
        assert_eq!(
            both(Field::duel("dive-bomber", defender), Weapon).0,
            value,
            "{defender}"
        );
    }
}

#[test]
fn stars_add_to_attack_and_defence() {
    let field = Field::open()
        .ours("tank", NORTH)
        .stars(3)
        .theirs("rifles", CENTRE)
        .stars(1);
    let odds = field.start().odds();
    assert_eq!(
        terms(odds.attack),
        [
            (Weapon, 6),
            (ShooterStars, 3),
            (GroundDefence, -6),
            (TargetStars, -1)
        ]
    );
    assert_eq!(
        terms(odds.answer),
        [
            (Weapon, 2),
            (ShooterStars, 1),
            (GroundDefence, -9),
            (TargetStars, -3)
        ]
    );
}

#[test]
fn a_star_is_a_hundred_experience_and_five_is_the_most() {
    let stars = [99, 100, 499, 599, 9999].map(|points| Experience::clamped(points).stars().get());
    assert_eq!(stars, [0, 1, 4, 5, 5]);
}

#[test]
fn air_defence_counts_against_a_shooter_that_flies() {
    let odds = Field::duel("dive-bomber", "tank").start().odds();
    assert_eq!(terms(odds.attack), [(Weapon, 9), (AirDefence, -7)]);
    assert_eq!(terms(odds.answer), [(Weapon, 1), (GroundDefence, -7)]);
}

#[test]
fn close_defence_counts_against_infantry_when_the_defenders_hex_is_close() {
    let close = |attacker, defender, at, token| {
        both(
            Field::duel(attacker, defender).tile(at, token),
            CloseDefence,
        )
    };
    for token in ["c", "p", "f", "m", "b", "x"] {
        assert_eq!(
            close("rifles", "tank", CENTRE, token),
            (-2, Some(0)),
            "{token}"
        );
        assert_eq!(
            close("tank", "rifles", CENTRE, token),
            (0, Some(-2)),
            "{token}"
        );
    }
    for token in [".", "r", "s", "a", "d"] {
        assert_eq!(
            close("rifles", "tank", CENTRE, token),
            (0, Some(0)),
            "{token}"
        );
    }
    assert_eq!(close("tank", "rifles", NORTH, "c"), (0, Some(0)));
    assert_eq!(close("rifles", "rifles", CENTRE, "c"), (0, Some(0)));
    let ship_in_port = Field::duel("rifles", "destroyer").tile(CENTRE, "p");
    assert_eq!(both(ship_in_port, GroundDefence).0, -6);
}

#[test]
fn entrenchment_shields_only_the_defender_and_less_against_infantry() {
    let shield = |attacker| {
        let field = Field::open()
            .ours(attacker, NORTH)
            .dug_in(4)
            .theirs("rifles", CENTRE)
            .dug_in(5);
        both(field, Reason::Entrenchment)
    };
    assert_eq!(shield("tank"), (-5, Some(0)));
    assert_eq!(shield("rifles"), (-2, Some(0)));
    assert_eq!(shield("sappers"), (0, Some(0)));
    assert_eq!(shield("howitzer"), (-5, None));
}

#[test]
fn a_unit_in_an_unbridged_river_is_easier_to_hit_and_shoots_worse() {
    let wading = |token, reason| both(Field::duel("tank", "tank").tile(CENTRE, token), reason);
    assert_eq!(wading(".~", TargetInRiver), (4, Some(0)));
    assert_eq!(wading(".~", ShooterWading), (0, Some(-4)));
    assert_eq!(wading("s", TargetInRiver), (0, Some(0)));
    assert_eq!(wading("s", ShooterWading), (0, Some(-4)));
    assert_eq!(wading(".+", TargetInRiver), (0, Some(0)));
    assert_eq!(wading(".+", ShooterWading), (0, Some(0)));
}

#[test]
fn rivers_mean_nothing_to_aircraft_or_to_fire_at_them() {
    let bombed = Field::duel("dive-bomber", "tank").tile(CENTRE, ".~");
    assert_eq!(both(bombed.clone(), TargetInRiver), (4, Some(0)));
    assert_eq!(both(bombed, ShooterWading), (0, Some(0)));
}

#[test]
fn a_shooter_without_fuel_loses_four() {
    let dry = |field: Field| {
        term(
            field.start().stocked(our(0), 6, 0).odds().attack,
            ShooterOutOfFuel,
        )
    };
    assert_eq!(dry(Field::duel("tank", "tank")), -4);
    assert_eq!(dry(Field::duel("rifles", "tank")), 0);
    assert_eq!(
        dry(Field::open()
            .ours("rifles", NORTH)
            .owning("truck")
            .theirs("tank", CENTRE)),
        0
    );
}

#[test]
fn land_guns_lose_eight_against_a_ship() {
    assert_eq!(
        both(Field::duel("fort", "battleship"), ShoreAgainstShip),
        (-8, Some(0))
    );
    assert_eq!(
        both(Field::duel("dive-bomber", "battleship"), ShoreAgainstShip),
        (0, Some(0))
    );
}

#[test]
fn artillery_loses_three_when_answering_or_on_ground_that_is_not_dry() {
    for (ground, penalty) in [(Ground::Dry, 0), (Ground::Muddy, -3), (Ground::Frozen, -3)] {
        let on = |attacker, defender| Field::duel(attacker, defender).weather(Sky::Fair, ground);
        assert_eq!(
            both(on("howitzer", "tank"), ArtilleryHampered),
            (penalty, None)
        );
        assert_eq!(
            both(on("tank", "howitzer"), ArtilleryHampered),
            (0, Some(-3))
        );
        let support = on("tank", "rifles")
            .theirs("howitzer", SOUTH)
            .start()
            .odds()
            .support
            .pop();
        assert_eq!(term(support, ArtilleryHampered), penalty);
    }
}

#[test]
fn anti_tank_guns_lose_two_against_infantry() {
    assert_eq!(
        both(Field::duel("at-gun", "rifles"), AntiTankAgainstInfantry),
        (-2, Some(0))
    );
    assert_eq!(
        both(Field::duel("at-gun", "howitzer"), AntiTankAgainstInfantry),
        (0, Some(0))
    );
}

#[test]
fn the_margin_is_at_least_minus_seven_and_flattens_above_four() {
    for (attacker, defender, stars, margin) in [
        ("rifles", "heavy-tank", 0, -7),
        ("rifles", "tank", 1, -6),
        ("tank", "rifles", 4, 4),
        ("tank", "at-gun", 5, 4),
        ("tank", "howitzer", 3, 5),
        ("tank", "howitzer", 5, 6),
        ("heavy-tank", "howitzer", 0, 9),
    ] {
        let odds = Field::open()
            .ours(attacker, NORTH)
            .stars(stars)
            .theirs(defender, CENTRE)
            .start()
            .odds();
        assert_eq!(
            odds.attack.unwrap().margin(),
            margin,
            "{attacker} on {defender}"
        );
    }
}

#[test]
fn the_curb_is_what_the_margins_limits_add_or_take_away() {
    let correction = |attacker, defender| {
        let field = Field::open().ours(attacker, NORTH).theirs(defender, CENTRE);
        field.start().odds().attack.unwrap().margin_correction()
    };
    assert_eq!(correction("rifles", "heavy-tank"), 7);
    assert_eq!(correction("tank", "rifles"), 0);
    assert_eq!(correction("heavy-tank", "howitzer"), -9);
}

#[test]
fn direct_fire_kills_from_13_and_suppressive_fire_from_19() {
    let one_die = |attacker, at| {
        let odds = Field::open()
            .ours(attacker, at)
            .strength(1)
            .theirs("rifles", CENTRE)
            .start()
            .odds();
        (odds.defender.mean() * 20.0, odds.suppressed * 20.0)
    };
    // Margin 0: 13 to 20 kill, 11 and 12 suppress.
    let (kills, suppressed) = one_die("dive-bomber", CENTRE);
    assert_close(kills, 8.0);
    assert_close(suppressed, 2.0);
    // Margin 4: 15 to 20 kill, 7 to 14 suppress.
    let (kills, suppressed) = one_die("howitzer", NORTH);
    assert_close(kills, 6.0);
    assert_close(suppressed, 8.0);
}

#[test]
fn which_kinds_fire_suppressively() {
    let suppressive = CATALOG
        .equipment
        .values()
        .filter(|equipment| equipment.kind.fire() == Fire::Suppressive);
    let ids: Vec<_> = suppressive.map(|equipment| equipment.id.as_str()).collect();
    assert_eq!(
        ids,
        [
            "battleship",
            "bomber",
            "destroyer",
            "fort",
            "howitzer",
            "mobile-gun",
            "post"
        ]
    );
}

#[test]
fn only_unsuppressed_points_fire() {
    let play = Field::duel("howitzer", "rifles")
        .start()
        .edit(our(0), |unit| unit.suppression = 6);
    assert_close(play.odds().defender.mean(), 4.0 * 0.3);
}
