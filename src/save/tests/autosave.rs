//! No battle and no campaign run costs another its saves.

use super::*;

/// One player's sitting at one copy of the game.
struct Sitting {
    store: Store,
    game: Game,
    claim: Option<Claim>,
}

impl Sitting {
    fn begin(store: &Store, game: Game) -> Self {
        let mut sitting = Self {
            store: store.clone(),
            game,
            claim: None,
        };
        sitting.save();
        sitting
    }

    fn resume(store: &Store, path: &Path) -> Self {
        Self {
            store: store.clone(),
            game: load(path).unwrap(),
            claim: store.claim(path),
        }
    }

    fn save(&mut self) {
        self.store.autosave(&self.game, &mut self.claim).unwrap();
    }

    fn end_turns(&mut self, count: usize) {
        for _ in 0..count {
            self.game.journal.apply(Command::EndTurn).unwrap();
            self.save();
        }
    }
}

/// Each save's number and how many commands it holds, newest first.
fn progress(store: &Store) -> Vec<(u64, usize)> {
    let read = |listing: &Listing| {
        let commands = load(&listing.path).unwrap().journal.commands().len();
        (number(&listing.path), commands)
    };
    store.list().iter().map(read).collect()
}

fn in_run(run: u64) -> Game {
    Game {
        campaign: Some(two_battles()),
        run: Some(RunId(run)),
        ..numbered(1)
    }
}

#[test]
fn each_unfinished_battle_keeps_its_latest_however_many_others_are_played() {
    let (_home, store) = fresh_store();
    for number in 1..=5 {
        Sitting::begin(&store, numbered(number)).end_turns(4);
    }
    assert_eq!(progress(&store), [5, 4, 3, 2, 1].map(|number| (number, 4)));
}

#[test]
fn only_the_last_three_finished_battles_stay_and_every_campaign() {
    let (_home, store) = fresh_store();
    Sitting::begin(&store, in_run(7)).end_turns(20);
    for number in 2..=6 {
        Sitting::begin(&store, numbered(number)).end_turns(20);
    }
    assert_eq!(progress(&store), [6, 5, 4, 1].map(|number| (number, 20)));
}

#[test]
fn playing_on_replaces_an_autosave_and_leaves_any_other_save() {
    let (_home, store) = fresh_store();
    let older = store.save(&named("older"), &numbered(1)).unwrap();
    Sitting::begin(&store, numbered(1)).end_turns(2);
    Sitting::resume(&store, &store.list()[0].path).end_turns(3);
    Sitting::resume(&store, &older).end_turns(1);
    assert_eq!(progress(&store), [(1, 1), (1, 5), (1, 0)]);
}

#[test]
fn two_copies_that_play_on_from_one_autosave_each_keep_their_own() {
    let (_home, store) = fresh_store();
    let mut first = Sitting::begin(&store, numbered(1));
    first.end_turns(1);
    let mut second = Sitting::resume(&store, &store.list()[0].path);
    second.end_turns(4);
    assert_eq!(progress(&store), [(1, 5), (1, 1)]);
    first.end_turns(1);
    assert_eq!(progress(&store), [(1, 2), (1, 5)]);
}

#[test]
fn recordings_made_at_the_same_moment_are_all_kept() {
    let (home, store) = fresh_store();
    std::thread::scope(|scope| {
        for number in 0..12 {
            let store = &store;
            scope.spawn(move || store.record(&numbered(number)).unwrap());
        }
    });
    assert_eq!(files(&home.path().join("replays")).len(), 12);
}

#[test]
fn each_run_has_one_save_for_the_start_of_a_battle() {
    let (_home, store) = fresh_store();
    let mut under_way = in_run(1);
    under_way.journal.apply(Command::EndTurn).unwrap();
    let paths = [in_run(1), under_way, in_run(2)]
        .map(|game| store.save(&Slot::BattleStart, &game.restarted()).unwrap());
    assert!(paths[0] == paths[1] && paths[1] != paths[2]);
    assert!(load(&paths[1]).unwrap() == in_run(1));
    let summary = store.list().remove(0).summary.unwrap();
    assert_eq!(summary.run, Some(RunId(2)));
}
