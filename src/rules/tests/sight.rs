//! What a side sees, and what happens when it runs into what it does not.

use super::*;

fn sight_down_the_lane(play: &Play) -> u8 {
    (0..12)
        .rfind(|&row| play.view().sees(hex((0, row))))
        .unwrap()
}

#[test]
fn a_unit_sees_its_spotting_range_halved_upwards_in_rain_and_snow() {
    for (sky, range) in [
        (Sky::Fair, 5),
        (Sky::Cloudy, 5),
        (Sky::Rain, 3),
        (Sky::Snow, 3),
    ] {
        let play = Field::open()
            .weather(sky, Ground::Dry)
            .ours("scout", (0, 0))
            .start();
        assert_eq!(sight_down_the_lane(&play), range, "{sky}");
    }
}

#[test]
fn a_side_sees_next_to_its_towns() {
    let play = Field::open()
        .town((0, 3), "c", "red")
        .town((0, 8), "c", "blue")
        .start();
    assert_eq!(sight_down_the_lane(&play), 4);
}

#[test]
fn what_was_seen_stays_seen_until_the_turn_ends() {
    let field = Field::open().ours("tank", (0, 4)).theirs("rifles", (0, 6));
    let mut play = field.start().after(go(our(0), (0, 0)));
    assert!(play.view().unit(their(0)).is_some());
    play.ok(Command::EndTurn);
    assert!(play.view().unit(their(0)).is_none());
}

#[test]
fn a_unit_looks_around_all_along_its_way() {
    let field = Field::lane(". . . . . .")
        .ours("tank", (0, 0))
        .theirs("rifles", (2, 3));
    let play = field.start();
    assert_eq!(play.view().enemies().count(), 0);
    assert_eq!(play.after(go(our(0), (0, 5))).view().enemies().count(), 1);
}

#[test]
fn a_hidden_enemy_cannot_be_attacked_but_one_that_fires_is_seen() {
    let play = Field::open()
        .ours("howitzer", (0, 0))
        .theirs("rifles", (0, 3))
        .start();
    assert_eq!(
        play.refusal(attack(our(0), their(0))),
        Refusal::NoSuchTarget
    );
    let mut play = play.unfogged();
    assert!(play.0.view(Second).unit(our(0)).is_none());
    play.strike();
    assert!(play.0.view(Second).unit(our(0)).is_some());
}

fn lane_with_a_lurker(mover: &str, lurker: &str, at: At) -> Field {
    Field::lane(". . . . . .")
        .ours(mover, (0, 0))
        .theirs(lurker, at)
}

#[test]
fn a_move_stops_next_to_an_unseen_enemy() {
    let mut play = lane_with_a_lurker("tank", "rifles", (1, 3)).start();
    assert_eq!(play.rows(), [1, 2, 3, 4, 5]);
    let events = play.ok(go(our(0), (0, 5)));
    assert_eq!(
        events[1..],
        [Event::Halted {
            unit: our(0),
            at: hex((0, 3)),
            ambushed: false
        }]
    );
    assert_eq!(play.stores(our(0)), (8, 37));
    play.strike();
}

#[test]
fn an_unseen_enemy_of_another_element_stops_nobody() {
    let play = lane_with_a_lurker("tank", "fighter", (0, 4))
        .start()
        .after(go(our(0), (0, 5)));
    assert_eq!(play.unit(our(0)).hex, hex((0, 5)));
}

#[test]
fn an_unseen_ship_in_the_way_stops_a_tank_without_a_fight() {
    let mut play = lane_with_a_lurker("tank", "destroyer", (0, 4))
        .tile((0, 4), "p")
        .start();
    let events = play.ok(go(our(0), (0, 5)));
    assert_eq!(
        events[1..],
        [Event::Halted {
            unit: our(0),
            at: hex((0, 3)),
            ambushed: false
        }]
    );
}

#[test]
fn stepping_into_an_unseen_enemy_is_an_ambush_with_rugged_defence() {
    for mut play in lane_with_a_lurker("tank", "rifles", (0, 4)).seeds(10) {
        let events = play.ok(go(our(0), (0, 5)));
        let halted = Event::Halted {
            unit: our(0),
            at: hex((0, 3)),
            ambushed: true,
        };
        assert_eq!(
            events[1..3],
            [
                halted,
                Event::RuggedDefence {
                    unit: their(0),
                    at: hex((0, 4))
                }
            ]
        );
        assert_eq!(salvos(&events)[0].unit, their(0));
        assert!(play.unit(our(0)).activity.done_firing);
    }
}

#[test]
fn ambushed_artillery_is_fired_on_and_has_no_time_to_set_up() {
    let events = lane_with_a_lurker("mobile-gun", "rifles", (0, 4))
        .start()
        .ok(go(our(0), (0, 5)));
    let shooters: Vec<_> = salvos(&events).iter().map(|salvo| salvo.unit).collect();
    assert_eq!(shooters, [their(0)]);
}

#[test]
fn aircraft_ambush_each_other_only_under_a_clear_sky() {
    for (sky, fights) in [(Sky::Fair, true), (Sky::Rain, false)] {
        let mut play = lane_with_a_lurker("fighter", "fighter", (0, 4))
            .weather(sky, Ground::Dry)
            .start();
        let events = play.ok(go(our(0), (0, 5)));
        assert_eq!(
            events[1],
            Event::Halted {
                unit: our(0),
                at: hex((0, 3)),
                ambushed: fights
            }
        );
        assert_eq!(salvos(&events).is_empty(), !fights);
    }
}

#[test]
fn an_enemy_move_is_witnessed_only_where_it_is_seen() {
    let field = Field::open()
        .ours("rifles", (0, 0))
        .theirs("tank", (0, 6))
        .theirs("tank", (8, 8));
    let mut play = field.start().after(Command::EndTurn);
    let near = play.ok(go(their(0), (0, 1))).remove(0);
    let path = vec![hex((0, 2)), hex((0, 1))];
    assert_eq!(
        near.seen_by(play.view()),
        Some(Event::Moved {
            unit: their(0),
            path
        })
    );
    let far = play.ok(go(their(1), (8, 9))).remove(0);
    assert_eq!(far.seen_by(play.view()), None);
}
