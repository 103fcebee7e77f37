pub fn show(on: bool) {
    if on {
        let text = r#"a "}"
  b"#;
        println!("{} {}", text, 2);
    }
}
