//! iOS's document picker.

use super::{NamedFile, TransferNews, TransferReporter, chosen, request::Request};
use bevy::{prelude::*, window::PrimaryWindow, winit::WINIT_WINDOWS};
use objc2::{
    ClassType, DeclaredClass, declare_class, msg_send_id, mutability, rc::Retained,
    runtime::ProtocolObject,
};
use objc2_foundation::{MainThreadMarker, NSArray, NSObject, NSObjectProtocol, NSString, NSURL};
use objc2_ui_kit::{UIDocumentPickerDelegate, UIDocumentPickerViewController, UIViewController};
use objc2_uniform_type_identifiers::UTTypeData;
use std::{fs, io, path::PathBuf, thread};
use tempfile::TempDir;
use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};

type Picker = Retained<UIDocumentPickerViewController>;

pub(super) fn plugin(app: &mut App) {
    app.init_non_send::<LastDelegate>()
        .add_systems(Last, open_picker);
}

/// A picker does not keep its delegate alive.
#[derive(Default)]
struct LastDelegate(Option<Retained<Delegate>>);

fn open_picker(
    mut requests: MessageReader<Request>,
    window: Single<Entity, With<PrimaryWindow>>,
    reporter: Res<TransferReporter>,
    mut last_delegate: NonSendMut<LastDelegate>,
) {
    let Some(request) = requests.read().last() else {
        return;
    };
    let Some(screen) = uncovered_screen(*window) else {
        return;
    };
    let main_thread = MainThreadMarker::from(&*screen);
    let (picker, export_folder) = match request {
        Request::Pick => (importer(main_thread), None),
        Request::Offer(file) => match exporter(main_thread, file) {
            Ok((picker, folder)) => (picker, Some(folder)),
            Err(error) => return reporter.report(chosen::not_written(&file.name, error)),
        },
    };
    let delegate = main_thread.alloc().set_ivars(Transfer {
        reporter: reporter.clone(),
        export_folder,
    });
    // SAFETY: `init` is NSObject's, the delegate is kept below, and this is the main thread.
    unsafe {
        let delegate: Retained<Delegate> = msg_send_id![super(delegate), init];
        picker.setDelegate(Some(ProtocolObject::from_ref(&*delegate)));
        screen.presentViewController_animated_completion(&picker, true, None);
        last_delegate.0 = Some(delegate);
    }
}

/// The window's view controller, unless a picker lies over it already.
fn uncovered_screen(window: Entity) -> Option<Retained<UIViewController>> {
    let handle = WINIT_WINDOWS
        .with_borrow(|windows| Some(windows.get_window(window)?.window_handle().ok()?.as_raw()));
    let RawWindowHandle::UiKit(handle) = handle? else {
        return None;
    };
    // SAFETY: it is the open window's view controller, and only the main thread has the window.
    unsafe {
        let screen = handle.ui_view_controller?.cast::<UIViewController>();
        Retained::retain(screen.as_ptr())
            .filter(|screen| screen.presentedViewController().is_none())
    }
}

/// It asks for a copy, which needs no permission to be read.
fn importer(main_thread: MainThreadMarker) -> Picker {
    // SAFETY: the type is a constant of the system's, and the picker is newly allocated.
    unsafe {
        let any_file = NSArray::from_slice(&[UTTypeData]);
        let picker = main_thread.alloc();
        UIDocumentPickerViewController::initForOpeningContentTypes_asCopy(picker, &any_file, true)
    }
}

/// The picker copies `file` out of the folder that is returned.
fn exporter(main_thread: MainThreadMarker, file: &NamedFile) -> io::Result<(Picker, TempDir)> {
    let folder = TempDir::new()?;
    let path = folder.path().join(&file.name);
    fs::write(&path, &file.bytes)?;
    // SAFETY: the URL is that of a file which exists, and the picker is newly allocated.
    let picker = unsafe {
        let url = NSURL::fileURLWithPath(&NSString::from_str(&path.to_string_lossy()));
        let urls = NSArray::from_vec(vec![url]);
        UIDocumentPickerViewController::initForExportingURLs_asCopy(
            main_thread.alloc(),
            &urls,
            true,
        )
    };
    Ok((picker, folder))
}

struct Transfer {
    reporter: TransferReporter,
    /// `None` for an import.
    export_folder: Option<TempDir>,
}

impl Transfer {
    fn finish(&self, path: PathBuf) {
        if self.export_folder.is_some() {
            let name = chosen::name_of(&path);
            return self.reporter.report(TransferNews::Delivered(name));
        }
        let reporter = self.reporter.clone();
        thread::spawn(move || {
            reporter.report(chosen::receive(&path));
            // It is the game's own copy. If it stays, iOS removes it in time.
            let _ = fs::remove_file(path);
        });
    }
}

declare_class!(
    struct Delegate;

    // SAFETY: NSObject asks nothing of a subclass, and this one has no `Drop` of its own.
    unsafe impl ClassType for Delegate {
        type Super = NSObject;
        type Mutability = mutability::MainThreadOnly;
        const NAME: &'static str = "HexfrontDocumentPickerDelegate";
    }

    impl DeclaredClass for Delegate {
        type Ivars = Transfer;
    }

    // SAFETY: NSObject implements it.
    unsafe impl NSObjectProtocol for Delegate {}

    // SAFETY: the method has the signature that the protocol gives it.
    unsafe impl UIDocumentPickerDelegate for Delegate {
        #[method(documentPicker:didPickDocumentsAtURLs:)]
        fn did_pick(&self, _picker: &UIDocumentPickerViewController, urls: &NSArray<NSURL>) {
            // SAFETY: it only reads the URL.
            if let Some(path) = urls.first().and_then(|url| unsafe { url.path() }) {
                self.ivars().finish(path.to_string().into());
            }
        }
    }
);
