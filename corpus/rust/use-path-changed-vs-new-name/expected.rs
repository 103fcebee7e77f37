use std::cell::{Cell, RefCell, UnsafeCell};
