//! Working out a battle's weather, all of it before the first turn.

use super::dice::Dice;
use crate::domain::*;
use chrono::Datelike;
use std::{iter, sync::Arc};

/// The chance in percent of cloud on a turn without rain or snow.
const CLOUDY: u8 = 25;
/// Turns of rain or snow that change the ground, and fair turns that dry it.
const TURNS_TO_TURN: u8 = 2;

pub(super) fn roll(scenario: &Scenario, dice: &mut Dice) -> Arc<[Weather]> {
    let turns = usize::from(scenario.last_turn.get());
    match &scenario.weather {
        WeatherPlan::Fixed(list) => list
            .iter()
            .copied()
            .chain(iter::repeat(Weather::default()))
            .take(turns)
            .collect(),
        WeatherPlan::Skies { skies, ground } => {
            let mut tracker = GroundTracker::new(*ground);
            let skies = skies.iter().copied().chain(iter::repeat(Sky::Fair));
            skies
                .take(turns)
                .map(|sky| tracker.under(sky, false))
                .collect()
        }
        WeatherPlan::Climate { months, opening } => {
            let mut tracker = GroundTracker::new(opening.ground);
            let turns = (1..=scenario.last_turn.get()).map(Turn::clamped);
            let weather = turns.map(|turn| {
                let climate = months[scenario.calendar.date(turn).month0() as usize];
                let sky = if turn == Turn::FIRST {
                    opening.sky
                } else {
                    roll_sky(climate, dice)
                };
                tracker.under(sky, climate.snow)
            });
            weather.collect()
        }
    }
}

fn roll_sky(climate: Climate, dice: &mut Dice) -> Sky {
    if dice.chance(climate.precipitation) {
        if climate.snow { Sky::Snow } else { Sky::Rain }
    } else if climate.precipitation > 0 && dice.chance(CLOUDY) {
        Sky::Cloudy
    } else {
        Sky::Fair
    }
}

/// The ground, and how near the recent weather has brought it to changing.
struct GroundTracker {
    ground: Ground,
    trend: Ground,
    turns: u8,
}

impl GroundTracker {
    fn new(ground: Ground) -> Self {
        Self {
            ground,
            trend: ground,
            turns: 0,
        }
    }

    fn under(&mut self, sky: Sky, winter: bool) -> Weather {
        let towards = match (sky, self.ground) {
            (Sky::Rain, _) => Some(Ground::Muddy),
            (Sky::Snow, _) => Some(Ground::Frozen),
            (Sky::Cloudy, _) => None,
            (Sky::Fair, Ground::Frozen) if winter => Some(Ground::Frozen),
            (Sky::Fair, _) => Some(Ground::Dry),
        };
        if let Some(towards) = towards {
            self.turns = if towards == self.trend {
                self.turns.saturating_add(1)
            } else {
                1
            };
            self.trend = towards;
            if self.turns >= TURNS_TO_TURN {
                self.ground = towards;
            }
        }
        Weather {
            sky,
            ground: self.ground,
        }
    }
}
