//! When two nodes count as the same: by key, by code, or by code and comments.

use super::node::Node;
use crate::language::grammar::{Feature, RuleId};
use crate::text::words::is_word_byte;
use crate::text::{Span, common_prefix, hash, is_blank, leading_space, lines, mix, trimmed_lines};

/// What a node is known by among its siblings.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub namespace: RuleId,
    /// The tokens of the key, with a space between words only.
    pub text: Vec<u8>,
}

/// Which of a rule's two orders is meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SortedBy {
    Key,
    /// That of `or_sorted_by`.
    OtherPath,
}

impl<'t> Node<'t> {
    /// A leaf's text without the quotes that its rule calls a matter of style.
    pub fn unquoted(self) -> &'t [u8] {
        let text = self.text();
        let inside = |quote: &String| text.strip_prefix(quote.as_bytes())?.strip_suffix(quote.as_bytes());
        self.rule().quotes.iter().find_map(inside).unwrap_or(text)
    }

    /// Whether this is a leaf of a rule for quoted text.
    pub fn is_quoted(self) -> bool {
        self.is_leaf() && (self.rule().escapes || !self.rule().quotes.is_empty())
    }

    /// A hash that is blind to layout, comments, the style of quotes and trailing separators.
    pub fn code_hash(self) -> u64 {
        let deep = self.deep();
        if deep.is_leaf() {
            let rule = self.rule();
            if rule.follows_indent {
                return hash_without_common_indentation(self.text());
            }
            let quoted = self.unquoted().len() < self.text().len() && !rule.quotes.iter().any(String::is_empty);
            return hash(self.unquoted()) ^ u64::from(quoted);
        }
        let slot = deep.tree.hash_slot(deep.id);
        if slot.get() == 0 {
            slot.set(deep.code_parts().fold(u64::from(deep.rule_id().0), |sum, child| mix(sum, child.code_hash())));
        }
        slot.get()
    }

    /// For a node with bodies, a hash that nodes with the same code share, and that needs no body parsed.
    pub fn outline_hash(self) -> Option<u64> {
        let leaves = self.subtree().filter(|node| node.is_leaf() && !node.is_token() && !node.is_body());
        self.has_body().then(|| leaves.fold(0, |sum, leaf| mix(sum, leaf.code_hash())))
    }

    fn is_body(self) -> bool {
        self.source.grammar.rule_has(self.rule_id(), Feature::Structure)
    }

    fn has_body(self) -> bool {
        self.holds_any(&[Feature::Structure])
    }

    /// Whether the two go on with other letters where they part, and those cannot be in a comment.
    /// That is true of most edits, and shows without parsing.
    fn surely_differs(self, other: Node<'_>) -> bool {
        let shared = common_prefix(self.text(), other.text());
        let [mut ours, mut theirs] = [self.text(), other.text()]
            .map(|text| (shared..).zip(&text[shared..]).filter(|(_, byte)| is_word_byte(**byte)));
        let ends = loop {
            match (ours.next(), theirs.next()) {
                (None, None) => return false,
                (Some((_, a)), Some((_, b))) if a == b => {}
                (a, b) => break [a, b].map(|letter| letter.map(|(at, _)| at + 1)),
            }
        };
        let is_code = |node: Node<'_>, end: Option<usize>| {
            let Span { start, end: last } = node.span();
            !node.source.may_have_comment(start..last, start + shared..end.map_or(last, |end| start + end))
        };
        let optional = &self.source.grammar.header.optional_tokens;
        !optional.iter().flat_map(|token| token.bytes()).any(is_word_byte)
            && is_code(self, ends[0])
            && is_code(other, ends[1])
    }

    pub fn same_code(self, other: Node<'_>) -> bool {
        self.text() == other.text() || (!(self.has_body() && self.surely_differs(other)) && self.same_parts(other))
    }

    fn same_parts(self, other: Node<'_>) -> bool {
        const CHEAP_TO_HASH: usize = 400;
        let (a, b) = (self.deep(), other.deep());
        if a.is_leaf() || b.is_leaf() || self.text().len() < CHEAP_TO_HASH {
            return self.code_hash() == other.code_hash();
        }
        // A hash would parse every body, and this stops at the first that differs.
        let (mut ours, mut theirs) = (a.code_parts(), b.code_parts());
        let is_same = |part: Node<'t>, other: Node<'_>| match part.is_body() {
            true => part.same_code(other),
            false => part.text() == other.text() || part.same_parts(other),
        };
        a.rule_id() == b.rule_id()
            && ours.all(|part| theirs.next().is_some_and(|other| is_same(part, other)))
            && theirs.next().is_none()
    }

    /// The children but for separators and an optional last token, from last to first.
    fn code_parts(self) -> impl Iterator<Item = Node<'t>> {
        let separator = self.rule().separator.as_deref().map(str::as_bytes);
        let optional = &self.source.grammar.header.optional_tokens;
        let is_layout = move |child: &Node<'t>| {
            Some(child.text()) == separator
                || (child.span().end == self.span().end && optional.iter().any(|it| it.as_bytes() == child.text()))
        };
        self.children_backwards().filter(move |child| !child.is_token() || !is_layout(child))
    }

    /// Whether the two differ in layout at most.
    pub fn same_content(self, other: Node<'t>) -> bool {
        // Nearly every edit changes some word, and that shows without parsing.
        let (ours, theirs) = (self.text(), other.text());
        let shared = common_prefix(ours, theirs);
        let letters = |text: &'t [u8]| text[shared..].iter().filter(|&&byte| is_word_byte(byte));
        if !letters(ours).eq(letters(theirs)) {
            return false;
        }
        let comments =
            |node: Node<'t>| node.comments().into_iter().flat_map(move |span| trimmed_lines(&node.source.text[span]));
        self.text() == other.text() || (self.same_code(other) && comments(self).eq(comments(other)))
    }

    pub fn key(self) -> Option<Key> {
        let mut key = self.folded_key()?;
        if let Some((signs, text)) = &self.rule().replacing {
            key.text = key.text.split(|byte| signs.as_bytes().contains(byte)).collect::<Vec<_>>().join(text.as_bytes());
        }
        Some(key)
    }

    /// In small letters, if the rule ignores case. People sort by the signs that they wrote, so those stay.
    fn folded_key(self) -> Option<Key> {
        let mut key = self.written_key()?;
        if self.rule().ignore_case {
            key.text.make_ascii_lowercase();
        }
        Some(key)
    }

    fn written_key(self) -> Option<Key> {
        let rule = self.rule();
        let paths = rule.key.as_ref()?;
        let mut text = Vec::with_capacity(64);
        for path in paths {
            self.select(path).into_iter().for_each(|part| part.spell(&rule.key_omits, &mut text));
        }
        Some(Key { namespace: rule.namespace, text })
    }

    /// The key, respelt so that its bytes are in the order that its rule asks for.
    pub fn sorting_key(self, by: SortedBy) -> Option<Key> {
        let (rule, mut key) = (self.rule(), self.folded_key()?);
        if let Some(path) = rule.or_sorted_by.as_ref().filter(|_| by == SortedBy::OtherPath) {
            // An entry that has nothing there, such as a release without a date, comes first.
            let first: &[u8] = if rule.downwards { &[u8::MAX] } else { &[] };
            key.text = [self.select(path).first().map_or(first, |it| it.text()), &[0], &key.text].concat();
        }
        if rule.by_version {
            key.text = in_version_order(&key.text);
        }
        if rule.downwards {
            key.text = key.text.iter().map(|byte| !byte).chain([u8::MAX]).collect();
        }
        Some(key)
    }

    /// The key, if no sibling may share it.
    pub fn unique_key(self) -> Option<Key> {
        if self.has_unique_key() { self.key() } else { None }
    }

    pub fn has_unique_key(self) -> bool {
        self.rule().key.is_some() && !self.has_any(&self.rule().repeats)
    }

    /// Whether this is code that may shift between blocks and has no name of its own, as a statement is.
    pub fn is_statement(self) -> bool {
        self.rule().statement && !self.has_unique_key()
    }

    /// Appends the tokens of this node, but not those inside `omitted` rules.
    pub fn spell(self, omitted: &[RuleId], text: &mut Vec<u8>) {
        if omitted.contains(&self.rule_id()) {
            return;
        }
        let spelled = self.rule().spelled.as_deref().map(str::as_bytes);
        if spelled.is_none() && !self.is_leaf() {
            // Most parts of a key have one child or two, which need no list to be put in order.
            let mut children = self.children_backwards();
            if self.rule().separator.is_some() {
                return self.without_trailing_separator().into_iter().for_each(|child| child.spell(omitted, text));
            }
            return match (children.next(), children.next(), children.next()) {
                (last, first, None) => first.into_iter().chain(last).for_each(|child| child.spell(omitted, text)),
                _ => self.children().into_iter().for_each(|child| child.spell(omitted, text)),
            };
        }
        let token = spelled.unwrap_or_else(|| self.unquoted());
        if text.last().copied().is_some_and(is_word_byte) && token.first().copied().is_some_and(is_word_byte) {
            text.push(b' ');
        }
        // A prefix or another kind of quote may switch escapes off.
        let has_escapes = || {
            matches!(self.text().first(), Some(b'"' | b'\''))
                || memchr::memchr3(b'"', b'\'', b'`', self.text()).is_none()
        };
        match self.rule().is_integer.then(|| integer_value(token)).flatten() {
            Some(value) => text.extend(value.to_string().bytes()),
            None if self.rule().escapes && has_escapes() => push_unescaped(token, text),
            None => text.extend_from_slice(token),
        }
    }

    fn without_trailing_separator(self) -> Vec<Node<'t>> {
        let mut children = self.children();
        let after = children.iter().rposition(|child| !child.is_token()).map_or(0, |last| last + 1);
        let separator = self.rule().separator.as_deref().map(str::as_bytes);
        if children.get(after).is_some_and(|next| Some(next.text()) == separator) {
            children.remove(after);
        }
        children
    }

    /// The key as people read it, if the node has one with some text.
    pub fn label(self) -> Option<String> {
        self.written_key().filter(|key| !key.text.is_empty()).map(|key| crate::text::excerpt(&key.text))
    }

    /// The dotted labels of the keyed nodes that hold byte `at`, such as `Stack.pop()`.
    pub fn declaration_at(self, at: usize) -> String {
        let holder = |node: &Node<'t>| node.children_backwards().find(|child| child.span().contains(&at));
        let holders = std::iter::successors(Some(self), holder);
        // What starts a declaration, such as an annotation, is not one.
        let mut start = None;
        Node::declaration(holders.take_while(|node| {
            let is_part = node.rule().key.is_some() && start.replace(node.span().start) == Some(node.span().start);
            !is_part && (!node.rule().terminal || node.rule().key.is_some())
        }))
    }

    /// The labels of nodes that hold each other, outermost first, as one name.
    pub fn declaration(holders: impl Iterator<Item = Node<'t>>) -> String {
        // A statement and its first declarator may take their keys from the same word.
        let key_start = |node: Node<'t>| {
            node.rule().key.iter().flatten().find_map(|path| Some(node.select(path).first()?.span().start))
        };
        let mut last = None;
        let named = holders.filter_map(|node| Some((key_start(node), node.label()?)));
        named.filter(|it| last.replace(it.clone()).as_ref() != Some(it)).map(|(_, label)| label).fold(
            String::new(),
            |outer, label| {
                let dot = if outer.is_empty() || label.starts_with('(') { "" } else { "." };
                format!("{outer}{dot}{label}")
            },
        )
    }
}

