//! Makes the web folder: `hexfront-bundler GAME.wasm UNPACKER.wasm DIR`, run from the repository's root.
//!
//! Below the top of the folder a file's path changes with its content, so it may be cached for ever.

mod art;

use anyhow::{Context, Result, bail};
use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};
use std::{collections::BTreeMap, env, fs, io::Write, path::Path};
use walkdir::WalkDir;
use wasm_bindgen_cli_support::Bindgen;

/// The one folder within `DIR` that is emptied and written afresh.
const FILES: &str = "hexfront-files";
/// What the game needs before its first frame, or at no notice.
const STARTING_ART: [&str; 5] = [
    "effects.png",
    "flags.png",
    "icons.png",
    "sounds/click.wav",
    "title.png",
];

/// Contents by path.
type Files = BTreeMap<String, Vec<u8>>;

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [game, unpacker, folder] = &arguments[..] else {
        bail!("usage: hexfront-bundler GAME.wasm UNPACKER.wasm DIR");
    };
    write(
        Path::new(folder),
        &site(Path::new(game), Path::new(unpacker))?,
    )
}

fn site(game: &Path, unpacker: &Path) -> Result<Files> {
    let mut site = Files::new();
    let mut assets = read_folder("assets")?;
    art::split_unit_sheets(&mut assets)?;
    let icon = assets.remove("app-icon.png");
    let (bindings, program) = bind(game)?;

    let whole_size = program.len();
    let program = add(&mut site, "hexfront.wasm.brotli", pack(&program)?);
    let unpacker = add(&mut site, "unpacker.wasm", read(unpacker)?);
    let mut art = Map::new();
    let mut indexes = Map::new();
    for (name, bytes) in assets {
        if name.ends_with(".json") {
            indexes.insert(name, String::from_utf8(bytes)?.into());
        } else {
            art.insert(name.clone(), add(&mut site, &name, bytes));
        }
    }
    let starting = STARTING_ART
        .iter()
        .map(|&name| &art[name])
        .chain([&program, &unpacker]);
    let mut starting: Vec<_> = starting.map(|file| file["path"].clone()).collect();

    let contents = json!({
        "program": program, "wholeSize": whole_size, "unpacker": unpacker,
        "art": art, "startingArt": STARTING_ART, "indexes": indexes,
    });
    let mut scripts = read_folder("tools/web/page")?;
    scripts.insert("hexfront.js".into(), bindings.into());
    scripts.insert(
        "contents.js".into(),
        format!("export default {contents};\n").into(),
    );
    // They import each other by name, so they share a folder.
    let code = format!("{FILES}/{}", digest(scripts.values()));
    for (name, bytes) in scripts {
        let path = format!("{code}/{name}");
        starting.push(path.as_str().into());
        site.insert(path, bytes);
    }

    let all = json!(site.keys().collect::<Vec<_>>()).to_string();
    for (name, template) in read_folder("tools/web/root")? {
        let text = String::from_utf8(template)?
            .replace("{{code}}", &code)
            .replace("\"{{starting files}}\"", &json!(starting).to_string())
            .replace("\"{{all files}}\"", &all);
        site.insert(name, text.into());
    }
    site.insert(
        "icon.png".into(),
        icon.context("assets/app-icon.png is missing")?,
    );
    Ok(site)
}

/// The JavaScript that calls the program, and the program fitted to it.
fn bind(wasm: &Path) -> Result<(String, Vec<u8>)> {
    let mut output = Bindgen::new()
        .input_path(wasm)
        .omit_default_module_path(true)
        .web(true)?
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()
        .with_context(|| format!("{} cannot be bound", wasm.display()))?;
    if output.snippets().values().any(|code| !code.is_empty()) {
        bail!("a crate brings JavaScript of its own, which is not bundled");
    }
    Ok((output.js().into(), output.wasm_mut().emit_wasm()))
}

/// Returns what the page needs to fetch it.
fn add(site: &mut Files, name: &str, bytes: Vec<u8>) -> Value {
    let path = format!("{FILES}/{}-{}", digest([&bytes]), name.replace('/', "-"));
    let file = json!({ "path": path, "size": bytes.len() });
    site.insert(path, bytes);
    file
}

fn digest<'a>(parts: impl IntoIterator<Item = &'a Vec<u8>>) -> String {
    let digest = parts.into_iter().fold(Sha256::new(), Sha256::chain_update);
    let bytes = digest.finalize().into_iter().take(6);
    bytes.map(|byte| format!("{byte:02x}")).collect()
}

fn pack(bytes: &[u8]) -> Result<Vec<u8>> {
    // The widest window. A higher quality takes minutes.
    let mut encoder = brotli::CompressorWriter::new(Vec::new(), 1 << 16, 9, 24);
    encoder.write_all(bytes)?;
    Ok(encoder.into_inner())
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("{} cannot be read", path.display()))
}

fn read_folder(folder: &str) -> Result<Files> {
    let mut files = Files::new();
    for entry in WalkDir::new(folder) {
        let path = entry?.into_path();
        let name = path
            .strip_prefix(folder)?
            .to_string_lossy()
            .replace('\\', "/");
        let is_hidden = name.split('/').any(|part| part.starts_with('.'));
        if path.is_file() && !is_hidden {
            files.insert(name, read(&path)?);
        }
    }
    Ok(files)
}

fn write(folder: &Path, site: &Files) -> Result<()> {
    let old = folder.join(FILES);
    if old.exists() {
        fs::remove_dir_all(&old).with_context(|| format!("{} cannot be emptied", old.display()))?;
    }
    for (name, bytes) in site {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))
            .and_then(|()| fs::write(&path, bytes))
            .with_context(|| format!("{} cannot be written", path.display()))?;
    }
    Ok(())
}
