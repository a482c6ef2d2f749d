//! Tests of the real binary and the real files that need no display.

mod android;
mod campaigns;
mod classic;
mod command_line;
mod computer;
mod levels;
mod lgeneral;
mod native;
mod optional_rules;
mod other_packs;
mod panzer_general;
mod publishing;
mod recordings;
mod support;
