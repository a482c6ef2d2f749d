//! The files that editors, build tools and operating systems leave in a folder.

const NAMES: [&str; 10] = [
    "__macosx",
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    "icon\r",
    "$recycle.bin",
    "cvs",
    "cmakelists.txt",
    "makefile",
    "gnumakefile",
];
const PREFIXES: [&str; 2] = [".", "~$"];
const SUFFIXES: [&str; 4] = ["~", ":zone.identifier", "___jb_tmp___", "___jb_old___"];
const EXTENSIONS: [&str; 9] = [
    "bak", "backup", "old", "orig", "rej", "save", "swo", "swp", "tmp",
];

/// Hidden files count as leftovers.
pub fn is_leftover(name: &str) -> bool {
    let name = name.to_lowercase();
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    NAMES.contains(&name.as_str())
        || PREFIXES.iter().any(|prefix| name.starts_with(prefix))
        || SUFFIXES.iter().any(|suffix| name.ends_with(suffix))
        || EXTENSIONS.contains(&extension.trim_end_matches(char::is_numeric))
        || name.starts_with('#') && name.ends_with('#')
        || name.starts_with("makefile.") && extension != "json"
}
