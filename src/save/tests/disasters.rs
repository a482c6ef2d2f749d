//! Kills, a full disk and a panic, for real. Each test runs itself again as the process that suffers.

use super::*;
use std::{
    env,
    io::{BufRead, BufReader},
    process::{Command as Process, Stdio},
    thread,
    time::Duration,
};

/// Set for the child alone, to the folder that it saves in.
const CHILD: &str = "HEXFRONT_TEST_CHILD";

/// The child's store, or `None` in the parent.
fn as_child() -> Option<Store> {
    env::var_os(CHILD).map(|home| Store::at(home.into()))
}

/// Completes a command that starts this test binary, so that it runs the calling test alone.
fn child(mut process: Process, home: &TempDir) -> Process {
    let test = thread::current().name().unwrap().to_owned();
    process
        .args([&test, "--exact", "--nocapture", "--quiet"])
        .env(CHILD, home.path());
    process
}

fn this_binary() -> Process {
    Process::new(env::current_exe().unwrap())
}

/// The number in the named slot, and that in the newest autosave. Every listed save must be sound.
fn latest(store: &Store) -> [u64; 2] {
    let saves = store.list();
    assert!(saves.iter().all(|save| save.summary.is_ok()), "{saves:?}");
    [named("a"), Slot::Auto].map(|slot| {
        let newest = saves
            .iter()
            .find(|save| save.summary.as_ref().unwrap().slot == slot);
        number(&newest.unwrap().path)
    })
}

fn newest_autosave(store: &Store) -> Option<Claim> {
    let mut saves = store.list().into_iter();
    saves.find_map(|listing| store.claim(&listing.path))
}

fn save_both(store: &Store, number: u64, claim: &mut Option<Claim>) -> [Result<(), SaveError>; 2] {
    [
        store.save(&named("a"), &numbered(number)).map(drop),
        store.autosave(&numbered(number), claim),
    ]
}

#[test]
fn two_hundred_kills_during_saves_never_lose_the_previous_one() {
    if let Some(store) = as_child() {
        let first = latest(&store)[0] + 1;
        let mut claim = newest_autosave(&store);
        // The bound ends a child whose parent has gone.
        for number in first..first + 10_000 {
            println!("saving {number}");
            let saved = save_both(&store, number, &mut claim);
            assert!(saved.iter().all(Result::is_ok));
        }
        return;
    }
    let (home, store) = fresh_store();
    assert!(save_both(&store, 0, &mut None).iter().all(Result::is_ok));
    let mut monkey = Monkey::new(1);
    for _ in 0..200 {
        let before = latest(&store);
        let mut saver = child(this_binary(), &home)
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let lines = BufReader::new(saver.stdout.take().unwrap())
            .lines()
            .map(Result::unwrap);
        let mut begun = lines.filter_map(|line| line.strip_prefix("saving ")?.parse::<u64>().ok());
        let first = begun.next().unwrap();
        thread::sleep(Duration::from_micros(monkey.below(8000) as u64));
        saver.kill().unwrap();
        assert!(!saver.wait().unwrap().success());

        let last = begun.last().unwrap_or(first);
        let finished = if last > first { [last - 1; 2] } else { before };
        for (found, finished) in latest(&store).into_iter().zip(finished) {
            assert!(
                found == finished || found == last,
                "{found} is neither {finished} nor {last}"
            );
        }
    }
    let unfinished = files(&home.path().join("saves")).len() - store.list().len();
    assert!(unfinished > 0, "no kill fell within a write");
}

#[cfg(unix)]
#[test]
fn a_disk_that_fills_up_is_reported_and_leaves_the_previous_save() {
    if let Some(store) = as_child() {
        for result in save_both(&store, 2, &mut newest_autosave(&store)) {
            println!("{}", result.unwrap_err());
        }
        return;
    }
    let (home, store) = fresh_store();
    assert!(save_both(&store, 1, &mut None).iter().all(Result::is_ok));
    // Under this limit a write fails part of the way through, as it does on a full disk.
    let mut shell = Process::new("sh");
    shell
        .args(["-c", r#"trap "" XFSZ; ulimit -f 4; exec "$0" "$@""#])
        .arg(env::current_exe().unwrap());
    let output = child(shell, &home).output().unwrap();
    let told = String::from_utf8_lossy(&output.stdout);
    assert_eq!(
        told.matches("could not be written: File too large").count(),
        2,
        "{output:?}"
    );
    assert_eq!(
        (latest(&store), files(&home.path().join("saves")).len()),
        ([1, 1], 2)
    );
}

#[test]
fn a_panic_records_the_battle_and_tells_the_player_now_and_once_at_the_next_start() {
    if let Some(store) = as_child() {
        crash::install(store);
        crash::watch(&numbered(1));
        crash::watch(&numbered(2));
        thread::spawn(|| panic!("on purpose")).join().unwrap();
    }
    let (home, store) = fresh_store();
    assert_eq!(store.take_crash_notice(), None);
    let output = child(this_binary(), &home).output().unwrap();
    let recording = store.take_crash_notice().unwrap();
    let told = String::from_utf8_lossy(&output.stderr);
    assert!(
        told.contains("on purpose") && told.contains(recording.to_str().unwrap()),
        "{told}"
    );
    assert_eq!((number(&recording), store.take_crash_notice()), (2, None));
    assert_eq!(files(&home.path().join("replays")), [recording]);
}
