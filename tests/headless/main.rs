//! Tests of the real binary and the real files that need no display.

mod classic;
mod command_line;
mod native;
mod support;
