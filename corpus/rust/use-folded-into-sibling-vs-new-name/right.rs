use disk::{open, close, reset};
use store::{load, save};
