//! The course of a fight: support, rugged defence, who fires first, and the aftermath.

use super::*;
use std::collections::BTreeSet;

#[test]
fn the_chance_of_rugged_defence() {
    for (attacker, stars, defender, their_stars, level, percent) in [
        ("rifles", 0, "rifles", 0, 3, 15),
        ("tank", 0, "rifles", 0, 3, 30),
        ("rifles", 0, "tank", 0, 3, 7),
        ("scout", 1, "at-gun", 3, 4, 33),
        ("flak-car", 0, "fort", 0, 2, 10),
        ("tank", 0, "howitzer", 0, 2, 15),
        ("tank", 0, "rifles", 5, 8, 95),
        ("tank", 0, "rifles", 0, 0, 0),
        ("sappers", 0, "rifles", 0, 8, 0),
        ("howitzer", 0, "rifles", 0, 8, 0),
        ("destroyer", 0, "rifles", 0, 8, 0),
    ] {
        let field = Field::open().ours(attacker, NORTH).stars(stars);
        let odds = field
            .theirs(defender, CENTRE)
            .stars(their_stars)
            .dug_in(level)
            .start()
            .odds();
        assert_eq!(
            (odds.rugged * 100.0).round(),
            f64::from(percent),
            "{attacker} on {defender}"
        );
    }
    let from_afar = Field::open()
        .ours("fort", (4, 2))
        .theirs("rifles", CENTRE)
        .dug_in(8);
    assert_eq!(from_afar.start().odds().rugged, 0.0);
}

#[test]
fn rugged_defence_fires_first_with_four_more_and_is_four_harder_to_hit() {
    // One point each. Rugged defence has 5 × 2 × 3/2 = 15%, and else the tank fires first.
    let field = Field::open()
        .ours("tank", NORTH)
        .strength(1)
        .theirs("scout", CENTRE)
        .strength(1)
        .dug_in(2);
    let play = field.start().edit(our(0), |unit| {
        std::sync::Arc::make_mut(&mut unit.formation.equipment)
            .weapons
            .initiative = 9;
    });
    // The tank's margin is 8 − 4 − 2 = 2, or −2; the scout's 2 − 9 = −7, or −3.
    let plain = (1.0 - 12.0 / 20.0) * (1.0 / 20.0);
    assert_close(
        play.odds().attacker.mean(),
        0.85 * plain + 0.15 * (5.0 / 20.0),
    );
    let rugged = (1.0 - 7.0 / 20.0) * (6.0 / 20.0);
    assert_close(
        play.odds().defender.mean(),
        0.85 * (10.0 / 20.0) + 0.15 * rugged,
    );
}

/// In ninths: the attacker first, and the defender first.
fn first_shot(field: Field) -> [f64; 2] {
    field
        .start()
        .odds()
        .first_shot
        .map(|chance| (chance * 9.0).round())
}

#[test]
fn initiative_and_a_d3_each_decide_who_fires_first() {
    assert_eq!(first_shot(Field::duel("tank", "tank")), [3.0, 3.0]);
    assert_eq!(first_shot(Field::duel("medium-tank", "tank")), [6.0, 1.0]);
    assert_eq!(first_shot(Field::duel("tank", "heavy-tank")), [0.0, 8.0]);
    assert_eq!(first_shot(Field::duel("tank", "rifles")), [9.0, 0.0]);
}

#[test]
fn half_the_stars_rounded_up_add_to_initiative() {
    let against = |stars| first_shot(Field::duel("tank", "tank").stars(stars))[1];
    assert_eq!(
        [0, 1, 2, 3, 4, 5].map(against),
        [3.0, 6.0, 6.0, 8.0, 8.0, 9.0]
    );
}

#[test]
fn the_defenders_terrain_caps_initiative_on_land() {
    let undug = |field: Field| {
        field
            .start()
            .edit(their(0), |unit| unit.entrenchment = Entrenchment::MIN)
            .odds()
            .first_shot[0]
    };
    assert_close(
        undug(Field::duel("tank", "rifles").tile(CENTRE, "c")),
        3.0 / 9.0,
    );
    assert_close(
        undug(Field::duel("tank", "rifles").tile(CENTRE, "f")),
        6.0 / 9.0,
    );
    assert_close(undug(Field::duel("tank", "rifles").tile(NORTH, "c")), 1.0);
    assert_close(
        undug(Field::duel("fighter", "bomber").tile(CENTRE, "c")),
        1.0,
    );
}

