use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
