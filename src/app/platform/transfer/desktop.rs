//! The desktops' file pickers, through rfd.

#[cfg(target_os = "linux")]
use super::no_picker;
use super::{NamedFile, TransferNews, TransferReporter, chosen, request::Request};
use crate::disk;
use bevy::{
    ecs::system::NonSendMarker, prelude::*, tasks::block_on, window::PrimaryWindow,
    winit::WINIT_WINDOWS,
};
use rfd::AsyncFileDialog;
use std::{
    path::Path,
    thread::{self, JoinHandle},
};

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
        Some(chosen) => Some(chosen::receive(chosen.path())),
        #[cfg(target_os = "linux")]
        None if no_picker::is_missing() => Some(no_picker::advice()),
        None => None,
    })
}

fn ask_for_place(dialog: AsyncFileDialog, file: NamedFile) -> Answer {
    let dialog = dialog.set_title("Export from Hexfront");
    let choice = dialog.set_file_name(&file.name).save_file();
    Box::new(move || match block_on(choice) {
        Some(chosen) => Some(deliver(chosen.path(), &file.bytes)),
        #[cfg(target_os = "linux")]
        None if no_picker::is_missing() => Some(no_picker::download(&file)),
        None => None,
    })
}

fn deliver(path: &Path, bytes: &[u8]) -> TransferNews {
    let name = chosen::name_of(path);
    match disk::write(path, bytes) {
        Ok(()) => TransferNews::Delivered(name),
        Err(error) => chosen::not_written(&name, error),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::platform::{
        background,
        transfer::{self, TransferInbox},
    };
    use std::{fs, sync::mpsc};
    use tempfile::TempDir;

    #[test]
    fn an_export_replaces_the_file_and_leaves_nothing_beside_it() {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("kursk.json");
        fs::write(&path, "an older and longer save").unwrap();
        let link = folder.path().join("link");
        fs::hard_link(&path, &link).unwrap();
        let news = deliver(&path, b"new");
        assert!(matches!(news, TransferNews::Delivered(name) if name == "kursk.json"));
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(folder.path().read_dir().unwrap().count(), 2);
        // It was swapped whole, never written into.
        assert_eq!(
            fs::read_to_string(link).unwrap(),
            "an older and longer save"
        );
    }

    #[test]
    fn a_failed_export_names_the_file_and_the_cause() {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("kursk.json");
        fs::create_dir(&path).unwrap();
        let expected = "kursk.json could not be written: it is not an ordinary file.";
        assert!(matches!(deliver(&path, b"new"), TransferNews::Failed(why) if why == expected));
    }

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
