use std::cell::Cell;
use std::path::Path;
use std::sync::Arc;
