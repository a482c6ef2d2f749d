//! Why a sound turn file is not taken. Each text follows the file's name.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TurnRefusal {
    #[error("is your own turn. Send it to your friend, and open their answer.")]
    Own,
    #[error("has been opened already. Your game holds that turn.")]
    Repeated,
    #[error("is an older turn. It is file {found} of the game, and you have opened file {latest}.")]
    Older { found: usize, latest: usize },
    #[error(
        "comes too early: a turn has been skipped. It is file {found} of the game, and file {missing} has not been played or opened here."
    )]
    Skipped { found: usize, missing: usize },
    #[error(
        "is a turn of another game, which is not among yours. A game is joined by opening its first file."
    )]
    OtherGame,
    #[error("is a second try at a turn that you have opened, with other moves. The first stands.")]
    Replayed,
    #[error(
        "follows other moves than your game holds. An earlier turn was changed, or played twice."
    )]
    OtherHistory,
    #[error("comes after the end of the battle.")]
    BattleOver,
    #[error(
        "was played under different rules: its scenario or equipment is not the same as yours. You both need the same version of the game and of the pack."
    )]
    OtherRules,
    #[error(
        "was played under different rules, by Hexfront {theirs}, and {why}. This is Hexfront {ours}; you both need the same version."
    )]
    OtherVersion {
        theirs: String,
        ours: &'static str,
        why: Discrepancy,
    },
    #[error("has been edited: {0}.")]
    Edited(Discrepancy),
}

/// What shows that a file is not what this version of the game would have written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Discrepancy {
    #[error("its number does not fit its sender")]
    Number,
    #[error("its scenario is not the one that it names")]
    Scenario,
    #[error("its scenario cannot be played (the scenario {0})")]
    Unplayable(String),
    #[error("it holds more commands than any turn could need")]
    TooLong,
    #[error("its command {0} is not in the sender's turn")]
    OutOfTurn(usize),
    #[error("its command {0} is against the rules (\"{1}\")")]
    Illegal(usize, crate::rules::Refusal),
    #[error("its turn does not end")]
    Unfinished,
    #[error("its commands do not lead where it says")]
    Proof,
}
