//! Earning prestige, and spending it.

use super::*;

fn depot(purse: u32) -> Field {
    Field::open().purse(purse).town(CENTRE, "c", "red")
}

fn upgrade(ids: &str) -> Command {
    Command::Upgrade {
        unit: our(0),
        loadout: loadout(ids),
    }
}

#[test]
fn income_is_paid_as_each_turn_starts() {
    let mut play = depot(100)
        .army(|army| army.income = [10, 20, 30].map(Prestige).to_vec())
        .start();
    let purses = [(); 4].map(|()| {
        let purse = play.prestige(First);
        play.wait(1);
        purse
    });
    assert_eq!(purses, [110, 130, 160, 160]);
}

#[test]
fn a_town_pays_once_for_each_side_that_did_not_start_with_it() {
    let field = Field::open()
        .town(CENTRE, "c", "blue")
        .objective((8, 4), "blue");
    let mut play = field
        .ours("scout", NORTH)
        .ours("tank", (8, 3))
        .theirs("tank", (4, 8))
        .start();
    play.ok(go(our(0), CENTRE));
    assert_eq!(play.prestige(First), 40);
    play.ok(go(our(1), (8, 4)));
    assert_eq!(play.prestige(First), 140);
    let orders = [go(our(0), (4, 1)), Command::EndTurn, go(their(0), CENTRE)];
    let mut play = orders.into_iter().fold(play, Play::after);
    assert_eq!(
        (play.view().towns()[0].side, play.prestige(Second)),
        (Some(Second), 0)
    );
    play.wait(1);
    let orders = [go(their(0), (4, 8)), Command::EndTurn, go(our(0), CENTRE)];
    let play = orders.into_iter().fold(play, Play::after);
    assert_eq!(
        (play.view().towns()[0].side, play.prestige(First)),
        (Some(First), 140)
    );
}

#[test]
fn who_takes_towns() {
    let takes = |field: Field, owner| {
        let play = field
            .town((0, 5), "p", owner)
            .start()
            .after(go(our(0), (0, 5)));
        play.view().towns()[0].side == Some(First)
    };
    for (unit, right) in [
        ("rifles", true),
        ("tank", true),
        ("scout", true),
        ("at-gun", true),
        ("howitzer", false),
        ("flak-car", false),
        ("flak", false),
        ("fighter", false),
        ("destroyer", false),
    ] {
        assert_eq!(
            takes(Field::open().ours(unit, (0, 4)), "blue"),
            right,
            "{unit}"
        );
    }
    assert!(takes(
        Field::open().ours("rifles", (0, 0)).owning("truck"),
        "blue"
    ));
    assert!(!takes(
        Field::open().ours("howitzer", (0, 0)).owning("truck"),
        "blue"
    ));
    assert!(takes(
        Field::sea().ours("rifles", (0, 4)).aboard("barge"),
        "blue"
    ));
    assert!(!takes(Field::open().ours("tank", (0, 4)), "grey"));
}

#[test]
fn passing_through_a_town_does_not_take_it() {
    let play = Field::lane(". . .")
        .town((0, 1), "c", "blue")
        .ours("tank", (0, 0))
        .start();
    assert_eq!(
        play.after(go(our(0), (0, 2))).view().towns()[0].side,
        Some(Second)
    );
}

#[test]
fn a_bought_unit_costs_its_price_with_transport_and_acts_from_the_next_turn() {
    let field = depot(100).army(|army| army.recruit_experience = Experience::clamped(120));
    let mut play = field.start().after(buy("rifles+truck", NORTH));
    let recruit = play.unit(our(1));
    assert_eq!(
        (&*recruit.formation.name, recruit.stars().get()),
        ("2nd rifles", 1)
    );
    assert_eq!(
        (
            play.prestige(First),
            play.strength(our(1)),
            play.stores(our(1))
        ),
        (10, 10, (6, 50))
    );
    assert_eq!(
        play.refusal(buy("rifles", SOUTH)),
        Refusal::TooDear(Prestige(60))
    );
    assert_eq!(play.refusal(go(our(1), CENTRE)), Refusal::AlreadyMoved);
    play.wait(1);
    play.ok(go(our(1), CENTRE));
}

#[test]
fn what_is_for_sale_depends_on_nation_date_and_the_scenario() {
    let play = depot(5000).start();
    for ids in [
        "future-tank",
        "rifles+half-track",
        "rifles+tank",
        "fort",
        "destroyer",
        "truck",
        "unicorn",
    ] {
        assert_eq!(play.refusal(buy(ids, CENTRE)), Refusal::NotForSale, "{ids}");
    }
    assert_eq!(
        play.refusal(buy("tank+truck", CENTRE)),
        Refusal::WrongTransport
    );
    let in_year = |year| {
        depot(5000)
            .with(|scenario| scenario.calendar.start = new_year(year))
            .start()
            .allows(buy("future-tank", CENTRE))
    };
    assert_eq!(
        [1943, 1944, 1946, 1947].map(in_year),
        [false, true, true, false]
    );
    assert!(
        depot(5000)
            .army(|army| army.nations.push(nation("blue")))
            .start()
            .allows(buy("rifles+half-track", CENTRE))
    );
    let play = depot(5000)
        .army(|army| army.buys = [Class::Recon].into())
        .start();
    assert_eq!(
        Vec::from_iter(
            play.view()
                .for_sale()
                .map(|equipment| equipment.id.as_str())
        ),
        ["scout"]
    );
}

