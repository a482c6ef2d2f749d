//! The files of a native pack as plain records. Their comments become the schemas' descriptions.

mod campaign;
mod catalog;
mod position;
mod scenario;
mod script;
mod unit;

pub use campaign::*;
pub use catalog::*;
pub use position::*;
pub use scenario::*;
pub use script::*;
pub use unit::*;

use crate::pack::text::fold;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use std::{borrow::Cow, fmt::Display};
use strum::VariantArray;

/// The newest version of the format that this build reads, and the one that it writes.
pub const FORMAT: i64 = 1;

/// Names a pack, and says what it builds on.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PackFile {
    pub id: Id,
    /// Shown in the menu.
    pub name: Name,
    /// With "built-in", the pack has the game's own nations, terrain, equipment and art.
    pub extends: Option<Named<Base>>,
}

#[derive(Clone, Copy, Debug, strum::Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Base {
    BuiltIn,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Id(#[schemars(length(min = 1, max = 64))] String);

impl Id {
    pub fn new(id: impl Display) -> Self {
        Self(fold(&id.to_string()))
    }
}

impl AsRef<str> for Id {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        String::deserialize(reader).map(Self::new)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct Name(#[schemars(length(min = 1, max = 200))] pub String);

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct Prose(#[schemars(length(max = 10_000))] pub String);

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct Money(#[schemars(range(max = 1_000_000))] pub u32);

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct SideNumber(#[schemars(range(max = 1))] pub u8);

#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
pub struct TurnNumber(#[schemars(range(min = 1, max = 999))] pub u16);

/// An enum's value, written as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Named<T>(pub T);

impl<T: Display> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        writer.collect_str(&self.0)
    }
}

impl<'de, T: Display + VariantArray + Copy> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        let name = String::deserialize(reader)?;
        let found = T::VARIANTS
            .iter()
            .find(|variant| variant.to_string() == name);
        found
            .map(|&variant| Self(variant))
            .ok_or_else(|| Error::custom(format!("unknown value \"{name}\"")))
    }
}

impl<T: Display + VariantArray> JsonSchema for Named<T> {
    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<T>().into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let names: Vec<_> = T::VARIANTS.iter().map(T::to_string).collect();
        json_schema!({"type": "string", "enum": names})
    }
}
