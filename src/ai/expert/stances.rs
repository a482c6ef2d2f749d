//! Choosing each unit's stance by trial.
//!
//! Every rollout tries a stance for every unit at once, and each unit is judged by what happens
//! around it. So a few dozen rollouts settle as many questions as there are units.

use super::{
    chance::Chance,
    evidence,
    ledger::{Judge, Ledger},
    lookahead::Lookahead,
    rollout::Rollout,
    workers::Workers,
};
use crate::{
    ai::{
        Doctrine,
        guidance::{Guidance, Stance},
        value::situation::{Notes, Situation},
    },
    domain::Hex,
    rules::Unit,
};

/// How far a unit's choice is taken to be felt, in hexes.
const NEARBY: u16 = 3;
/// What the fortunes of a friend within that count for, against its own.
const FRIENDS: f32 = 0.6;
/// The least gain for which a unit leaves the doctrine, in mean prices.
const MARGIN: f32 = 0.01;

const BOLD: Stance = Stance {
    caution: 0.25,
    aggression: 0.08,
    ..Stance::USUAL
};
const WARY: Stance = Stance {
    caution: 4.0,
    aggression: -0.1,
    ..Stance::USUAL
};
const VARIED: Stance = Stance {
    variety: 0.15,
    ..Stance::USUAL
};
const STANCES: [Stance; 4] = [Stance::USUAL, BOLD, WARY, VARIED];
const COUNT: usize = STANCES.len();

/// One rollout.
struct Trial {
    /// For each unit, which of the stances it took.
    stances: Vec<usize>,
    ledger: Ledger,
}

/// Each guess is played once for each stance, and every unit takes each stance in one of those.
pub fn choose(
    lookahead: &Lookahead,
    doctrine: Doctrine,
    most_guesses: usize,
    chance: &mut Chance,
    workers: Workers,
) -> Guidance {
    let view = lookahead.view;
    let units: Vec<_> = view.own_units().collect();
    let guided = |stances: &[usize]| Guidance {
        suspects: lookahead.guidance.suspects.clone(),
        stances: units
            .iter()
            .zip(stances)
            .map(|(unit, &stance)| (unit.id, STANCES[stance]))
            .collect(),
    };
    let guesses = lookahead.guesses(most_guesses, chance);
    if guesses.is_empty() {
        return lookahead.guidance.clone();
    }
    let mut jobs = Vec::new();
    for guess in &guesses {
        let orders: Vec<_> = units.iter().map(|_| chance.shuffled(COUNT)).collect();
        let stances = |run: usize| orders.iter().map(|order| order[run]).collect::<Vec<_>>();
        jobs.extend((0..COUNT).map(|run| (guess, stances(run))));
    }
    let rollouts = workers.map(&jobs, |(guess, stances)| {
        Rollout::play(guess, doctrine, guided(stances))
    });

    let notes = Notes::guided(view, doctrine, lookahead.guidance.clone());
    let judge = Judge::new(Situation {
        view,
        notes: &notes,
    });
    let judged = jobs
        .into_iter()
        .zip(&rollouts)
        .map(|((guess, stances), rollout)| Trial {
            stances,
            ledger: judge.ledger(guess, rollout),
        });
    let results = Results::new(&units, judged.collect());
    let margin = MARGIN * notes.scale.unit;
    let chosen = (0..units.len()).map(|unit| evidence::choose(&results.outcomes(unit), margin));
    guided(&chosen.collect::<Vec<_>>())
}

/// Units are known here by their place in the army.
struct Results {
    /// Those on one guess are together.
    trials: Vec<Trial>,
    /// Where each unit stands, and where it usually goes.
    hexes: Vec<[Hex; 2]>,
    /// What each gains on average in each stance.
    means: Vec<[f32; COUNT]>,
}

impl Results {
    fn new(units: &[&Unit], trials: Vec<Trial>) -> Self {
        let mut hexes: Vec<_> = units.iter().map(|unit| [unit.hex; 2]).collect();
        let mut means = vec![[0.0; COUNT]; units.len()];
        let guesses = (trials.len() / COUNT) as f32;
        for trial in &trials {
            for (unit, entry) in trial.ledger.entries.iter().enumerate() {
                means[unit][trial.stances[unit]] += entry.gain / guesses;
                if trial.stances[unit] == 0 {
                    hexes[unit][1] = entry.action.hex;
                }
            }
        }
        Self {
            trials,
            hexes,
            means,
        }
    }

    /// How things went around `unit`: by guess, and then by its stance.
    fn outcomes(&self, unit: usize) -> Vec<Vec<f32>> {
        let is_near = |hex: Hex| {
            self.hexes[unit]
                .iter()
                .any(|own| own.distance(hex) <= NEARBY)
        };
        let is_neighbour = |&other: &usize| other != unit && is_near(self.hexes[other][1]);
        let neighbours: Vec<_> = (0..self.hexes.len()).filter(is_neighbour).collect();
        let outcome = |Trial { stances, ledger }: &Trial| {
            // What a friend owes to its own stance is none of this unit's doing.
            let surprise =
                |&other: &usize| ledger.entries[other].gain - self.means[other][stances[other]];
            let friends: f32 = neighbours.iter().map(surprise).sum();
            let towns = ledger.towns.iter().filter(|&&(hex, _)| is_near(hex));
            ledger.entries[unit].gain
                + FRIENDS * friends
                + towns.map(|(_, swing)| swing).sum::<f32>()
        };
        let by_stance = |runs: &[Trial]| {
            let mut outcomes = vec![0.0; COUNT];
            for run in runs {
                // Stances that led to the same action differ only by luck, so they share their results.
                let action = run.ledger.entries[unit].action;
                let alike = runs
                    .iter()
                    .filter(|other| other.ledger.entries[unit].action == action);
                outcomes[run.stances[unit]] =
                    alike.clone().map(outcome).sum::<f32>() / alike.count() as f32;
            }
            outcomes
        };
        self.trials.chunks(COUNT).map(by_stance).collect()
    }
}
