//! Lays out the screen: where and why, the two sides, the result, and the keys.

use std::borrow::Cow;

use clap::ColorChoice;
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span, Text};

use super::keys::{HELP, HINTS, key_of};
use super::panes::{Pane, context, shared_margin};
use super::rows::{head, paragraph, tail, width};
use super::session::{Current, Session};
use crate::cli::color::Painter;
use crate::merge::choices::Proposal;
use crate::project::solve::remaining::ConflictView;
use crate::project::solve::whole_file::UNCONFIRMED;
use crate::project::wording::visible;
use crate::text::encoding;
use crate::text::reason::short_label;
use crate::text::sides::Side;

/// From this width on, the sides stand next to each other.
const WIDE: u16 = 130;

pub struct Screen {
    /// How many rows each pane is scrolled by, as far as it goes.
    pub scroll: usize,
    pub shows_help: bool,
    is_colored: bool,
}

impl Screen {
    pub fn new() -> Screen {
        Screen { scroll: 0, shows_help: false, is_colored: Painter::new(ColorChoice::Auto).0 }
    }

    pub fn draw(&mut self, frame: &mut Frame<'_>, session: &Session<'_>) {
        match session.current() {
            _ if self.shows_help => frame.render_widget(Text::raw(HELP), frame.area()),
            Some(current) => self.conflict(frame, &current, &session.notice),
            None => frame.render_widget(ending(session, frame.area().width.into()), frame.area()),
        }
    }

    fn conflict(&mut self, frame: &mut Frame<'_>, current: &Current<'_>, notice: &str) {
        let (area, view) = (frame.area(), current.remaining.view(current.index));
        let columns = usize::from(area.width);
        let mut top = vec![heading(current, &view, columns)];
        top.extend(paragraph(view.cause, Style::new(), columns, 2));
        let alarm = if self.is_colored { Style::new().fg(Color::Yellow) } else { Style::new() }.bold();
        let problems = current.shown.iter().flat_map(|shown| shown.problems.iter().flatten());
        let problems: Vec<String> = problems.map(|problem| format!("! {}", problem.cause)).collect();
        let mut bottom = paragraph(&problems.join(" "), alarm, columns, 2);
        bottom.extend(paragraph(notice, Style::new().italic(), columns, 2));
        bottom.extend([choices(current), Line::styled(HINTS, Style::new().dim())]);

        let heights =
            [Constraint::Length(top.len() as u16), Constraint::Fill(1), Constraint::Length(bottom.len() as u16)];
        let [above, middle, below] = Layout::vertical(heights).areas(area);
        frame.render_widget(Text::from(top), above);
        frame.render_widget(Text::from(bottom), below);
        self.panes(frame, middle, current, &view);
    }

    fn panes(&mut self, frame: &mut Frame<'_>, area: Rect, current: &Current<'_>, view: &ConflictView<'_>) {
        let is_wide = area.width >= WIDE;
        let side_width = if is_wide { (area.width - 1) / 2 } else { area.width };
        let around = context(view.around);
        let margin = shared_margin(view.texts.iter().flatten().copied().chain(around));
        let pane = |columns: u16| Pane::new(columns.into(), margin, self.is_colored);
        let [ours, theirs] = Side::BRANCHES.map(|side| side_pane(pane(side_width), view, side));
        let result = result_pane(pane(area.width), current, view, around);

        let need = |pane: &Pane| pane.rows.len() + 1;
        let row = |y: u16, height: usize| Rect { y, height: height as u16, ..area };
        let areas = if is_wide {
            let [sides, rest] = share([need(&ours).max(need(&theirs)), need(&result)], area.height.into());
            let left = Rect { width: side_width, ..row(area.y, sides) };
            [left, Rect { x: area.right() - side_width, ..left }, row(left.bottom(), rest)]
        } else {
            let mut y = area.y;
            share([&ours, &theirs, &result].map(need), area.height.into()).map(|height| {
                y += height as u16;
                row(y - height as u16, height)
            })
        };
        let advice =
            if current.offer.proposals.is_empty() { "no choice; edit the file" } else { "press the key of a choice" };
        let shown = current.shown.map_or(advice, |shown| key_of(shown.choice).1);
        let titles = [side_title(current, Side::Left), side_title(current, Side::Right), format!("result: {shown}")];
        let panes = [ours, theirs, result];
        let hidden = |(pane, area): (&Pane, &Rect)| need(pane).saturating_sub(area.height.into());
        self.scroll = self.scroll.min(panes.iter().zip(&areas).map(hidden).max().unwrap_or(0));
        for ((pane, area), title) in panes.into_iter().zip(areas).zip(titles) {
            let hidden = hidden((&pane, &area));
            let skipped = self.scroll.min(hidden);
            let rule = rule(&title, [skipped, hidden - skipped], area.width.into());
            let rows = pane.rows.into_iter().skip(skipped).take(area.height.into());
            frame.render_widget(Text::from_iter([rule].into_iter().chain(rows)), area);
        }
    }
}

/// Gives each as many of `rows` as it needs, and an equal part to those that need more than there is.
fn share<const N: usize>(needs: [usize; N], mut rows: usize) -> [usize; N] {
    let mut order: [usize; N] = std::array::from_fn(|index| index);
    order.sort_by_key(|&index| needs[index]);
    let mut shares = [0; N];
    for (served, index) in order.into_iter().enumerate() {
        shares[index] = needs[index].min(rows / (N - served));
        rows -= shares[index];
    }
    shares
}

