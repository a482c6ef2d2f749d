//! Supply lines, and what becomes of those who lose theirs.

use super::*;

/// Blue, whose supply starts in the far south, has a unit at the centre between two of red's.
fn ring(trapped: &str) -> Field {
    Field::open()
        .rule(OptionalRule::SupplyLines)
        .sources(First, [(4, 0), (15, 0)])
        .sources(Second, [(4, 11), (15, 11)])
        .ours("tank", NORTH)
        .ours("tank", SOUTH)
        .theirs(trapped, CENTRE)
}

fn in_blues_turn(field: Field) -> Play {
    field.start().after(Command::EndTurn)
}

fn is_trapped(field: Field) -> bool {
    in_blues_turn(field).unit(their(0)).is_cut_off()
}

#[test]
fn zones_of_control_stop_supply_unless_a_friend_stands_in_them() {
    assert!(is_trapped(ring("rifles")));
    assert!(!is_trapped(ring("rifles").theirs("rifles", (5, 4))));
    assert!(!is_trapped(
        ring("rifles").with(|scenario| scenario.rules = RuleSet::default())
    ));
}

#[test]
fn aircraft_neither_cut_supply_nor_are_cut_off() {
    assert!(!is_trapped(ring("fighter")));
    let field = ring("rifles").with(|scenario| _ = scenario.armies[First].units.pop());
    assert!(!is_trapped(field.ours("fighter", SOUTH)));
}

#[test]
fn the_sea_and_enemy_towns_stop_supply_and_a_lost_source_gives_none() {
    let lane = |tokens| {
        Field::lane(tokens)
            .rule(OptionalRule::SupplyLines)
            .sources(Second, [(0, 0)])
            .theirs("rifles", (0, 4))
    };
    assert!(!is_trapped(lane(". .~ m . .")));
    assert!(is_trapped(lane(". . o . .")));
    assert!(is_trapped(lane(". . . . .").town((0, 2), "c", "red")));
    assert!(!is_trapped(lane(". . . . .").town((0, 0), "c", "blue")));
    assert!(is_trapped(lane(". . . . .").town((0, 0), "c", "grey")));
}

#[test]
fn a_cut_off_unit_gets_nothing_and_its_town_raises_nobody() {
    let field = Field::lane(". . o . . .")
        .rule(OptionalRule::SupplyLines)
        .sources(First, [(0, 0)])
        .town((0, 4), "c", "red")
        .purse(1000)
        .ours("tank", (0, 4))
        .strength(8);
    let play = field.start().stocked(our(0), 1, 1);
    let unit = our(0);
    let with = Replacements::Green;
    let loadout = loadout("medium-tank");
    for command in [
        Command::Resupply { unit },
        Command::Replace { unit, with },
        Command::Upgrade { unit, loadout },
    ] {
        assert_eq!(play.refusal(command), Refusal::NoSupplyLine);
    }
    assert_eq!(play.refusal(buy("rifles", (0, 5))), Refusal::NoSite);
    assert_eq!(play.after(Command::EndTurn).stores(unit), (1, 1));
}

#[test]
fn it_loses_a_point_a_turn_but_not_its_last_and_stops_digging() {
    let mut play = ring("rifles").strength(3).start();
    let course = [(); 3].map(|()| {
        play.wait(1);
        let unit = play.unit(their(0));
        (
            unit.strength().get(),
            unit.isolation,
            unit.entrenchment.get(),
        )
    });
    assert_eq!(course, [(2, 1, 0), (1, 2, 0), (1, 3, 0)]);
}

#[test]
fn one_that_is_relieved_in_its_turn_is_spared() {
    let mut play = in_blues_turn(ring("rifles").theirs("rifles", (7, 4)));
    assert!(play.unit(their(0)).is_cut_off());
    play.ok(go(their(1), (5, 4)));
    let restored = Event::SupplyRestored {
        unit: their(0),
        at: hex(CENTRE),
    };
    assert!(play.ok(Command::EndTurn).contains(&restored));
    assert_eq!(play.strength(their(0)), 10);
    assert!(!play.unit(their(0)).is_cut_off());
}

