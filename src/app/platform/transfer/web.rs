//! A browser's picker, its downloads, and files dropped on the page.

use super::{NamedFile, OfferFile, PickFile, TransferNews, TransferReporter};
use bevy::prelude::*;
use std::sync::OnceLock;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./transfer.js")]
extern "C" {
    /// From now on files are accepted, up to that many bytes.
    fn accept(largest: f64);
    fn pick();
    fn offer(name: &str, bytes: &[u8]);
}

static REPORTER: OnceLock<TransferReporter> = OnceLock::new();

pub fn plugin(app: &mut App) {
    REPORTER.get_or_init(|| app.world().resource::<TransferReporter>().clone());
    accept(NamedFile::LARGEST as f64);
    app.add_observer(|_: On<PickFile>| pick())
        .add_observer(|file: On<OfferFile>| offer(&file.0.name, &file.0.bytes));
}

fn report(news: TransferNews) {
    if let Some(reporter) = REPORTER.get() {
        reporter.report(news);
    }
}

#[wasm_bindgen(js_name = fileReceived)]
pub fn file_received(name: String, bytes: Vec<u8>) {
    let bytes = bytes.into();
    report(TransferNews::Received(NamedFile { name, bytes }));
}

#[wasm_bindgen(js_name = fileDelivered)]
pub fn file_delivered(name: String) {
    report(TransferNews::Delivered(name));
}

#[wasm_bindgen(js_name = transferFailed)]
pub fn transfer_failed(reason: String) {
    report(TransferNews::Failed(reason));
}
