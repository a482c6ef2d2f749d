//! Goals, dispatches and questions, read and answered by touch.

use super::{device::TestDevice, player::*};
use crate::{
    app::{board::Marker, game::ShownBattle, screens::Screen},
    domain::*,
    rules::{Command, tests::*},
    save::Controller,
};

/// Due on the second turn, for 75 prestige.
fn order(side: Side, rank: Rank, text: &str, kind: TaskKind) -> Goal {
    Goal {
        id: GoalId::new(text),
        text: text.into(),
        reward: vec![Effect::Gain(Prestige(75))],
        ..goal(side, rank, [(kind, Some(2))])
    }
}

fn leaving_by(at: At) -> TaskKind {
    TaskKind::Exit {
        tag: None,
        exits: vec![hex(at)],
        count: 1,
    }
}

fn dispatch(side: Side, turn: u16, text: &str, effects: Vec<Effect>) -> ScenarioEvent {
    ScenarioEvent {
        text: text.into(),
        ..event(side, Occasion::Turn(Turn::clamped(turn)), effects)
    }
}

fn tank_with(goals: Vec<Goal>, events: Vec<ScenarioEvent>) -> Field {
    Field::open().ours("tank", NORTH).with(|scenario| {
        scenario.goals = goals;
        scenario.events = events;
    })
}

fn asked() -> TestDevice {
    let answer = |text: &str, sum| Answer {
        text: text.into(),
        effects: vec![Effect::Gain(Prestige(sum))],
    };
    let question = ScenarioEvent {
        answers: vec![answer("Stand fast", 10), answer("Fall back", 20)],
        ..dispatch(Side::First, 1, "What now?", Vec::new())
    };
    TestDevice::on_field(tank_with(Vec::new(), vec![question]))
}

impl TestDevice {
    fn prestige(&self) -> u32 {
        self.get::<ShownBattle>().view().prestige().0
    }

    fn shows_exit(&mut self, at: At) -> bool {
        self.has_marker(|marker| matches!(marker, Marker::Goal(site) if site.hex == hex(at)))
    }

    fn reopened(self) -> Self {
        let mut device = Self::at_home(&self.kill());
        device.press("Continue");
        device
    }
}

#[test]
fn a_battle_with_no_objectives_shows_its_goal_from_the_top_bar_to_the_result() {
    let out = order(Side::First, Rank::Primary, "Break out.", leaving_by(SOUTH));
    let mut phone = TestDevice::on_field(tank_with(vec![out], Vec::new()));
    phone.assert_says("Get 1 unit to the exits by turn 2");
    phone.assert_says("0/1");
    assert!(phone.shows_exit(SOUTH));
    phone.press("Objectives");
    phone.assert_says("0 of 1 out · 1 more turn");
    phone.assert_says("Reward · +75 prestige");
    phone.assert_fits_a_phone("the goals");
    phone.press("Exits");
    phone.tap_hex(hex(NORTH));
    phone.tap_hex(hex(SOUTH));
    phone.assert_says("It leaves the map here");
    phone.tap_hex(hex(SOUTH));
    assert_eq!(phone.screen(), Screen::Outcome);
    phone.assert_says("Break out.");
    phone.assert_says("MET");
    phone.assert_fits_a_phone("the result");
}

#[test]
fn the_enemys_main_goal_is_shown_and_its_secondary_goal_and_dispatches_are_not() {
    let goals = vec![
        order(Side::Second, Rank::Primary, "Get away.", leaving_by(SOUTH)),
        order(Side::Second, Rank::Secondary, "Secret.", leaving_by(CENTRE)),
    ];
    let events = vec![dispatch(Side::Second, 1, "Secret too.", Vec::new())];
    let mut phone = TestDevice::facing(tank_with(goals, events), Controller::Person);
    phone.press("I am ready");
    phone.assert_says("They must get 1 unit to the exits by turn 2. Stop them");
    phone.press_end_turn();
    assert!(!phone.says("Secret"));
    phone.press("I am ready");
    phone.assert_says("Secret too.");
    phone.press("OK");
    assert!(phone.shows_exit(CENTRE));
    phone.press_end_turn();
    phone.press("I am ready");
    assert!(phone.shows_exit(SOUTH) && !phone.shows_exit(CENTRE));
    for page in ["Objectives", "Log"] {
        phone.press(page);
        assert!(!phone.says("Secret") && !phone.says("Dispatches"), "{page}");
        phone.press("Back");
    }
}

