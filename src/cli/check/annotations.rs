//! The findings as workflow commands, which GitHub Actions shows beside the lines.

use super::report::{level, path, problems};
use crate::cli::whole::telling;
use crate::project::commits::Review;

pub fn write(reviews: &[Review]) -> String {
    let findings = problems(reviews).map(|(it, review)| {
        let (file, title) = (property(&path(&it.path)), property(&format!("pleach [{}]", it.kind)));
        let message = data(&telling::sentence(it, review.revisions.as_ref()));
        format!("::{} file={file},line={},title={title}::{message}\n", level(it.severity), it.line)
    });
    let unchecked = reviews.iter().flat_map(|review| &review.unchecked).map(|(file, why)| {
        let message = data(&format!("{} is unchecked: {why}", path(file)));
        format!("::notice file={},title=pleach::{message}\n", property(&path(file)))
    });
    findings.chain(unchecked).collect()
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
