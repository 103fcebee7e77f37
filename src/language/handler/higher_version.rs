//! The strategy that takes the higher of two dotted numbers, whatever the settings say.

use std::net::Ipv4Addr;

use super::strategy::Handler;
use crate::text::sides::Sides;

pub struct HigherVersion;

/// The text before the first dotted number, its parts, and the text after it.
fn split(text: &[u8]) -> Option<(&[u8], Vec<u64>, &[u8])> {
    let start = text.iter().position(u8::is_ascii_digit)?;
    let length = text[start..].iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b'.').count();
    let number = std::str::from_utf8(&text[start..start + length]).ok()?.trim_end_matches('.');
    let parts: Vec<u64> = number.split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let after = &text[start + number.len()..];
    let is_address = number.parse::<Ipv4Addr>().is_ok() || (parts.len() == 3 && after.starts_with(b".*"));
    (parts.len() > 1 && !is_address).then_some((&text[..start], parts, after))
}

impl Handler for HigherVersion {
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
        let Sides { base, left, right } = texts.map(split).all().ok_or("the text is not a version number")?;
        if (left.0, left.2) != (right.0, right.2) {
            return Err("more than the version number differs".to_owned());
        } else if left.1 < base.1 || right.1 < base.1 {
            return Err("one side lowered the version".to_owned());
        }
        Ok(if left.1 >= right.1 { texts.left } else { texts.right }.to_vec())
    }
}
