//! Finding what would spoil a game, in a pack of any format.

mod campaign;
mod forces;
mod group;
mod marks;
mod mines;
mod origin;
mod routes;
mod script;
mod supply;
mod tasks;
mod timeline;
mod travel;

pub use campaign::campaign;
pub use marks::{KnownMarks, heeded_by, inherited, unheeded};
pub use origin::Origin;

use super::{Pack, PackError, Report, limits, unknown};
use crate::domain::*;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub subject: Subject,
    /// If not, it is only odd, and may be meant.
    pub spoils: bool,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// By its position among the side's units.
    Unit(Side, usize),
    Units(Side),
    Deployment(Side),
    SupplySources(Side),
    Minefields(Side),
    /// By its position among the scenario's places.
    Place(usize),
    Goal(usize),
    /// By its goal's position, and its own in that goal.
    Task(usize, usize),
    Event(usize),
    /// By its position among the units that the effect brings.
    Reinforcement(Origin, usize),
    Weather(Origin),
    Bridge(Origin),
    Mark(Origin),
    Step(StepId),
}

impl Subject {
    fn spoils(self, cause: String) -> Finding {
        Finding {
            subject: self,
            spoils: true,
            cause,
        }
    }

    fn odd(self, cause: String) -> Finding {
        Finding {
            spoils: false,
            ..self.spoils(cause)
        }
    }
}

pub fn scenario(scenario: &Scenario) -> Vec<Finding> {
    let mut findings = forces::placement(scenario);
    for side in Side::BOTH {
        findings.extend(forces::presence(scenario, side));
        findings.extend(forces::air_bases(scenario, side));
        findings.extend(forces::room(scenario, side));
        findings.extend(routes::deployment_exit(scenario, side));
        findings.extend(supply::sources(scenario, side));
        findings.extend(mines::minefields(scenario, side));
    }
    findings.extend(routes::objectives(scenario));
    findings
}

/// How the battle can go, for a scenario in which [`scenario`] finds nothing that spoils it.
pub fn course(scenario: &Scenario, marks: &KnownMarks) -> Vec<Finding> {
    let pockets = Side::BOTH.map(|side| supply::pockets(scenario, side));
    [pockets.concat(), script::script(scenario, marks)].concat()
}

/// For a pack that was made for another game: findings are warnings, and only limits refuse it.
pub fn imported(mut pack: Pack) -> Result<Pack, PackError> {
    let mut report = Report::default();
    for battle in &pack.scenarios {
        let file = format!("scenario {}", battle.id);
        let limit = limits::UNITS_A_SIDE;
        match battle.armies.values().find(|army| army.units.len() > limit) {
            Some(army) => report.error(
                &file,
                format!("{} has more units than the limit of {limit}", army.name),
            ),
            None => scenario(battle)
                .into_iter()
                .for_each(|finding| report.warn(&file, finding.cause)),
        }
    }
    for campaign in &pack.campaigns {
        let file = format!("campaign {}", campaign.id);
        for (id, step) in &campaign.steps {
            if let StepKind::Battle { scenario, .. } = &step.kind
                && pack.scenario(scenario.as_str()).is_err()
            {
                let known = pack.scenarios.iter().map(|scenario| scenario.id.as_str());
                report.warn(
                    &file,
                    format!(
                        "step \"{id}\": {}",
                        unknown("scenario", scenario.as_str(), known)
                    ),
                );
            }
            let targets = campaign::branches(step).map(|branch| &branch.to);
            for lost in targets.filter(|&to| !campaign.steps.contains_key(to)) {
                let known = campaign.steps.keys().map(StepId::as_str);
                report.warn(
                    &file,
                    format!("step \"{id}\": {}", unknown("step", lost.as_str(), known)),
                );
            }
        }
        self::campaign(campaign)
            .into_iter()
            .for_each(|finding| report.warn(&file, finding.cause));
    }
    pack.warnings.extend(report.finish()?);
    Ok(pack)
}
