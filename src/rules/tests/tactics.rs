//! Flanking, overruns and dual-purpose guns.

use super::*;
use std::sync::Arc;

fn flanking(field: Field) -> i16 {
    let play = field.rule(OptionalRule::Flanking).start();
    let odds = play.odds();
    assert!(odds.answer.is_none() || term(odds.answer, Reason::Flanking) == 0);
    term(odds.attack, Reason::Flanking)
}

#[test]
fn a_friend_beside_the_attacker_adds_one_and_a_friend_behind_the_defender_two_up_to_four() {
    let with = |friends: &[At]| {
        let duel = Field::duel("tank", "tank");
        flanking((friends.iter()).fold(duel, |field, &at| field.ours("rifles", at)))
    };
    assert_eq!(
        [&[][..], &[(5, 3)], &[SOUTH], &[(5, 3), SOUTH], &REAR].map(with),
        [0, 1, 2, 3, 4]
    );
}

#[test]
fn only_a_land_assault_flanks_and_only_under_the_rule() {
    assert_eq!(
        flanking(Field::duel("howitzer", "tank").ours("tank", SOUTH)),
        0
    );
    assert_eq!(
        flanking(Field::duel("dive-bomber", "tank").ours("tank", SOUTH)),
        0
    );
    assert_eq!(
        flanking(Field::duel("tank", "tank").ours("fighter", SOUTH)),
        0
    );
    let play = Field::duel("tank", "tank").ours("tank", SOUTH).start();
    assert_eq!(term(play.odds().attack, Reason::Flanking), 0);
}

#[test]
fn a_unit_does_not_flank_for_itself_from_where_it_would_have_left() {
    let field = Field::duel("tank", "tank").rule(OptionalRule::Flanking);
    let play = field.start();
    let view = play.view();
    let tank = play.unit(our(0));
    let moved = tank.moved_to(view.reach(tank).stop(hex((5, 3))).unwrap(), Sky::Fair);
    let odds = view.forecast(&moved, play.unit(their(0)));
    assert_eq!(term(odds.attack, Reason::Flanking), 0);
}

#[test]
fn only_a_tank_overruns_and_only_a_weak_unit_in_the_open() {
    let chance = |field: Field| field.rule(OptionalRule::Overrun).start().odds().overrun;
    let weak = |attacker, strength| Field::duel(attacker, "rifles").strength(strength);
    assert!(chance(weak("heavy-tank", 5)) > 0.5);
    assert_close(chance(weak("heavy-tank", 6)), 0.0);
    assert_close(chance(weak("sappers", 1)), 0.0);
    assert_close(chance(weak("heavy-tank", 1).tile(CENTRE, "f")), 0.0);
    assert_close(chance(weak("heavy-tank", 1).tile(CENTRE, ".~")), 0.0);
    assert_close(weak("heavy-tank", 1).start().odds().overrun, 0.0);
}

#[test]
fn after_an_overrun_it_moves_on_and_attacks_again_but_takes_no_supplies() {
    let field = Field::open()
        .rule(OptionalRule::Overrun)
        .ours("heavy-tank", (4, 1))
        .theirs("howitzer", CENTRE)
        .strength(1)
        .theirs("rifles", (4, 6));
    let mut play = field.start().after(go(our(0), NORTH));
    let overran = Event::Overran {
        unit: our(0),
        at: hex(NORTH),
    };
    assert!(play.strike().contains(&overran));
    let resupply = Command::Resupply { unit: our(0) };
    assert_eq!(play.refusal(resupply), Refusal::AlreadyActed);
    assert_eq!(play.refusal(go(our(0), (4, 0))), Refusal::OutOfReach);
    play.ok(go(our(0), SOUTH));
    play.ok(attack(our(0), their(1)));
}

/// A flak gun that could do as much to tanks as to aircraft, next to one tank and near another.
fn flak_and_tanks() -> Scenario {
    let field = Field::duel("flak", "tank").theirs("tank", (4, 1));
    let mut scenario = Arc::unwrap_or_clone(field.finish());
    give_flak_a_ground_role(&mut scenario);
    scenario
}

#[test]
fn a_dual_purpose_gun_fights_the_tank_next_to_it_but_only_under_the_rule() {
    let start = |rules| Play(Battle::new(flak_and_tanks().with_rules(rules).into(), 1)).unfogged();
    let plain = start(RuleSet::default());
    assert_eq!(plain.refusal(attack(our(0), their(0))), Refusal::CannotHurt);
    let play = start(RuleSet::all());
    assert_eq!(term(play.odds().attack, Reason::Weapon), 9);
    assert!(play.allows(attack(our(0), their(0))));
    assert_eq!(play.refusal(attack(our(0), their(1))), Refusal::OutOfRange);
    let attacked = play.view().forecast(play.unit(their(0)), play.unit(our(0)));
    assert_eq!(term(attacked.answer, Reason::Weapon), 9);
    assert!(play.view().catalog().equipment["flak"].engages(&kit("tank")));
}
