//! The sky, the ground and the calendar.

use super::*;
use Ground::{Dry, Frozen, Muddy};
use Sky::{Cloudy, Fair, Rain, Snow};
use std::num::NonZeroU8;

fn under(plan: WeatherPlan) -> Field {
    Field::open().with(|scenario| scenario.weather = plan)
}

/// Each turn's weather, which must be what was forecast the turn before.
fn lived(mut play: Play) -> Vec<Weather> {
    let mut weather = vec![play.view().weather()];
    while let Some(outlook) = play.view().outlook() {
        play.wait(1);
        assert_eq!(play.view().weather(), outlook);
        weather.push(outlook);
    }
    weather
}

fn grounds(ground: Ground, skies: &[Sky]) -> Vec<Ground> {
    let weather = lived(
        under(WeatherPlan::Skies {
            skies: skies.to_vec(),
            ground,
        })
        .start(),
    );
    assert!(
        weather
            .iter()
            .zip(skies)
            .all(|(weather, &sky)| weather.sky == sky)
    );
    weather[..skies.len()]
        .iter()
        .map(|weather| weather.ground)
        .collect()
}

#[test]
fn two_turns_of_rain_snow_or_sun_change_the_ground() {
    assert_eq!(
        grounds(Dry, &[Rain, Rain, Fair, Fair]),
        [Dry, Muddy, Muddy, Dry]
    );
    assert_eq!(
        grounds(Muddy, &[Snow, Snow, Rain, Rain]),
        [Muddy, Frozen, Frozen, Muddy]
    );
    assert_eq!(grounds(Dry, &[Rain, Fair, Rain, Snow]), [Dry; 4]);
}

#[test]
fn cloud_leaves_the_ground_as_it_is() {
    assert_eq!(grounds(Muddy, &[Cloudy; 3]), [Muddy; 3]);
    assert_eq!(grounds(Dry, &[Rain, Cloudy, Rain]), [Dry, Dry, Muddy]);
}

#[test]
fn a_fixed_list_is_followed_and_then_it_is_fair_and_dry() {
    let first = Weather {
        sky: Snow,
        ground: Muddy,
    };
    let weather = lived(under(WeatherPlan::Fixed(vec![first])).start());
    assert_eq!(
        (weather[0], &weather[1..]),
        (first, &[Weather::default(); 9][..])
    );
}

fn climate(january: Climate, ground: Ground) -> Field {
    let mut months = [Climate {
        precipitation: 100,
        snow: false,
    }; 12];
    months[0] = january;
    under(WeatherPlan::Climate {
        months,
        opening: Weather { sky: Fair, ground },
    })
}

#[test]
fn a_climate_follows_the_month_and_a_winter_sun_does_not_thaw() {
    let field = climate(
        Climate {
            precipitation: 0,
            snow: true,
        },
        Frozen,
    );
    let weekly = field
        .with(|scenario| scenario.calendar.pace = Pace::DaysPerTurn(NonZeroU8::new(7).unwrap()));
    let weather: Vec<_> = lived(weekly.start())
        .iter()
        .map(|weather| (weather.sky, weather.ground))
        .collect();
    assert_eq!(weather[..5], [(Fair, Frozen); 5]);
    assert_eq!(weather[5..7], [(Rain, Frozen), (Rain, Muddy)]);
}

#[test]
fn a_climate_is_rolled_from_the_seed_after_a_fixed_opening() {
    let battles: Vec<_> = climate(
        Climate {
            precipitation: 40,
            snow: true,
        },
        Dry,
    )
    .seeds(100)
    .map(lived)
    .collect();
    assert!(battles.iter().all(|weather| weather[0].sky == Fair));
    let count = |sky| {
        battles
            .iter()
            .flat_map(|turns| &turns[1..])
            .filter(|weather| weather.sky == sky)
            .count()
    };
    // Of 900 turns 40% snow, and a quarter of the rest are cloudy.
    assert!((310..=410).contains(&count(Snow)) && (100..=170).contains(&count(Cloudy)));
    assert_eq!(count(Rain), 0);
}

#[test]
fn a_day_may_last_several_turns() {
    let calendar = Calendar {
        start: new_year(1941),
        pace: Pace::TurnsPerDay(NonZeroU8::new(2).unwrap()),
    };
    let days = [1, 2, 3].map(|turn| calendar.date(Turn::clamped(turn)).to_string());
    assert_eq!(days, ["1941-01-01", "1941-01-01", "1941-01-02"]);
}
