//! Small positions with one right answer.

mod goals;
mod optional_rules;

use super::*;
use crate::{
    domain::Side::*,
    pack::{Pack, PackSource},
    rules::{Command, UnitId, tests::*},
};

const FAR: At = (12, 4);

/// The first side's turn, as each of the two upper levels plays it.
fn turns(field: Field) -> [(Vec<Command>, Play); 2] {
    [Skill::Normal, Skill::Hard].map(|skill| turn(skill, field.clone().start()))
}

fn turn(skill: Skill, mut play: Play) -> (Vec<Command>, Play) {
    let played = play_turn(skill, &mut play.0);
    assert_eq!(played.refused, 0, "{skill}");
    (played.commands, play)
}

const LEVELS: [Skill; 3] = [Skill::Easy, Skill::Normal, Skill::Hard];

fn each_level(play: &Play) -> [(Skill, Vec<Command>, Play); 3] {
    LEVELS.map(|skill| {
        let (commands, after) = turn(skill, play.clone());
        (skill, commands, after)
    })
}

fn fought_out(field: Field, skills: [Skill; 2]) -> Play {
    let mut play = field.start();
    while play.0.verdict().is_none() {
        play = turn(skills[play.0.active_side().index()], play).1;
    }
    play
}

fn attackers(commands: &[Command]) -> Vec<UnitId> {
    let attacker = |command: &Command| match *command {
        Command::Attack { unit, .. } => Some(unit),
        _ => None,
    };
    commands.iter().filter_map(attacker).collect()
}

#[test]
fn greedy_makes_the_attack_with_the_best_margin_and_none_at_a_loss() {
    let field = Field::duel("tank", "heavy-tank");
    assert_eq!(attackers(&turn(Skill::Greedy, field.clone().start()).0), []);
    let (commands, _) = turn(Skill::Greedy, field.theirs("howitzer", (4, 2)).start());
    assert!(commands.contains(&attack(our(0), their(1))), "{commands:?}");
}

#[test]
fn greedy_holds_its_objective_and_sends_the_rest_to_the_nearest_that_it_lacks() {
    let field = Field::open()
        .objective(CENTRE, "red")
        .objective(FAR, "blue");
    let field = field.objective((4, 8), "blue").ours("rifles", CENTRE);
    let (_, play) = turn(Skill::Greedy, field.ours("rifles", SOUTH).start());
    let hexes = [our(0), our(1)].map(|id| play.unit(id).hex);
    assert_eq!(hexes, [hex(CENTRE), hex((4, 8))]);
}

#[test]
fn greedy_resupplies_when_empty_and_buys_the_dearest_land_unit() {
    let field = Field::open().town(CENTRE, "c", "red").purse(310);
    let play = field.ours("tank", (0, 0)).start().stocked(our(0), 0, 9);
    let (commands, _) = turn(Skill::Greedy, play);
    assert_eq!(commands[0], Command::Resupply { unit: our(0) });
    let is_bought = |it: &Command| matches!(it, Command::Buy { loadout: bought, .. } if *bought == loadout("medium-tank"));
    assert!(is_bought(&commands[1]), "{commands:?}");
}

#[test]
fn guns_fire_before_the_assault() {
    let field = Field::duel("sappers", "rifles")
        .dug_in(3)
        .objective(CENTRE, "blue");
    for (commands, _) in turns(field.ours("howitzer", (4, 2))) {
        assert_eq!(attackers(&commands), [our(1), our(0)]);
    }
}

#[test]
fn an_empty_objective_is_taken() {
    let field = Field::open()
        .objective(CENTRE, "blue")
        .objective(FAR, "blue");
    for (_, play) in turns(field.ours("rifles", (4, 2))) {
        assert_eq!(play.view().objectives_held(First), 1);
    }
}

#[test]
fn a_threatened_objective_gets_a_garrison() {
    let field = Field::open()
        .objective(CENTRE, "red")
        .objective(FAR, "blue");
    for (_, play) in turns(field.ours("rifles", NORTH).theirs("tank", (6, 3))) {
        assert_eq!(play.unit(our(0)).hex, hex(CENTRE));
    }
}

