//! Each fault in a goal, an event, a minefield or a supply line is reported once, where it is.

use super::*;

const RELIEVE: &str = r#"{"relieve": "garrison", "by": 9}"#;
const LOST: &str = r#"{"lost": "garrison"}"#;
const SNOW: &str = r#""weather": {"sky": "snow", "ground": "frozen", "turns": 2}"#;
const GARRISON: &str = r#""at": [12, 6], "tag": "garrison""#;
const MINES: &str = r#""minefields": [[7, 2]"#;

/// A file, a text in it, what replaces that, and the one error that follows.
#[rustfmt::skip]
const ERRORS: &[[&str; 4]] = &[
    [POCKET, r#""engineering""#, r#""enginering""#, r#"rules[1]: unknown value "enginering" (nearest: "engineering")"#],
    [POCKET, r#""owner": "germany""#, r#""owner": "britan""#, r#"places[0].owner: unknown nation "britan""#],
    [POCKET, r#""raider""#, r#""guardian""#, r#"leader.trait: "guardian" does not suit the class "tank"; choose from "infiltrator""#],
    [POCKET, r#""at": [10, 3]}"#, r#""at": [10, 3], "tag": "convoy"}"#, r#"both sides have units with the tag "convoy""#],
    [POCKET, r#""id": "thrift""#, r#""id": "convoy""#, r#"goals[3].id: "convoy" is used twice"#],
    [POCKET, r#""text": "Reach"#, r#""secondary": true, "text": "Reach"#, "no primary goal counts from the start"],
    [POCKET, r#""text": "Reach"#, r#""by": 3, "text": "Reach"#, r#"goals[0].by: this belongs in one of the tasks under "all""#],
    [POCKET, RELIEVE, "{}", r#"goals[0].all[0]: a task needs one of "take", "hold""#],
    [POCKET, RELIEVE, r#"{"releive": "garrison"}"#, r#"nearest: "relieve""#],
    [POCKET, RELIEVE, r#"{"relieve": "garrison", "destroy": "guns"}"#, r#"either "destroy" or "relieve""#],
    [POCKET, RELIEVE, r#"{"relieve": "garrison", "until": 3}"#, r#"all[0].until: this does not go with "relieve", which takes "by""#],
    [POCKET, RELIEVE, r#"{"relieve": "garrison", "by": 11}"#, "turn 11 is after the last"],
    [POCKET, RELIEVE, r#"{"relieve": "garison"}"#, r#"unknown tag "garison" (nearest: "garrison")"#],
    [POCKET, RELIEVE, r#"{"relieve": "guns"}"#, r#"belong to "Poland", and here they must belong to "Germany""#],
    [POCKET, RELIEVE, r#"{"destroy": "convoy"}"#, r#"belong to "Germany", and here they must belong to "Poland""#],
    [POCKET, RELIEVE, r#"{"destroy": "guns", "count": 2}"#, r#"2 is more than the number of units with the tag "guns", which is 1"#],
    [POCKET, RELIEVE, r#"{"destroy": "tanks", "by": 3}"#, "by turn 3, and there are too few until turn 4"],
    [POCKET, RELIEVE, r#"{"take": [[10, 3]], "count": 2}"#, "more than the number of towns listed"],
    [POCKET, RELIEVE, r#"{"take": [[10, 3], [10, 3]]}"#, "take[1]: 10,3 is listed twice"],
    [POCKET, RELIEVE, r#"{"take": [[10, 4]]}"#, r#"(nearest: "Mostowo" at 10,3)"#],
    [POCKET, RELIEVE, r#"{"take": [[0, 7]]}"#, r#"its owner "hungary" is on neither side"#],
    [POCKET, RELIEVE, r#"{"take": [[10, 3], [13, 0]]}"#, r#"goals[0].all[0]: goal "relief" cannot be met: no unit of "Germany" that takes towns can reach "Wyspa""#],
    [POCKET, RELIEVE, r#"{"hold": [[10, 3]]}"#, r#"does not hold "Mostowo" at 10,3 at the start"#],
    [POCKET, r#""all": [{"relieve": "garrison", "by": 9}"#, r#""any": [{"take": [[1, 3]]}"#, "this is met at the start"],
    [POCKET, RELIEVE, r#"{"exit": [[13, 3]]}"#, r#"needs a "tag" or a "count""#],
    [POCKET, RELIEVE, r#"{"exit": [[14, 3]], "count": 1}"#, "exit[0]: [14, 3] is off the map"],
    [POCKET, RELIEVE, r#"{"exit": [[13, 1]], "tag": "convoy"}"#, r#"none of the units with the tag "convoy" can reach an exit"#],
    [POCKET, GARRISON, r#""at": [13, 0], "tag": "garrison""#, r#"no other unit of "Germany" can reach the units with the tag "garrison""#],
    [POCKET, GARRISON, r#""at": [12, 6], "arrives": 10, "tag": "garrison""#, "too few until turn 10"],
    [POCKET, LOST, "{}", r#"events[3].when: "when" needs one of "turn""#],
    [POCKET, LOST, r#"{"turn": 11}"#, "when.turn: turn 11 is after the last"],
    [POCKET, LOST, r#"{"turn": 2, "by": 0}"#, r#"goes only with "taken""#],
    [POCKET, LOST, r#"{"taken": [3, 5]}"#, "say who takes it"],
    [POCKET, LOST, r#"{"seen": "guns"}"#, r#"here they must belong to "Germany""#],
    [POCKET, LOST, r#"{"lost": "gun"}"#, r#"nearest: "guns""#],
    [POCKET, r#", "text": "Zamek has fallen.""#, "", r#"an event needs a "text" or "effects""#],
    [POCKET, r#""text": "Blow the bridge?", "#, "", r#""choices" need a question"#],
    [POCKET, r#"{"goal": "guns"}"#, r#"{"goal": "gnus"}"#, r#"unknown goal "gnus" (nearest: "guns")"#],
    [POCKET, "-50", "-2000000", "from -1000000 to 1000000"],
    [POCKET, r#""blow_bridge": [6, 3]"#, r#""blow_bridge": [6, 4]"#, "choices[0].effects.blow_bridge: there is no bridge at 6,4 (nearest: 6,3)"],
    [POCKET, r#"{"equipment": "7tp"}"#, r#"{"equipment": "7tpp"}"#, r#"choices[1].effects.units[1].equipment: unknown equipment"#],
    [POCKET, r#"{"equipment": "7tp"}"#, r#"{"equipment": "7tp", "embarked": "sea"}"#, r#"this side has no "sea_transports""#],
    [GUNS, "towed-air-defence", "light-artillery", "ground_role: only an anti-aircraft gun has one"],
    [WAR, r#"{"step": "end", "text""#, r#"{"step": "edn", "text""#, r#"choices[1].step: unknown step "edn""#],
    [WAR, r#""id": "plan", "#, r#""id": "plan", "side": 1, "#, r#"only a battle has a "side""#],
];

/// The same, for the one warning that follows.
#[rustfmt::skip]
const WARNINGS: &[[&str; 4]] = &[
    [POCKET, RELIEVE, r#"{"take": [[3, 5], [10, 3]], "by": 1}"#, r#"cannot reach "Mostowo" at 10,3 before turn 2, and has until turn 1"#],
    [POCKET, RELIEVE, r#"{"relieve": "garrison", "by": 1}"#, r#"cannot reach the units with the tag "garrison" before turn 2, and has until turn 1"#],
    [POCKET, RELIEVE, r#"{"take": [[1, 3]]}"#, "this is met at the start"],
    [POCKET, GARRISON, r#""at": [3, 3], "tag": "garrison""#, "as good as met at the start"],
    [POCKET, r#"{"take": [[10, 3]], "by": 7}"#, r#"{"take": [[13, 0]]}"#, r#"goals[2].any[1]: goal "guns" cannot be met this way"#],
    [POCKET, r#""may_lose": 0"#, r#""may_lose": 1"#, "this cannot fail"],
    [POCKET, r#""max_losses": 1"#, r#""max_losses": 5"#, "this cannot fail"],
    [POCKET, r#"{"seen": "guns"}"#, r#"{"turn": 7}"#, "it is given on turn 7 at the earliest, and ends on turn 6"],
    [POCKET, LOST, r#"{"taken": [13, 0]}"#, r#"events[3].when: this event cannot happen: no unit of "Germany" that takes towns can reach "Wyspa""#],
    [POCKET, LOST, r#"{"taken": [13, 0], "by": 1}"#, r#""Poland" would have to lose the town first"#],
    [POCKET, LOST, r#"{"mark": "bolt"}"#, r#"leaves the mark "bolt" (nearest: "bold")"#],
    [POCKET, SNOW, r#""mark": "suplied""#, r#"effects.mark: no event waits for the mark "suplied" (nearest: "supplied")"#],
    [POCKET, r#"{"turn": 2}"#, r#"{"turn": 10}"#, "effects.weather: it would start after the last turn"],
    [POCKET, r#""major_by_turn": 7"#, r#""minor_objectives": 1"#, "not used, because goals decide"],
    [POCKET, MINES, r#""minefields": [[12, 0], [13, 1]"#, "minefields: 12,0 and 1 more are in the sea"],
    [POCKET, MINES, r#""minefields": [[10, 3]"#, "10,3 is in a town"],
    [POCKET, MINES, r#""minefields": [[1, 2]"#, "1,2 is in the enemy's deployment area"],
    [POCKET, r#""at": [2, 2]"#, r#""at": [7, 2]"#, "7,2 is under an enemy unit"],
    [POCKET, "[[13, 3]]", "[[13, 3], [12, 0]]", r#"supply_sources: no supply comes from "Ocean" at 12,0"#],
    [POCKET, r#""at": [10, 3]}"#, r#""at": [13, 0]}"#, "units[0]: \"1st Polish Infantry\" starts cut off from supply at 13,0"],
    [WAR, r#""fight", "mark": "bold""#, r#""fight", "mark": "bald""#, r#"steps[1].next.defeat.mark: no event waits for the mark "bald""#],
];

/// The rows of `table` whose change does not give just the problem that they expect.
fn misses(
    table: &[[&str; 4]],
    problems: impl Fn(Result<Pack, PackError>) -> Vec<String>,
) -> Vec<String> {
    let miss = |&[path, old, new, expected]: &[&str; 4]| {
        let found = problems(TestPack::scripted().edit(path, old, new).load());
        let is_right =
            matches!(&found[..], [only] if only.starts_with(path) && only.contains(expected));
        (!is_right).then(|| format!("{new} gives {found:?}"))
    };
    table.iter().filter_map(miss).collect()
}

#[test]
fn each_fault_gives_one_error() {
    let errors = |loaded: Result<Pack, PackError>| {
        let problems = loaded.err().into_iter().flat_map(|error| error.0);
        problems.map(|problem| problem.to_string()).collect()
    };
    assert_eq!(misses(ERRORS, errors), [""; 0]);
}

#[test]
fn each_oddity_gives_one_warning() {
    let warnings = |loaded: Result<Pack, PackError>| {
        let problems = loaded.into_iter().flat_map(|pack| pack.warnings);
        problems.map(|problem| problem.to_string()).collect()
    };
    assert_eq!(misses(WARNINGS, warnings), [""; 0]);
}

/// The battle cannot be fought again, and so inherits no mark from itself.
fn fought_once() -> TestPack {
    TestPack::scripted().edit(WAR, r#""fight", "mark""#, r#""end", "mark""#)
}

#[track_caller]
fn assert_causes(problems: Vec<String>, causes: &[&str]) {
    let mut pairs = problems.iter().zip(causes);
    let all_match = pairs.all(|(problem, cause)| problem.contains(cause));
    assert!(all_match && problems.len() == causes.len(), "{problems:#?}");
}

#[test]
fn mines_sources_and_demolitions_need_their_rules() {
    let files = TestPack::scripted().edit(POCKET, r#""supply-lines", "engineering", "#, "");
    assert_causes(
        files.warnings(),
        &[
            "sides[0].supply_sources: these do nothing without \"supply-lines\"",
            "sides[1].supply_sources",
            "sides[1].minefields: these are not laid without \"engineering\"",
            "blow_bridge: without \"engineering\"",
        ],
    );
}

#[test]
fn what_depends_on_a_goal_that_comes_too_late_is_found_too() {
    let files = fought_once().edit(POCKET, r#""by": 8"#, r#""by": 1"#);
    assert_causes(
        files.warnings(),
        &[
            "goals[1]: goal \"convoy\" cannot be met: 1 of the units with the tag \"convoy\" cannot reach an exit before turn 2",
            "events[5].when: this event cannot happen: the mark \"supplied\" is left only by effects that cannot happen",
        ],
    );
}

#[test]
fn goals_that_only_give_each_other_are_never_given() {
    let files = fought_once()
        .edit(POCKET, r#"{"goal": "guns"}"#, r#"{"prestige": 1}"#)
        .edit(POCKET, r#"{"leader": true}"#, r#"{"goal": "convoy"}"#)
        .edit(POCKET, r#"{"prestige": 200,"#, r#"{"goal": "guns","#);
    assert_causes(
        files.warnings(),
        &[
            "goal \"convoy\" is never given: it is only the reward",
            "goal \"guns\" is never given",
            "events[5].when",
        ],
    );
}

#[test]
fn a_mark_must_be_left_before_the_battle_that_waits_for_it() {
    let files = fought_once().edit(WAR, r#"50, "mark": "bold""#, "50");
    assert_causes(
        files.warnings(),
        &["no earlier step of a campaign, leaves the mark \"bold\""],
    );
}

#[test]
fn a_target_needs_somebody_who_can_attack_it() {
    let files = TestPack::scripted()
        .edit(
            POCKET,
            r#""equipment": "long-gun""#,
            r#""equipment": "ju-52""#,
        )
        .edit(POCKET, r#"{"prestige": 100}"#, r#"{"leader": true}"#)
        .edit(POCKET, r#"{"prestige": 200, "#, "{")
        .edit(
            POCKET,
            "c= .= .= .= .= .+ .= .= .= c=",
            "c= .= .= .= .= .+ .= .= .= a=",
        );
    assert_causes(
        files.warnings(),
        &["nothing that \"Germany\" has or can buy can attack the units with the tag \"guns\""],
    );
    let armed = files.edit(POCKET, r#""panzer-2c", "at": [2, 3], "core": true, "leader": {"name": "Major Tarnwick", "trait": "raider"}"#, r#""panzer-2c", "at": [2, 3]}, {"equipment": "flak-38", "at": [1, 3]"#);
    assert_eq!(armed.warnings(), [""; 0]);
}

#[test]
fn units_from_answers_that_exclude_each_other_count_once() {
    let tank = r#"{"equipment": "7tp", "tag": "tanks"}"#;
    let files = TestPack::scripted()
        .edit(POCKET, r#"{"equipment": "7tp"}"#, tank)
        .edit(
            POCKET,
            r#""prestige": -50"#,
            &format!(r#""units": [{tank}]"#),
        );
    let destroy = |count: u8| {
        let task = format!(r#"{{"destroy": "tanks", "count": {count}}}"#);
        files.clone().edit(POCKET, RELIEVE, &task)
    };
    assert_eq!(destroy(2).warnings(), [""; 0]);
    assert_causes(destroy(3).errors(), &["only 2 can ever be in the battle"]);
}

#[test]
fn ships_bring_an_island_within_reach() {
    let ferried = TestPack::scripted()
        .edit(POCKET, RELIEVE, r#"{"take": [[13, 0]]}"#)
        .edit(POCKET, ".  .  f  .  .  .  .\"", ".  .  f  .  .  p  .\"")
        .edit(
            POCKET,
            r#""deployment""#,
            r#""sea_transports": {"equipment": "german-troopship", "count": 1}, "deployment""#,
        );
    assert_eq!(ferried.warnings(), [""; 0]);
}

/// The game spares itself these checks as it starts, so the pack is read here as anybody's would be.
#[test]
fn the_built_in_goals_and_events_have_no_warning() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("data");
    assert_eq!(Pack::load(&PackSource::Folder(data)).unwrap().warnings, []);
}
