//! Tests of the real binary and the real files that need no display.

mod campaigns;
mod classic;
mod command_line;
mod native;
mod recordings;
mod support;
