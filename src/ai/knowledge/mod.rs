//! What is known: distances, routes, threats and the likely results of fights. Nothing here is weighed.

pub mod aims;
pub mod airfields;
pub mod exchange;
pub mod field;
pub mod pace;
pub mod ranges;
pub mod rings;
pub mod routes;
pub mod supply;
pub mod threats;
