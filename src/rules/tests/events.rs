//! Each occasion and effect of a scenario's events, and their questions.

use super::*;

const TOWN: At = (4, 6);

fn gain(amount: u32) -> Vec<Effect> {
    vec![Effect::Gain(Prestige(amount))]
}

fn on_turn(turn: u16) -> Occasion {
    Occasion::Turn(Turn::clamped(turn))
}

fn field() -> Field {
    Field::open().ours("tank", NORTH).tagged("staff")
}

#[test]
fn an_event_happens_once_as_its_sides_turn_starts() {
    let mut play = field().event(event(Second, on_turn(2), gain(5))).start();
    let purses = [(); 5].map(|()| {
        play.ok(Command::EndTurn);
        play.prestige(Second)
    });
    assert_eq!(purses, [0, 0, 5, 5, 5]);
    assert_eq!(play.0.view(Second).past_events().count(), 1);
    assert_eq!(play.view().past_events().count(), 0);
}

#[test]
fn the_taker_hears_of_a_capture_at_once_and_the_loser_in_its_own_turn() {
    let taken = Occasion::Taken(First, hex(TOWN));
    let field = field().town(TOWN, "c", "blue");
    let field = field.event(event(First, taken.clone(), gain(1)));
    let play = field.event(event(Second, taken, gain(2))).start();
    let purses = |play: &Play| Side::BOTH.map(|side| play.prestige(side));
    assert_eq!(purses(&play), [0, 0]);
    let play = play.after(go(our(0), TOWN));
    assert_eq!(purses(&play), [40 + 1, 0]);
    assert_eq!(purses(&play.after(Command::EndTurn)), [41, 2]);
}

#[test]
fn a_unit_that_is_seen_or_lost_sets_one_off() {
    let field = field().theirs("tank", (4, 9)).tagged("reserve");
    let field = field.event(event(First, Occasion::Seen(Tag::new("reserve")), gain(1)));
    let lost = Occasion::Lost(First, Tag::new("staff"));
    let mut play = field.event(event(First, lost, gain(10))).start();
    assert_eq!(play.prestige(First), 0);
    play.ok(go(our(0), (4, 7)));
    assert_eq!(play.prestige(First), 1);
    assert_eq!(
        play.after(Command::Disband { unit: our(0) })
            .prestige(First),
        11
    );
}

#[test]
fn undo_stops_at_the_players_own_event_and_does_not_betray_the_enemys() {
    let can_undo = |side| {
        let taken = Occasion::Taken(First, hex(TOWN));
        let field = field()
            .town(TOWN, "c", "blue")
            .event(event(side, taken, gain(1)));
        let mut journal = Journal::resume(field.start().unfogged().0, Vec::new());
        journal.apply(go(our(0), TOWN)).unwrap();
        journal.can_undo()
    };
    assert_eq!(Side::BOTH.map(can_undo), [false, true]);
}

#[test]
fn reinforcements_march_in_on_the_turn_of_their_event() {
    let unit = Formation::new(kit("rifles"), nation("red"));
    let unit = ScenarioUnit::new(unit, Arrival::Present(hex(SOUTH)));
    let send = event(First, on_turn(2), vec![Effect::Reinforce(vec![unit])]);
    let mut play = field().event(send).start();
    assert!(play.view().reserves().is_empty());
    play.wait(1);
    let arrived = play.view().unit_at(hex(SOUTH), Level::Surface).unwrap();
    assert!(play.allows(go(arrived.id, CENTRE)));
}

#[test]
fn weather_changes_from_the_next_turn() {
    let storm = Effect::Weather {
        sky: Sky::Rain,
        ground: Some(Ground::Muddy),
        turns: 2,
    };
    let mut play = field().event(event(First, on_turn(1), vec![storm])).start();
    let is_wet = [(); 4].map(|()| {
        let weather = play.view().weather();
        play.wait(1);
        (weather.sky, weather.ground) == (Sky::Rain, Ground::Muddy)
    });
    assert_eq!(is_wet, [false, true, true, false]);
}

#[test]
fn a_mark_leads_on_to_a_goal_that_did_not_count_before() {
    let take = TaskKind::Take {
        towns: vec![hex(TOWN)],
        count: 1,
    };
    let order = goal(First, Rank::Primary, [(take, None)]);
    let mark = MarkId::new("alarm");
    let give = vec![Effect::Goal(order.id.clone())];
    let field = field().town(TOWN, "c", "blue").goal(order);
    let field = field.event(event(First, Occasion::Marked(mark.clone()), give));
    let field = field.event(event(First, on_turn(2), vec![Effect::Mark(mark)]));
    let mut play = field.start().after(go(our(0), TOWN));
    assert!(play.view().goals().next().is_none() && play.0.verdict().is_none());
    play.wait(1);
    assert_eq!(play.0.verdict().unwrap().winner, Some(First));
}

#[test]
fn an_event_blows_a_bridge_unless_a_unit_is_on_it() {
    let blown = |at: At| {
        let blow = event(First, on_turn(1), vec![Effect::BlowBridge(hex(at))]);
        let play = field().tile(at, ".+").event(blow).start();
        play.view().blown_bridges().count()
    };
    assert_eq!([SOUTH, NORTH].map(blown), [1, 0]);
}

#[test]
fn a_question_takes_one_answer_and_the_first_if_the_turn_ends_without() {
    let answers = [gain(5), vec![Effect::Pay(Prestige(30))]];
    let play = field()
        .purse(100)
        .event(question(First, on_turn(1), answers))
        .start();
    let answer = |answer| Command::Answer { answer };
    assert!(play.view().question().is_some() && play.0.view(Second).question().is_none());
    assert_eq!(play.refusal(answer(2)), Refusal::NoSuchAnswer);
    assert_eq!(play.clone().after(Command::EndTurn).prestige(First), 105);
    let play = play.after(answer(1));
    assert_eq!(play.refusal(answer(0)), Refusal::NoSuchAnswer);
    assert_eq!(play.after(Command::EndTurn).prestige(First), 70);
}
