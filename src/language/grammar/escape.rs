//! The escapes in pest's strings. pest checks their form, but offers no way to decode them alone.

/// The character that an escape stands for, and the text after it. `rest` starts after the backslash.
pub fn escape(rest: &str) -> Option<(char, &str)> {
    let (letter, rest) = rest.split_at_checked(1)?;
    let (digits, after) = match letter {
        "n" => return Some(('\n', rest)),
        "r" => return Some(('\r', rest)),
        "t" => return Some(('\t', rest)),
        "0" => return Some(('\0', rest)),
        "\"" | "'" | "\\" => return Some((letter.chars().next()?, rest)),
        "x" => rest.split_at_checked(2)?,
        "u" => {
            let digits = rest.strip_prefix('{')?;
            let (digits, after) = digits.split_at(digits.find(|c: char| !c.is_ascii_hexdigit() && c != '+')?);
            (digits, after.strip_prefix('}')?)
        }
        _ => return None,
    };
    Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, after))
}

/// What the text between two quotes stands for.
pub fn unescape(mut rest: &str) -> Option<String> {
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let (c, after) = escape(escaped)?;
        text.push_str(plain);
        text.push(c);
        rest = after;
    }
    Some(text + rest)
}
