//! The only code that runs git. No command leaves this module: others ask questions and get values.
//!
//! [`work_tree`], [`attributes`], [`config`] and [`index`] are about the repository around the
//! current directory. [`history`] and [`objects`] read any repository, and never write to it.

pub mod attributes;
mod command;
pub mod config;
pub mod history;
pub mod index;
pub mod objects;
pub mod work_tree;

pub use command::GitError;
