//! Where units can go, and what going there does to them.

use super::*;

const TOP: At = (0, 0);
const OPEN: &str = ". . . . . . . . . . . .";

fn stops(lane: &str, equipment: &str, ground: Ground) -> Vec<(u8, u8)> {
    Field::lane(lane)
        .weather(Sky::Fair, ground)
        .ours(equipment, TOP)
        .start()
        .stops()
}

#[test]
fn a_unit_has_its_points_or_its_fuel_if_that_is_less() {
    let play = Field::lane(OPEN).ours("tank", TOP).start();
    assert_eq!(play.rows(), [1, 2, 3, 4, 5]);
    assert_eq!(play.clone().stocked(our(0), 8, 2).rows(), [1, 2]);
    assert!(play.stocked(our(0), 8, 0).rows().is_empty());
    assert_eq!(stops(OPEN, "fort", Ground::Dry), []);
}

#[test]
fn a_unit_moves_once_and_attacks_once_in_either_order() {
    let field = Field::open()
        .ours("heavy-tank", NORTH)
        .theirs("fort", CENTRE);
    for orders in [
        [go(our(0), (5, 3)), attack(our(0), their(0))],
        [attack(our(0), their(0)), go(our(0), (5, 3))],
    ] {
        let mut play = orders.into_iter().fold(field.clone().start(), Play::after);
        assert_eq!(play.refusal(go(our(0), NORTH)), Refusal::AlreadyMoved);
        assert_eq!(
            play.refusal(attack(our(0), their(0))),
            Refusal::AlreadyFired
        );
        play.wait(1);
        play.ok(go(our(0), NORTH));
    }
}

#[test]
fn artillery_and_air_defence_fire_only_before_moving() {
    for (gun, target) in [("howitzer", "rifles"), ("flak", "fighter")] {
        let play = Field::duel(gun, target).start();
        let moved = play.clone().after(go(our(0), (4, 2)));
        assert_eq!(
            moved.refusal(attack(our(0), their(0))),
            Refusal::AlreadyFired
        );
        play.after(attack(our(0), their(0))).ok(go(our(0), (4, 2)));
    }
}

#[test]
fn recon_moves_in_legs_until_its_points_are_spent() {
    let play = Field::lane(OPEN)
        .ours("scout", TOP)
        .start()
        .after(go(our(0), (0, 4)));
    assert_eq!(play.rows(), [2, 3, 5, 6]);
    let play = play.after(go(our(0), (0, 2)));
    assert_eq!(play.refusal(go(our(0), (0, 1))), Refusal::AlreadyMoved);
    assert_eq!(play.stores(our(0)).1, 60 - 6);
}

#[test]
fn a_zone_of_control_ends_the_legs_too() {
    let play = Field::lane(OPEN)
        .ours("scout", TOP)
        .theirs("rifles", (0, 3))
        .start();
    assert!(play.after(go(our(0), (0, 2))).rows().is_empty());
}

#[test]
fn cost_depends_on_terrain_movement_type_and_ground() {
    assert_eq!(
        stops(". . f . f", "tank", Ground::Dry),
        [(1, 1), (2, 3), (3, 4)]
    );
    assert_eq!(
        stops(". . f . f", "scout", Ground::Dry),
        [(1, 1), (2, 5), (3, 6)]
    );
    assert_eq!(stops(". . f . f", "tank", Ground::Muddy), [(1, 2), (2, 4)]);
    assert_eq!(stops(". s .", "tank", Ground::Frozen), [(1, 2), (2, 3)]);
    assert_eq!(stops(". s .", "tank", Ground::Muddy), []);
}

#[test]
fn a_hex_that_takes_all_is_only_a_first_step_and_ends_the_move() {
    assert_eq!(stops(". m .", "tank", Ground::Dry), [(1, 5)]);
    assert_eq!(stops(". . m", "tank", Ground::Dry), [(1, 1)]);
    let second_leg = Field::lane(". . .~")
        .ours("scout", TOP)
        .start()
        .after(go(our(0), (0, 1)));
    assert_eq!(second_leg.rows(), [0]);
}

#[test]
fn a_road_replaces_the_cost_of_terrain_and_river() {
    assert_eq!(
        stops(". m= .+ e=", "scout", Ground::Dry),
        [(1, 1), (2, 2), (3, 3)]
    );
    assert_eq!(stops(". m= .+", "scout", Ground::Muddy), [(1, 2), (2, 4)]);
}

