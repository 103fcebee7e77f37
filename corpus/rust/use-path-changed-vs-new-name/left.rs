use std::cell::{Cell, RefCell};
