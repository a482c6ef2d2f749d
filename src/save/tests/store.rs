//! Slots, autosaves, recordings and the list of them.

use super::*;
use std::time::{Duration, SystemTime};

fn listed(store: &Store) -> Vec<u64> {
    store.list().iter().map(|save| number(&save.path)).collect()
}

#[test]
fn saves_are_listed_newest_first_with_their_summaries() {
    let (_home, store) = fresh_store();
    assert!(store.list().is_empty());
    for (number, slot) in (1..).zip([named("a"), named("b"), Slot::Auto, named("a")]) {
        store.save(&slot, &numbered(number)).unwrap();
    }
    assert_eq!(listed(&store), [4, 3, 2]);

    let mut game = Game {
        campaign: Some(two_battles()),
        ..numbered(5)
    };
    (0..20).for_each(|_| _ = game.journal.apply(Command::EndTurn).unwrap());
    store.save(&named("Last"), &game).unwrap();
    let summary = Summary {
        slot: named("Last"),
        scenario: "Field".into(),
        turn: Turn::clamped(10),
        last_turn: Turn::clamped(10),
        finished: true,
        campaign: Some("War".into()),
        run: None,
        standing: None,
    };
    assert_eq!(store.list().remove(0).summary.unwrap(), summary);
}

#[test]
fn the_last_fifty_recordings_are_kept() {
    let (home, store) = fresh_store();
    for number in 1..=52 {
        store.record(&numbered(number)).unwrap();
    }
    let recordings = files(&home.path().join("replays"));
    assert_eq!((recordings.len(), number(&recordings[0])), (50, 3));
}

#[test]
fn a_typed_name_never_becomes_a_path_or_shares_a_file() {
    let (home, store) = fresh_store();
    let long = "ż".repeat(500);
    let names = [
        "../../up",
        "/root",
        "a/b",
        "a\\b",
        "a b",
        "A B",
        "a b ",
        "",
        ".",
        "..",
        "CON",
        "nul\0",
        "auto-000001-field",
        "Łódź",
        "Ładź",
        &long,
        &"x".repeat(500),
    ];
    for name in names {
        let path = store.save(&named(name), &numbered(1)).unwrap();
        assert_eq!(path.parent(), Some(&*home.path().join("saves")));
        let is_plain = |letter: char| matches!(letter, 'a'..='z' | '0'..='9' | '-' | '.');
        assert!(atomic::file_name(&path).chars().all(is_plain), "{path:?}");
    }
    let slots: Vec<_> = store
        .list()
        .into_iter()
        .rev()
        .map(|save| save.summary.unwrap().slot)
        .collect();
    assert_eq!(slots, names.map(named));
}

#[test]
fn a_file_that_cannot_be_opened_is_listed_with_the_cause_and_never_overwritten() {
    let (home, store) = fresh_store();
    for slot in [Slot::Auto, named("a")] {
        let path = store.save(&slot, &numbered(1)).unwrap();
        let newer =
            fs::read_to_string(&path)
                .unwrap()
                .replacen(r#""format":1"#, r#""format":2"#, 1);
        fs::write(&path, &newer).unwrap();
        let listing = store
            .list()
            .into_iter()
            .find(|save| save.path == path)
            .unwrap();
        let message = listing.summary.unwrap_err().to_string();
        assert!(message.contains("newer version") && message.contains(atomic::file_name(&path)));

        (1..7).for_each(|number| _ = store.save(&slot, &numbered(number)).unwrap());
        let holds_it = |path: &PathBuf| fs::read_to_string(path).unwrap() == newer;
        assert!(files(&home.path().join("saves")).iter().any(holds_it));
    }
}

#[test]
fn only_saves_can_be_deleted() {
    let (_home, store) = fresh_store();
    let save = store.save(&named("a"), &numbered(1)).unwrap();
    let recording = store.record(&numbered(1)).unwrap();
    store.delete(&save).unwrap();
    assert!(store.list().is_empty());
    assert!(
        store
            .delete(&save)
            .unwrap_err()
            .to_string()
            .contains("could not be deleted")
    );
    assert!(store.delete(&recording).is_err() && recording.exists());
}

#[test]
fn a_pack_is_remembered_by_its_whole_path_and_its_save_opens_when_it_is_gone() {
    let (home, store) = fresh_store();
    let save = |pack: &Path| {
        store
            .save(
                &named("a"),
                &Game {
                    pack: PackSource::Folder(pack.into()),
                    ..numbered(1)
                },
            )
            .unwrap()
    };
    assert_eq!(
        load(&save("data".as_ref())).unwrap().pack,
        PackSource::Folder(fs::canonicalize("data").unwrap())
    );

    let gone = home.path().join("desert-war");
    assert_eq!(load(&save(&gone)).unwrap().pack, PackSource::Folder(gone));
}

#[test]
fn old_temporary_files_are_swept_up_and_young_ones_left() {
    let (home, store) = fresh_store();
    let save = store.save(&named("a"), &numbered(1)).unwrap();
    let [_, young, notes] = [
        (".hexfront-unfinished-old", 3600),
        (".hexfront-unfinished-young", 5),
        ("notes.txt", 3600),
    ]
    .map(|(name, age)| {
        let path = save.with_file_name(name);
        fs::File::create(&path)
            .unwrap()
            .set_modified(SystemTime::now() - Duration::from_secs(age))
            .unwrap();
        path
    });
    store.save(&named("a"), &numbered(2)).unwrap();
    assert_eq!(files(&home.path().join("saves")), [young, notes, save]);
    assert_eq!(listed(&store), [2]);
}

#[test]
fn a_save_that_cannot_be_written_says_so() {
    let (home, store) = fresh_store();
    fs::write(home.path().join("saves"), "in the way").unwrap();
    let errors = [
        store.save(&Slot::Auto, &numbered(1)).unwrap_err(),
        export(home.path(), &numbered(1)).unwrap_err(),
    ];
    for message in errors.map(|error| error.to_string()) {
        assert!(message.contains("could not be written"), "{message}");
    }
}
