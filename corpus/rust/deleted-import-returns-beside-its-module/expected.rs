use data::{self};
use std::fmt;

fn run() {
    fmt::format(data::load());
}