/// Numbers get one width, and a `-` after one sorts before the end, as a preview does before its release.
fn in_version_order(text: &[u8]) -> Vec<u8> {
    const WIDTH: usize = 20;
    let mut ordered = Vec::new();
    for run in text.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        match run {
            [b'0'..=b'9', ..] => {
                ordered.extend(std::iter::repeat_n(b'0', WIDTH.saturating_sub(run.len())).chain(run.iter().copied()))
            }
            b"-" if ordered.last().is_some_and(u8::is_ascii_digit) => ordered.push(1),
            _ => ordered.extend_from_slice(run),
        }
    }
    ordered.push(2);
    ordered
}

fn hash_without_common_indentation(text: &[u8]) -> u64 {
    let further = || lines(text).skip(1);
    let common = further().filter(|line| !is_blank(line)).map(|line| leading_space(line).len()).min().unwrap_or(0);
    let first = hash(lines(text).next().unwrap_or_default());
    further().fold(first, |sum, line| mix(sum, hash(&line[common.min(leading_space(line).len())..])))
}

/// The value of digits that may be grouped, and may name their base. Languages disagree on a bare leading zero.
fn integer_value(token: &[u8]) -> Option<u128> {
    let digits = str::from_utf8(token).ok()?.replace(['_', '\''], "").to_ascii_lowercase();
    match digits.as_bytes() {
        [b'0', b'x', ..] => u128::from_str_radix(&digits[2..], 16).ok(),
        [b'0', b'o', ..] => u128::from_str_radix(&digits[2..], 8).ok(),
        [b'0', b'b', ..] => u128::from_str_radix(&digits[2..], 2).ok(),
        [b'0', _, ..] => None,
        _ => digits.parse().ok(),
    }
}

