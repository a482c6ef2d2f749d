//! Setting up optional rules, goals and events, and a battle that has them all.

use super::*;
use std::sync::Arc;
use strum::VariantArray;

impl Field {
    pub fn rule(mut self, rule: OptionalRule) -> Self {
        self.scenario = self.scenario.with_rules([rule].into_iter().collect());
        self
    }

    pub fn sources(mut self, side: Side, hexes: impl IntoIterator<Item = At>) -> Self {
        self.scenario.armies[side].supply_sources = hexes.into_iter().map(hex).collect();
        self
    }

    pub fn mines(mut self, side: Side, hexes: impl IntoIterator<Item = At>) -> Self {
        self.scenario.armies[side].minefields = hexes.into_iter().map(hex).collect();
        self
    }

    pub fn goal(self, goal: Goal) -> Self {
        self.with(|scenario| scenario.goals.push(goal))
    }

    pub fn event(self, event: ScenarioEvent) -> Self {
        self.with(|scenario| scenario.events.push(event))
    }
}

/// It needs all of its tasks, each with its deadline, and pays nothing.
pub fn goal(
    side: Side,
    rank: Rank,
    tasks: impl IntoIterator<Item = (TaskKind, Option<u16>)>,
) -> Goal {
    let task = |(kind, deadline): (_, Option<u16>)| Task {
        kind,
        deadline: deadline.map(Turn::clamped),
    };
    Goal {
        id: GoalId::new("goal"),
        side,
        text: "Carry out your orders.".into(),
        rank,
        needs: Needs::All,
        tasks: tasks.into_iter().map(task).collect(),
        reward: Vec::new(),
    }
}

pub fn event(side: Side, when: Occasion, effects: Vec<Effect>) -> ScenarioEvent {
    ScenarioEvent {
        side,
        when,
        text: "News from headquarters.".into(),
        effects,
        answers: Vec::new(),
    }
}

pub fn question(side: Side, when: Occasion, [yes, no]: [Vec<Effect>; 2]) -> ScenarioEvent {
    let answer = |(text, effects): (&str, _)| Answer {
        text: text.into(),
        effects,
    };
    ScenarioEvent {
        answers: [("Yes", yes), ("No", no)].map(answer).into(),
        ..event(side, when, Vec::new())
    }
}

pub fn leader(talent: Talent) -> Arc<Leader> {
    let name = "Major Tarnwick".into();
    Arc::new(Leader { name, talent })
}

/// What that reason adds to the volley.
#[track_caller]
pub fn term(volley: Option<Volley>, reason: Reason) -> i16 {
    let volley = volley.unwrap();
    let found = volley.modifiers().find(|term| term.reason == reason);
    found.map_or(0, |term| term.value)
}

pub fn give_flak_a_ground_role(scenario: &mut Scenario) {
    let flak = Arc::new(Equipment {
        ground_role: Some(GroundRole { soft: 4, hard: 9 }),
        ..(*kit("flak")).clone()
    });
    let units = scenario
        .armies
        .values_mut()
        .flat_map(|army| &mut army.units);
    for unit in units.filter(|unit| unit.formation.equipment.id == flak.id) {
        unit.formation.equipment = flak.clone();
    }
    let catalog = Arc::make_mut(&mut scenario.catalog);
    catalog.equipment.insert(flak.id.clone(), flak);
}

/// All 64, starting with none.
pub fn every_combination_of_rules() -> impl Iterator<Item = RuleSet> {
    let rules = OptionalRule::VARIANTS;
    (0..1 << rules.len()).map(move |bits: u32| {
        let chosen = (0..).zip(rules).filter(|(bit, _)| bits >> bit & 1 == 1);
        chosen.map(|(_, &rule)| rule).collect()
    })
}

