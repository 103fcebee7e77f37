//! `pleach languages` and `pleach grammar`: tools for the author of a grammar.

mod corpus;

use std::path::PathBuf;

use clap::Subcommand;

use super::exit::{Exit, Failure};
use super::files;
use crate::language::detect::claimant;
use crate::language::grammar::suggestion;
use crate::language::{Language, builtin_sources};
use crate::limits::workers;
use crate::project::catalog::{Catalog, Origin};
use crate::project::disk;
use crate::tree::Survey;

const TEMPLATE: &str = include_str!("template.pest");

#[derive(Subcommand)]
pub enum Command {
    /// Print a small working grammar to start from
    New {
        /// The language's name, which is also its first extension
        name: String,
    },
    /// Print the source of a built-in grammar
    Show {
        /// A name from `pleach languages`
        name: String,
    },
    /// Check a grammar, and try it on sample files or folders
    Check {
        /// The grammar file
        file: PathBuf,
        /// Files, or folders to search for files of the language
        #[arg(value_name = "SAMPLE")]
        samples: Vec<PathBuf>,
    },
    /// Rewrite a grammar of an older format in the current one
    Upgrade {
        /// The grammar file, which is changed in place
        file: PathBuf,
    },
    /// Merge each folder of a corpus, and show how each failure differs
    Test {
        /// The grammar file
        file: PathBuf,
        /// Holds folders of base, left, right, and expected or conflict
        dir: PathBuf,
    },
}

pub fn run(command: Command) -> Result<Exit, Failure> {
    match command {
        Command::New { name } => {
            if name.is_empty() || !name.chars().all(|c| c.is_ascii_alphanumeric() || "-_+".contains(c)) {
                return Err(Failure::Other(format!(
                    "`{name}` cannot name a language: use letters, digits, `-` and `_`"
                )));
            }
            files::print(TEMPLATE.replace("LANGUAGE_NAME", &name))?;
        }
        Command::Show { name } => {
            let (_, source) =
                builtin_sources().find(|(known, _)| known.eq_ignore_ascii_case(&name)).ok_or_else(|| {
                    let hint = suggestion(&name, builtin_sources().map(|(known, _)| known));
                    Failure::Other(format!("there is no built-in language `{name}`{hint}"))
                })?;
            files::print(source)?;
        }
        Command::Check { file, samples } => {
            let language = Catalog::for_file(&file).load_file(&file)?;
            return check(&language, &disk::read_text(&file)?, &samples);
        }
        Command::Upgrade { file } => {
            // Only a grammar that loads is rewritten.
            Catalog::for_file(&file).load_file(&file)?;
            let old = disk::read_text(&file)?;
            let new = Language::upgrade_grammar(&old, &file.display().to_string())
                .map_err(|error| Failure::Other(error.to_string()))?;
            if new != old {
                files::write(&file, new.as_bytes())?;
            }
        }
        Command::Test { file, dir } => return corpus::run(&*Catalog::for_file(&file).load_file(&file)?, &dir),
    }
    Ok(Exit::Clean)
}

fn check(language: &Language, source: &str, samples: &[PathBuf]) -> Result<Exit, Failure> {
    let (grammar, lints) = (&language.grammar, language.lints(source));
    let examine = |path: &PathBuf| Ok(language.survey(path, &disk::read(path)?));
    let surveys = workers::map(&sample_files(language, samples)?, examine);
    let survey = surveys.into_iter().collect::<Result<Survey, Failure>>()?;
    let verdict = if lints.is_empty() { "and no mistake in them" } else { "with the doubts below" };
    let lints: String = lints.iter().map(|lint| format!("{lint}\n")).collect();
    files::print(format!("{}: {} rules, {verdict}\n{lints}{survey}", grammar.file, grammar.parsed_rule_count() - 1))?;
    Ok(Exit::clean_if(survey.is_clean()))
}

fn sample_files(language: &Language, samples: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let header = &language.grammar.header;
    let claims = (header.file_names.iter().map(String::as_str), header.extensions.iter().map(String::as_str));
    let mut paths = Vec::new();
    for sample in samples {
        if !sample.is_dir() {
            paths.push(sample.clone());
            continue;
        }
        let (before, mut pending) = (paths.len(), vec![sample.clone()]);
        while let Some(folder) = pending.pop() {
            for path in disk::list(&folder)? {
                if path.is_dir() && !path.is_symlink() {
                    pending.push(path);
                } else if path.is_file() && claimant([header], &path, |_| claims.clone()).is_some() {
                    paths.push(path);
                }
            }
        }
        if paths.len() == before {
            return Err(Failure::at(sample, format_args!("holds no file of the language `{}`", header.name)));
        }
    }
    Ok(paths)
}

pub fn list_languages() -> Result<Exit, Failure> {
    let catalog = Catalog::here();
    let mut rows: Vec<[String; 3]> = Vec::new();
    for listing in &catalog.listings {
        let extensions = listing.extensions.iter().map(|extension| format!("*.{extension}"));
        let patterns: Vec<String> = extensions.chain(listing.file_names.iter().map(str::to_owned)).collect();
        let origin = match (&listing.origin, catalog.load(listing)) {
            (_, Err(error)) => format!("broken: {error}"),
            (Origin::Builtin(_), _) => "built in".to_owned(),
            (Origin::File(path), _) => path.display().to_string(),
        };
        rows.push([listing.name.to_string(), patterns.join(" "), origin]);
    }
    rows.sort();
    // A few languages have dozens of patterns, and would push the last column of all others off the screen.
    const WIDEST_ALIGNED: usize = 50;
    let widths = |column: usize| rows.iter().map(move |row| row[column].len()).filter(|&it| it <= WIDEST_ALIGNED);
    let [names, patterns] = [0, 1].map(|column| widths(column).max().unwrap_or(0));
    let lines = rows.iter().map(|[name, files, origin]| format!("{name:names$}  {files:patterns$}  {origin}\n"));
    files::print(lines.collect::<String>())?;
    Ok(Exit::Clean)
}
