//! Entrenchment, supplies and replacements.

use super::*;
use Replacements::{Elite, Green};

const RESUPPLY: Command = Command::Resupply {
    unit: UnitId {
        side: First,
        number: 0,
    },
};

fn replace(with: Replacements) -> Command {
    Command::Replace { unit: our(0), with }
}

fn entrenchment(play: &Play) -> u8 {
    play.unit(our(0)).entrenchment.get()
}

#[test]
fn a_land_unit_starts_its_turn_with_its_terrains_base() {
    for (token, base) in [
        ("x", 4),
        ("c", 3),
        ("f", 2),
        ("m", 2),
        ("b", 2),
        ("r", 1),
        ("p", 1),
        (".", 0),
        ("s", 0),
    ] {
        let field = Field::open().tile(CENTRE, token);
        assert_eq!(
            entrenchment(&field.clone().ours("rifles", CENTRE).start()),
            base,
            "{token}"
        );
        assert_eq!(
            entrenchment(&field.clone().ours("fighter", CENTRE).start()),
            0
        );
        let mut play = field
            .ours("rifles", NORTH)
            .dug_in(5)
            .start()
            .after(go(our(0), CENTRE));
        assert_eq!(entrenchment(&play), 0);
        play.wait(1);
        assert_eq!(entrenchment(&play), base, "{token}");
    }
}

#[test]
fn it_digs_in_by_its_dig_rate_to_five_above_the_base() {
    let levels = |unit| {
        let mut play = Field::open().tile(CENTRE, "f").ours(unit, CENTRE).start();
        [(); 7].map(|()| {
            play.wait(1);
            entrenchment(&play)
        })
    };
    assert_eq!(levels("rifles"), [3, 4, 5, 6, 7, 7, 7]);
    assert_eq!(levels("howitzer"), [2, 3, 4, 4, 5, 6, 6]);
    assert_eq!(levels("tank"), [2, 2, 3, 3, 3, 4, 4]);
}

fn empty_tank(field: Field, enemies: usize) -> Play {
    let field = field.ours("tank", CENTRE);
    let field = REAR[..enemies]
        .iter()
        .fold(field, |field, &at| field.theirs("flak", at));
    field.start().stocked(our(0), 0, 0)
}

#[test]
fn supplies_fall_by_a_third_for_each_enemy_and_by_half_in_the_desert() {
    let stores = |token, enemies| {
        empty_tank(Field::open().tile(CENTRE, token), enemies)
            .after(RESUPPLY)
            .stores(our(0))
    };
    assert_eq!(
        [0, 1, 2].map(|enemies| stores(".", enemies)),
        [(8, 40), (6, 27), (3, 14)]
    );
    assert_eq!(
        [0, 1, 2].map(|enemies| stores("d", enemies)),
        [(4, 20), (3, 14), (2, 7)]
    );
    assert_eq!(
        empty_tank(Field::open(), 3).refusal(RESUPPLY),
        Refusal::CutOff
    );
    assert_eq!(
        empty_tank(Field::open().theirs("fighter", NORTH), 0)
            .after(RESUPPLY)
            .stores(our(0)),
        (8, 40)
    );
}

#[test]
fn resupply_takes_a_whole_turn_and_never_overfills() {
    let play = Field::open().ours("tank", CENTRE).start();
    assert_eq!(play.refusal(RESUPPLY), Refusal::FullySupplied);
    assert_eq!(
        play.clone().after(go(our(0), NORTH)).refusal(RESUPPLY),
        Refusal::AlreadyActed
    );
    let play = play.stocked(our(0), 7, 39).after(RESUPPLY);
    assert_eq!(play.stores(our(0)), (8, 40));
    assert_eq!(play.refusal(go(our(0), NORTH)), Refusal::AlreadyMoved);
}

#[test]
fn an_idle_unit_resupplies_by_itself() {
    let play = Field::open()
        .ours("tank", CENTRE)
        .start()
        .stocked(our(0), 1, 10);
    assert_eq!(play.clone().after(Command::EndTurn).stores(our(0)), (8, 40));
    assert_eq!(
        play.after(go(our(0), NORTH))
            .after(Command::EndTurn)
            .stores(our(0)),
        (1, 9)
    );
}

