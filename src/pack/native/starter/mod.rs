//! The pack that `hexfront new-pack` writes.

use super::schemas;

macro_rules! embed {
    ($($path:literal),*) => { [$(($path, include_str!($path))),*] };
}

/// Each file's path and text.
pub fn starter() -> Vec<(String, String)> {
    let own = embed!(
        "pack.json",
        "equipment/militia.json",
        "scenarios/bridge.json",
        "campaigns/short-war.json"
    );
    let own = own.map(|(path, text)| (path.into(), text.into()));
    let schemas = schemas()
        .into_iter()
        .map(|(name, text)| (format!("schemas/{name}"), text));
    own.into_iter().chain(schemas).collect()
}
