#[allow(dead_code)]
fn run() {}
