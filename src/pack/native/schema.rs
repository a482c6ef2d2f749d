//! The JSON Schema of each kind of file. Editors complete from it, and the loader checks by it.

use super::records::*;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use std::sync::OnceLock;

/// A record that is a whole file.
pub trait File: DeserializeOwned + JsonSchema {
    const KIND: &str;

    /// With nothing behind a `$ref`, and without the keys that all files share.
    fn schema() -> &'static Value;
}

macro_rules! files {
    ($($record:ty => $kind:literal),*) => {
        $(impl File for $record {
            const KIND: &str = $kind;

            fn schema() -> &'static Value {
                static SCHEMA: OnceLock<Value> = OnceLock::new();
                SCHEMA.get_or_init(generate::<Self>)
            }
        })*

        /// Each schema's file name and text.
        pub fn schemas() -> Vec<(String, String)> {
            vec![$(published::<$record>()),*]
        }
    };
}

files!(
    PackFile => "pack",
    NationsFile => "nations",
    TerrainFile => "terrain",
    EquipmentFile => "equipment",
    ScenarioFile => "scenario",
    CampaignFile => "campaign"
);

fn generate<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true);
    settings
        .into_generator()
        .into_root_schema_for::<T>()
        .to_value()
}

fn published<T: File>() -> (String, String) {
    let mut schema = T::schema().clone();
    schema["title"] = format!("Hexfront {}", T::KIND).into();
    // These keep editors such as VS Code from marking what the loader accepts.
    schema["allowComments"] = true.into();
    schema["allowTrailingCommas"] = true.into();
    let mut properties = Map::new();
    properties.insert("$schema".into(), json!({"type": "string"}));
    let format = json!({"description": "The version of the pack format.", "const": FORMAT});
    properties.insert("format".into(), format);
    properties.extend(
        schema["properties"]
            .as_object()
            .cloned()
            .unwrap_or_default(),
    );
    schema["properties"] = properties.into();
    let mut required = vec![json!("format")];
    required.extend(schema["required"].as_array().cloned().unwrap_or_default());
    schema["required"] = required.into();
    (
        format!("{}.schema.json", T::KIND),
        super::writing::lay_out(&schema),
    )
}
