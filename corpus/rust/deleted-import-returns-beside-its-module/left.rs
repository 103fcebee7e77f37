use std::fmt;

fn run() {
    fmt::format();
}
