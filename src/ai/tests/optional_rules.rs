//! Each level uses the optional rules, and guards against them.

use super::*;
use crate::{domain::*, rules::Job};
use std::sync::Arc;
use strum::VariantArray;

/// The first side's supply comes from the west edge, and the second's from the east.
fn supplied(field: Field) -> Field {
    let edge = |col| (0..12).map(move |row| (col, row));
    field
        .rule(OptionalRule::SupplyLines)
        .sources(First, edge(0))
        .sources(Second, edge(14))
}

fn led(field: Field, talent: Talent) -> Field {
    field.last_unit(|unit| unit.formation.leader = Some(leader(talent)))
}

/// A river down column 6, with one bridge.
fn river(field: Field) -> Field {
    let field = field.tiles((0..12).map(|row| (6, row)), ".~");
    field.tile(BRIDGE, ".+").rule(OptionalRule::Engineering)
}

const BRIDGE: At = (6, 4);

fn mined(field: Field, at: At) -> Field {
    field.rule(OptionalRule::Engineering).mines(Second, [at])
}

fn jobs(commands: &[Command]) -> Vec<(Job, Hex)> {
    let job = |command: &Command| match *command {
        Command::Work { job, at, .. } => Some((job, at)),
        _ => None,
    };
    commands.iter().filter_map(job).collect()
}

#[test]
fn a_ring_is_closed_round_a_garrison_that_is_too_strong_to_storm() {
    let field = Field::open().objective(CENTRE, "blue");
    let field = field
        .ours("rifles", (3, 4))
        .ours("tank", (3, 1))
        .ours("tank", (3, 7));
    for (skill, _, play) in each_level(&supplied(field.theirs("fort", CENTRE).dug_in(8)).start()) {
        assert!(play.unit(their(0)).is_cut_off(), "{skill}");
    }
}

#[test]
fn a_cut_off_enemy_is_attacked_where_one_in_supply_is_not() {
    let play = supplied(
        Field::duel("rifles", "medium-tank")
            .strength(3)
            .objective(FAR, "blue"),
    )
    .start();
    for (skill, commands, _) in each_level(&play.clone().edit(our(0), |unit| {
        unit.formation.strength = Strength::clamped(5)
    })) {
        assert_eq!(attackers(&commands), [], "{skill}");
    }
    let play = play.edit(our(0), |unit| {
        unit.formation.strength = Strength::clamped(5)
    });
    for (skill, commands, _) in each_level(&play.edit(their(0), |unit| unit.isolation = 1)) {
        assert_eq!(attackers(&commands), [our(0)], "{skill}");
    }
}

#[test]
fn a_unit_does_not_advance_out_of_its_supply() {
    // The way east is a lane that the post's zone of control shuts behind whoever passes.
    let walls = (5..9).flat_map(|col| (0..12).map(move |row| (col, row)));
    let field = Field::open()
        .tiles(walls.filter(|&at| at.1 != 4 && at != (5, 3)), "e")
        .objective(FAR, "blue");
    let field = field.ours("rifles", (5, 4)).theirs("truck", (5, 3));
    let unarmed = |field: Field| field.start().stocked(our(0), 0, 0);
    for (skill, _, play) in each_level(&unarmed(supplied(field))) {
        assert!(
            play.view().supplied_hexes(First)[play.unit(our(0)).hex],
            "{skill}"
        );
    }
}

/// Rifles on [`CENTRE`], cut off between two posts.
fn pocket() -> Field {
    let field = Field::open().objective(FAR, "blue").ours("rifles", CENTRE);
    supplied(
        field
            .theirs("post", NORTH)
            .dug_in(5)
            .theirs("post", SOUTH)
            .dug_in(5),
    )
}

#[test]
fn a_cut_off_unit_breaks_out() {
    let play = pocket().start();
    assert!(play.unit(our(0)).is_cut_off());
    for (skill, _, play) in each_level(&play) {
        assert!(!play.unit(our(0)).is_cut_off(), "{skill}");
    }
}

