//! What people do that tidy scripts do not, with the real clock, keyboard, clipboard and disk.

use crate::driver::Window;
use hexfront::save::{self, Store};
use std::{
    io::Write,
    path::Path,
    process::Stdio,
    thread,
    time::{Duration, Instant},
};

const RAIDS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/window/raids");

fn tutorial(home: &Path) -> Window {
    Window::open(home, &["--scenario", "tutorial", "--seed", "1"])
}

fn win_raid(window: &mut Window) {
    window.click([1, 1]);
    window.click([3, 1]);
    assert!(window.says("Major victory"));
}

/// Only against a hang.
fn eventually(holds: impl Fn() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(60), "it never came");
        thread::sleep(Duration::from_millis(100));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_double_click_on_resume_moves_no_unit() {
    let home = tempfile::tempdir().unwrap();
    let mut window = tutorial(home.path());
    window.click([3, 5]);
    window.press("Menu");
    let [x, y] = window.place_of("Resume");
    window.press("Resume");
    window.put_under([4, 5], [x, y]);
    window.press("Menu");
    window.inputs(
        &format!("mousemove {x:.0} {y:.0} click --repeat 2 --delay 200 1"),
        2,
    );
    assert_eq!(window.unit_at([3, 5]).unwrap()["selected"], true);
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_repeated_key_does_not_lift_the_curtain() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::open(home.path(), &["--pack", RAIDS]);
    window.press_all(&[
        "Battles",
        "Set up",
        "Britain: Person",
        "Start",
        "I am ready",
        "End turn",
    ]);
    window.inputs("key --delay 200 Return Return Return", 3);
    assert!(window.says("Hand over the screen"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and setxkbmap"]
fn shortcuts_work_under_a_russian_layout_and_not_with_control() {
    let home = tempfile::tempdir().unwrap();
    let mut window = tutorial(home.path());
    window.key("ctrl+a");
    assert!(!window.says("Army ·"));
    assert!(
        window
            .program("setxkbmap")
            .arg("ru")
            .status()
            .unwrap()
            .success()
    );
    // The key that a US keyboard calls A.
    window.key("38");
    assert!(window.says("Army ·"));
}

#[test]
#[ignore = "needs Xvfb, xdotool and xclip"]
fn a_name_is_pasted_from_the_clipboard_on_one_line() {
    let home = tempfile::tempdir().unwrap();
    let mut window = tutorial(home.path());
    let mut xclip = window.program("xclip");
    // It stays until its X server goes.
    let xclip = xclip
        .args(["-selection", "clipboard"])
        .stderr(Stdio::null());
    let mut xclip = xclip
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    xclip
        .stdin
        .take()
        .unwrap()
        .write_all("Перед\r\nатакой\n".as_bytes())
        .unwrap();
    xclip.wait().unwrap();
    window.press_all(&["Menu", "Save"]);
    window.key("ctrl+v");
    window.key("Return");
    window.press("Load");
    assert!(window.says("Перед атакой"));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_move_survives_a_kill_though_nothing_was_touched_after_it() {
    let home = tempfile::tempdir().unwrap();
    let mut window = tutorial(home.path());
    window.click([3, 5]);
    window.click([5, 5]);
    eventually(|| {
        let newest = Store::at(home.path().into()).newest();
        let game = newest.and_then(|newest| save::load(&newest.path).ok());
        game.is_some_and(|game| !game.journal.commands().is_empty())
    });
    drop(window);
    let mut window = Window::open(home.path(), &[]);
    window.press_all(&["Not now", "Continue"]);
    assert_eq!(window.unit_at([5, 5]).unwrap()["kind"], "tank");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_campaign_that_is_begun_again_keeps_its_earlier_run() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::open(home.path(), &["--pack", RAIDS]);
    window.press_all(&["Campaigns", "Begin", "To battle"]);
    win_raid(&mut window);
    window.press_all(&["Continue", "To battle", "Menu", "Main menu"]);
    window.press_all(&["Campaigns", "Begin", "To battle"]);
    (0..3).for_each(|_| window.end_turn());
    window.press_all(&["Menu", "Load"]);
    assert!(window.says("Dusk"));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_window_fits_the_monitor_and_is_remembered() {
    let home = tempfile::tempdir().unwrap();
    let size = |window: &Window| [0, 1].map(|axis| window.screen["window"][axis].as_f64().unwrap());
    let mut window = Window::open_on("1024x600", home.path(), &[]);
    assert_eq!(size(&window), [1024.0, 600.0]);
    window.xdotool("search --name ^Hexfront$ windowsize %@ 900 500");
    window.wait_until(|window| size(window) == [900.0, 500.0]);
    eventually(|| {
        let place = Store::at(home.path().into()).window_place();
        place.is_some_and(|place| place.size == [900, 500])
    });
    drop(window);
    assert_eq!(size(&Window::open(home.path(), &[])), [900.0, 500.0]);
}
