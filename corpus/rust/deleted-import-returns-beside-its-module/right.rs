use data::{self, Bag};
use std::fmt;

fn run() {
    fmt::format(data::load());
}