#[test]
fn the_unit_limit_counts_who_serves_and_disbanding_makes_room_but_no_money() {
    let mut play = depot(500)
        .army(|army| army.unit_limit = Some(2))
        .ours("tank", NORTH)
        .start();
    assert_eq!(play.refusal(buy("rifles", CENTRE)), Refusal::ArmyFull);
    assert_eq!(
        fate(&play.ok(Command::Disband { unit: our(0) }), our(0)),
        Some(Fate::Disbanded)
    );
    assert_eq!(
        (play.prestige(First), play.0.force(First).units_lost),
        (500, 0)
    );
    play.ok(buy("rifles", CENTRE));
}

#[test]
fn new_units_stand_in_or_next_to_a_supply_town_and_aircraft_an_airfield() {
    let sites = |field: Field, unit| field.start().view().sites(&kit(unit)).len();
    assert_eq!(
        [sites(depot(0), "tank"), sites(depot(0), "fighter")],
        [7, 0]
    );
    assert_eq!(sites(Field::open().town(CENTRE, "a", "red"), "fighter"), 7);
    assert_eq!(
        sites(
            depot(0)
                .tile(NORTH, "o")
                .ours("rifles", SOUTH)
                .town((3, 4), "c", "blue"),
            "tank"
        ),
        4
    );
    assert_eq!(sites(depot(0).theirs("rifles", NORTH), "tank"), 0);
    assert_eq!(
        sites(
            depot(0).with(|scenario| scenario.places[0].supply = false),
            "tank"
        ),
        0
    );
    assert_eq!(
        depot(500).start().refusal(buy("tank", (4, 6))),
        Refusal::NoSite
    );
}

#[test]
fn a_captured_town_serves_from_the_next_turn() {
    let field = Field::open()
        .purse(500)
        .town(CENTRE, "c", "blue")
        .ours("tank", NORTH);
    let mut play = field.start().after(go(our(0), CENTRE));
    assert_eq!(play.refusal(buy("rifles", SOUTH)), Refusal::NoSite);
    play.wait(1);
    play.ok(buy("rifles", SOUTH));
}

#[test]
fn an_upgrade_trades_in_half_the_old_price_or_three_quarters_along_its_line() {
    let cost = |old, new| {
        1000 - depot(1000)
            .ours(old, CENTRE)
            .start()
            .after(upgrade(new))
            .prestige(First)
    };
    assert_eq!(cost("tank", "medium-tank"), 300 - 150);
    assert_eq!(cost("tank", "heavy-tank"), 400 - 100);
    assert_eq!(
        cost("heavy-tank", "tank"),
        20,
        "never under a tenth of the new price"
    );
    assert_eq!(cost("rifles", "rifles+truck"), 30);
}

#[test]
fn an_upgrade_keeps_the_men_and_takes_the_turn() {
    let play = depot(1000)
        .ours("tank", CENTRE)
        .stars(3)
        .strength(7)
        .start()
        .after(upgrade("medium-tank"));
    let tank = play.unit(our(0));
    assert_eq!(
        (tank.equipment(), tank.stars().get(), tank.strength().get()),
        (&kit("medium-tank"), 3, 7)
    );
    assert_eq!(play.stores(our(0)), (9, 50));
    assert_eq!(play.refusal(go(our(0), NORTH)), Refusal::AlreadyMoved);
}

#[test]
fn an_upgrade_stays_within_the_class_and_needs_a_supply_town_or_airfield() {
    for (field, ids, refusal) in [
        (
            depot(1000).ours("tank", CENTRE),
            "scout",
            Refusal::NoUpgrade,
        ),
        (depot(1000).ours("tank", CENTRE), "tank", Refusal::NoUpgrade),
        (
            depot(1000).ours("tank", CENTRE),
            "future-tank",
            Refusal::NotForSale,
        ),
        (
            depot(1000).ours("tank", NORTH),
            "heavy-tank",
            Refusal::NeedsSupplyTown,
        ),
        (
            depot(1000).ours("bomber", CENTRE),
            "dive-bomber",
            Refusal::NeedsAirfield,
        ),
        (
            depot(299).ours("tank", CENTRE),
            "heavy-tank",
            Refusal::TooDear(Prestige(300)),
        ),
    ] {
        assert_eq!(field.start().refusal(upgrade(ids)), refusal);
    }
}

#[test]
fn a_name_is_one_line_of_up_to_forty_characters() {
    let rename = |name: &str| Command::Rename {
        unit: our(0),
        name: name.into(),
    };
    let play = depot(0)
        .ours("tank", CENTRE)
        .start()
        .after(rename(" Łódź Guards "));
    assert_eq!(&*play.unit(our(0)).formation.name, "Łódź Guards");
    assert!(play.allows(rename(&"ż".repeat(40))) && play.allows(go(our(0), NORTH)));
    for name in ["", "  ", "two\nlines", &"ż".repeat(41)] {
        assert_eq!(play.refusal(rename(name)), Refusal::BadName);
    }
}