#[test]
fn armour_fires_first_at_an_attacking_anti_tank_gun_and_a_submarine_at_its_prey() {
    assert_eq!(first_shot(Field::duel("at-gun", "tank")), [0.0, 9.0]);
    assert_eq!(first_shot(Field::duel("at-gun", "scout")), [0.0, 9.0]);
    assert_eq!(first_shot(Field::duel("at-gun", "rifles")), [9.0, 0.0]);
    assert_eq!(
        first_shot(Field::duel("submarine", "battleship")),
        [9.0, 0.0]
    );
}

#[test]
fn the_first_hits_count_before_the_reply_but_not_on_a_tie() {
    let field = Field::open()
        .ours("tank", NORTH)
        .strength(1)
        .theirs("tank", CENTRE)
        .strength(1);
    // Margin −1: 7 faces kill and 9 silence. A third of fights each go first, tie and go second.
    let killed = (0.35 + 0.35 + 0.55 * 0.35) / 3.0;
    let odds = field.start().odds();
    assert_close(odds.attacker.kill(), killed);
    assert_close(odds.defender.kill(), killed);
}

#[test]
fn support_fires_before_all_else_and_is_not_answered() {
    let mut play = Field::duel("heavy-tank", "post")
        .theirs("howitzer", SOUTH)
        .start();
    let roles: Vec<_> = salvos(&play.strike())
        .iter()
        .map(|salvo| (salvo.unit, salvo.role))
        .collect();
    assert_eq!(
        roles[..2],
        [(their(1), Role::Support), (our(0), Role::Attack)]
    );
    assert_eq!((play.strength(their(1)), play.stores(their(1)).0), (10, 5));
}

#[test]
fn each_unit_that_fired_spends_one_round_and_the_defender_one_entrenchment() {
    let mut play = Field::duel("rifles", "fort").dug_in(1).start();
    play.strike();
    assert_eq!([our(0), their(0)].map(|id| play.stores(id).0), [5, 8]);
    assert_eq!(play.unit(their(0)).entrenchment.get(), 0);

    let mut play = Field::duel("howitzer", "tank").dug_in(5).start();
    play.strike();
    assert_eq!([our(0), their(0)].map(|id| play.stores(id).0), [5, 8]);
    assert_eq!(play.unit(their(0)).entrenchment.get(), 4);
}

#[test]
fn both_gain_experience_and_kills_earn_prestige() {
    for mut play in Field::duel("tank", "medium-tank").seeds(10) {
        play.strike();
        for (id, enemy, price) in [(our(0), their(0), 300), (their(0), our(0), 200)] {
            let lost = 10 - play.strength(id);
            let kills = 10 - play.strength(enemy);
            let formation = &play.unit(id).formation;
            assert_eq!(formation.experience.get(), u16::from(5 + 4 * kills + lost));
            assert_eq!(formation.kills, u32::from(kills));
            assert_eq!(play.prestige(id.side), price * u32::from(kills) / 50);
        }
    }
}

#[test]
fn only_suppressive_fire_pins_beyond_the_fight_and_only_until_the_turn_ends() {
    let mut pinned = 0;
    for mut play in Field::duel("howitzer", "rifles").seeds(10) {
        let salvo = salvos(&play.strike())[0];
        assert_eq!(play.unit(their(0)).suppression, salvo.suppressed);
        assert_eq!(play.strength(their(0)), 10 - salvo.kills);
        pinned += salvo.suppressed;
        assert_eq!(play.after(Command::EndTurn).unit(their(0)).suppression, 0);
    }
    let mut shaken = 0;
    for mut play in Field::duel("dive-bomber", "rifles").seeds(10) {
        shaken += salvos(&play.strike())[0].suppressed;
        assert_eq!(play.unit(their(0)).suppression, 0);
    }
    assert!(pinned > 0 && shaken > 0);
}

