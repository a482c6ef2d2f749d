//! The desktops' file pickers, through rfd.

#[cfg(target_os = "linux")]
use super::no_picker;
use super::{NamedFile, TransferNews, TransferReporter, disk, export, request::Request};
use bevy::{
    ecs::system::NonSendMarker, prelude::*, tasks::block_on, window::PrimaryWindow,
    winit::WINIT_WINDOWS,
};
use rfd::AsyncFileDialog;
use std::thread::{self, JoinHandle};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, open_picker);
}

/// A picker that has been opened. Calling it waits for the player, and then does as they said.
type Answer = Box<dyn FnOnce() -> Option<TransferNews> + Send>;

/// The thread that waits for the last picker.
#[derive(Default)]
struct Picker(Option<JoinHandle<()>>);

impl Picker {
    /// Does nothing while another is open.
    fn open(&mut self, reporter: &TransferReporter, show: impl FnOnce() -> Answer) {
        if self.0.as_ref().is_none_or(JoinHandle::is_finished) {
            let answer = show();
            let reporter = reporter.clone();
            self.0 = Some(thread::spawn(move || {
                if let Some(news) = answer() {
                    reporter.report(news);
                }
            }));
        }
    }
}

/// macOS lets only the main thread open a picker, though any may wait for it.
fn open_picker(
    mut requests: MessageReader<Request>,
    mut picker: Local<Picker>,
    window: Single<Entity, With<PrimaryWindow>>,
    reporter: Res<TransferReporter>,
    _: NonSendMarker,
) {
    for request in requests.read() {
        picker.open(&reporter, || match request {
            Request::Pick => ask_for_file(dialog_over(*window)),
            Request::Offer(file) => ask_for_place(dialog_over(*window), file.clone()),
        });
    }
}

fn dialog_over(window: Entity) -> AsyncFileDialog {
    WINIT_WINDOWS.with_borrow(|windows| match windows.get_window(window) {
        Some(window) => AsyncFileDialog::new().set_parent(&**window),
        None => AsyncFileDialog::new(),
    })
}

fn ask_for_file(dialog: AsyncFileDialog) -> Answer {
    let choice = dialog.set_title("Open in Hexfront").pick_file();
    Box::new(move || match block_on(choice) {
        Some(chosen) => Some(disk::receive(chosen.path())),
        #[cfg(target_os = "linux")]
        None if no_picker::is_missing() => Some(no_picker::advice()),
        None => None,
    })
}

fn ask_for_place(dialog: AsyncFileDialog, file: NamedFile) -> Answer {
    let dialog = dialog.set_title("Export from Hexfront");
    let choice = dialog.set_file_name(&file.name).save_file();
    Box::new(move || match block_on(choice) {
        Some(chosen) => Some(export::deliver(chosen.path(), &file.bytes)),
        #[cfg(target_os = "linux")]
        None if no_picker::is_missing() => Some(no_picker::download(&file)),
        None => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::platform::{
        background,
        transfer::{self, TransferInbox},
    };
    use std::sync::mpsc;

    #[test]
    fn no_second_picker_opens_until_the_first_is_answered() {
        let mut app = App::new();
        app.add_plugins((background::plugin, transfer::plugin));
        let reporter = app.world().resource::<TransferReporter>();
        let mut picker = Picker::default();
        let (player, choice) = mpsc::channel();
        picker.open(reporter, || Box::new(move || choice.recv().ok()));
        picker.open(reporter, || panic!("a second picker opened"));

        player
            .send(TransferNews::Delivered("first".into()))
            .unwrap();
        while !picker.0.as_ref().unwrap().is_finished() {
            thread::yield_now();
        }
        picker.open(reporter, || {
            Box::new(|| Some(TransferNews::Delivered("next".into())))
        });
        picker.0.unwrap().join().unwrap();
        let inbox = app.world().resource::<TransferInbox>().0.lock().unwrap();
        let news: Vec<_> = inbox.try_iter().collect();
        assert_eq!(
            format!("{news:?}"),
            r#"[Delivered("first"), Delivered("next")]"#
        );
    }
}