#[test]
fn a_garrison_that_is_cut_off_is_relieved() {
    let field = pocket().tile(CENTRE, "c").with(|scenario| {
        scenario.armies[First].units[0].formation.equipment = kit("post");
    });
    for (skill, _, play) in each_level(&field.ours("tank", (0, 4)).start()) {
        assert!(!play.unit(our(0)).is_cut_off(), "{skill}");
    }
}

#[test]
fn supplies_are_dropped_to_a_pocket() {
    let field = pocket().objective(CENTRE, "red").town((0, 4), "a", "red");
    let play = field.ours("bomber", (1, 4)).start().stocked(our(0), 0, 0);
    for (skill, commands, _) in each_level(&play) {
        assert!(
            commands.contains(&Command::DropSupplies { unit: our(1) }),
            "{skill}: {commands:?}"
        );
    }
}

#[test]
fn a_tank_goes_on_after_an_overrun() {
    let field = Field::duel("heavy-tank", "truck")
        .strength(1)
        .theirs("truck", SOUTH)
        .strength(1);
    let field = field.objective(FAR, "blue").rule(OptionalRule::Overrun);
    for (skill, commands, _) in each_level(&field.start()) {
        assert_eq!(attackers(&commands), [our(0), our(0)], "{skill}");
    }
}

#[test]
fn an_attack_is_made_from_the_far_side() {
    let field = Field::duel("post", "rifles").ours("tank", (1, 4));
    let from = |play: &Play| play.unit(our(1)).hex.distance(hex(NORTH));
    let plain = each_level(&field.clone().start());
    assert!(plain.iter().any(|(_, _, play)| from(play) < 2));
    for (skill, commands, play) in each_level(&field.rule(OptionalRule::Flanking).start()) {
        assert!(attackers(&commands).contains(&our(1)), "{skill}");
        assert_eq!(from(&play), 2, "{skill}");
    }
}

#[test]
fn mines_in_the_way_are_cleared() {
    let field = Field::lane(". . . . . c").objective((0, 5), "blue");
    let field = mined(field.ours("sappers", (0, 1)).ours("tank", (0, 0)), (0, 2));
    for (skill, commands, play) in each_level(&field.start()) {
        assert_eq!(jobs(&commands), [(Job::ClearMines, hex((0, 2)))], "{skill}");
        assert_eq!(play.strength(our(1)), 10, "{skill}");
    }
}

#[test]
fn known_mines_are_gone_round_but_crossed_if_there_is_no_other_way() {
    let open = mined(
        Field::open()
            .objective((4, 11), "blue")
            .ours("scout", NORTH),
        CENTRE,
    );
    for (skill, _, play) in each_level(&open.start()) {
        assert!(
            play.strength(our(0)) == 10 && play.unit(our(0)).hex.row() > 4,
            "{skill}"
        );
    }
    let lane = Field::lane(". . . . . . . . . c").objective((0, 9), "blue");
    for skill in LEVELS {
        let play = fought_out(
            mined(lane.clone().ours("scout", (0, 1)), (0, 2)),
            [skill, Skill::Idle],
        );
        assert_eq!(play.view().objectives_held(First), 1, "{skill}");
    }
}

fn defending(field: Field) -> Field {
    field.with(|scenario| scenario.victory.otherwise = Verdict::won(First, Grade::Minor))
}

#[test]
fn a_defender_lays_mines_before_its_objective() {
    let field = defending(Field::open())
        .objective(CENTRE, "red")
        .town((11, 4), "c", "blue");
    let field = field
        .ours("rifles", CENTRE)
        .ours("sappers", (6, 4))
        .rule(OptionalRule::Engineering);
    for (skill, commands, _) in each_level(&field.start()) {
        assert_eq!(jobs(&commands), [(Job::LayMines, hex((6, 4)))], "{skill}");
    }
}

#[test]
fn a_defender_blows_the_bridge_in_front_of_the_enemy_and_an_attacker_does_not() {
    let field = river(Field::open())
        .objective((2, 4), "red")
        .ours("rifles", (2, 4));
    let field = field
        .ours("rifles", (5, 4))
        .ours("scout", (3, 5))
        .theirs("tank", (7, 6));
    for (skill, commands, _) in each_level(&defending(field.clone()).start()) {
        assert_eq!(jobs(&commands), [(Job::BlowBridge, hex(BRIDGE))], "{skill}");
    }
    for (skill, commands, _) in each_level(&field.start()) {
        assert_eq!(jobs(&commands), [], "{skill}");
    }
}

