//! The rules, goals and events of the missions that goals decide.

use super::{
    Dice, Mission,
    forces::{Arsenal, COLUMN, GARRISON, RaisedForce},
    region::Region,
    writing::{areas, unit_record},
};
use crate::{domain::*, pack::native::records::*};

/// How far to either side of the map's middle the exits lie, in hexes.
const EXIT_SPREAD: f32 = 5.0;
/// One in so many of a column must get out.
const EXIT_SHARE: usize = 3;
const MINES_AN_OBJECTIVE: usize = 2;
/// A reward is this part of the side's force's value.
const REWARD_SHARE: u32 = 20;

/// The battle as it has been laid out.
pub struct Stage<'a> {
    pub region: &'a Region,
    pub map: &'a Map,
    pub arsenals: &'a PerSide<Arsenal<'a>>,
    pub forces: &'a PerSide<RaisedForce>,
    /// The defender's.
    pub objectives: &'a [Hex],
    /// The town that a relief must reach.
    pub fortress: Option<Hex>,
}

impl Stage<'_> {
    /// Turns `file` from a fight for the objectives into the mission. `None` if the land does not suit.
    pub fn direct(&self, mission: Mission, file: &mut ScenarioFile, dice: &mut Dice) -> Option<()> {
        use OptionalRule::*;
        let mut rules = vec![SupplyLines, Overrun, Flanking, DualPurpose];
        match mission {
            Mission::BreakOut => self.break_out(file, dice)?,
            Mission::Relief => self.relief(file, dice)?,
            Mission::Rearguard => {
                rules.push(Engineering);
                self.rearguard(file)?;
            }
            _ => return Some(()),
        }
        file.rules = Some(rules.into_iter().map(Named).collect());
        file.victory = Some(VictoryRecord {
            major_by_turn: Some(TurnNumber(file.turns.0 * 4 / 5)),
            ..VictoryRecord::default()
        });
        Some(())
    }

    fn break_out(&self, file: &mut ScenarioFile, dice: &mut Dice) -> Option<()> {
        let exits = self.edge(Side::Second, EXIT_SPREAD);
        let entry = *exits.get(exits.len() / 2)?;
        let town = self.first_objective()?;
        let name = self.map.name_of(town);
        file.turns = TurnNumber(5 + self.march(Side::First, &exits)? / 2);
        let [pocket, ring] = &mut file.sides;
        pocket.supply_sources = Some(areas(exits.clone()));
        pocket.buys = Some(Vec::new());
        // The ring stays as it is, so that the pocket starts closed.
        ring.deployment = None;
        let leader = EffectsRecord {
            leader: Some(true),
            ..EffectsRecord::default()
        };
        file.goals = Some(vec![
            self.withdrawal(Side::First, exits),
            self.dash(town, file.turns.0 / 2, leader),
        ]);
        file.events = Some(vec![EventRecord {
            effects: self.reserve(Side::Second, entry, dice),
            ..dispatch(
                Side::Second,
                taken(town),
                format!("{name} has fallen. The last reserve is sent to bar the way."),
            )
        }]);
        Some(())
    }

    fn rearguard(&self, file: &mut ScenarioFile) -> Option<()> {
        let exits = self.edge(Side::Second, EXIT_SPREAD);
        let town = self.first_objective()?;
        let until = 4 + self.march(Side::First, self.objectives)? / 2;
        file.turns = TurnNumber(until + 2 + self.march(Side::Second, &exits)? / 2);
        file.sides[1].minefields = Some(areas(self.mines()));
        let withdrawal = self.withdrawal(Side::Second, exits);
        let hold = TaskRecord {
            hold: Some(self.objectives.iter().map(|&hex| hex.into()).collect()),
            count: Some(1),
            until: Some(TurnNumber(until)),
            ..TaskRecord::default()
        };
        let text = format!(
            "Hold {} until turn {until}.",
            self.objective_names().join(" or ")
        );
        let delay = GoalRecord {
            reward: Some(EffectsRecord {
                goal: Some(withdrawal.id.clone()),
                ..EffectsRecord::default()
            }),
            ..goal("delay", Side::Second, text, hold)
        };
        let dash = self.dash(town, until - 1, self.bounty(Side::First));
        file.goals = Some(vec![delay, withdrawal, dash]);
        let news = [
            (
                Side::First,
                "The enemy is pulling out. Do not let it get away.",
            ),
            (
                Side::Second,
                "The army is clear. Break off, and make for the exits.",
            ),
        ];
        let news = news.map(|(side, text)| dispatch(side, on_turn(until + 1), text.into()));
        file.events = Some(self.demolition(town).into_iter().chain(news).collect());
        Some(())
    }

    fn relief(&self, file: &mut ScenarioFile, dice: &mut Dice) -> Option<()> {
        let fortress = self.fortress?;
        let name = self.map.name_of(fortress);
        let town = self.first_objective()?;
        let rear = self.edge(Side::First, f32::MAX);
        let entry = nearest(
            self.region.hexes(|plot| plot.holder == Some(Side::First)),
            town,
        )?;
        file.turns = TurnNumber(7 + self.march(Side::First, &[fortress])? / 2);
        // The garrison lives on the town's stores, but can raise no new units there.
        file.sides[0].supply_sources = Some(areas([rear, vec![fortress]].concat()));
        let mut places = file.places.iter_mut();
        places
            .find(|place| place.at.0 == Position::from(fortress).0)?
            .supply = Some(false);
        let garrison = file.sides[0].units.iter_mut();
        for (index, unit) in garrison.filter(|unit| unit.tag.is_some()).enumerate() {
            unit.entrenchment = Some(6);
            unit.experience = Some(200);
            // The first holds the town itself, and must not be driven out by one attack.
            unit.leader = (index == 0).then(|| LeaderRecord {
                name: Name("The Commandant".into()),
                talent: Named(Talent::Steadfast),
            });
        }
        // Without this, one fast unit that slips through the line would end the battle.
        let clear_road = TaskRecord {
            take: Some(self.objectives.iter().map(|&hex| hex.into()).collect()),
            ..TaskRecord::default()
        };
        let relieve = TaskRecord {
            relieve: Some(Id::new(GARRISON)),
            ..TaskRecord::default()
        };
        let hold = TaskRecord {
            hold: Some(vec![fortress.into()]),
            ..TaskRecord::default()
        };
        let towns = self.objective_names().join(" and ");
        let text = format!("Take {towns}, and reach the garrison of {name} before the town falls.");
        let relief = GoalRecord {
            all: Some(vec![clear_road, relieve, hold]),
            ..goal("relief", Side::First, text, TaskRecord::default())
        };
        file.goals = Some(vec![relief]);
        let first_loss = WhenRecord {
            lost: Some(Id::new(GARRISON)),
            ..WhenRecord::default()
        };
        let text = format!("The defence of {name} is cracking. What does the relief need?");
        file.events = Some(vec![EventRecord {
            choices: Some(vec![
                answer("The last reserve", self.reserve(Side::First, entry, dice)),
                answer("Men and supplies", Some(self.bounty(Side::First))),
            ]),
            ..dispatch(Side::First, first_loss, text)
        }]);
        Some(())
    }

    /// The goal to bring part of the side's column to the exits.
    fn withdrawal(&self, side: Side, exits: Vec<Hex>) -> GoalRecord {
        let units = self.forces[side].units.iter();
        let total = units
            .filter(|(formation, _)| formation.tag.is_some())
            .count();
        let count = total.div_ceil(EXIT_SHARE) as u16;
        let task = TaskRecord {
            exit: Some(areas(exits)),
            tag: Some(Id::new(COLUMN)),
            count: Some(count),
            ..TaskRecord::default()
        };
        let text =
            format!("Bring {count} of the {total} land units that you began with to the exits.");
        goal("withdraw", side, text, task)
    }

    /// The attacker's secondary goal to take `town` early.
    fn dash(&self, town: Hex, by: u16, reward: EffectsRecord) -> GoalRecord {
        let task = TaskRecord {
            take: Some(vec![town.into()]),
            by: Some(TurnNumber(by)),
            ..TaskRecord::default()
        };
        let text = format!("Take {} by turn {by}.", self.map.name_of(town));
        GoalRecord {
            secondary: Some(true),
            reward: Some(reward),
            ..goal("dash", Side::First, text, task)
        }
    }

    /// The defender's choice to blow a bridge in front of `town`, if there is one.
    fn demolition(&self, town: Hex) -> Option<EventRecord> {
        let front = self.region.front;
        let bridges = self.region.hexes(|plot| plot.road && plot.river);
        let ahead =
            bridges.filter(|&hex| front.depth(hex) < front.depth(town) && hex.distance(town) <= 6);
        let bridge = nearest(ahead, town)?;
        let blow = EffectsRecord {
            blow_bridge: Some(bridge.into()),
            ..EffectsRecord::default()
        };
        let text = format!(
            "The bridge before {} is ready to be blown.",
            self.map.name_of(town)
        );
        Some(EventRecord {
            choices: Some(vec![
                answer("Blow it", Some(blow)),
                answer(
                    "Put the sappers in the line",
                    Some(self.bounty(Side::Second)),
                ),
            ]),
            ..dispatch(Side::Second, on_turn(1), text)
        })
    }

    /// On the roads and open ground between the sides, in front of each objective.
    fn mines(&self) -> Vec<Hex> {
        let between = self
            .region
            .hexes(|plot| plot.holder.is_none() && plot.is_open());
        let mut sites: Vec<_> = between.collect();
        let mut mines = Vec::new();
        for objective in self.objectives {
            sites.sort_by_key(|&hex| hex.distance(*objective) + 2 * u16::from(!self.map[hex].road));
            mines.extend(sites.drain(..MINES_AN_OBJECTIVE.min(sites.len())));
        }
        mines
    }

    /// A tank, or else infantry, that marches in at `entry`.
    fn reserve(&self, side: Side, entry: Hex, dice: &mut Dice) -> Option<EffectsRecord> {
        let mut classes = [Class::Tank, Class::Infantry].into_iter();
        let formation =
            classes.find_map(|class| self.arsenals[side].formation(class, true, dice))?;
        Some(EffectsRecord {
            units: Some(vec![unit_record(&formation, entry)]),
            ..EffectsRecord::default()
        })
    }

    fn bounty(&self, side: Side) -> EffectsRecord {
        EffectsRecord {
            prestige: i32::try_from(self.forces[side].value() / REWARD_SHARE).ok(),
            ..EffectsRecord::default()
        }
    }

    /// The land along the side's own edge of the map, up to `spread` hexes from its middle.
    fn edge(&self, side: Side, spread: f32) -> Vec<Hex> {
        let front = self.region.front;
        let land = self.region.hexes(|plot| !plot.is_sea());
        land.filter(|&hex| front.advance(side, hex) == 0.0 && front.off_axis(hex) <= spread)
            .collect()
    }

    fn objective_names(&self) -> Vec<&str> {
        self.objectives
            .iter()
            .map(|&hex| self.map.name_of(hex))
            .collect()
    }

    fn first_objective(&self) -> Option<Hex> {
        let front = self.region.front;
        let objectives = self.objectives.iter().copied();
        objectives.min_by(|&a, &b| front.depth(a).total_cmp(&front.depth(b)))
    }

    /// How far the side's middling unit is from the nearest of `goals`.
    fn march(&self, side: Side, goals: &[Hex]) -> Option<u16> {
        let distance =
            |(_, hex): &(Formation, Hex)| goals.iter().map(|goal| goal.distance(*hex)).min();
        let mut distances: Vec<_> = self.forces[side]
            .units
            .iter()
            .filter_map(distance)
            .collect();
        distances.sort_unstable();
        distances.get(distances.len() / 2).copied()
    }
}

fn nearest(hexes: impl Iterator<Item = Hex>, to: Hex) -> Option<Hex> {
    hexes.min_by_key(|hex| hex.distance(to))
}

fn number(side: Side) -> SideNumber {
    SideNumber(side.index() as u8)
}

fn goal(id: &str, side: Side, text: String, task: TaskRecord) -> GoalRecord {
    GoalRecord {
        id: Id::new(id),
        side: number(side),
        text: Prose(text),
        secondary: None,
        task,
        all: None,
        any: None,
        reward: None,
    }
}

fn dispatch(side: Side, when: WhenRecord, text: String) -> EventRecord {
    EventRecord {
        side: number(side),
        when,
        text: Some(Prose(text)),
        effects: None,
        choices: None,
    }
}

fn answer(text: &str, effects: Option<EffectsRecord>) -> AnswerRecord {
    let text = Name(text.into());
    AnswerRecord { text, effects }
}

fn on_turn(turn: u16) -> WhenRecord {
    WhenRecord {
        turn: Some(TurnNumber(turn)),
        ..WhenRecord::default()
    }
}

fn taken(town: Hex) -> WhenRecord {
    WhenRecord {
        taken: Some(town.into()),
        ..WhenRecord::default()
    }
}
