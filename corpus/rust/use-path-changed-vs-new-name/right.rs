use core::cell::{Cell, RefCell, UnsafeCell};
