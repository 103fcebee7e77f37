use store::{close, load, open, save};
