//! Who may attack, answer and support whom.

use super::*;

fn verdict(play: &Play) -> Result<(), Refusal> {
    play.view().check(&attack(our(0), their(0)))
}

fn may(attacker: &str, defender: &str) -> bool {
    verdict(&Field::duel(attacker, defender).start()).is_ok()
}

fn apart(attacker: &str, defender: &str, distance: u8) -> Play {
    Field::open()
        .ours(attacker, (0, 0))
        .theirs(defender, (0, distance))
        .start()
        .unfogged()
}

#[test]
fn an_attack_needs_ammunition_a_weapon_and_an_enemy() {
    let play = Field::duel("tank", "tank").ours("rifles", (4, 2)).start();
    assert_eq!(play.refusal(attack(our(0), our(1))), Refusal::NoSuchTarget);
    assert_eq!(verdict(&play.stocked(our(0), 0, 40)), Err(Refusal::NoAmmo));
    assert_eq!(
        verdict(&Field::duel("flak", "tank").start()),
        Err(Refusal::CannotHurt)
    );
}

#[test]
fn a_weapon_that_only_answers_starts_no_fight() {
    let shy = |scenario_unit: &mut ScenarioUnit| {
        let equipment = std::sync::Arc::make_mut(&mut scenario_unit.formation.equipment);
        equipment.weapons.attack[TargetType::Hard].answers_only = true;
    };
    let play = Field::open()
        .ours("tank", NORTH)
        .last_unit(shy)
        .theirs("tank", CENTRE)
        .last_unit(shy)
        .start();
    assert_eq!(verdict(&play), Err(Refusal::CannotHurt));
    assert!(play.odds().answer.is_some());
}

#[test]
fn range_zero_means_adjacent_and_an_aircraft_must_be_overhead() {
    for (attacker, defender, range) in [
        ("tank", "tank", 1),
        ("howitzer", "tank", 3),
        ("flak", "fighter", 2),
        ("fighter", "fighter", 1),
        ("dive-bomber", "tank", 0),
    ] {
        assert_eq!(
            verdict(&apart(attacker, defender, range)),
            Ok(()),
            "{attacker}"
        );
        assert_eq!(
            verdict(&apart(attacker, defender, range + 1)),
            Err(Refusal::OutOfRange)
        );
    }
}

#[test]
fn only_four_kinds_attack_aircraft() {
    for attacker in ["fighter", "dive-bomber", "flak-car", "flak"] {
        assert!(may(attacker, "bomber"), "{attacker}");
    }
    for attacker in ["bomber", "tank", "battleship"] {
        assert!(!may(attacker, "bomber"), "{attacker}");
    }
}

#[test]
fn only_destroyers_and_tactical_bombers_attack_submarines() {
    let attackers = [
        "destroyer",
        "dive-bomber",
        "battleship",
        "submarine",
        "fighter",
        "bomber",
        "fort",
    ];
    let able: Vec<_> = attackers
        .into_iter()
        .filter(|attacker| may(attacker, "submarine"))
        .collect();
    assert_eq!(able, ["destroyer", "dive-bomber"]);
}

#[test]
fn an_armed_transport_answers_but_never_attacks() {
    let play = Field::duel("half-track", "half-track").start();
    assert_eq!(verdict(&play), Err(Refusal::TransportsDoNotAttack));
    assert!(play.odds().answer.is_some());
}

#[test]
fn aircraft_neither_attack_nor_are_attacked_in_rain_and_snow() {
    for (attacker, defender) in [
        ("dive-bomber", "tank"),
        ("flak", "fighter"),
        ("fighter", "bomber"),
    ] {
        let under = |sky| {
            verdict(
                &Field::duel(attacker, defender)
                    .weather(sky, Ground::Dry)
                    .start(),
            )
        };
        assert_eq!(under(Sky::Cloudy), Ok(()));
        assert_eq!(
            [under(Sky::Rain), under(Sky::Snow)],
            [Err(Refusal::Grounded); 2]
        );
    }
}

#[test]
fn who_answers() {
    for (attacker, defender, distance, answers) in [
        ("tank", "rifles", 1, true),
        ("tank", "howitzer", 1, true),
        ("tank", "flak", 1, false),
        ("howitzer", "tank", 1, false),
        ("dive-bomber", "tank", 0, true),
        ("dive-bomber", "rifles", 0, false),
        ("flak-car", "fighter", 1, false),
        ("fighter", "bomber", 1, true),
        ("battleship", "battleship", 4, true),
        ("battleship", "fort", 3, true),
        ("battleship", "fort", 4, false),
        ("fort", "battleship", 3, true),
        ("battleship", "destroyer", 2, false),
        ("battleship", "howitzer", 2, false),
        ("fort", "howitzer", 2, false),
    ] {
        let odds = apart(attacker, defender, distance).odds();
        assert_eq!(
            odds.answer.is_some(),
            answers,
            "{attacker} on {defender} at {distance}"
        );
    }
    assert!(
        Field::duel("tank", "tank")
            .start()
            .stocked(their(0), 0, 40)
            .odds()
            .answer
            .is_none()
    );
}

#[test]
fn who_supports() {
    for (attacker, defender, friend, supports) in [
        ("tank", "rifles", "howitzer", true),
        ("howitzer", "rifles", "howitzer", false),
        ("destroyer", "rifles", "howitzer", false),
        ("tank", "rifles", "tank", false),
        ("tank", "rifles", "fort", false),
        ("dive-bomber", "tank", "flak", true),
        ("dive-bomber", "tank", "flak-car", false),
        ("fighter", "bomber", "flak", false),
        ("dive-bomber", "tank", "fighter", true),
        ("fighter", "bomber", "fighter", true),
        ("fighter", "fighter", "fighter", false),
        ("tank", "rifles", "fighter", false),
    ] {
        let odds = Field::duel(attacker, defender)
            .theirs(friend, SOUTH)
            .start()
            .odds();
        assert_eq!(
            odds.support.len(),
            usize::from(supports),
            "{friend} for {defender} against {attacker}"
        );
    }
}

#[test]
fn support_needs_ammunition_and_a_place_next_to_the_defender() {
    let field = Field::duel("tank", "rifles")
        .theirs("howitzer", SOUTH)
        .theirs("howitzer", (3, 4));
    let play = field
        .theirs("howitzer", (4, 6))
        .ours("howitzer", (5, 4))
        .start();
    let shooters =
        |play: &Play| Vec::from_iter(play.odds().support.iter().map(|volley| volley.shooter));
    assert_eq!(shooters(&play), [their(2), their(1)]);
    assert_eq!(shooters(&play.stocked(their(2), 0, 0)), [their(1)]);
}

#[test]
fn artillery_does_not_support_against_fire_from_afar() {
    let play = Field::open()
        .ours("fort", (4, 2))
        .theirs("rifles", CENTRE)
        .theirs("howitzer", SOUTH)
        .start();
    assert_eq!(play.odds().support, []);
}
