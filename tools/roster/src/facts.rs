//! The historical figures that the roster starts from, as `facts/<nation>.json` holds them.

use serde::Deserialize;

use crate::equipment::Kind;

/// One real type of equipment.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Facts {
    pub id: String,
    pub name: String,
    pub kind: Kind,
    /// First and last month of service, as `YYYY-MM`.
    pub from: String,
    pub until: String,
    pub figures: Figures,
    #[serde(default)]
    features: Vec<Feature>,
    #[serde(default)]
    pub upgrades_to: Vec<String>,
}

impl Facts {
    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    /// `amount` if the type has `feature`, else nothing.
    pub fn bonus(&self, feature: Feature, amount: f64) -> f64 {
        if self.has(feature) { amount } else { 0.0 }
    }
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Feature {
    Armoured,
    CarrierBased,
    Coastal,
    DiveBomber,
    Mounted,
    OpenTop,
    Rockets,
    /// The gun had no high-explosive shell.
    SolidShot,
    Torpedoes,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Figures {
    Troops(Troops),
    Vehicle(Vehicle),
    Gun(Gun),
    Works(Works),
    Aircraft(Aircraft),
    Ship(Ship),
}

/// A typical battalion.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Troops {
    pub machine_guns: f64,
    pub mortars: f64,
    /// Of the best anti-tank weapon in general issue.
    pub penetration_mm: f64,
    pub training: Training,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Training {
    Levy,
    Conscript,
    Regular,
    Picked,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Vehicle {
    pub drive: Drive,
    /// Along the line of sight, between hull and turret.
    pub front_mm: f64,
    pub side_mm: f64,
    pub kmh: f64,
    pub range_km: f64,
    pub crew: u8,
    pub calibre_mm: f64,
    /// At 500 m with the standard round.
    pub penetration_mm: f64,
    pub machine_guns: f64,
    /// Shells carried; bursts for automatic weapons, salvoes for rockets.
    pub rounds: f64,
    pub shell_kg: Option<f64>,
    pub gun_range_km: Option<f64>,
    pub rounds_per_minute: Option<f64>,
    pub ceiling_km: Option<f64>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Drive {
    Tracked,
    HalfTracked,
    Wheeled,
    AllTerrain,
}

/// A towed gun.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Gun {
    pub tonnes: f64,
    pub calibre_mm: f64,
    pub penetration_mm: f64,
    pub shell_kg: f64,
    pub range_km: Option<f64>,
    pub rounds_per_minute: Option<f64>,
    pub ceiling_km: Option<f64>,
}

/// A fort or strongpoint and its main gun.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Works {
    /// Overhead cover, as its equal in concrete.
    pub concrete_m: f64,
    pub calibre_mm: f64,
    pub penetration_mm: f64,
    pub range_km: f64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Aircraft {
    pub kmh: f64,
    pub range_km: f64,
    pub tonnes: f64,
    pub engines: u8,
    /// The calibre of each gun.
    #[serde(default)]
    pub guns_mm: Vec<f64>,
    pub bombs_kg: f64,
    /// Of its anti-tank cannon, rockets or bomblets.
    #[serde(default)]
    pub penetration_mm: f64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ship {
    pub tonnes: f64,
    pub knots: f64,
    pub belt_mm: f64,
    /// Number, calibre and range of the main battery.
    pub guns: f64,
    pub calibre_mm: f64,
    pub range_km: f64,
    pub torpedo_tubes: f64,
    pub anti_air_guns: f64,
}
