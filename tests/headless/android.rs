//! The Android shell and the Rust code find each other by name, which no compiler checks.

use std::{collections::BTreeSet, fs, path::Path};

const SHELL: &str = "tools/mobile/android/app/src/main";
const PACKAGE: &str = "org.hexfront.game";

fn read(path: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn java(class: &str) -> String {
    let folder = PACKAGE.replace('.', "/");
    let source = read(&format!("{SHELL}/java/{folder}/{class}.java"));
    assert!(source.starts_with(&format!("package {PACKAGE};")));
    source
}

fn rust() -> String {
    read("src/app/platform/activity.rs") + &read("src/app/platform/transfer/android.rs")
}

/// Each stretch of `source` from `start` to the next `end`.
fn between<'a>(source: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    let rests = source.split(start).skip(1);
    rests.map(move |rest| rest.split_once(end).unwrap().0)
}

/// JNI's code for a type of either language.
fn code(kind: &str) -> &'static str {
    match kind.trim() {
        "void" | "" => "V",
        "int" | "jint" => "I",
        "byte[]" => "[B",
        "String" | "JString" => "Ljava/lang/String;",
        other => panic!("this test has no code for the type {other}"),
    }
}

fn parameters(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|one| !one.is_empty())
}

/// `void open(int count)` gives `open(I)V`.
fn java_signature(declaration: &str) -> String {
    let (head, list) = declaration.trim_end_matches(')').split_once('(').unwrap();
    let (result, name) = head.split_once(' ').unwrap();
    let kinds = parameters(list).map(|parameter| code(parameter.split_once(' ').unwrap().0));
    format!("{name}({}){}", String::from_iter(kinds), code(result))
}

/// `open_file(count: jint),` gives `openFile(I)V`.
fn rust_signature(declaration: &str) -> String {
    let (name, rest) = declaration.split_once('(').unwrap();
    let (list, result) = rest.split_once(')').unwrap();
    let mut words = name.split('_');
    let mut name = words.next().unwrap().to_owned();
    name.extend(words.map(|word| word[..1].to_uppercase() + &word[1..]));
    let kinds = parameters(list).map(|parameter| code(parameter.split_once(':').unwrap().1));
    let result = code(&result.replace("->", "").replace(',', ""));
    format!("{name}({}){result}", String::from_iter(kinds))
}

#[test]
fn rust_exports_exactly_the_native_methods_that_java_declares() {
    let java = java("Native");
    let declared: BTreeSet<_> = between(&java, "static native ", ";")
        .map(java_signature)
        .collect();
    let rust = rust();
    let exported: BTreeSet<_> = between(&rust, "native_method! {", "}")
        .map(|method| {
            let class = format!("java_type = \"{PACKAGE}.Native\"");
            assert!(method.contains(&class), "{method}");
            rust_signature(method.split_once("static extern fn ").unwrap().1)
        })
        .collect();
    assert!(declared.contains("insetsChanged(IIII)V"), "{declared:?}");
    assert_eq!(exported, declared);
}

#[test]
fn the_activity_has_every_method_that_rust_calls() {
    let java = java("GameActivity");
    let declared: BTreeSet<_> = between(&java, "    public ", " {")
        .filter(|declaration| !declaration.contains("SurfaceHolder"))
        .map(java_signature)
        .collect();
    let rust = rust();
    let called: BTreeSet<_> = between(&rust, "jni_str!(\"", "\"")
        .zip(between(&rust, "jni_sig!(\"", "\""))
        .map(|(name, signature)| format!("{name}{signature}"))
        .collect();
    assert!(called.contains("pickFile()V"), "{called:?}");
    assert_eq!(called, declared);
}

#[test]
fn the_manifest_and_java_name_the_activity_and_the_library_that_exist() {
    let manifest = read(&format!("{SHELL}/AndroidManifest.xml"));
    let library = env!("CARGO_PKG_NAME");
    assert!(manifest.contains(&format!("android:name=\"{PACKAGE}.GameActivity\"")));
    assert!(java("GameActivity").contains("class GameActivity extends NativeActivity"));
    assert!(manifest.contains(&format!("lib_name\" android:value=\"{library}\"")));
    assert!(java("Native").contains(&format!("System.loadLibrary(\"{library}\")")));
}
