use core::cell::{Cell, RefCell};
