mod session;
pub mod till;

pub use session::{Options, Session};