#[test]
fn an_aircraft_low_on_fuel_flies_home_past_a_target() {
    let field = Field::open()
        .town((0, 4), "a", "red")
        .objective(FAR, "blue");
    let field = field.ours("dive-bomber", (7, 4)).theirs("truck", (9, 4));
    for skill in [Skill::Easy, Skill::Normal, Skill::Hard] {
        let (_, play) = turn(skill, field.clone().start().stocked(our(0), 4, 8));
        assert!(play.unit(our(0)).hex.distance(hex((0, 4))) <= 1, "{skill}");
    }
}

#[test]
fn a_battered_unit_out_of_danger_is_rebuilt() {
    let field = Field::open().objective(FAR, "blue").purse(500);
    for (_, play) in turns(field.ours("tank", (0, 4)).strength(2)) {
        assert_eq!(play.strength(our(0)), 10);
    }
}

#[test]
fn troops_at_sea_or_in_the_air_get_to_the_objective() {
    let shore = (9..15).flat_map(|col| (0..12).map(move |row| (col, row)));
    let island = Field::sea().tiles(shore, ".").objective(FAR, "blue");
    for (troops, transport) in [("rifles", "barge"), ("paras", "airliner")] {
        let mut play = island
            .clone()
            .ours(troops, (0, 4))
            .aboard(transport)
            .start();
        for _ in 0..6 {
            play = turn(Skill::Idle, turn(Skill::Normal, play).1).1;
        }
        assert_eq!(play.view().objectives_held(First), 1, "{troops}");
    }
}

#[test]
fn neither_a_hidden_enemy_nor_the_dice_change_the_first_order() {
    let field = Field::duel("tank", "rifles").objective(FAR, "blue");
    let first =
        |play| [Skill::Normal, Skill::Hard].map(|it| turn(it, Play::clone(&play)).0.remove(0));
    let usual = first(field.clone().start());
    for play in field.theirs("heavy-tank", (8, 4)).seeds(8) {
        assert_eq!(first(play), usual);
    }
}

#[test]
fn hard_leaves_a_unit_for_the_target_that_only_it_can_hit() {
    let stands = [(4, 2), NORTH, CENTRE, SOUTH];
    let walls = grid().hexes().map(|it| (it.col(), it.row()));
    let walls = walls.filter(|at| at.0 < 8 && !stands.contains(at));
    let field = Field::open().tiles(walls, "e").objective(FAR, "blue");
    let field = field.ours("heavy-tank", CENTRE).ours("heavy-tank", (4, 2));
    let field = field.theirs("howitzer", NORTH).strength(1);
    let (commands, _) = turn(
        Skill::Hard,
        field.theirs("truck", SOUTH).strength(1).start(),
    );
    for blow in [attack(our(1), their(0)), attack(our(0), their(1))] {
        assert!(commands.contains(&blow), "{commands:?}");
    }
}

#[test]
fn hard_moves_a_stalled_tank_out_of_the_only_place_for_a_gun() {
    let (stand, rear) = ((4, 2), [(4, 0), (3, 0)]);
    let open = [CENTRE, NORTH, stand, (4, 1), rear[0], rear[1]];
    let walls = grid().hexes().map(|it| (it.col(), it.row()));
    let field = Field::open().tiles(walls.filter(|at| !open.contains(at)), "e");
    let field = field
        .objective(CENTRE, "blue")
        .ours("tank", stand)
        .dug_in(3);
    let field = field.ours("mobile-gun", rear[0]).ours("at-gun", NORTH);
    let field = field.theirs("heavy-tank", CENTRE).dug_in(8);
    let (commands, play) = turn(Skill::Hard, field.start());
    assert_eq!(play.unit(our(1)).hex, hex(stand), "{commands:?}");
}

#[test]
fn hard_garrisons_an_objective_far_behind_its_advance() {
    let field = Field::open()
        .objective((0, 4), "red")
        .objective(FAR, "blue");
    let field = field
        .ours("rifles", (0, 4))
        .ours("tank", (1, 4))
        .ours("tank", (1, 5));
    let [normal, hard] = turns(field).map(|(_, play)| play.unit(our(0)).hex);
    assert_ne!(normal, hex((0, 4)));
    assert_eq!(hard, hex((0, 4)));
}

/// In tests, every use of a remembered reach is checked against a fresh one.
#[test]
fn a_remembered_reach_is_never_stale() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    for id in ["kursk", "sicily", "france"] {
        let mut play = Play(Battle::new(pack.scenario(id).unwrap().clone(), 1));
        for skill in [Skill::Easy, Skill::Hard].repeat(6) {
            play = turn(skill, play).1;
        }
    }
}
