//! Writes a replayed file as a scenario folder, like those of the corpus.

use std::fs;
use std::path::Path;

use crate::cli::exit::Failure;
use crate::cli::files;
use crate::git::history::Commit;
use crate::study::Case;
use crate::text::sides::Side;

/// The most characters of a file's name that go into a folder's name.
const NAME_LENGTH: usize = 60;

/// Writes `root/LANGUAGE/COMMIT-NAME-HASH/`. The hash is that of the path, and tells namesakes apart.
pub fn write(root: &Path, case: &Case, commit: &Commit) -> Result<(), Failure> {
    let path = Path::new(&case.path);
    let stem = harmless(&path.file_stem().unwrap_or_default().to_string_lossy());
    let extension = path.extension().map(|it| format!(".{}", harmless(&it.to_string_lossy()))).unwrap_or_default();
    let language = harmless(case.language.as_ref().map_or("text", |language| language.name()));
    let name = format!("{}-{stem}-{:08x}", commit.short_id(), crate::text::hash(case.path.as_bytes()) as u32);
    let folder = root.join(language).join(name);
    fs::create_dir_all(&folder).map_err(|error| Failure::at(&folder, format_args!("cannot create: {error}")))?;

    let versions = Side::ALL.map(|side| (side.name(), case.versions[side].as_slice()));
    for (stem, text) in versions.into_iter().chain(case.expected.text().map(|text| ("expected", text))) {
        files::write(&folder.join(format!("{stem}{extension}")), text)?;
    }
    files::write(&folder.join("path"), format!("{}\n", case.path).as_bytes())?;
    let why = format!("{} in merge {} of {}: {}\n", case.path, commit.id, commit.date, commit.subject);
    files::write(&folder.join("why"), why.as_bytes())
}

/// A name from a repository, made valid on every file system and unable to leave its folder.
fn harmless(name: &str) -> String {
    name.chars()
        .take(NAME_LENGTH)
        .map(|c| if c.is_ascii_alphanumeric() || "+-".contains(c) { c } else { '_' })
        .collect()
}
