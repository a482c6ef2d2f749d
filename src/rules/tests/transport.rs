//! Going by sea and by air.

use super::*;

fn embark(lift: Lift) -> Command {
    Command::Embark { unit: our(0), lift }
}

fn land(to: At) -> Command {
    Command::Land {
        unit: our(0),
        to: hex(to),
    }
}

fn landings(play: &Play) -> Vec<Hex> {
    play.view().landings(play.unit(our(0)))
}

#[test]
fn a_unit_embarks_in_a_port_sails_at_once_and_lands_on_a_later_turn() {
    let field = Field::lane("p o o o .").pools(1).ours("tank", (0, 0));
    let mut play = field.start().after(embark(Lift::Sea));
    assert_eq!(
        (
            play.unit(our(0)).kind(),
            play.view().spare_transports(Lift::Sea)
        ),
        (Kind::SeaTransport, 0)
    );
    play.ok(go(our(0), (0, 3)));
    assert_eq!(play.refusal(land((0, 4))), Refusal::NoLanding);
    play.wait(1);
    play.ok(land((0, 4)));
    assert_eq!(
        (
            play.unit(our(0)).kind(),
            play.view().spare_transports(Lift::Sea)
        ),
        (Kind::Tank, 1)
    );
    assert_eq!((play.stores(our(0)).1, play.rows()), (40, vec![]));
}

#[test]
fn embarking_needs_a_terminal_a_spare_transport_and_a_unit_that_fits_and_has_not_acted() {
    let at = |token, owner, unit, spare| {
        Field::open()
            .town(CENTRE, token, owner)
            .pools(spare)
            .ours(unit, CENTRE)
    };
    for (field, lift, refusal) in [
        (
            at("c", "red", "rifles", 1),
            Lift::Sea,
            Refusal::NotAtTerminal,
        ),
        (
            at("p", "red", "rifles", 1),
            Lift::Air,
            Refusal::NotAtTerminal,
        ),
        (
            at("a", "blue", "rifles", 1),
            Lift::Air,
            Refusal::NotAtTerminal,
        ),
        (at("p", "red", "rifles", 0), Lift::Sea, Refusal::NoTransport),
        (
            at("a", "red", "tank", 1),
            Lift::Air,
            Refusal::WrongTransport,
        ),
        (
            at("p", "red", "fort", 1),
            Lift::Sea,
            Refusal::WrongTransport,
        ),
        (
            at("a", "red", "rifles", 1).ours("fighter", CENTRE),
            Lift::Air,
            Refusal::SkyTaken,
        ),
        (
            at("p", "red", "rifles", 1).aboard("barge"),
            Lift::Sea,
            Refusal::InTransit,
        ),
    ] {
        assert_eq!(field.start().refusal(embark(lift)), refusal);
    }
    let arrived = Field::lane(". p")
        .pools(1)
        .ours("rifles", (0, 0))
        .start()
        .after(go(our(0), (0, 1)));
    assert_eq!(arrived.refusal(embark(Lift::Sea)), Refusal::AlreadyActed);
    assert_eq!(arrived.refusal(land((0, 0))), Refusal::NotAboard);
}

#[test]
fn a_sea_transport_lands_on_a_free_coast_hex_next_to_it() {
    let field = Field::sea()
        .ours("tank", CENTRE)
        .aboard("barge")
        .tiles([NORTH, SOUTH, (4, 2)], ".");
    let play = field.tile((3, 4), "e").theirs("rifles", SOUTH).start();
    assert_eq!(landings(&play), [hex(NORTH)]);
}

#[test]
fn troops_fight_on_landing_only_if_their_transport_had_not_moved() {
    let from = |row| {
        Field::lane("o o . .")
            .ours("tank", (0, row))
            .aboard("barge")
            .theirs("rifles", (0, 3))
            .start()
    };
    assert!(from(1).after(land((0, 2))).allows(attack(our(0), their(0))));
    let hurried = from(0).after(go(our(0), (0, 1))).after(land((0, 2)));
    assert_eq!(
        hurried.refusal(attack(our(0), their(0))),
        Refusal::AlreadyFired
    );
}

#[test]
fn a_unit_aboard_fights_as_its_transport_and_gets_no_supplies() {
    let play = Field::sea()
        .ours("destroyer", NORTH)
        .theirs("heavy-tank", CENTRE)
        .aboard("barge")
        .start();
    assert_eq!(
        (play.odds().attack.unwrap().margin(), play.odds().answer),
        (4, None)
    );
    let play = play.stocked(their(0), 0, 0).after(Command::EndTurn);
    assert_eq!(
        play.refusal(Command::Resupply { unit: their(0) }),
        Refusal::InTransit
    );
}

#[test]
fn an_airlifted_unit_lands_only_on_an_airfield_and_takes_it() {
    let field = Field::open()
        .pools(1)
        .town((0, 0), "a", "red")
        .town((0, 8), "a", "blue")
        .ours("rifles", (0, 0));
    let mut play = field
        .start()
        .after(embark(Lift::Air))
        .after(go(our(0), (0, 7)));
    play.wait(1);
    assert_eq!(landings(&play), []);
    play.ok(go(our(0), (0, 8)));
    assert_eq!(
        (landings(&play), play.view().towns()[1].side),
        (vec![hex((0, 8))], Some(Second))
    );
    let dice = play.0.dice();
    play.ok(land((0, 8)));
    assert_eq!(
        (play.view().towns()[1].side, play.0.dice()),
        (Some(First), dice)
    );
}

#[test]
fn paratroops_jump_wherever_they_can_stand() {
    let field = Field::open()
        .ours("paras", CENTRE)
        .aboard("airliner")
        .tiles(REAR, "o");
    let play = field.theirs("rifles", NORTH).tile((5, 3), "m").start();
    assert_eq!(landings(&play), [(3, 3), CENTRE, (5, 3)].map(hex));
}

#[test]
fn a_third_of_jumps_drift_a_hex_but_never_into_water_or_a_unit() {
    let mut drifts = 0;
    let field = Field::open()
        .ours("paras", CENTRE)
        .aboard("airliner")
        .tiles(REAR[..2].to_vec(), "o");
    for play in field.theirs("rifles", REAR[2]).seeds(600) {
        let play = play.after(land(CENTRE));
        let paras = play.unit(our(0));
        assert!(
            [CENTRE, NORTH, (3, 3), (5, 3)]
                .map(hex)
                .contains(&paras.hex)
        );
        assert!(paras.activity.done_moving && paras.activity.done_firing);
        drifts += usize::from(paras.hex != hex(CENTRE));
    }
    assert!(
        (70..=130).contains(&drifts),
        "half of a third of 600 is 100, not {drifts}"
    );
}
