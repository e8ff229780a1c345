//! Recognises a report in a folder that has no record of its outputs, such as one of the first release.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{latex, svg};
use crate::base::files::OutputFolder;
use crate::base::files::modified;

const PAGE: &str = "report.html";
const PAGE_SIGN: &str = "<footer>Made by pegplan ";
/// Making the page takes no longer than this after the file before it.
const PAGE_DELAY: Duration = Duration::from_secs(60);
const FILES: [&str; 9] = [
    "cactus.svg",
    "cactus.tex",
    "coverage.csv",
    "coverage.tex",
    "domains-won.csv",
    "domains-won.tex",
    "pairs.csv",
    "properties",
    "runs.csv",
];
const FOLDERS: [&str; 2] = ["attributes", "scatter"];
/// How its files begin.
const OPENINGS: [&str; 6] = [latex::HEADING, svg::OPENING, "domain,tasks,", "planner,", "a,b,both,", "{"];

/// The page was written last, so a file that is newer has been edited.
pub(super) fn adopt(folder: &Path, out: &mut OutputFolder) {
    let written = |name: &str| modified(&folder.join(name));
    let text = |name: &str| fs::read_to_string(folder.join(name)).unwrap_or_default();
    let Some(end) =
        written(PAGE).filter(|_| out.earlier().next().is_none() && text(PAGE).contains(PAGE_SIGN))
    else {
        return;
    };
    out.adopt(PAGE, written("properties").is_none_or(|before| before + PAGE_DELAY < end));
    let inner = FOLDERS.iter().flat_map(|inner| {
        let entries = folder.join(inner).read_dir().into_iter().flatten().flatten();
        entries.map(move |entry| format!("{inner}/{}", entry.file_name().display()))
    });
    for name in FILES.map(String::from).into_iter().chain(inner) {
        let (text, is_newer) = (text(&name), written(&name).is_some_and(|time| time > end));
        if OPENINGS.iter().any(|opening| text.starts_with(opening)) {
            out.adopt(&name, is_newer);
        }
    }
}
