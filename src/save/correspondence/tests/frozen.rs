//! Turn files of every format version, which must open for ever. They are never written again.

use super::*;

fn sample(name: &str) -> Vec<u8> {
    fs::read(Path::new("tests/turns/format-1").join(name)).unwrap()
}

#[test]
fn format_1_turns_open_and_lead_to_the_same_battle() {
    let joiner = Player::new();
    joiner.open(&sample("1.json"));
    let answer = TurnFile::decode(&sample("2.json")).unwrap();
    joiner.play(|journal| {
        for command in &answer.commands {
            journal.apply(command.clone()).unwrap();
        }
    });
    joiner.open(&sample("3.json"));
    assert_eq!(
        hash(joiner.game().journal.battle()),
        "74a21048c115656732e5e62771853b0ebcc71fbeaa19d942a305550d255e7c9a"
    );
}

#[test]
fn a_format_1_game_by_file_opens_with_nothing_lost_and_takes_its_answer() {
    let bytes = sample("waiting-for-2.json");
    let game = Game::decode(&bytes).unwrap();
    assert!(game.encode(&Slot::Auto).as_bytes() == bytes);
    let beginner = Player::new();
    beginner.keep(&game);
    beginner.open(&sample("2.json"));
    assert_eq!(beginner.game().status(), Some(Status::OwnMove));
}