#[test]
fn aircraft_need_an_airfield_or_a_carrier_and_ships_a_port() {
    let low = |field: Field, unit| field.ours(unit, CENTRE).start().stocked(our(0), 0, 9);
    assert_eq!(
        low(Field::open(), "fighter").refusal(RESUPPLY),
        Refusal::NeedsAirfield
    );
    assert_eq!(
        low(Field::open().town(NORTH, "a", "red"), "fighter")
            .after(RESUPPLY)
            .stores(our(0)),
        (6, 40)
    );
    let over_carrier = Field::sea()
        .ours("fighter", CENTRE)
        .ours("carrier", CENTRE)
        .start();
    assert_eq!(
        over_carrier
            .stocked(our(0), 0, 9)
            .after(RESUPPLY)
            .stores(our(0)),
        (6, 40)
    );
    assert_eq!(
        low(Field::sea().town(NORTH, "p", "blue"), "destroyer").refusal(RESUPPLY),
        Refusal::NeedsPort
    );
    assert_eq!(
        low(Field::sea().town(NORTH, "p", "red"), "destroyer")
            .after(RESUPPLY)
            .stores(our(0)),
        (10, 60)
    );
}

fn veterans(strength: u8, purse: u32) -> Field {
    Field::open()
        .purse(purse)
        .ours("tank", CENTRE)
        .stars(2)
        .strength(strength)
}

/// Strength, experience and the prestige left.
fn replaced(field: Field, with: Replacements) -> (u8, u16, u32) {
    let play = field.start().after(replace(with));
    (
        play.strength(our(0)),
        play.unit(our(0)).formation.experience.get(),
        play.prestige(First),
    )
}

#[test]
fn green_replacements_cost_a_twentieth_a_point_and_dilute_experience() {
    assert_eq!(replaced(veterans(4, 500), Green), (10, 80, 500 - 6 * 10));
    let lorried = Field::open()
        .purse(100)
        .ours("rifles", CENTRE)
        .owning("half-track")
        .strength(5);
    assert_eq!(replaced(lorried, Green), (10, 0, 100 - 5 * 6));
    assert_eq!(
        veterans(10, 500).start().refusal(replace(Green)),
        Refusal::FullStrength
    );
}

#[test]
fn elite_replacements_cost_more_with_each_star_and_keep_experience() {
    assert_eq!(replaced(veterans(4, 500), Elite), (10, 200, 500 - 6 * 30));
    assert_eq!(
        replaced(veterans(4, 500).stars(0), Elite),
        (10, 0, 500 - 6 * 20)
    );
}

#[test]
fn overstrength_comes_a_point_at_a_time_up_to_the_stars() {
    assert_eq!(replaced(veterans(10, 500), Elite), (11, 200, 450));
    assert_eq!(replaced(veterans(11, 500), Elite), (12, 200, 450));
    assert_eq!(
        veterans(12, 500).start().refusal(replace(Elite)),
        Refusal::FullStrength
    );
}

#[test]
fn replacements_are_limited_by_the_purse_and_by_enemies() {
    assert_eq!(replaced(veterans(4, 25), Green), (6, 133, 5));
    assert_eq!(
        veterans(4, 9).start().refusal(replace(Green)),
        Refusal::TooDear(Prestige(10))
    );
    assert_eq!(replaced(veterans(4, 500).theirs("flak", NORTH), Green).0, 8);
}

#[test]
fn replacements_take_the_turn_and_bring_supplies() {
    let play = veterans(4, 500).start();
    assert_eq!(
        play.clone()
            .after(go(our(0), NORTH))
            .refusal(replace(Green)),
        Refusal::AlreadyActed
    );
    let play = play.stocked(our(0), 0, 5).after(replace(Green));
    assert_eq!(play.stores(our(0)), (8, 40));
    assert_eq!(play.refusal(go(our(0), NORTH)), Refusal::AlreadyMoved);
}
