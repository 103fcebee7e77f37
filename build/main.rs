//! Compiles every file in `grammars/` and lists every file in `handlers/`, so that a built-in
//! language costs almost nothing at start-up and a new one needs no change to the source.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

#[allow(dead_code, unused_imports, reason = "the build needs only the compiler")]
#[path = "../src/language/grammar/mod.rs"]
mod grammar;
mod static_link;

fn files(folder: &str, extension: &str) -> std::io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    Ok(paths)
}

/// Adds `part`, and gives the calls that take it out of `all` again in a constant.
fn append(all: &mut Vec<u8>, part: &[u8]) -> String {
    all.extend_from_slice(part);
    format!(".split_at({}).0.split_at({}).1", all.len(), all.len() - part.len())
}

fn generate() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let (mut grammars, mut parts) = (String::new(), String::new());
    let (mut sources, mut texts, mut packed) = (Vec::new(), Vec::new(), Vec::new());
    let languages = files("grammars", "pest")?;
    for path in languages.iter().chain(&files("grammars/parts", "pest")?) {
        let (name, text) = (path.display().to_string(), fs::read_to_string(path)?);
        let language = grammar::read_header(&text, &name)?.name;
        sources.push((language.into(), grammar::GrammarFile { name: name.into(), text: text.into() }));
    }
    for (name, file) in &sources[languages.len()..] {
        writeln!(parts, "({name:?}, {:?}),", file.text)?;
    }
    for (_, file) in &sources[..languages.len()] {
        let grammar = grammar::compile(&file.text, &file.name, &sources)?;
        let header = &grammar.header;
        let (name, extensions, file_names, interpreters) =
            (&header.name, &header.extensions, &header.file_names, &header.interpreters);
        let source = append(&mut texts, file.text.as_bytes());
        let compiled = append(&mut packed, &postcard::to_allocvec(&grammar).map_err(|error| error.to_string())?);
        writeln!(
            grammars,
            "Builtin {{ name: {name:?}, extensions: &{extensions:?}, file_names: &{file_names:?}, \
             interpreters: &{interpreters:?}, source: SOURCES{source}, compiled: COMPILED{compiled} }},",
        )?;
    }
    let mut handlers = String::new();
    for path in files("handlers", "ron")? {
        let name = Path::new(path.file_stem().unwrap_or_default());
        writeln!(handlers, "({name:?}, include_str!({:?})),", root.join(&path))?;
    }
    fs::write(out.join("sources.pest"), texts)?;
    fs::write(out.join("compiled.bin"), packed)?;
    fs::write(out.join("grammars.rs"), format!("&[{grammars}]"))?;
    fs::write(out.join("handlers.rs"), format!("&[{handlers}]"))?;
    fs::write(out.join("parts.rs"), format!("[{parts}]"))?;
    Ok(static_link::request(&out)?)
}

fn main() {
    if let Err(error) = generate() {
        println!("cargo::error={error}");
    }
}