#[test]
fn an_attacker_brings_engineers_up_to_rebuild_a_bridge() {
    let field = river(Field::open()).objective(FAR, "blue");
    let field = field.ours("sappers", (2, 6)).ours("tank", (0, 4));
    let blast = vec![Effect::BlowBridge(hex(BRIDGE))];
    let field = field.event(event(First, Occasion::Turn(Turn::FIRST), blast));
    for skill in LEVELS {
        let mut play = field.clone().start();
        assert!(!play.view().has_bridge(hex(BRIDGE)));
        for _ in 0..2 {
            play = turn(Skill::Idle, turn(skill, play).1).1;
        }
        assert!(play.view().has_bridge(hex(BRIDGE)), "{skill}");
    }
}

#[test]
fn a_dual_purpose_gun_fires_on_a_tank_next_to_it_and_none_farther_off() {
    let gun = |field: Field| {
        let role = GroundRole { soft: 4, hard: 16 };
        let field = field.last_unit(|unit| {
            Arc::make_mut(&mut unit.formation.equipment).ground_role = Some(role)
        });
        field.objective(FAR, "blue").rule(OptionalRule::DualPurpose)
    };
    let field = gun(Field::open().ours("flak", NORTH)).ours("scout", (0, 3));
    for (at, fires) in [(CENTRE, true), (SOUTH, false)] {
        for (skill, commands, _) in
            each_level(&field.clone().theirs("tank", at).strength(5).start())
        {
            assert_eq!(attackers(&commands).contains(&our(0)), fires, "{skill}");
        }
    }
}

#[test]
fn a_leader_lets_a_unit_attack_where_it_could_not_have() {
    let rain = Field::open()
        .weather(Sky::Rain, Ground::Dry)
        .town((3, 4), "a", "red");
    for (field, talent) in [
        (Field::open().ours("howitzer", (4, 0)), Talent::Marksman),
        (
            Field::open().ours("mobile-gun", (4, 0)),
            Talent::QuickGunner,
        ),
        (rain.ours("dive-bomber", (3, 4)), Talent::AllWeather),
    ] {
        let start = |field: Field| {
            field
                .objective(CENTRE, "blue")
                .theirs("howitzer", CENTRE)
                .start()
                .stocked(their(0), 0, 0)
        };
        for (field, attacks) in [(led(field.clone(), talent), true), (field, false)] {
            for (skill, commands, _) in
                each_level(&start(field.ours("scout", (4, 6))).stocked(our(1), 0, 0))
            {
                assert_eq!(
                    attackers(&commands).contains(&our(0)),
                    attacks,
                    "{skill}, {talent}"
                );
            }
        }
    }
}

#[test]
fn a_raider_has_a_look_before_it_finishes_its_move() {
    let field = Field::open().objective(FAR, "blue").ours("tank", (5, 4));
    for (field, legs) in [(led(field.clone(), Talent::Raider), 2), (field, 1)] {
        for (skill, commands, _) in each_level(&field.start()) {
            let moves = commands
                .iter()
                .filter(|command| matches!(command, Command::Move { .. }));
            assert_eq!(moves.take(2).count(), legs, "{skill}: {commands:?}");
        }
    }
}

#[test]
fn with_every_rule_and_every_talent_no_order_is_refused() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    for id in ["poland", "uranus"] {
        let scenario = Scenario::clone(pack.scenario(id).unwrap());
        let mut scenario = scenario.with_rules(RuleSet::all());
        let units = scenario
            .armies
            .values_mut()
            .flat_map(|army| &mut army.units);
        for (index, unit) in units.enumerate() {
            let class = unit.formation.equipment.class();
            let suited = Talent::VARIANTS.iter().filter(|talent| talent.suits(class));
            unit.formation.leader = suited.cycle().nth(index).copied().map(leader);
        }
        let mut play = Play(Battle::new(Arc::new(scenario), 1));
        for skill in LEVELS.repeat(4) {
            play = turn(skill, play).1;
        }
    }
}
