//! A finished turn stays finished.

use super::*;
use crate::rules::tests::their;

fn after_renaming(mut game: Game, name: &str) -> Game {
    let unit = their(0);
    let name = name.into();
    game.journal.apply(Command::Rename { unit, name }).unwrap();
    game
}

#[test]
fn another_copy_of_the_game_cannot_save_over_a_finished_turn() {
    let (_, second, _) = duel();
    let stale = after_renaming(second.game(), "Stale");
    second.keep(&stale);
    second.keep(&after_renaming(second.game(), "Undone"));
    let mut finished = stale.clone();
    finished.journal.undo().unwrap();
    end_turn(&mut finished.journal);
    second.keep(&finished);

    let mut other_try = stale.clone();
    end_turn(&mut other_try.journal);
    for game in [stale, other_try] {
        let error = second.try_keep(&game).unwrap_err();
        assert!(matches!(
            error,
            SaveError::File {
                cause: Cause::Overtaken,
                ..
            }
        ));
        assert!(second.game() == finished);
    }
}

#[test]
fn a_game_continues_another_only_if_it_takes_nothing_back() {
    let (first, second, _) = duel();
    let start = second.game();
    let begun = after_renaming(start.clone(), "One way");
    let mut finished = after_renaming(start.clone(), "Another");
    end_turn(&mut finished.journal);
    let in_order = [start, begun, finished];
    for (place, game) in in_order.iter().enumerate() {
        for (other_place, other) in in_order.iter().enumerate() {
            assert_eq!(game.continues(other), place >= other_place);
        }
        assert!(!game.continues(&first.game()), "it is the other side's");
    }
}

#[test]
fn a_turn_is_checked_against_the_open_game_when_nothing_could_be_stored() {
    let (first, second, _) = duel();
    let file = TurnFile::decode(&second.pass()).unwrap();
    let nowhere = Player::new().store;
    let open = first.game();
    let opened = nowhere.open_turn(Path::new(NAME), &file, Some(&open), |_| None);
    assert!(opened.unwrap().game.continues(&open));
}

#[test]
fn a_damaged_game_is_named_and_never_written_over() {
    let (first, second, _) = duel();
    let game = first.game();
    let path = first.store.games_by_file().remove(0).path;
    fs::write(&path, r#"{"hexfront":"bat"#).unwrap();
    let error = first.check(&second.pass()).map(drop).unwrap_err();
    assert_eq!(
        error.to_string(),
        format!("{}: is damaged: it is cut short", path.display())
    );
    first.keep(&game);
    assert_eq!(first.files().len(), 2);
}

#[test]
fn a_save_whose_files_do_not_fit_its_commands_is_damaged() {
    let (_, second, _) = duel();
    for file_ends in [vec![2], vec![1, 0]] {
        let mut game = second.game();
        game.correspondence.as_mut().unwrap().file_ends = file_ends;
        let record = crate::save::record::GameRecord::of(&game);
        let cause = record.restore().map(drop).unwrap_err();
        assert!(cause.to_string().contains("do not fit its battle"));
    }
}
