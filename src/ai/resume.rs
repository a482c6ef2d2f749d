//! Taking up a turn wherever it stands.

use super::{ProgressReport, Skill, play_reporting};
use crate::rules::{Battle, Command, Journal};

/// A turn is planned as a whole. So one that was saved part of the way through is planned again
/// from its beginning, and goes on as it would have.
pub fn rest_of_turn(skill: Skill, journal: &Journal) -> Vec<Command> {
    rest_of_turn_reporting(skill, journal, &|_| {})
}

/// The same, for a caller that shows how far the thinking has got.
pub fn rest_of_turn_reporting(
    skill: Skill,
    journal: &Journal,
    report: ProgressReport,
) -> Vec<Command> {
    let play_from = |mut battle: Battle, history: &[Command]| {
        play_reporting(skill, &mut battle, history, report).commands
    };
    let commands = journal.commands();
    let last_end = commands
        .iter()
        .rposition(|command| *command == Command::EndTurn);
    let (earlier, played) = commands.split_at(last_end.map_or(0, |end| end + 1));
    let as_first_planned = || {
        let now = journal.battle();
        let start = after(
            Battle::new(now.scenario().clone(), now.dice().seed),
            earlier,
        )?;
        after(start.clone(), played).filter(|replayed| replayed == now)?;
        let plan = play_from(start, earlier);
        plan.strip_prefix(played).map(<[_]>::to_vec)
    };
    // A save from a version whose computer played otherwise is taken as it stands.
    let resumed = (!played.is_empty()).then(as_first_planned).flatten();
    resumed.unwrap_or_else(|| play_from(journal.battle().clone(), commands))
}

fn after(mut battle: Battle, commands: &[Command]) -> Option<Battle> {
    let all_fit = commands.iter().all(|command| battle.apply(command).is_ok());
    all_fit.then_some(battle)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        ai::play_turn,
        pack::{Pack, PackSource},
    };

    #[test]
    fn a_turn_that_is_broken_off_anywhere_goes_on_the_same() {
        let pack = Pack::load(&PackSource::BuiltIn).unwrap();
        let mut journal = Journal::new(pack.scenario("poland").unwrap().clone(), 1);
        let mut would_differ = false;
        for _ in 0..3 {
            let plan = rest_of_turn(Skill::Normal, &journal);
            for (played, command) in plan.iter().enumerate() {
                if played % 5 == 1 {
                    assert_eq!(rest_of_turn(Skill::Normal, &journal), plan[played..]);
                    let afresh = play_turn(Skill::Normal, &mut journal.battle().clone());
                    would_differ |= afresh.commands != plan[played..];
                }
                journal.apply(command.clone()).unwrap();
            }
        }
        assert!(would_differ, "planning afresh would have done as well");
    }
}
