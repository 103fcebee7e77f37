//! An outside oracle: what compiles on both sides must compile when it merges cleanly.

use std::fs;

use pleach::Options;

use crate::common::{Sandbox, has_tool};
use crate::corpus::cases;

/// Compiles each file of the folder by itself, in one JVM, and prints the names of those that pass.
const DRIVER: &str = r#"
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

public class Driver {
    public static void main(String[] arguments) throws Exception {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        for (Path path : Files.newDirectoryStream(Path.of("sources"))) {
            String code = new String(Files.readAllBytes(path), "ISO-8859-1").replace("\u00ef\u00bb\u00bf", "");
            JavaFileObject file = new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
                public CharSequence getCharContent(boolean lenient) { return code; }
                public boolean isNameCompatible(String name, Kind kind) { return !name.endsWith("-info"); }
            };
            List<String> options = List.of("-d", "classes", "-proc:none");
            if (compiler.getTask(null, null, diagnostic -> {}, options, null, List.of(file)).call()) {
                System.out.println(path.getFileName());
            }
        }
    }
}
"#;

#[test]
fn clean_results_compile_where_both_sides_do() {
    if !has_tool("javac") {
        return;
    }
    let sandbox = Sandbox::new();
    let mut names = Vec::new();
    for case in cases().into_iter().filter(|case| case.extension == "java") {
        let merged = case.merge(["left", "right"], &Options::default());
        if merged.is_clean() && merged.warnings.is_empty() {
            let name = case.folder.file_name().unwrap().to_str().unwrap().to_owned();
            sandbox.write(format!("sources/{name}.merged"), merged.text);
            for side in ["left", "right"] {
                sandbox.write(format!("sources/{name}.{side}"), fs::read(case.path(side)).unwrap());
            }
            names.push(name);
        }
    }
    sandbox.write("sources/control.broken", "class A { int x; int x; }");
    sandbox.write("Driver.java", DRIVER);
    let passed = sandbox.run("java", &["Driver.java"]).ok().stdout;
    let compiles = |name: &str, version: &str| passed.lines().any(|line| line == format!("{name}.{version}"));
    assert!(!compiles("control", "broken"));
    names.retain(|name| compiles(name, "left") && compiles(name, "right"));
    assert!(names.len() > 30, "only {} cases compile", names.len());
    names.retain(|name| !compiles(name, "merged"));
    assert_eq!(names, [""; 0]);
}