#[test]
fn suppression_is_capped_by_the_strength_that_is_left() {
    for play in Field::duel("howitzer", "rifles").seeds(10) {
        let play = play
            .edit(their(0), |unit| unit.suppression = 10)
            .after(attack(our(0), their(0)));
        assert_eq!(play.unit(their(0)).suppression, play.strength(their(0)));
    }
}

#[test]
fn a_defender_retreats_when_it_has_lost_more_than_half() {
    let mut losses = BTreeSet::new();
    for mut play in Field::duel("tank", "flak").seeds(100) {
        let salvo = salvos(&play.strike())[0];
        let Some(defender) = play.find(their(0)) else {
            continue;
        };
        let runs = salvo.kills > 5 || salvo.kills + salvo.suppressed == 10;
        assert_eq!(defender.hex != hex(CENTRE), runs);
        assert_eq!(defender.hex.distance(hex(NORTH)), if runs { 2 } else { 1 });
        losses.insert(salvo.kills);
    }
    assert!(losses.contains(&5) && losses.contains(&6));
}

/// Riflemen attack a defender that is wholly suppressed, and cannot kill it outright.
fn pinned(field: Field) -> (Play, Vec<Event>) {
    let mut play = field.start().edit(their(0), |unit| unit.suppression = 10);
    let events = play.strike();
    (play, events)
}

#[test]
fn a_wholly_suppressed_defender_retreats_and_loses_its_entrenchment() {
    let (play, events) = pinned(
        Field::duel("rifles", "tank")
            .dug_in(5)
            .tiles([(5, 4), (3, 4)], "o"),
    );
    let retreat = Event::Retreated {
        unit: their(0),
        from: hex(CENTRE),
        to: hex(SOUTH),
    };
    assert_eq!(events.last(), Some(&retreat));
    assert_eq!(play.unit(their(0)).entrenchment.get(), 0);
}

#[test]
fn with_nowhere_to_go_it_surrenders() {
    let field = Field::duel("rifles", "tank")
        .tile((5, 4), "o")
        .ours("flak", SOUTH)
        .theirs("flak", (3, 4));
    assert_close(
        field
            .clone()
            .start()
            .edit(their(0), |unit| unit.suppression = 10)
            .odds()
            .defender
            .kill(),
        1.0,
    );
    let (play, events) = pinned(field);
    assert_eq!(fate(&events, their(0)), Some(Fate::Surrendered));
    assert_eq!(play.unit(our(0)).formation.kills, 10);
    assert_eq!(play.0.force(Second).units_lost, 1);
}

#[test]
fn a_cornered_defender_that_can_still_fire_holds() {
    let odds = Field::duel("tank", "flak").tiles(REAR, "o").start().odds();
    assert_eq!(odds.retreat, 0.0);
    // Margin 3: it is lost only if all ten dice kill or suppress, on 13 faces of 20.
    assert_close(odds.defender.kill(), 0.65_f64.powi(10));
}

#[test]
fn only_a_direct_fight_on_land_moves_a_defender_and_never_an_emplacement() {
    for (attacker, defender) in [
        ("rifles", "fort"),
        ("howitzer", "tank"),
        ("post", "tank"),
        ("fighter", "tank"),
        ("rifles", "destroyer"),
    ] {
        let (play, _) = pinned(Field::duel(attacker, defender));
        assert_eq!(
            play.unit(their(0)).hex,
            hex(CENTRE),
            "{attacker} on {defender}"
        );
    }
}

#[test]
fn a_submarine_that_evades_is_not_fired_on() {
    assert_close(
        Field::duel("destroyer", "submarine").start().odds().evasion,
        0.5,
    );
    let evasions = Field::duel("destroyer", "submarine")
        .seeds(200)
        .filter_map(|mut play| {
            let events = play.strike();
            matches!(events[..], [Event::Evaded { .. }]).then(|| {
                assert_eq!(play.stores(our(0)).0, 10);
                assert_eq!(
                    play.refusal(attack(our(0), their(0))),
                    Refusal::AlreadyFired
                );
            })
        });
    assert!((75..=125).contains(&evasions.count()));
}
