use std::cell::Cell;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
