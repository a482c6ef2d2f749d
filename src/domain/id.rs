//! The names by which packs and saves refer to things.

use std::{borrow::Borrow, fmt, sync::Arc};

macro_rules! id {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(Arc<str>);

        impl $name {
            pub fn new(id: impl AsRef<str>) -> Self {
                Self(id.as_ref().into())
            }

            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl Borrow<str> for $name {
            fn borrow(&self) -> &str {
                &self.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

id!(
    CampaignId,
    EquipmentId,
    GoalId,
    /// A picture in the art of the pack that the thing came from.
    IconId,
    /// Something that happened in a campaign, which a later battle may remember.
    MarkId,
    MoveTypeId,
    NationId,
    /// What a campaign branches on, such as `major`, `minor` or `defeat`.
    ResultWord,
    ScenarioId,
    StepId,
    /// Marks the units that a goal, an event or a victory condition is about.
    Tag,
    TerrainId,
);
