use disk::{open, close};
use store::{load, save};
