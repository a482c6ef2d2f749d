//! The tables of a classic pack, and their columns.

use crate::pack::limits;

/// Columns are listed with spaces between them, the row's own id first.
pub struct TableLayout {
    pub file: &'static str,
    /// Without a table that is not required, the pack plays with defaults.
    pub required: bool,
    pub columns: &'static str,
    /// Known, but of no use to our rules.
    pub ignored: &'static str,
    pub most_rows: usize,
}

impl TableLayout {
    const fn at_most(self, most_rows: usize) -> Self {
        Self { most_rows, ..self }
    }
}

const fn required(file: &'static str, columns: &'static str, ignored: &'static str) -> TableLayout {
    TableLayout {
        file,
        required: true,
        columns,
        ignored,
        most_rows: usize::MAX,
    }
}

const fn optional(file: &'static str, columns: &'static str, ignored: &'static str) -> TableLayout {
    TableLayout {
        required: false,
        ..required(file, columns, ignored)
    }
}

/// Columns that the published tables misspell, and the spelling that is accepted as well.
pub const CORRECTIONS: [(&str, &str); 1] = [("ParcipitationChance", "PrecipitationChance")];

/// Texts that are only shown. A database leaves an empty one out of its row.
pub const OPTIONAL_TEXTS: [&str; 4] = [
    "ScenarioDescription",
    "CampaignDescription",
    "BriefingDesc",
    "TileDescription",
];

pub const NATION: TableLayout = required(
    "Nation.json",
    "NationId NationDescription SideId",
    "ImageXCoordinate ImageYCoordinate",
)
.at_most(limits::NATIONS);
pub const SIDE: TableLayout = optional("Side.json", "SideId SideDescription", "");
pub const MOVE_TYPE: TableLayout = required(
    "MovementType.json",
    "MovementTypeId MovementTypeDescription IsMotorized",
    "",
)
.at_most(limits::TERRAINS);
pub const MOVE_COST: TableLayout = required(
    "MovementCost.json",
    "MovementCostId TerrainTypeId TerrainConditionId MovementTypeId MovementPoints",
    "",
);
pub const ROAD_COST: TableLayout = required(
    "MovementCostModifier.json",
    "MovementCostModifierId TerrainConditionId MovementTypeId RoadPoints RiverPoints",
    "",
);
pub const TERRAIN_TYPE: TableLayout = required(
    "TerrainType.json",
    "TerrainTypeId TerrainTypeDescription InitiativeCap",
    "TerrainGroupId",
)
.at_most(limits::TERRAINS);
pub const TERRAIN: TableLayout = required(
    "Terrain.json",
    "TerrainId TerrainTypeId RiverInd RoadInd",
    "ImageXCoordinate ImageYCoordinate",
);
pub const SUB_CLASS: TableLayout = required(
    "EquipmentSubClass.json",
    "EquipmentSubClassId EquipmentSubClassDescription EquipmentClassId",
    "",
);
pub const EQUIPMENT: TableLayout = required(
    "Equipment.json",
    "EquipmentId EquipmentDescription EquipmentSubClassId SoftAttack HardAttack AirAttack \
     NavalAttack GroundDefense AirDefense CloseDefense MovementTypeId Initiative Range Spotting \
     TargetTypeId Movement MaxFuel MaxAmmo Cost Icon Month Year LastYear BomberSpecial \
     IgnoresEntrenchment CanHaveOrganicTransport CanHaveSeaTransport CanHaveAirTransport \
     CanParadrop CanBridgeRivers Jet NationId",
    "StackedIcon Animation ImageXCoordinate ImageYCoordinate StackedImageXCoordinate \
     StackedImageYCoordinate",
)
.at_most(limits::EQUIPMENT);
pub const SCENARIO: TableLayout = required(
    "Scenario.json",
    "ScenarioId ScenarioName ScenarioDescription Turns Year Month Day TurnsPerDay DaysPerTurn \
     CurrentWeather WeatherZone",
    "MaxUnitStrength MaxUnitExperience",
)
.at_most(limits::SCENARIOS);
pub const TILE: TableLayout = required(
    "Scenario_Tile.json",
    "ScenarioTileId ScenarioId ColumnNumber RowNumber TerrainId TileNameId NationId SideId \
     DeployTileInd SupplyTileInd VictoryTileInd",
    "RoadConnectivityInd",
);
pub const TILE_NAME: TableLayout = optional("TileName.json", "TileNameId TileDescription", "");
pub const UNIT: TableLayout = required(
    "Scenario_Unit.json",
    "ScenarioUnitId ScenarioId StartingScenarioTileId EquipmentId TransportId SideId FlagId \
     Strength Experience Entrenchment Fuel Ammo AuxiliaryInd",
    "",
);
pub const ARMY: TableLayout = optional(
    "Scenario_Side.json",
    "ScenarioSideId ScenarioId SideId Prestige CoreLimit AuxLimit Orientation SeaTransports \
     SeaTransportTypeId AirTransports AirTransportTypeId NewUnitExperience",
    "Stance",
);
pub const ALLIANCE: TableLayout = optional(
    "Scenario_Nation.json",
    "ScenarioNationId ScenarioId FlagId SideId",
    "",
);
pub const PURCHASE: TableLayout = optional(
    "Scenario_ClassPurchase.json",
    "ScenarioClassPurchaseId ScenarioId ClassId CanPurchaseAmount",
    "",
);
pub const INCOME: TableLayout = optional(
    "Scenario_PrestigeAllotment.json",
    "ScenarioPrestigeAllotmentId ScenarioId TurnId AxisPrestige AlliedPrestige",
    "",
);
pub const GRADED_VICTORY: TableLayout = optional(
    "VictoryCondition_Campaign.json",
    "VictoryConditionCampaignId ScenarioId MajorVictoryTurnsRemain \
     MajorVictoryNumberOfObjectivesToHold MinorVictoryTurnsRemain \
     MinorVictoryNumberOfObjectivesToHold ObjectiveTypeId",
    "",
);
pub const PLAIN_VICTORY: TableLayout = optional(
    "VictoryCondition_StandAlone.json",
    "VictoryConditionStandAloneId ScenarioId LossAmount ObjectiveTypeId",
    "WinAmount",
);
pub const CLIMATE: TableLayout = optional(
    "WeatherProbability.json",
    "WeatherProbabilityId WeatherZoneId Month ParcipitationChance SnowInd",
    "",
);
pub const CAMPAIGN: TableLayout = optional(
    "Campaign.json",
    "CampaignId CampaignName CampaignTitle CampaignDescription Side StartingCampaignStepId",
    "Nation FreeEliteReplacement",
)
.at_most(16);
pub const STEP: TableLayout = optional(
    "Campaign_Step.json",
    "CampaignStepId CampaignStepDesc BriefingId ScenarioId",
    "",
)
.at_most(limits::CAMPAIGN_STEPS);
pub const BRANCH: TableLayout = optional(
    "Campaign_Tree.json",
    "CampaignTreeId CurrentCampaignStepId CampaignStepTypeId Prestige BriefingId \
     NextCampaignStepId",
    "",
)
.at_most(4 * limits::CAMPAIGN_STEPS);
pub const BRIEFING: TableLayout = optional("Campaign_Briefing.json", "BriefingId BriefingDesc", "");
