//! Android starts the game here, in place of `main`.

use super::{Opening, Start, run};
use crate::{
    pack::{Pack, PackSource},
    save::Store,
};
use bevy::android::{ANDROID_APP, android_activity::AndroidApp};

#[unsafe(no_mangle)]
fn android_main(android: AndroidApp) {
    let folder = android.internal_data_path();
    let _ = ANDROID_APP.set(android);
    let play = || -> Result<(), Box<dyn std::error::Error>> {
        let store = Store::at(folder.ok_or("Android gave the app no folder of its own")?);
        let pack = Pack::load(&PackSource::BuiltIn)?;
        Ok(run(Start {
            pack,
            opening: Opening::Menu,
            seed: None,
            rules: Default::default(),
            store,
        })?)
    };
    let outcome = play().inspect_err(|error| eprintln!("error: {error}"));
    // Android may reuse the process, and winit's event loop cannot be made twice.
    std::process::exit(outcome.is_err().into());
}
