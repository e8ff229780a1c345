//! The commands in the README and the manual work as they are written.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::{Folder, pegplan};

fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manual = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = manual.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.chain([root.join("README.md"), root.join("problems/README.md")]).collect()
}

/// Runs a page's blocks of one language, in order, as one script in an empty folder.
fn run_blocks(language: &str) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_pegplan")).parent().unwrap();
    let path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap_or_default());
    let mut scripts = 0;
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        let blocks = text.split("```").skip(1).step_by(2);
        let script: String =
            blocks.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect();
        let folder = Folder::new();
        let output = Command::new("sh")
            .args(["-exc", &script])
            .env("PATH", &path)
            .current_dir(folder.path())
            .output()
            .unwrap();
        assert!(output.status.success(), "{}\n{}", page.display(), String::from_utf8_lossy(&output.stderr));
        scripts += usize::from(!script.is_empty());
    }
    assert!(scripts > 0);
}

#[test]
fn the_commands_in_the_docs_run() {
    run_blocks("sh");
}

#[test]
#[ignore = "needs Fast Downward"]
fn the_commands_in_the_docs_that_need_other_planners_run() {
    run_blocks("bash");
}

/// The anchors that GitHub gives a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(page).unwrap().to_lowercase();
    let headings = text.lines().filter(|line| line.starts_with('#'));
    let anchor = |heading: &str| {
        let kept = heading.chars().filter(|&it| it.is_alphanumeric() || " -_".contains(it));
        kept.collect::<String>().trim().replace(' ', "-")
    };
    headings.map(anchor).collect()
}

#[test]
fn the_links_in_the_docs_lead_to_files_and_headings() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let resolves =
                target.exists() && (anchor.is_empty() || anchors(&target).contains(&anchor.into()));
            assert!(resolves, "{}: {link}", page.display());
        }
    }
}

pub fn commands() -> Vec<String> {
    let help = pegplan("--help").exits(0).stdout;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names =
        listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    names.filter(|&name| name != "help").map(String::from).collect()
}

#[test]
fn every_command_has_an_example_in_its_help() {
    let commands = commands();
    assert!(commands.len() >= 12);
    for command in commands {
        pegplan(&format!("{command} --help")).exits(0).says("Example").says(&format!("  pegplan {command}"));
    }
    pegplan("completions zsh").exits(0).says("--time-limit");
}
