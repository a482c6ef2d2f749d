//! The computer's turn as text, for a browser's worker, which shares no memory with the game.

use super::{
    Cause, Game, Slot, envelope,
    record::{Reader, Recorded, Writer},
};
use crate::{
    ai::{self, ProgressReport, Skill},
    rules::{Battle, Command},
};

pub fn question(game: &Game) -> String {
    game.encode(&Slot::Auto)
}

/// The rest of the turn, as `skill` plays it.
pub fn answer(skill: Skill, question: &str, report: ProgressReport) -> Result<String, Cause> {
    let journal = Game::decode(question.as_bytes())?.journal;
    let commands = ai::rest_of_turn_reporting(skill, &journal, report);
    Ok(envelope::json(&commands.record(&mut Writer::default())))
}

pub fn read(answer: &str, battle: &Battle) -> Result<Vec<Command>, Cause> {
    let record = serde_json::from_str(answer).map_err(Cause::damaged)?;
    Recorded::restore(record, &Reader::on(battle.scenario().map.grid()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        domain::PerSide,
        pack::{Pack, PackSource},
        rules::Journal,
        save::Controller,
    };

    #[test]
    fn a_plan_that_went_by_text_is_the_one_made_at_home() {
        let pack = Pack::load(&PackSource::BuiltIn).unwrap();
        let journal = Journal::new(pack.scenario("norway").unwrap().clone(), 3);
        let mut game = Game::new(journal, PerSide::from_fn(|_| Controller::Person));
        for _ in 0..5 {
            let answer = answer(Skill::Hard, &question(&game), &|_| {}).unwrap();
            let commands = read(&answer, game.journal.battle()).unwrap();
            assert_eq!(commands, ai::rest_of_turn(Skill::Hard, &game.journal));
            for command in commands {
                game.journal.apply(command).unwrap();
            }
        }
        assert!(read("", game.journal.battle()).is_err());
    }
}
