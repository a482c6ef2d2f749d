//! What may be taken back.

use super::*;

/// The scout sees all that the riflemen do wherever they walk.
fn watched() -> Field {
    let field = Field::open()
        .purse(500)
        .town(SOUTH, "c", "blue")
        .town((4, 2), "c", "red");
    field.ours("rifles", NORTH).ours("scout", CENTRE)
}

fn can_undo(field: Field, command: Command) -> bool {
    let mut chronicle = Chronicle::new(field.finish(), 1);
    chronicle
        .apply(Command::Rename {
            unit: our(0),
            name: "First".into(),
        })
        .unwrap();
    chronicle.apply(command).unwrap();
    chronicle.can_undo()
}

#[test]
fn any_number_of_steps_go_back_in_order() {
    let mut chronicle = Chronicle::new(watched().finish(), 1);
    let commands = [
        go(our(0), SOUTH),
        buy("tank", (4, 2)),
        Command::Disband { unit: our(1) },
    ];
    let earlier = commands.clone().map(|command| {
        let before = chronicle.clone();
        chronicle.apply(command).unwrap();
        before
    });
    for (command, before) in commands.into_iter().zip(earlier).rev() {
        assert_eq!(chronicle.undo(), Some(command));
        assert!(chronicle == before);
    }
    assert_eq!(chronicle.undo(), None);
}

#[test]
fn nothing_that_revealed_a_hex_rolled_dice_or_ended_the_turn_goes_back() {
    assert!(can_undo(watched(), go(our(0), (3, 3))));
    assert!(!can_undo(watched(), go(our(1), (3, 4))));
    assert!(!can_undo(
        watched().theirs("tank", (3, 3)),
        attack(our(0), their(0))
    ));
    assert!(!can_undo(watched(), Command::EndTurn));
    let paras = watched().ours("paras", (3, 3)).aboard("airliner");
    assert!(!can_undo(
        paras,
        Command::Land {
            unit: our(2),
            to: hex((3, 3))
        }
    ));
}

#[test]
fn a_refused_command_is_not_recorded() {
    let mut chronicle = Chronicle::new(watched().finish(), 1);
    assert!(chronicle.apply(go(our(0), (9, 9))).is_err());
    assert!(chronicle.commands().is_empty() && !chronicle.can_undo());
}

#[test]
fn a_resumed_battle_has_undo_only_if_its_commands_lead_to_it() {
    let mut chronicle = Chronicle::new(watched().finish(), 1);
    chronicle.apply(go(our(0), SOUTH)).unwrap();
    let resumed = |commands| Chronicle::resume(chronicle.battle().clone(), commands);
    assert!(resumed(chronicle.commands().to_vec()) == chronicle);
    assert!(!resumed(vec![go(our(0), (3, 3))]).can_undo());
}
