//! Fuel in the air, bases, interception and strategic bombing.

use super::*;

fn fuel_after_a_turn(field: Field, to: At) -> u16 {
    field
        .start()
        .after(go(our(0), to))
        .after(Command::EndTurn)
        .stores(our(0))
        .1
}

#[test]
fn an_aircraft_burns_at_least_half_its_points_a_turn() {
    let flying = |unit| Field::open().ours(unit, (0, 0));
    assert_eq!(fuel_after_a_turn(flying("fighter"), (0, 1)), 40 - 4);
    assert_eq!(fuel_after_a_turn(flying("fighter"), (0, 6)), 40 - 6);
    assert_eq!(fuel_after_a_turn(flying("dive-bomber"), (0, 1)), 40 - 4);
    assert_eq!(
        flying("fighter")
            .start()
            .after(Command::EndTurn)
            .stores(our(0))
            .1,
        40 - 4
    );
}

#[test]
fn but_not_on_or_next_to_a_friendly_airfield() {
    let fuel = |at, token, owner| {
        fuel_after_a_turn(
            Field::open().ours("fighter", (0, 0)).town(at, token, owner),
            (0, 1),
        )
    };
    assert_eq!(
        [fuel((0, 1), "a", "red"), fuel((0, 2), "a", "red")],
        [39, 39]
    );
    assert_eq!(
        [
            fuel((0, 3), "a", "red"),
            fuel((0, 1), "a", "blue"),
            fuel((0, 1), "c", "red")
        ],
        [36; 3]
    );
}

#[test]
fn nor_over_a_carrier_that_can_serve_it() {
    let fuel = |unit, carrier| {
        fuel_after_a_turn(
            Field::sea().ours(unit, (0, 0)).ours("carrier", carrier),
            (0, 1),
        )
    };
    assert_eq!(
        [
            fuel("fighter", (0, 1)),
            fuel("fighter", (0, 2)),
            fuel("dive-bomber", (0, 1))
        ],
        [39, 36, 36]
    );
}

#[test]
fn it_crashes_when_it_ends_a_turn_dry_away_from_a_base() {
    let field = Field::open()
        .ours("fighter", (0, 0))
        .town((0, 5), "a", "red");
    let end = |fuel, to| {
        fate(
            &field
                .clone()
                .start()
                .stocked(our(0), 6, fuel)
                .after(go(our(0), to))
                .ok(Command::EndTurn),
            our(0),
        )
    };
    assert_eq!(end(4, (0, 1)), Some(Fate::Crashed));
    assert_eq!([end(5, (0, 1)), end(4, (0, 4))], [None; 2]);
}

#[test]
fn a_hex_has_a_way_home_if_a_base_is_within_the_fuel_left_after_this_turn() {
    let play = Field::open()
        .ours("fighter", (0, 4))
        .town((0, 0), "a", "red")
        .start()
        .stocked(our(0), 6, 9);
    let view = play.view();
    let fighter = play.unit(our(0));
    let is_safe = |row| {
        let stop = view.reach(fighter).stop(hex((0, row))).unwrap();
        view.has_way_home(&fighter.moved_to(stop, Sky::Fair), &view.air_bases(fighter))
    };
    assert_eq!([1, 6, 7].map(is_safe), [true, true, false]);
}

#[test]
fn a_fighter_intercepts_once_a_turn() {
    let field = Field::duel("bomber", "fort")
        .ours("bomber", (3, 4))
        .theirs("fort", (3, 4))
        .theirs("fighter", SOUTH);
    let mut play = field.start();
    let supports = |play: &Play| {
        play.view()
            .forecast(play.unit(our(1)), play.unit(their(1)))
            .support
            .len()
    };
    assert_eq!(supports(&play), 1);
    assert_eq!(salvos(&play.strike())[0].unit, their(2));
    assert_eq!(supports(&play), 0);
    play.wait(1);
    assert_eq!(supports(&play), 1);
}

#[test]
fn each_hit_of_a_strategic_bomber_burns_a_tenth_of_the_stores() {
    for mut play in Field::duel("bomber", "medium-tank").seeds(10) {
        let salvo = salvos(&play.strike())[0];
        let tenths = 10 - salvo.kills - salvo.suppressed;
        assert_eq!(
            play.stores(their(0)),
            (9 * tenths / 10, 5 * u16::from(tenths))
        );
    }
    let play = Field::duel("dive-bomber", "medium-tank")
        .start()
        .after(attack(our(0), their(0)));
    assert_eq!(play.stores(their(0)), (9, 50));
}

#[test]
fn bombing_a_town_costs_its_owner_three_prestige_a_strength_point() {
    let bomb = Command::BombTown { unit: our(0) };
    let over = |unit, owner, purse| {
        let field = Field::open()
            .town(CENTRE, "c", owner)
            .ours(unit, CENTRE)
            .strength(7);
        field.with(|scenario| scenario.armies[Second].purse = Prestige(purse))
    };
    let play = over("bomber", "blue", 100).start().after(bomb.clone());
    assert_eq!((play.prestige(Second), play.stores(our(0)).0), (79, 3));
    assert_eq!(play.refusal(bomb.clone()), Refusal::AlreadyFired);
    assert_eq!(
        over("bomber", "blue", 5)
            .start()
            .after(bomb.clone())
            .prestige(Second),
        0
    );
    for field in [
        over("bomber", "red", 0),
        over("bomber", "grey", 0),
        over("dive-bomber", "blue", 0),
    ] {
        assert_eq!(field.start().refusal(bomb.clone()), Refusal::NothingToBomb);
    }
    assert_eq!(
        over("bomber", "blue", 0)
            .weather(Sky::Rain, Ground::Dry)
            .start()
            .refusal(bomb),
        Refusal::Grounded
    );
}
