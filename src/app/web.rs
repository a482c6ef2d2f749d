//! A browser starts the game here, in place of `main`.

use super::{
    Opening, Start,
    platform::browser::{fail, parameter},
    run,
};
use crate::{
    pack::{Pack, PackSource},
    save::Store,
};
use std::error::Error;
use wasm_bindgen::prelude::*;

/// Returns at once: the browser calls for each frame.
#[wasm_bindgen]
pub fn play() {
    if let Err(error) = start().and_then(|start| Ok(run(start)?)) {
        fail(&error.to_string());
    }
}

/// The address may name a `scenario` and a `seed`, as the command line does.
fn start() -> Result<Start, Box<dyn Error>> {
    let pack = Pack::load(&PackSource::BuiltIn)?;
    let opening = match parameter("scenario") {
        Some(id) => Opening::Scenario(pack.scenario(&id)?.clone()),
        None => Opening::Menu,
    };
    let seed = parameter("seed").map(|seed| {
        let wrong = |_| format!("the seed in the address, \"{seed}\", is not a whole number");
        seed.parse().map_err(wrong)
    });
    Ok(Start {
        pack,
        opening,
        seed: seed.transpose()?,
        rules: Default::default(),
        store: Store::at("hexfront".into()),
    })
}
