use std::cell::Cell;
