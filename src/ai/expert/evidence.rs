//! Deciding from a few noisy trials whether to depart from the usual.

use crate::ai::value::worth::best;

/// How many standard errors are taken off an advantage before it is believed.
const DOUBT: f32 = 0.4;

/// Each of `trials` has the outcome of every option on one guess, the usual one first. Gives the
/// option that does best against that, or 0 if none beats it by `margin`.
pub fn choose(trials: &[Vec<f32>], margin: f32) -> usize {
    let count = trials.len() as f32;
    let advantage = |option: usize| {
        let gains = trials.iter().map(|outcomes| outcomes[option] - outcomes[0]);
        let mean = gains.clone().sum::<f32>() / count;
        let squares: f32 = gains.map(|gain| (gain - mean) * (gain - mean)).sum();
        let error = (squares / (count * (count - 1.0).max(1.0))).sqrt();
        (mean - DOUBT * error, option)
    };
    let options = 1..trials.first().map_or(0, Vec::len);
    let believed = options.map(advantage).filter(|&(gain, _)| gain > margin);
    best(believed).map_or(0, |(_, option)| option)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_steady_gain_is_believed_before_one_lucky_trial() {
        let trials = [[0.0, 9.0, 1.0], [5.0, 2.0, 6.0], [2.0, 0.0, 3.0]].map(Vec::from);
        assert_eq!(choose(&trials, 0.5), 2);
        assert_eq!(choose(&trials, 1.5), 0);
        assert_eq!(choose(&[], 0.0), 0);
    }
}