/// [`combined_arms`] under those rules, with mines, leaders, a pocket, and every kind of task,
/// occasion and effect.
pub fn scripted_arms(rules: RuleSet) -> Arc<Scenario> {
    let mut field = Field::open().without_outposts();
    field.scenario = Arc::unwrap_or_clone(combined_arms());
    for side in Side::BOTH {
        let at = |col, row: u8| (col, if side == First { row } else { 11 - row });
        let here = |col, row| Arrival::Present(hex(at(col, row)));
        field = field
            .sources(side, [at(2, 2), at(6, 0)])
            .mines(side, [at(2, 5), at(3, 5), at(6, 5), at(7, 5), at(12, 4)])
            // Beyond the escarpment, where no supply reaches.
            .post(side, "tank", here(12, 5))
            .tagged("pocket")
            .post(side, "sappers", here(13, 5))
            .strength(2)
            .post(side, "dive-bomber", here(12, 5))
            .post(side, "sappers", here(5, 5))
            .town(at(12, 3), "c", ["blue", "red"][side.index()])
            .with(|scenario| add_script(scenario, side, at));
        let units = &mut field.scenario.armies[side].units;
        for (number, unit) in units.iter_mut().enumerate() {
            let formation = &mut unit.formation;
            formation.experience = Experience::clamped(formation.experience.get() + 95);
            let talents = Talent::VARIANTS.iter().cycle().skip(number).take(3);
            let mut suited = talents.filter(|talent| talent.suits(formation.equipment.class()));
            formation.leader = suited
                .next()
                .filter(|_| number % 2 == side.index())
                .copied()
                .map(leader);
        }
    }
    give_flak_a_ground_role(&mut field.scenario);
    Arc::new(field.scenario.with_rules(rules))
}

fn add_script(scenario: &mut Scenario, side: Side, at: impl Fn(u8, u8) -> At) {
    let hexes = |col, row| vec![hex(at(col, row))];
    let tag = Tag::new("guns");
    let mark = MarkId::new("alarm");
    let tasks = [
        TaskKind::Take {
            towns: hexes(6, 8),
            count: 1,
        },
        TaskKind::Hold {
            towns: hexes(6, 3),
            count: 1,
        },
        TaskKind::Exit {
            tag: None,
            exits: [hexes(3, 4), hexes(3, 3), hexes(4, 4)].concat(),
            count: 2,
        },
        TaskKind::Destroy {
            tag: tag.clone(),
            count: 1,
        },
        TaskKind::Protect {
            tag: tag.clone(),
            may_lose: 0,
        },
        TaskKind::Relieve { tag: tag.clone() },
        TaskKind::LimitLosses { may_lose: 2 },
    ];
    let id = |number: usize| GoalId::new(format!("{}-{number}", side.index()));
    for (number, kind) in tasks.into_iter().enumerate() {
        scenario.goals.push(Goal {
            id: id(number),
            reward: vec![Effect::Leader, Effect::Gain(Prestige(20))],
            ..goal(side, Rank::Secondary, [(kind, Some(4))])
        });
    }
    let nation = scenario.armies[side].nations[0].clone();
    let unit = ScenarioUnit::new(
        Formation::new(kit("scout"), nation),
        Arrival::Present(hex(at(5, 1))),
    );
    let snow = Effect::Weather {
        sky: Sky::Snow,
        ground: None,
        turns: 1,
    };
    let answers = [
        vec![Effect::Reinforce(vec![unit])],
        vec![Effect::Mark(mark.clone())],
    ];
    scenario.events.extend([
        question(side, Occasion::Turn(Turn::clamped(2)), answers),
        event(side, Occasion::Marked(mark), vec![snow]),
        event(side, Occasion::Seen(tag.clone()), vec![Effect::Goal(id(3))]),
        event(
            side,
            Occasion::Lost(side, tag),
            vec![Effect::BlowBridge(hex((5, 6)))],
        ),
        event(
            side,
            Occasion::Taken(side.enemy(), hex(at(6, 3))),
            vec![Effect::Gain(Prestige(1))],
        ),
    ]);
}
