//! The handicap and the lowest level, through the command line.

use crate::support::{Run, arg, hexfront};

fn run(command: &str) -> Run {
    hexfront(&Vec::from_iter(command.split(' ')))
}

#[test]
fn a_handicap_may_be_negative_and_one_out_of_range_is_refused() {
    for command in ["sim", "arena"] {
        let with = |flag| {
            run(&format!(
                "{command} --scenario tutorial --ai greedy,greedy{flag}"
            ))
        };
        let result = |flag| {
            let text = with(flag).text();
            let value = text.split("value ").nth(1).unwrap();
            value.split([',', '\n']).next().unwrap().to_owned()
        };
        assert_eq!(result(" --handicap=0"), result(""));
        assert_eq!(result(" --handicap -2"), result(" --handicap=-2"));
        assert_ne!(result(" --handicap=-2"), result(""));
        for flag in [" --handicap=4", " --handicap -4", " --handicap=some"] {
            assert!(with(flag).error().contains("a whole number from -3 to 3"));
        }
    }
}

#[test]
fn a_recording_keeps_its_handicap() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("battle.json");
    let sim = "sim --json --scenario tutorial --ai novice,novice --handicap=-1 --record";
    let played = hexfront(&Vec::from_iter(sim.split(' ').chain([arg(&file)]))).json();
    assert_eq!(
        hexfront(&["replay", "--json", arg(&file)]).json()["hash"],
        played["hash"]
    );
}

#[test]
fn greedy_beats_novice_from_either_side_with_the_most_help_and_loses_with_the_least() {
    for (side, levels, sign) in [(0, "greedy,novice", 1), (1, "novice,greedy", -1)] {
        let wins = |steps: i8| {
            let games = ["poland", "belgrade", "uranus"].into_iter().flat_map(|id| {
                let handicap = sign * steps;
                run(&format!(
                    "sim --json --scenario {id} --games 2 --ai {levels} --handicap={handicap}"
                ))
                .json_lines()
            });
            games.filter(|game| game["winner"] == side).count()
        };
        assert!(wins(3) >= 3, "side {side}");
        assert!(wins(-3) < 3, "side {side}");
    }
}

#[test]
fn easy_beats_novice_and_novice_beats_idle() {
    for levels in ["easy,novice", "novice,idle"] {
        let report = run(&format!(
            "arena --json --scenario poland --seeds 4 --ai {levels}"
        ))
        .json();
        assert!(report["levels"][0]["pairs"].as_u64() >= Some(3), "{levels}");
    }
}
