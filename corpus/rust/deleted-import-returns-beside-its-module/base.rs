use old::Bag;
use std::fmt;

fn run() {
    fmt::format();
}
