//! How much a pack may ask of the game. Each limit is far above any real use.

const MIB: u64 = 1 << 20;

pub const TEXT_FILE_BYTES: u64 = 16 * MIB;
/// For a picture or a sound.
pub const MEDIA_FILE_BYTES: u64 = 32 * MIB;
/// All the text that one load may read.
pub const PACK_TEXT_BYTES: u64 = 128 * MIB;
pub const FOLDER_ENTRIES: usize = 10_000;
/// All the files and folders in a zip file.
pub const ZIP_ENTRIES: usize = 50_000;
/// All that a zip file holds, unpacked.
pub const ZIP_BYTES: u64 = 2_048 * MIB;
/// Folders within folders that are searched for a pack.
pub const WRAPPING_FOLDERS: usize = 3;
/// Folders side by side that are searched for a pack.
pub const SEARCHED_FOLDERS: usize = 100;
/// Lists and blocks within one another.
pub const NESTING: usize = 32;
/// The values in one JSON file.
pub const JSON_VALUES: usize = 2_000_000;
/// For a native pack's own miniature or flag.
pub const ICON_SIDE: u32 = 1_024;
pub const SCENARIOS: usize = 1_000;
/// The hexes of all a pack's scenarios together.
pub const PACK_HEXES: usize = 4_000_000;
pub const EQUIPMENT: usize = 10_000;
pub const NATIONS: usize = 256;
/// And as many movement types.
pub const TERRAINS: usize = 64;
pub const UNITS_A_SIDE: usize = 1_000;
pub const PLACES: usize = 5_000;
/// In one list, such as a side's deployment.
pub const AREAS: usize = 2_000;
/// In hexes, for one side.
pub const MINEFIELDS: usize = 2_000;
pub const GOALS: usize = 50;
/// In one goal.
pub const TASKS: usize = 20;
/// The towns, or areas of exits, that one task lists.
pub const TASK_PLACES: usize = 100;
/// In hexes, for one task.
pub const EXITS: usize = 1_000;
pub const EVENTS: usize = 500;
/// For one event or campaign step.
pub const CHOICES: usize = 8;
pub const DISPATCHES: usize = 1_000;
pub const CAMPAIGN_STEPS: usize = 1_000;
/// How many errors, and how many warnings, are listed before the rest are only counted.
pub const LISTED_PROBLEMS: usize = 500;
