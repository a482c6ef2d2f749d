//! Starting from Explorer or the Finder, where there is no terminal.
//!
//! On Windows the game stays a console program, because a shell waits for no other kind. Its
//! manifest asks for no console of its own, which Windows grants from 11 24H2 on.

use super::preflight::StartError;
use rfd::{MessageDialog, MessageLevel};

/// Closes a console that an earlier Windows has opened for the game alone.
#[cfg(target_os = "windows")]
pub fn close_own_console() {
    use std::io::{self, IsTerminal};
    use windows_sys::Win32::System::Console::{
        FreeConsole, GetConsoleProcessList, STD_ERROR_HANDLE, STD_INPUT_HANDLE, STD_OUTPUT_HANDLE,
        SetStdHandle,
    };
    let mut processes = [0; 2];
    // SAFETY: the list has as much room as Windows is told.
    if unsafe { GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) } != 1 {
        return;
    }
    for (stream, is_console) in [
        (STD_INPUT_HANDLE, io::stdin().is_terminal()),
        (STD_OUTPUT_HANDLE, io::stdout().is_terminal()),
        (STD_ERROR_HANDLE, io::stderr().is_terminal()),
    ] {
        // The console's handles go with it, and their numbers could later be given to a save.
        if is_console {
            // SAFETY: a null handle means no stream, and Rust discards what is written to that.
            unsafe { SetStdHandle(stream, std::ptr::null_mut()) };
        }
    }
    // SAFETY: no stream leads to the console any more.
    unsafe { FreeConsole() };
}

/// Shows `error` in a box, if nobody would see it printed.
pub fn show_error(error: &StartError) {
    if is_stderr_unseen() {
        MessageDialog::new()
            .set_level(MessageLevel::Error)
            .set_title("Hexfront")
            .set_description(format!("Hexfront cannot start: {error}."))
            .show();
    }
}

#[cfg(target_os = "windows")]
fn is_stderr_unseen() -> bool {
    use std::os::windows::io::AsRawHandle;
    std::io::stderr().as_raw_handle().is_null()
}

/// The Finder and the Dock start apps through launchd, which is process 1.
#[cfg(target_os = "macos")]
fn is_stderr_unseen() -> bool {
    std::os::unix::process::parent_id() == 1
}
