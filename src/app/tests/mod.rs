//! The real systems, fed the events that a phone would send.

mod lifecycle;
mod phone;
mod touch;
