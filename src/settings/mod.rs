//! Project settings: `.pleach/config.toml`.
