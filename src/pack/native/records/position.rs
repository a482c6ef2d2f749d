//! Hexes as they are written.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Column and row, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Position(pub [u16; 2]);

/// One hex, or a rectangle between two corners.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields)]
pub enum Area {
    Hex(Position),
    Rectangle { from: Position, to: Position },
}
