//! What every save and turn file is wrapped in: a mark, a format version and a checksum.

use super::Cause;
use crate::pack;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use sha2::{Digest, Sha256};

/// Each kind counts its formats by itself.
pub struct FileKind {
    pub mark: &'static str,
    /// The one that is written, and the newest that is read.
    pub format: u64,
}

pub const SAVE: FileKind = FileKind {
    mark: "battle",
    format: 1,
};

#[derive(Serialize)]
struct Envelope<'a, T> {
    hexfront: &'a str,
    format: u64,
    checksum: &'a str,
    #[serde(flatten)]
    content: &'a T,
}

/// The fields that every format, later ones too, is read by.
#[derive(Deserialize)]
struct Header {
    hexfront: Option<String>,
    format: Option<u64>,
}

#[derive(Deserialize)]
struct Checksum {
    checksum: String,
}

impl FileKind {
    pub fn seal(&self, content: &impl Serialize) -> String {
        let text = json(&Envelope {
            hexfront: self.mark,
            format: self.format,
            checksum: "",
            content,
        });
        let sealed = format!(r#""checksum":"{}""#, checksum(&text));
        text.replacen(r#""checksum":"""#, &sealed, 1) + "\n"
    }

    /// The part of a valid file of a known format that `T` asks for.
    pub fn open<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T, Cause> {
        let is_marked = bytes.starts_with(br#"{"hexfront""#);
        let header = text(bytes).and_then(|text| Ok((parse::<Header>(&text)?, text)));
        let (header, text) = match header {
            Ok((header, text)) if header.hexfront.as_deref() == Some(self.mark) => (header, text),
            Err(cause) if is_marked || bytes.is_empty() => return Err(cause),
            _ => return Err(Cause::Foreign),
        };
        require_format(header.format, self.format)?;
        let claimed = parse::<Checksum>(&text)?.checksum;
        if checksum(&text.replacen(&claimed, "", 1)) != claimed {
            return Err(Cause::damaged(
                "it has changed since it was saved, and fails its checksum",
            ));
        }
        parse(&text)
    }
}

pub fn require_format(found: Option<u64>, known: u64) -> Result<(), Cause> {
    match found {
        None | Some(0) => Err(Cause::damaged(
            "its \"format\" is missing or no version number",
        )),
        Some(found) if found > known => Err(Cause::Newer { found, known }),
        Some(_) => Ok(()),
    }
}

/// In whichever encoding an editor has left it.
fn text(bytes: &[u8]) -> Result<String, Cause> {
    Ok(pack::text::decode(bytes).map_err(Cause::damaged)?.text)
}

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Cause> {
    serde_json::from_str(text).map_err(|error| {
        if error.is_eof() {
            return Cause::damaged(if text.is_empty() {
                "it is empty"
            } else {
                "it is cut short"
            });
        }
        // Tracking the path is slow, so it waits until something is wrong.
        let mut again = serde_json::Deserializer::from_str(text);
        match serde_path_to_error::deserialize::<_, T>(&mut again) {
            Err(placed) => Cause::damaged(placed),
            Ok(_) => Cause::damaged(error),
        }
    })
}

pub fn json(record: &impl Serialize) -> String {
    serde_json::to_string(record).expect("records hold nothing that JSON cannot")
}

/// SHA-256 in hexadecimal.
pub fn digest(bytes: &[u8]) -> String {
    let digest = Sha256::digest(bytes);
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Leaves out the spacing between tokens, so that indenting or new line ends are no damage.
fn checksum(json: &str) -> String {
    let mut in_string = false;
    let mut escaped = false;
    let mut bytes = json.as_bytes().to_vec();
    bytes.retain(|&byte| {
        in_string ^= byte == b'"' && !escaped;
        escaped = in_string && byte == b'\\' && !escaped;
        in_string || !byte.is_ascii_whitespace()
    });
    digest(&bytes)
}