fn heading(current: &Current<'_>, view: &ConflictView<'_>, columns: usize) -> Line<'static> {
    let count = format!("  {} of {} ", current.number, current.total);
    let room = columns.saturating_sub(width(&count) + 1);
    let line = view.line.map_or_else(String::new, |line| format!(":{line}"));
    let place = visible(&format!("{}{line}", current.remaining.target.path.display()));
    let declaration = match current.offer.declaration.as_str() {
        "" => String::new(),
        name => format!("  in {}", tail(&visible(name), (room / 2).max(room.saturating_sub(width(&place) + 5)))),
    };
    let start = format!(" {}{declaration}", tail(&place, room.saturating_sub(width(&declaration))));
    let gap = " ".repeat(columns.saturating_sub(width(&start) + width(&count)));
    Line::styled(format!("{start}{gap}{count}"), Style::new().reversed().bold())
}

fn side_title(current: &Current<'_>, side: Side) -> String {
    let name = if side == Side::Left { "ours" } else { "theirs" };
    let commit = current.commits[side].as_deref();
    let label = current.remaining.labels().map(|labels| short_label(&labels[side]));
    let label = label.filter(|label| label != name && !commit.is_some_and(|commit| commit.starts_with(label)));
    match label.as_deref().into_iter().chain(commit).collect::<Vec<_>>() {
        parts if parts.is_empty() => name.to_owned(),
        parts => format!("{name}: {}", parts.join(", ")),
    }
}

/// A pane's title, with the number of rows that are out of sight above and below.
fn rule(title: &str, hidden: [usize; 2], columns: usize) -> Line<'static> {
    let counts = ["↑", "↓"].into_iter().zip(hidden).filter(|(_, count)| *count > 0);
    let end: String = counts.map(|(arrow, count)| format!(" {arrow}{count} ─")).collect();
    let title = format!(" {} ", head(&visible(title), columns.saturating_sub(width(&end) + 4)));
    let fill = "─".repeat(columns.saturating_sub(2 + width(&title) + width(&end)));
    Line::from_iter([Span::raw("──"), Span::styled(title, Style::new().bold()), Span::raw(fill), Span::raw(end)])
}

/// The lines of a conflict are decoded already, and a whole file is not.
fn readable<'a>(view: &ConflictView<'_>, text: &'a [u8]) -> Cow<'a, [u8]> {
    encoding::text_of(text).filter(|_| view.line.is_none()).unwrap_or(Cow::Borrowed(text))
}

fn side_pane(mut pane: Pane, view: &ConflictView<'_>, side: Side) -> Pane {
    let is_from_base = view.texts.base.is_some();
    let old = view.texts.base.or(view.texts[side.other()]).unwrap_or_default();
    match view.texts[side] {
        None => pane.remark(if is_from_base { "deleted the file" } else { "has no such file" }),
        Some(new) if view.line.is_none() && !pane.can_show(&[old, new]) => {}
        Some(new) => pane.changes(&readable(view, old), &readable(view, new), is_from_base),
    }
    pane
}

fn result_pane(mut pane: Pane, current: &Current<'_>, view: &ConflictView<'_>, around: [&[u8]; 2]) -> Pane {
    match current.shown {
        Some(shown) if current.remaining.deletes_file(shown) => pane.remark("the file is deleted"),
        Some(shown) if view.line.is_some() => pane.result(&shown.text, around),
        Some(shown) if !pane.can_show(&[&shown.text]) => {}
        Some(shown) => match view.texts.left.filter(|ours| view.kind == UNCONFIRMED && *ours != shown.text) {
            Some(ours) => {
                pane.remark("what it changes in ours");
                pane.changes(&readable(view, ours), &readable(view, &shown.text), true);
            }
            None => pane.result(&readable(view, &shown.text), around),
        },
        None => {}
    }
    pane
}

fn choices(current: &Current<'_>) -> Line<'static> {
    let entry = |proposal: &Proposal| {
        let (key, name) = key_of(proposal.choice);
        let flaw = if proposal.problems.iter().flatten().next().is_some() { "!" } else { "" };
        match current.shown.is_some_and(|shown| shown.choice == proposal.choice) {
            true => Span::styled(format!("[{key} {name}{flaw}]"), Style::new().reversed().bold()),
            false => Span::raw(format!(" {key} {name}{flaw} ")),
        }
    };
    current.offer.proposals.iter().map(entry).collect()
}

fn ending(session: &Session<'_>, columns: usize) -> Text<'static> {
    let next = session.operation.filter(|_| session.is_all_staged());
    let next = next.map_or_else(String::new, |operation| format!(" Go on with `{}`.", operation.continuation()));
    let verdict = if session.open_files() == 0 { "No conflict is left." } else { "The rest cannot be read." };
    let mut rows = paragraph(&session.notice, Style::new().italic(), columns, 2);
    rows.push(Line::default());
    rows.extend(paragraph(&format!("{verdict}{next}"), Style::new().bold(), columns, 2));
    rows.extend([Line::default(), Line::styled("Enter quit   u undo", Style::new().dim())]);
    rows.into()
}
