//! Setting up before the first turn, and reinforcements after it.

use super::*;

fn zoned() -> Field {
    Field::open().purse(500).zone(First, [NORTH, CENTRE, SOUTH])
}

#[test]
fn each_side_with_a_zone_deploys_before_the_first_turn() {
    let mut play = zoned().zone(Second, [(9, 9)]).ours("tank", NORTH).start();
    assert_eq!(play.refusal(go(our(0), CENTRE)), Refusal::StillDeploying);
    assert_eq!(
        play.ok(Command::EndTurn),
        [Event::DeploymentBegan { side: Second }]
    );
    assert_eq!(
        play.ok(Command::EndTurn),
        [Event::TurnBegan {
            side: First,
            turn: Turn::FIRST
        }]
    );
    assert_eq!(
        play.refusal(deploy(our(0), CENTRE)),
        Refusal::CannotRedeploy
    );
    assert!(!Field::open().start().view().is_deploying());
}

#[test]
fn units_in_the_zone_shift_freely_within_it() {
    let play = zoned()
        .ours("tank", NORTH)
        .ours("fort", CENTRE)
        .ours("tank", (0, 0))
        .start();
    assert_eq!(play.view().deployment_sites(our(0)), [hex(SOUTH)]);
    assert_eq!(play.refusal(deploy(our(0), (0, 1))), Refusal::NoSite);
    for fixed in [our(1), our(2)] {
        assert_eq!(play.refusal(deploy(fixed, SOUTH)), Refusal::CannotRedeploy);
    }
}

#[test]
fn nothing_done_while_deploying_costs_the_first_turn() {
    let orders = [
        deploy(our(0), CENTRE),
        Command::Replace {
            unit: our(0),
            with: Replacements::Green,
        },
        Command::Upgrade {
            unit: our(0),
            loadout: loadout("medium-tank"),
        },
        buy("rifles", SOUTH),
        Command::EndTurn,
    ];
    let play = orders
        .into_iter()
        .fold(zoned().ours("tank", NORTH).strength(5).start(), Play::after);
    assert_eq!(play.prestige(First), 500 - 50 - 150 - 60);
    assert!(play.allows(go(our(0), NORTH)) && play.allows(go(our(2), NORTH)));
}

#[test]
fn deploying_is_no_way_to_scout() {
    let play = zoned()
        .ours("tank", NORTH)
        .theirs("rifles", (4, 7))
        .start()
        .after(deploy(our(0), SOUTH));
    assert_eq!(play.view().enemies().count(), 0);
    assert_eq!(play.after(Command::EndTurn).view().enemies().count(), 1);
}

#[test]
fn troops_deployed_on_water_start_in_a_transport() {
    let play = zoned()
        .pools(0)
        .tile(SOUTH, "o")
        .ours("tank", NORTH)
        .start()
        .after(deploy(our(0), SOUTH));
    assert_eq!(play.unit(our(0)).kind(), Kind::SeaTransport);
    assert_eq!(
        play.after(deploy(our(0), CENTRE)).unit(our(0)).kind(),
        Kind::Tank
    );
}

#[test]
fn a_reinforcement_marches_in_on_its_turn_at_or_near_its_hex() {
    let due = Field::open().post(
        First,
        "tank",
        Arrival::Marches(Turn::clamped(3), hex(CENTRE)),
    );
    for (field, distance) in [(due.clone(), 0), (due.theirs("fort", CENTRE), 1)] {
        let mut play = field.start();
        play.wait(1);
        assert!(play.find(our(0)).is_none());
        assert_eq!(play.refusal(deploy(our(0), CENTRE)), Refusal::NotDue);
        play.wait(1);
        assert_eq!(play.unit(our(0)).hex.distance(hex(CENTRE)), distance);
        assert!(!play.unit(our(0)).activity.has_acted());
    }
}

#[test]
fn a_reinforcement_with_no_room_waits() {
    let field = Field::sea().tile(CENTRE, ".").ours("fort", CENTRE);
    let mut play = field
        .post(First, "tank", Arrival::Marches(Turn::FIRST, hex(CENTRE)))
        .start();
    assert_eq!(play.view().reserves().len(), 1);
    play.ok(Command::Disband { unit: our(0) });
    play.wait(1);
    assert_eq!(play.unit(our(1)).hex, hex(CENTRE));
}

#[test]
fn a_reserve_is_placed_by_its_owner_like_a_bought_unit_once_it_is_due() {
    let field = Field::open().town(CENTRE, "c", "red");
    let mut play = field
        .post(First, "tank", Arrival::Reserve(Turn::clamped(2)))
        .start();
    assert_eq!(play.refusal(deploy(our(0), NORTH)), Refusal::NotDue);
    play.wait(1);
    assert_eq!(play.refusal(deploy(our(0), (0, 0))), Refusal::NoSite);
    play.ok(deploy(our(0), NORTH));
    assert_eq!(play.view().reserves(), []);
    assert_eq!(play.refusal(go(our(0), CENTRE)), Refusal::AlreadyMoved);
}
