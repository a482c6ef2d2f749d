//! What is known: distances, routes, threats and the likely results of fights. Nothing here is weighed.

pub mod airfields;
pub mod exchange;
pub mod field;
pub mod pace;
pub mod ranges;
pub mod routes;
pub mod threats;
