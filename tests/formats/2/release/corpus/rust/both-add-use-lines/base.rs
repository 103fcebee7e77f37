use std::cell::Cell;
use std::sync::Arc;
