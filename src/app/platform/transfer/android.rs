//! Android's Storage Access Framework. The other side is `Documents.java`, in
//! `tools/mobile/android`, which also sees to it that only one picker is open.

use super::{TransferNews, TransferReporter, chosen, request::Request};
use bevy::{
    android::{ANDROID_APP, android_activity::AndroidApp},
    prelude::{App, Last, MessageReader, Res},
};
use jni::{
    Env, JavaVM, NativeMethod,
    errors::Result,
    jni_sig, jni_str, native_method,
    objects::{JClass, JObject, JString},
    refs::Global,
    sys::{jint, jobject},
};
use std::{fs::File, io, os::fd::BorrowedFd, sync::OnceLock};

static REPORTER: OnceLock<TransferReporter> = OnceLock::new();

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, open_picker);
}

fn open_picker(mut requests: MessageReader<Request>, reporter: Res<TransferReporter>) {
    REPORTER.get_or_init(|| reporter.clone());
    for request in requests.read() {
        if let Some(android) = ANDROID_APP.get()
            && let Err(error) = ask_activity(android, request)
        {
            let sentence = format!("The file picker could not be opened: {error}.");
            reporter.report(TransferNews::Failed(sentence));
        }
    }
}

fn ask_activity(android: &AndroidApp, request: &Request) -> Result<()> {
    let activity: jobject = android.activity_as_ptr().cast();
    JavaVM::singleton()?.attach_current_thread(|env| {
        // SAFETY: it is a global reference, which lasts as long as `android` and is only borrowed.
        let activity = unsafe { env.as_cast_raw::<Global<JObject>>(&activity)? };
        match request {
            Request::Pick => env.call_method(&activity, jni_str!("pickFile"), jni_sig!("()V"), &[]),
            Request::Offer(file) => {
                let name = env.new_string(&file.name)?;
                let bytes = env.byte_array_from_slice(&file.bytes)?;
                env.call_method(
                    &activity,
                    jni_str!("offerFile"),
                    jni_sig!("(Ljava/lang/String;[B)V"),
                    &[(&name).into(), (&bytes).into()],
                )
            }
        }
        .map(drop)
    })
}

/// Android may end the game behind a picker, and start it again to hear the answer. Java reports
/// from a thread of its own, which can wait for that.
fn report(news: TransferNews) -> Result<()> {
    REPORTER.wait().report(news);
    Ok(())
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn file_picked(name: JString, descriptor: jint),
};

fn file_picked(env: &mut Env, _: JClass, name: JString, descriptor: jint) -> Result<()> {
    // SAFETY: Java keeps the descriptor open until this returns.
    let descriptor = unsafe { BorrowedFd::borrow_raw(descriptor) };
    let file = descriptor.try_clone_to_owned().map(File::from);
    report(chosen::receive_open(name.try_to_string(env)?, file))
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn file_not_read(name: JString, cause: JString),
};

fn file_not_read(env: &mut Env, _: JClass, name: JString, cause: JString) -> Result<()> {
    let error = io::Error::other(cause.try_to_string(env)?);
    report(chosen::receive_open(name.try_to_string(env)?, Err(error)))
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn file_written(name: JString),
};

fn file_written(env: &mut Env, _: JClass, name: JString) -> Result<()> {
    report(TransferNews::Delivered(name.try_to_string(env)?))
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn file_not_written(name: JString, cause: JString),
};

fn file_not_written(env: &mut Env, _: JClass, name: JString, cause: JString) -> Result<()> {
    let name = name.try_to_string(env)?;
    report(chosen::not_written(&name, cause.try_to_string(env)?))
}

const _: NativeMethod = native_method! {
    java_type = "org.hexfront.game.Native",
    static extern fn picker_missing(),
};

fn picker_missing(_: &mut Env, _: JClass) -> Result<()> {
    let sentence =
        "This device has no file picker. Turn on its Files app in the system's settings.";
    report(TransferNews::Failed(sentence.into()))
}
