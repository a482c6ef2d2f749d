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
    let mut journal = Journal::new(field.finish(), 1);
    journal
        .apply(Command::Rename {
            unit: our(0),
            name: "First".into(),
        })
        .unwrap();
    journal.apply(command).unwrap();
    journal.can_undo()
}

#[test]
fn any_number_of_steps_go_back_in_order() {
    let mut journal = Journal::new(watched().finish(), 1);
    let commands = [
        go(our(0), SOUTH),
        buy("tank", (4, 2)),
        Command::Disband { unit: our(1) },
    ];
    let earlier = commands.clone().map(|command| {
        let before = journal.clone();
        journal.apply(command).unwrap();
        before
    });
    for (command, before) in commands.into_iter().zip(earlier).rev() {
        assert_eq!(journal.undo(), Some(command));
        assert!(journal == before);
    }
    assert_eq!(journal.undo(), None);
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
    let mut journal = Journal::new(watched().finish(), 1);
    assert!(journal.apply(go(our(0), (9, 9))).is_err());
    assert!(journal.commands().is_empty() && !journal.can_undo());
}

#[test]
fn a_resumed_battle_has_undo_only_if_its_commands_lead_to_it() {
    let mut journal = Journal::new(watched().finish(), 1);
    journal.apply(go(our(0), SOUTH)).unwrap();
    let resumed = |commands| Journal::resume(journal.battle().clone(), commands);
    assert!(resumed(journal.commands().to_vec()) == journal);
    assert!(!resumed(vec![go(our(0), (3, 3))]).can_undo());
}
