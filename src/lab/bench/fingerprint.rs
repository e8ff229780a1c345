//! Short digests, which tell whether something has changed.

use std::path::Path;

use sha2::{Digest, Sha256};

use crate::base::error::Result;
use crate::base::source::unreadable;
use crate::base::words::hex;

pub(crate) fn of(parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.as_ref().len() as u64).to_le_bytes());
        hasher.update(part);
    }
    hex(&hasher.finalize()[..8])
}

/// A task's fingerprint, from the texts of its two files.
pub(crate) fn of_task(domain: &str, problem: &str) -> String {
    of([domain, problem])
}

pub(crate) fn of_file(path: &Path) -> Result<String> {
    Ok(of([std::fs::read(path).map_err(|error| unreadable(&path.display(), &error))?]))
}

/// A name that is safe in a path, a URL and a shell, and differs where the names differ.
pub(crate) fn slug(name: &str) -> String {
    let safe = |(place, c): (usize, char)| {
        if c.is_ascii_alphanumeric() || (place > 0 && matches!(c, '-' | '.')) { c } else { '_' }
    };
    let slug: String = name.chars().take(80).enumerate().map(safe).collect();
    if slug == name && !slug.is_empty() { slug } else { format!("{slug}-{}", &of([name])[..8]) }
}

/// As [`slug`]. With `has_twin` it differs from the slug of the same name in other letter case even where the
/// file system ignores case.
pub(crate) fn slug_apart(name: &str, has_twin: bool) -> String {
    if has_twin { format!("{}-{}", slug(name), &of([name])[..8]) } else { slug(name) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slug_stays_in_its_folder_and_keeps_names_apart() {
        assert_eq!(slug("p01_a.pddl"), "p01_a.pddl");
        assert!(slug("../x").starts_with("_._x-"));
        assert_ne!(slug("a b"), slug("a:b"));
    }
}
