//! Whatever is done to a turn file, it opens as it was sent or is refused by name.

use super::*;
use crate::save::{
    correspondence::turn_file::TURN,
    tests::damage::{mutate, somewhere},
};
use serde_json::{Value, json};

/// The first two files of a busy game, each with a player who is waiting for it.
fn files_on_their_way() -> [(Player, Vec<u8>); 2] {
    let first = Player::beginning(combined_arms(), Side::First);
    let second = Player::new();
    let one = first.play(like_the_computer);
    second.open(&one);
    let two = second.play(like_the_computer);
    [(Player::new(), one), (first, two)]
}

#[test]
fn what_mail_and_editors_do_to_text_is_no_damage() {
    for (player, file) in files_on_their_way() {
        let game = player.check(&file).unwrap().game;
        let value: Value = serde_json::from_slice(&file).unwrap();
        let indented = format!("\u{feff}\n{value:#}\n\n").replace('\n', "\r\n");
        let utf16: Vec<_> = indented.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [indented.as_bytes(), &utf16, file.trim_ascii()] {
            assert!(player.check(bytes).unwrap().game == game);
        }
    }
}

#[test]
fn a_cut_or_a_changed_byte_is_always_refused() {
    let mut monkey = Monkey::new(1);
    for (player, file) in files_on_their_way() {
        let file = file.trim_ascii();
        let anywhere: Vec<_> = (0..150).map(|_| monkey.below(file.len())).collect();
        for place in (0..120).chain(anywhere) {
            player.refuses(&file[..place], "");
            let mut changed = file.to_vec();
            changed[place] ^= 1 << monkey.below(8);
            player.refuses(&changed, "");
        }
    }
}

#[test]
fn any_edit_with_a_good_checksum_is_refused() {
    for (player, file) in files_on_their_way() {
        let sound = serde_json::from_slice::<Value>(&file).unwrap()["turn"].take();
        let mut tried = 0;
        for seed in 0..200 {
            let mut monkey = Monkey::new(seed);
            let mut turn = sound.clone();
            let part = ["", "/commands"][monkey.below(2)];
            mutate(
                somewhere(turn.pointer_mut(part).unwrap(), &mut monkey),
                &mut monkey,
            );
            if turn != sound {
                player.refuses(TURN.seal(&json!({ "turn": turn })).as_bytes(), "");
                tried += 1;
            }
        }
        assert!(tried > 150, "{tried}");
    }
}

#[test]
fn a_scenario_that_cannot_be_unpacked_is_refused() {
    let [(player, file), _] = files_on_their_way();
    let mut file = TurnFile::decode(&file).unwrap();
    let sound = file.invitation.clone().unwrap();
    for scenario in ["", "not base64!", "AAAA", &sound.scenario[..400]] {
        file.invitation = Some(Invitation {
            scenario: scenario.into(),
            ..sound.clone()
        });
        player.refuses(file.encode().as_bytes(), "its scenario cannot be played");
    }
}
