//! The rules that a past merge is replayed by: today's grammars and settings, and the attributes of its time.

use std::path::Path;
use std::sync::Arc;

use crate::cli::settings::{EngineFlags, for_study};
use crate::git::commits::{self, Driver};
use crate::git::merge_attributes::AttributeReader;
use crate::language::Language;
use crate::options::Options;
use crate::project::catalog::Catalog;

pub struct PastProject<'a> {
    /// Its settings are known to be sound.
    pub catalog: &'a Catalog,
    pub flags: &'a EngineFlags,
    pub attributes: AttributeReader,
}

impl commits::Project for PastProject<'_> {
    fn language(&self, path: &Path, text: &[u8]) -> Option<Arc<Language>> {
        let named = self.attributes.known(path).and_then(|attributes| attributes.language);
        self.catalog.named_or_detected(named.as_deref(), path, text).ok()
    }

    fn options(&self, path: &Path) -> Options {
        let mut options = for_study(self.flags, self.catalog, path).unwrap_or_else(|_| self.flags.options());
        if let Ok(settings) = self.catalog.settings() {
            options.modes = settings.for_path(path).options().modes;
        }
        options
    }

    fn driver(&self, path: &Path) -> Driver {
        match self.attributes.of(path).unwrap_or_default().driver.as_deref() {
            None => Driver::Unspecified,
            Some("pleach") => Driver::Pleach,
            Some(_) => Driver::Other,
        }
    }

    /// Other merges keep the cores busy.
    fn warm_up(&self, _: &Path) {}

    fn renormalizes(&self) -> bool {
        false
    }
}