#[test]
fn a_river_costs_the_dearer_of_itself_and_its_terrain() {
    assert_eq!(stops(". .~", "tank", Ground::Frozen), [(1, 3)]);
    assert_eq!(stops(". f~", "rifles", Ground::Dry), [(1, 2)]);
    assert_eq!(stops(". f~ .", "tank", Ground::Dry), [(1, 5)]);
    assert_eq!(stops(". m~", "scout", Ground::Dry), []);
}

#[test]
fn a_friendly_bridging_unit_makes_its_river_a_road() {
    let rows = |wader| {
        Field::lane(". . .~ . .")
            .ours("tank", TOP)
            .ours(wader, (0, 2))
            .start()
            .stops()
    };
    assert_eq!(rows("pontoons"), [(1, 1), (3, 3), (4, 4)]);
    assert_eq!(rows("rifles"), [(1, 1)]);
}

#[test]
fn ships_and_aircraft_ignore_roads_and_rivers() {
    assert_eq!(
        stops("o p+ o .=", "destroyer", Ground::Dry),
        [(1, 1), (2, 2)]
    );
    assert_eq!(stops("o .~", "destroyer", Ground::Dry), []);
    assert_eq!(
        stops(". .~ m=", "fighter", Ground::Dry)[..2],
        [(1, 1), (2, 2)]
    );
}

#[test]
fn nobody_enters_a_border_hex() {
    let field = Field::lane(OPEN)
        .with(|scenario| std::sync::Arc::make_mut(&mut scenario.map)[hex((0, 2))].playable = false);
    assert_eq!(field.clone().ours("tank", TOP).start().rows(), [1]);
    assert!(!field.ours("fighter", TOP).start().rows().contains(&2));
}

#[test]
fn friends_are_passed_but_not_stopped_on_and_other_levels_do_not_count() {
    let field = Field::lane(OPEN).ours("tank", TOP).ours("rifles", (0, 2));
    let play = field
        .ours("fighter", (0, 3))
        .theirs("fighter", (0, 4))
        .start()
        .unfogged();
    assert_eq!(play.rows(), [1, 3, 4, 5]);
    assert_eq!(play.refusal(go(our(0), (0, 2))), Refusal::OutOfReach);
}

#[test]
fn an_enemy_blocks_its_hex_but_has_a_zone_only_in_its_element() {
    let rows = |enemy, at| {
        Field::lane(". . p . . .")
            .ours("tank", TOP)
            .theirs(enemy, at)
            .start()
            .unfogged()
            .rows()
    };
    assert_eq!(rows("destroyer", (0, 2)), [1]);
    assert_eq!(rows("destroyer", (1, 2)), [1, 2, 3, 4, 5]);
    assert_eq!(rows("rifles", (1, 2)), [1, 2]);
}

#[test]
fn a_unit_may_leave_a_zone_but_stops_in_the_next_hex_of_one() {
    let play = Field::lane(OPEN)
        .ours("tank", (0, 2))
        .theirs("rifles", (1, 2))
        .start();
    assert_eq!(play.rows(), [0, 1, 3]);
}

#[test]
fn aircraft_and_ships_have_zones_of_their_own() {
    for (unit, field) in [("fighter", Field::open()), ("destroyer", Field::sea())] {
        let play = field
            .ours(unit, TOP)
            .theirs(unit, (0, 3))
            .start()
            .unfogged();
        let reach = play.view().reach(play.unit(our(0)));
        assert!(reach.stop(hex((0, 2))).unwrap().ends_move);
        assert!(!reach.stop(hex((0, 1))).unwrap().ends_move);
    }
}

#[test]
fn a_transport_adds_what_lies_beyond_walking() {
    let play = Field::lane(OPEN)
        .ours("rifles", TOP)
        .owning("truck")
        .start();
    let reach = play.view().reach(play.unit(our(0)));
    let mounted: Vec<_> = reach
        .stops()
        .map(|stop| (stop.hex.row(), stop.mounted))
        .collect();
    assert_eq!(mounted, Vec::from_iter((1..=8).map(|row| (row, row > 3))));
    assert_eq!(play.clone().after(go(our(0), (0, 3))).stores(our(0)).1, 50);
    assert_eq!(play.after(go(our(0), (0, 7))).stores(our(0)).1, 43);
}

