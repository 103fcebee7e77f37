pub fn show(on: bool) {
    let text = r#"a "}"
  b"#;
    println!("{} {}", text, 2);
}