/// Appends `token` with each known escape as its character.
fn push_unescaped(mut token: &[u8], text: &mut Vec<u8>) {
    while let Some(at) = memchr::memchr(b'\\', token) {
        let (character, rest) = unescape(&token[at + 1..]).unwrap_or(('\\', &token[at + 1..]));
        text.extend_from_slice(&token[..at]);
        text.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        token = rest;
    }
    text.extend_from_slice(token);
}

/// The character that the text after a backslash stands for, and what follows it.
fn unescape(text: &[u8]) -> Option<(char, &[u8])> {
    let (&letter, rest) = text.split_first()?;
    let (code, rest) = match letter {
        b'x' => hexadecimal(rest, 2)?,
        b'U' => hexadecimal(rest, 8)?,
        b'u' => match hexadecimal(rest, 4)? {
            (high @ 0xD800..0xDC00, rest) => {
                let (low, rest) = hexadecimal(rest.strip_prefix(b"\\u")?, 4)?;
                let low = low.checked_sub(0xDC00).filter(|&low| low < 0x400)?;
                (0x10000 + ((high - 0xD800) << 10) + low, rest)
            }
            single => single,
        },
        b'b' => (0x08, rest),
        b't' => (0x09, rest),
        b'n' => (0x0A, rest),
        b'f' => (0x0C, rest),
        b'r' => (0x0D, rest),
        b'\\' | b'/' | b'"' | b'\'' => (letter.into(), rest),
        _ => return None,
    };
    Some((char::from_u32(code)?, rest))
}

fn hexadecimal(text: &[u8], digits: usize) -> Option<(u32, &[u8])> {
    let (number, rest) = text.split_at_checked(digits)?;
    Some((number.iter().try_fold(0, |sum, &digit| Some(16 * sum + char::from(digit).to_digit(16)?))?, rest))
}
