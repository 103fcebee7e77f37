//! `pleach grammar test`: runs a corpus against a grammar.

use std::path::Path;

use crate::cli::exit::{Exit, Failure};
use crate::cli::{explain, files};
use crate::document::without_reasons;
use crate::language::Language;
use crate::limits::workers;
use crate::options::Options;
use crate::project::disk;
use crate::study::Scenario;

pub fn run(language: &Language, folder: &Path) -> Result<Exit, Failure> {
    let scenarios = Scenario::find_all(folder)?;
    let mut failed = 0;
    for (scenario, fault) in scenarios.iter().zip(workers::map(&scenarios, |scenario| fault(language, scenario))) {
        if let Some(fault) = fault? {
            failed += 1;
            files::print([format!("FAIL {}: ", scenario.folder.display()).as_bytes(), &fault, b"\n"].concat())?;
        }
    }
    files::print(format!("{} passed, {failed} failed\n", scenarios.len() - failed))?;
    Ok(Exit::clean_if(failed == 0))
}

/// What is wrong with the merge of one scenario, if anything is.
fn fault(language: &Language, scenario: &Scenario) -> Result<Option<Vec<u8>>, Failure> {
    let versions = scenario.read()?;
    let merged = crate::merge(versions.bytes(), Some(language), &Options::default())
        .map_err(|error| Failure::at(&scenario.folder, error))?;
    let (headline, wanted) = match &scenario.expected {
        _ if scenario.must_conflict && merged.is_clean() => ("merged, but must conflict; against left:", versions.left),
        Some(path) => match disk::read(path)? {
            // The wording of a reason may change from one release to the next.
            expected if without_reasons(&expected) == without_reasons(&merged.text) => return Ok(None),
            expected => ("the result differs from the expected file:", expected),
        },
        None if scenario.must_conflict => return Ok(None),
        None => return Ok(Some(b"there is neither an `expected` nor a `conflict` file".to_vec())),
    };
    let mut notes = merged.warnings.clone();
    notes.extend(explain::lines(Path::new("result"), &merged));
    let patch = diffy::create_patch_bytes(&wanted, &merged.text).to_bytes();
    let hunks: Vec<u8> = crate::text::lines(&patch).skip(2).flatten().copied().collect();
    Ok(Some([headline.as_bytes(), b"\n", &hunks, notes.join("\n").as_bytes()].concat()))
}
