//! When a classic battle is won, and how well.

use super::table::Row;
use crate::domain::*;

const AXIS: Side = Side::First;

/// From the campaign table's row, which grades the result, or else from the stand-alone table's.
pub fn read(graded: Option<Row>, plain: Option<Row>, plan: Offensive) -> Victory {
    let axis_defends = graded
        .or(plain)
        .is_some_and(|row| row.flag("ObjectiveTypeId"));
    match (graded, plain) {
        (Some(row), _) if axis_defends => defence(
            row.amount("MajorVictoryNumberOfObjectivesToHold"),
            row.amount("MinorVictoryNumberOfObjectivesToHold"),
        ),
        (Some(row), _) => attack(row, plan),
        (None, Some(row)) if axis_defends => {
            let held = row.amount("LossAmount");
            defence(held, held)
        }
        (None, _) => plan.into(),
    }
}

fn attack(row: Row, plan: Offensive) -> Victory {
    // The turn being played counts among those that remain.
    let spare = |column| row.amount(column).saturating_sub(1);
    let major_by = plan
        .last_turn
        .get()
        .saturating_sub(spare("MajorVictoryTurnsRemain"));
    let mut victory = Victory::from(Offensive {
        major_by: Turn::clamped(major_by),
        minor_objectives: Some(row.amount("MinorVictoryNumberOfObjectivesToHold"))
            .filter(|&count| count > 0),
        ..plan
    });
    let spare = spare("MinorVictoryTurnsRemain");
    let is_minor = |condition: &&mut Condition| condition.all == [VictoryTest::HoldsAll(AXIS)];
    if let Some(minor) = victory.conditions.iter_mut().find(is_minor) {
        minor
            .all
            .extend((spare > 0).then_some(VictoryTest::TurnsLeft(spare)));
    }
    victory
}

/// The Axis wins by holding so many objectives at the end.
fn defence(for_major: u16, for_minor: u16) -> Victory {
    use {Grade::*, VictoryTest::*};
    let allies = AXIS.enemy();
    let when = |all, winner, grade| Condition {
        all,
        any: Vec::new(),
        verdict: Verdict::won(winner, grade),
    };
    let holding = |count| vec![TimeUp, HoldsAtLeast(AXIS, count)];
    // What applies otherwise is the defender's win, which is how the attacker is known.
    let conditions = vec![
        when(vec![HoldsAll(allies)], allies, Major),
        when(holding(for_major), AXIS, Major),
        when(holding(for_minor), AXIS, Minor),
        when(vec![TimeUp], allies, Minor),
    ];
    Victory {
        conditions,
        otherwise: Verdict::won(AXIS, Minor),
        only_at_end: false,
        counts_absent_units: false,
        major_by: None,
    }
}