#[test]
fn it_fights_worse_for_up_to_three_turns() {
    let terms = |turns| {
        let mut play = ring("tank").start();
        play.wait(turns);
        let odds = play.odds();
        (
            term(odds.attack, Reason::TargetCutOff),
            term(odds.answer, Reason::ShooterCutOff),
        )
    };
    assert_eq!(
        [0, 1, 2, 3, 4].map(terms),
        [(0, 0), (2, -1), (4, -2), (6, -3), (6, -3)]
    );
}

#[test]
fn a_pocket_pays_better_than_a_frontal_attack() {
    let outcome = |rules: RuleSet| {
        let field = ring("tank").with(|scenario| scenario.rules = rules);
        let mut play = field.start();
        play.wait(2);
        play.odds()
    };
    let frontal = outcome(RuleSet::default());
    let pocket = outcome([OptionalRule::SupplyLines].into_iter().collect());
    assert!(frontal.defender.kill() < 0.05 && pocket.surrender > 0.5);
    assert!(pocket.attacker.mean() < 0.7 * frontal.attacker.mean());
    assert_close(pocket.retreat, 0.0);
}

#[test]
fn prisoners_from_a_pocket_pay_double() {
    let surrendered = ring("tank").seeds(20).find_map(|mut play| {
        play.wait(3);
        let events = play.strike();
        let mut ours = salvos(&events).into_iter();
        let kills = ours.find(|salvo| salvo.unit == our(0))?.kills;
        (fate(&events, their(0)) == Some(Fate::Surrendered)).then(|| (kills, play.prestige(First)))
    });
    let (kills, prestige) = surrendered.unwrap();
    // A point of a tank is worth 4, and three turns have left it 7.
    assert_eq!(prestige, u32::from(4 * kills + 8 * (7 - kills)));
}

#[test]
fn a_bomber_drops_a_third_of_a_load_once_a_turn_and_spares_it_the_loss() {
    let field = ring("tank")
        .theirs("bomber", CENTRE)
        .theirs("dive-bomber", (6, 4));
    let mut play = in_blues_turn(field).stocked(their(0), 0, 0);
    let drop = |number| Command::DropSupplies {
        unit: their(number),
    };
    assert_eq!(play.refusal(drop(2)), Refusal::NobodyToSupply);
    play.ok(drop(1));
    assert_eq!(play.stores(their(0)), (3, 14));
    assert_eq!(play.stores(their(1)).0, 3);
    play.ok(go(their(1), (2, 2)));
    play.ok(go(their(2), CENTRE));
    assert_eq!(play.refusal(drop(2)), Refusal::AlreadySupplied);
    assert_eq!(play.after(Command::EndTurn).strength(their(0)), 10);
}

#[test]
fn a_players_picture_of_supply_leaves_out_hidden_enemies() {
    let field = Field::lane(". . . . . . . . . .")
        .rule(OptionalRule::SupplyLines)
        .sources(First, [(0, 0)])
        .ours("rifles", (0, 9))
        .theirs("rifles", (0, 4));
    let play = field.start();
    assert!(play.view().supplied_hexes(First)[hex((0, 4))]);
    assert!(!play.0.open_view(First).supplied_hexes(First)[hex((0, 7))]);
    assert!(play.unit(our(0)).is_cut_off());
}

#[test]
fn without_named_sources_a_side_draws_on_its_own_edges_and_an_island_on_itself() {
    let island = grid().neighbours(hex((8, 5)));
    let field = Field::open()
        .rule(OptionalRule::SupplyLines)
        .town((2, 5), "c", "red")
        .town((13, 5), "c", "blue")
        .tiles(island.map(|hex| (hex.col(), hex.row())), "o")
        .ours("rifles", (8, 5));
    let play = field.start();
    let is_source = |side, at| play.view().supply_sources(side).contains(&hex(at));
    assert!(is_source(First, (0, 5)) && is_source(Second, (15, 5)) && is_source(First, (8, 5)));
    assert!(!is_source(First, (15, 5)) && !is_source(Second, (0, 5)) && !is_source(First, (2, 5)));
    assert!(!play.unit(our(0)).is_cut_off());
}