#[test]
fn a_mounted_unit_cannot_attack_and_defends_as_its_transport_until_its_next_turn() {
    let field = Field::lane(OPEN)
        .ours("rifles", TOP)
        .owning("truck")
        .theirs("tank", (0, 6));
    let mut play = field.start().unfogged().after(go(our(0), (0, 5)));
    assert_eq!(
        play.refusal(attack(our(0), their(0))),
        Refusal::TransportsDoNotAttack
    );
    let margin = |play: &Play| {
        let odds = play.view().forecast(play.unit(their(0)), play.unit(our(0)));
        (odds.attack.unwrap().margin(), odds.answer.is_some())
    };
    play.ok(Command::EndTurn);
    assert_eq!(margin(&play), (4, false), "6 against the truck's 1");
    play.ok(Command::EndTurn);
    assert_eq!(margin(&play), (0, true), "6 against the riflemen's 6");
}

#[test]
fn a_move_burns_its_cost_and_twice_that_on_land_in_snow() {
    let fuel = |unit, sky| {
        let field = Field::lane(". . f")
            .weather(sky, Ground::Dry)
            .ours(unit, TOP);
        field.start().after(go(our(0), (0, 2))).stores(our(0)).1
    };
    assert_eq!(fuel("tank", Sky::Rain), 40 - 3);
    assert_eq!(fuel("tank", Sky::Snow), 40 - 6);
    assert_eq!(fuel("fighter", Sky::Snow), 40 - 2);
}

#[test]
fn a_move_reports_the_hexes_that_it_crossed() {
    let events = Field::lane(OPEN)
        .ours("tank", TOP)
        .start()
        .ok(go(our(0), (0, 2)));
    let path = [TOP, (0, 1), (0, 2)].map(hex).to_vec();
    assert_eq!(events, [Event::Moved { unit: our(0), path }]);
}

#[test]
fn only_own_units_take_orders_and_only_on_the_map() {
    let play = Field::duel("tank", "tank").start();
    assert_eq!(play.refusal(go(their(0), SOUTH)), Refusal::NoSuchUnit);
    assert_eq!(play.refusal(go(our(9), SOUTH)), Refusal::NoSuchUnit);
    let to = Grid::new(99, 99).unwrap().hex(50, 50).unwrap();
    assert_eq!(
        play.refusal(Command::Move { unit: our(0), to }),
        Refusal::OffMap
    );
    assert_eq!(
        play.0.view(Second).check(&Command::EndTurn),
        Err(Refusal::NotYourTurn)
    );
}

#[test]
fn reach_agrees_with_a_general_search_all_through_a_battle() {
    let mut battle = Battle::new(combined_arms(), 1);
    let mut monkey = Monkey::new(1);
    while battle.verdict().is_none() {
        let view = battle.view(battle.active_side());
        for unit in view.units().map(Unit::rested) {
            let reach = view.reach(&unit);
            let unaided = reach.stops().filter(|stop| !stop.mounted);
            let found = Vec::from_iter(unaided.map(|stop| (stop.hex, stop.cost.0.into())));
            assert_eq!(found, searched(view, &unit), "{unit:?}");
        }
        let command = monkey.command(view);
        _ = battle.apply(&command);
    }
}

fn searched(view: View, unit: &Unit) -> Vec<(Hex, u16)> {
    let vehicle = unit.equipment();
    let fuel = unit.fuel_for(vehicle).map_or(u16::MAX, |fuel| fuel.0);
    let budget = fuel.min(vehicle.mobility.points().0.into());
    let step = |from: Hex, to: Hex| {
        let holder = view.unit_at(to, unit.level());
        let is_bridged = holder.is_some_and(|holder| holder.equipment().has(Trait::Bridges))
            && view.map()[to].is_unbridged_river()
            && unit.element() == Element::Land;
        let road = vehicle.mobility.by().road[view.weather().ground];
        match if is_bridged {
            road
        } else {
            view.entry_costs(vehicle)[to]
        } {
            _ if holder.is_some_and(|holder| holder.side() != unit.side()) => None,
            EntryCost::Points(points) => Some((to, points.0.max(1).into())),
            EntryCost::All if from == unit.hex && budget > 0 => Some((to, budget)),
            EntryCost::All | EntryCost::Barred => None,
        }
    };
    let onward = |&from: &Hex| {
        let is_free =
            from == unit.hex || view.enemies_around(from, unit.side(), unit.element()) == 0;
        let around = view.grid().neighbours(from).filter(move |_| is_free);
        around.filter_map(move |to| step(from, to))
    };
    let ways = pathfinding::prelude::dijkstra_reach(&unit.hex, onward);
    let mut stops: Vec<_> = ways
        .map(|way| (way.node, way.total_cost))
        .take_while(|&(_, cost)| cost <= budget)
        .filter(|&(hex, _)| view.unit_at(hex, unit.level()).is_none())
        .collect();
    stops.sort();
    stops
}