#[test]
fn a_goal_is_announced_when_it_is_given_met_or_failed() {
    let later = order(Side::First, Rank::Secondary, "Later.", leaving_by((0, 0)));
    let orders = dispatch(
        Side::First,
        2,
        "New orders.",
        vec![Effect::Goal(later.id.clone())],
    );
    let first = order(Side::First, Rank::Secondary, "First.", leaving_by(SOUTH));
    let mut phone = TestDevice::on_field(tank_with(vec![first], Vec::new()));
    phone.tap_hex(hex(NORTH));
    phone.confirm_hex(hex(SOUTH));
    phone.assert_says("Goal met");
    assert_eq!(phone.prestige(), 75);

    let mut phone = TestDevice::on_field(tank_with(vec![later], vec![orders]));
    assert!(!phone.has_dialog() && !phone.shows_exit((0, 0)));
    phone.press_end_turn();
    phone.assert_says("New orders.");
    phone.assert_says("Later.");
    phone.assert_fits_a_phone("a new goal");
    phone.press("OK");
    phone.press_end_turn();
    phone.assert_says("Goal failed");
}

#[test]
fn a_first_turns_dispatch_is_shown_until_an_order_follows_and_can_be_read_again() {
    let gift = dispatch(Side::First, 1, "A gift.", vec![Effect::Gain(Prestige(30))]);
    let mut phone = TestDevice::on_field(tank_with(Vec::new(), vec![gift])).reopened();
    phone.assert_says("A gift.");
    phone.assert_says("+30 prestige");
    phone.press("OK");
    phone.move_tank();
    let mut phone = phone.reopened();
    assert!(!phone.has_dialog());
    phone.press_all(&["Objectives", "Dispatches"]);
    phone.assert_says("A gift.");
}

#[test]
fn a_question_can_be_put_off_and_is_asked_again_after_a_load() {
    let mut phone = asked();
    phone.assert_says("+20 prestige");
    phone.assert_fits_a_phone("a question");
    phone.press("Decide later");
    phone.move_tank();
    phone.press("Decide");
    phone.assert_says("What now?");
    let mut phone = phone.reopened();
    phone.press("Fall back");
    assert_eq!(
        phone.commands().last(),
        Some(&Command::Answer { answer: 1 })
    );
    assert_eq!(phone.prestige(), 20);
    assert!(!phone.says("Decide"));
    phone.press_all(&["Objectives", "Dispatches"]);
    phone.assert_says("You chose: Fall back");
}

#[test]
fn the_turn_does_not_end_unawares_on_an_open_question() {
    let mut phone = asked();
    phone.keys(&[ENTER, typing('e')]);
    phone.assert_says("the answer is: Stand fast");
    phone.keys(&[ENTER]);
    phone.assert_says("What now?");
    assert_eq!(phone.commands(), []);
    phone.press_all(&["Decide later", "End turn", "End turn"]);
    assert_eq!(phone.prestige(), 10);
}

#[test]
fn ending_the_turn_warns_of_a_lost_town_and_of_a_deadline() {
    let hold = TaskKind::Hold {
        towns: vec![hex(SOUTH)],
        count: 1,
    };
    let goals = vec![
        order(Side::First, Rank::Secondary, "Hold.", hold),
        order(Side::First, Rank::Primary, "Go.", leaving_by(CENTRE)),
    ];
    let mut phone = TestDevice::on_field(tank_with(goals, Vec::new()).town(SOUTH, "c", "blue"));
    phone.press("End turn");
    phone.assert_says("a secondary goal will fail: Hold city");
    assert!(!phone.says("a main goal will fail"));
    phone.press_all(&["End turn", "OK", "End turn"]);
    phone.assert_says("a main goal will fail: Get 1 unit");
}
