//! `--rules`: optional rules to add to those that a battle names.

use crate::{
    domain::{OptionalRule, RuleSet, Scenario},
    pack::{text::fold, unknown},
};
use std::sync::Arc;
use strum::VariantArray;

#[derive(clap::Args, Clone, Copy, Debug, Default, PartialEq)]
pub struct RulesOption {
    /// Optional rules to add to a battle's own: all, or some of supply-lines, overrun, engineering, flanking, dual-purpose and leaders
    #[arg(long, value_name = "all|NAME,NAME", value_parser = rule_set)]
    rules: Option<RuleSet>,
}

impl RulesOption {
    pub fn get(self) -> RuleSet {
        self.rules.unwrap_or_default()
    }

    pub fn added_to(self, scenario: &Scenario) -> Arc<Scenario> {
        Arc::new(scenario.clone().with_rules(self.get()))
    }
}

fn rule_set(text: &str) -> Result<RuleSet, String> {
    text.split(',').try_fold(RuleSet::default(), |set, name| {
        let named = match fold(name).as_str() {
            "all" => RuleSet::all(),
            folded => RuleSet::from_iter([folded.parse().map_err(|_| no_such_rule(name))?]),
        };
        Ok(set.union(named))
    })
}

fn no_such_rule(name: &str) -> String {
    let known: Vec<&str> = OptionalRule::VARIANTS.iter().map(Into::into).collect();
    let cause = unknown("rule", name.trim(), &known);
    format!("{cause}; give all, or some of {}", known.join(","))
}
