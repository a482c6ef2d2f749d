//! Victory conditions. No field names the winner, so it is worked out from the tests and the word.

use super::{
    document::{Section, prose},
    map,
    players::Players,
};
use crate::{
    domain::*,
    pack::{Problem, text::quote, unknown},
};

const TESTS: &str = "control_all_hexes control_hex control_hex_num turns_left units_killed units_saved units_escaped";
/// They are tried after every move.
const MOST_TESTS: usize = 1_000;

pub struct ResultReader<'a> {
    pub players: &'a Players<'a>,
    pub map: &'a Map,
    pub places: &'a [Place],
    pub armies: &'a PerSide<Army>,
}

/// What is known of a test before the battle.
#[derive(PartialEq)]
enum Check {
    Open(VictoryTest),
    Always,
    Never,
}

/// Whether a word such as `defeat` is good or bad news for the side that it speaks to.
fn is_good_news(word: &str) -> Option<bool> {
    let word = word.to_lowercase();
    let says = |stems: &str| stems.split(' ').any(|stem| word.contains(stem));
    match says("defeat loss lose lost fail") {
        true => Some(false),
        false => says("major minor victory win won").then_some(true),
    }
}

impl ResultReader<'_> {
    pub fn victory(&self, result: Section) -> Result<Victory, Problem> {
        result.expect_only("check cond else");
        let conds: Vec<_> = result
            .entries()
            .filter(|entry| entry.name() == "cond")
            .collect();
        let tests = conds
            .iter()
            .map(|cond| cond.within("and").chain(cond.within("or")).count() + 1);
        if tests.sum::<usize>() > MOST_TESTS {
            return Err(result.problem(format!(
                "more conditions and tests than the limit of {MOST_TESTS}"
            )));
        }
        // Most results speak to the first player, but a condition that names a side shows to whom.
        let addressee = conds.iter().find_map(|&cond| {
            let side = self.favoured(cond)?;
            let is_good = is_good_news(cond.word("result")?)?;
            Some(if is_good { side } else { side.enemy() })
        });
        let addressee = addressee.unwrap_or(self.players.human_side());
        let by_word = |word| {
            is_good_news(word).map(|is_good| {
                if is_good {
                    addressee
                } else {
                    addressee.enemy()
                }
            })
        };

        let mut conditions = Vec::new();
        for &cond in &conds {
            cond.expect_only("and or result message");
            let word = cond.required("result")?;
            let winner = self.favoured(cond).or(by_word(word)).unwrap_or(addressee);
            conditions
                .extend(self.condition(cond, self.verdict(word, cond.word("message"), winner))?);
        }
        let otherwise = result.get("else");
        let word = otherwise
            .and_then(|section| section.word("result"))
            .unwrap_or("defeat");
        let thwarted = conds
            .iter()
            .find_map(|&cond| self.favoured(cond))
            .unwrap_or(addressee);
        let winner = by_word(word).unwrap_or(thwarted.enemy());
        let mut victory = Victory {
            conditions,
            otherwise: self.verdict(
                word,
                otherwise.and_then(|section| section.word("message")),
                winner,
            ),
            only_at_end: result.word("check") == Some("last_turn"),
            counts_absent_units: false,
            major_by: None,
        };
        // Set only where it matters, so that other battles are recorded as they always were.
        let counts_units = |test: &VictoryTest| {
            matches!(
                test,
                VictoryTest::Destroyed(..) | VictoryTest::Preserved(..)
            )
        };
        let matters = victory.tests().any(counts_units);
        victory.counts_absent_units = matters;
        Ok(victory)
    }

    /// Every test that names a player is of that player's success.
    fn favoured(&self, cond: Section) -> Option<Side> {
        let mut tests = cond.within("and").chain(cond.within("or"));
        tests.find_map(|test| self.players.side(test.word("player")?))
    }

    fn verdict(&self, word: &str, message: Option<&str>, likely_winner: Side) -> Verdict {
        let plain = word.trim().to_lowercase();
        let is_draw = matches!(plain.as_str(), "draw" | "tie" | "stalemate");
        Verdict {
            winner: self
                .players
                .side(word)
                .or((!is_draw).then_some(likely_winner)),
            grade: if is_draw || plain.contains("minor") {
                Grade::Minor
            } else {
                Grade::Major
            },
            word: Some(ResultWord::new(word)),
            message: message.map(prose),
        }
    }

    /// `None` if it can never be met.
    fn condition(&self, cond: Section, verdict: Verdict) -> Result<Option<Condition>, Problem> {
        let checks = |name| -> Result<Vec<_>, _> {
            cond.within(name)
                .filter_map(|test| self.check(test).transpose())
                .collect()
        };
        let all = checks("and")?;
        let mut any = checks("or")?;
        if all.is_empty() && any.is_empty() {
            cond.warn("a condition with no test is ignored");
            return Ok(None);
        }
        if all.contains(&Check::Never)
            || !any.is_empty() && any.iter().all(|check| *check == Check::Never)
        {
            return Ok(None);
        }
        if any.contains(&Check::Always) {
            any.clear();
        }
        let open = |checks: Vec<Check>| {
            let tests = checks.into_iter().filter_map(|check| match check {
                Check::Open(test) => Some(test),
                _ => None,
            });
            tests.collect()
        };
        Ok(Some(Condition {
            all: open(all),
            any: open(any),
            verdict,
        }))
    }

    /// `None` for an entry that is no test.
    fn check(&self, test: Section) -> Result<Option<Check>, Problem> {
        if !TESTS.split(' ').any(|known| known == test.name()) {
            test.warn(unknown("test", test.name(), TESTS.split(' ')) + " is ignored");
            return Ok(None);
        }
        let check = if test.name() == "turns_left" {
            let count = u16::try_from(test.number("count", i16::MIN..=i16::MAX)?);
            count.map_or(Check::Always, |count| {
                Check::Open(VictoryTest::TurnsLeft(count))
            })
        } else {
            let open = self
                .players
                .named(test, "player")?
                .map(|side| self.test_of(side, test));
            open.transpose()?
                .flatten()
                .map_or(Check::Never, Check::Open)
        };
        Ok(Some(check))
    }

    fn test_of(&self, side: Side, test: Section) -> Result<Option<VictoryTest>, Problem> {
        let tag = |owner: Side| -> Result<_, Problem> {
            let tag = Tag::new(test.required("tag")?);
            let units = self.armies[owner].units.iter();
            let count = units
                .filter(|scenario_unit| scenario_unit.formation.tag.as_ref() == Some(&tag))
                .count();
            if count == 0 {
                test.warn(format!(
                    "no unit that {} is about has the tag {}",
                    test.name(),
                    quote(tag.as_str())
                ));
            }
            Ok((tag, count as u16))
        };
        Ok(match test.name() {
            "control_all_hexes" => Some(VictoryTest::HoldsAll(side)),
            "control_hex_num" => Some(VictoryTest::HoldsAtLeast(
                side,
                test.number("count", 0..=u16::MAX)?,
            )),
            "control_hex" => map::position(test, self.map.grid())?.map(|hex| {
                if self.places.iter().all(|place| place.hex != hex) {
                    test.warn(format!(
                        "control_hex can never be true: there is no flag at {hex}"
                    ));
                }
                VictoryTest::HoldsHex(side, hex)
            }),
            "units_killed" => Some(VictoryTest::Destroyed(side, tag(side.enemy())?.0)),
            "units_saved" => Some(VictoryTest::Preserved(side, tag(side)?.0)),
            _ => {
                let (tag, tagged) = tag(side)?;
                Some(VictoryTest::Escaped(Escape {
                    side,
                    tag,
                    exits: map::coordinates(test, self.map).into_iter().collect(),
                    count: test.optional("count", 0..=u16::MAX).unwrap_or(tagged),
                    leaves: test.is_set("remove"),
                }))
            }
        })
    }
}
