//! Each kind of wrong file gets its own answer, and changes nothing.

use super::*;
use crate::{
    domain::Prestige,
    rules::tests::{go, our, their},
};

/// As someone would edit it who knows how the checksum is made.
fn edited(bytes: &[u8], edit: impl FnOnce(&mut TurnFile)) -> Vec<u8> {
    let mut file = TurnFile::decode(bytes).unwrap();
    edit(&mut file);
    file.encode().into_bytes()
}

fn renaming(name: &str) -> Command {
    Command::Rename {
        unit: their(0),
        name: name.into(),
    }
}

/// The second player's turn, with one order in it.
fn rename_and_end(name: &str) -> impl FnMut(&mut Journal) {
    move |journal| {
        journal.apply(renaming(name)).unwrap();
        end_turn(journal);
    }
}

#[test]
fn the_players_own_file_a_repeat_and_an_older_turn_are_refused() {
    let (first, second, one) = duel();
    first.refuses(&one, "is your own turn");
    second.refuses(&one, "has been opened already");
    first.open(&second.pass());
    second.refuses(&one, "has been opened already");
    let three = first.pass();
    second.open(&three);
    second.refuses(
        &one,
        "is an older turn. It is file 1 of the game, and you have opened file 3",
    );
    second.refuses(&three, "has been opened already");
}

#[test]
fn a_skipped_turn_and_a_turn_of_another_game_are_refused() {
    let (first, second, _) = duel();
    let before_own_turn = second.game();
    first.open(&second.pass());
    let after_own_turn = second.game();
    let three = first.pass();
    second.open(&three);
    first.open(&second.pass());
    let five = first.pass();

    let restored = Player::new();
    restored.refuses(&three, "is a turn of another game");
    restored.keep(&before_own_turn);
    restored.refuses(
        &three,
        "skipped. It is file 3 of the game, and file 2 has not",
    );
    restored.keep(&after_own_turn);
    restored.refuses(
        &five,
        "skipped. It is file 5 of the game, and file 3 has not",
    );
    restored.open(&three);
    second.refuses(&edited(&five, |file| file.game.0 += 1), "another game");
}

#[test]
fn a_turn_that_is_played_twice_is_noticed_and_so_is_what_follows_from_it() {
    let (first, second, one) = duel();
    first.open(&second.play(rename_and_end("First try")));
    let again = Player::new();
    again.open(&one);
    first.refuses(&again.play(rename_and_end("Second try")), "is a second try");
    again.refuses(&first.pass(), "follows other moves than your game holds");
}

#[test]
fn nothing_is_taken_after_the_end() {
    let first = Player::beginning(Field::duel("tank", "rifles").finish(), Side::First);
    let second = Player::new();
    play_to_the_end(&first, &second, end_turn);
    let last = second.game().turn_to_send().unwrap().bytes;
    first.refuses(&edited(&last, |file| file.number += 2), "after the end");
}

#[test]
fn an_edited_file_is_refused_even_with_a_good_checksum() {
    let (first, second, _) = duel();
    let two = second.play(rename_and_end("Guards"));
    let by_hand = String::from_utf8(two.clone())
        .unwrap()
        .replace("Guards", "Rabble");
    first.refuses(by_hand.as_bytes(), "fails its checksum");

    let end = || Command::EndTurn;
    let others_unit = Command::Disband { unit: our(0) };
    for (commands, why) in [
        (vec![renaming("Rabble"), end()], "do not lead where it says"),
        (vec![renaming("Guards")], "its turn does not end"),
        (vec![others_unit.clone(), end()], "1 is against the rules"),
        (vec![go(their(0), (15, 0)), end()], "1 is against the rules"),
        (
            vec![end(), others_unit, end()],
            "2 is not in the sender's turn",
        ),
        (
            vec![renaming("Guards"); 10_001],
            "more commands than any turn",
        ),
    ] {
        let file = edited(&two, |file| file.commands = commands);
        first.refuses(&file, "has been edited");
        first.refuses(&file, why);
    }
    first.refuses(
        &edited(&two, |file| file.number = 3),
        "its number does not fit",
    );
    first.open(&two);
}

#[test]
fn a_newer_format_and_another_versions_rules_are_named() {
    let (first, second, _) = duel();
    let two = second.pass();
    let text = String::from_utf8(two.clone()).unwrap();
    let newer = text.replace(r#""format":1"#, r#""format":2"#);
    first.refuses(
        newer.as_bytes(),
        "from a newer version of Hexfront (format 2",
    );
    let other_version = edited(&two, |file| {
        file.version = "99.0.0".into();
        file.commands.insert(0, go(their(0), (15, 0)));
    });
    first.refuses(&other_version, "different rules, by Hexfront \"99.0.0\"");
    let other_scenario = edited(&two, |file| file.rules = "0".repeat(64));
    first.refuses(&other_scenario, "different rules: its scenario");
}

#[test]
fn a_doctored_scenario_is_different_rules() {
    let friend = Player::with_built_in_pack();
    let poland = friend.pack.as_ref().unwrap().scenario("poland").unwrap();
    let mut richer = Scenario::clone(poland);
    richer.armies[Side::First].purse = Prestige(9999);
    let doctored = Player::beginning(Arc::new(richer), Side::First).pass();
    friend.refuses(&doctored, "different rules: its scenario");

    // With no copy to compare it with, a scenario still cannot be swapped on the way.
    let honest = Player::beginning(poland.clone(), Side::First).pass();
    let invitation = TurnFile::decode(&doctored).unwrap().invitation;
    let swapped = edited(&honest, |file| file.invitation = invitation);
    Player::new().refuses(&swapped, "has been edited: its scenario is not the one");
}
