//! The small subset of Markdown in which the site's prose is written. It has no HTML, and its links stay on the site.

#[derive(Debug, PartialEq)]
pub enum Block<'a> {
    /// Its level, from 1, and its text.
    Heading(usize, &'a str),
    Paragraph(String),
    /// `> text`
    Note(String),
    List {
        numbered: bool,
        items: Vec<String>,
    },
    /// The first row is the head.
    Table(Vec<Vec<&'a str>>),
    /// `::name argument`: something live, which the page supplies.
    Embed(&'a str, &'a str),
}

#[derive(Debug, PartialEq)]
pub enum Span<'a> {
    Plain(&'a str),
    /// Strong and emphatic text may hold other spans.
    Strong(&'a str),
    Emphatic(&'a str),
    Code(&'a str),
    Math(&'a str),
    /// Its text, and a route of this site.
    Link(&'a str, &'a str),
}

pub fn blocks(source: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut goes_on = false;
    for line in source.lines().map(str::trim) {
        if !line.is_empty() {
            let last = blocks.last_mut().filter(|_| goes_on);
            let new = block(line);
            let new = match last {
                Some(last) => join(last, new),
                None => Some(new),
            };
            blocks.extend(new);
        }
        goes_on = !line.is_empty();
    }
    blocks
}

fn block(line: &str) -> Block<'_> {
    let (mark, rest) = line.split_once(' ').unwrap_or((line, ""));
    let is_number =
        |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    match mark {
        "#" | "##" | "###" => Block::Heading(mark.len(), rest),
        ">" => Block::Note(rest.into()),
        "-" => Block::List { numbered: false, items: vec![rest.into()] },
        _ if mark.strip_suffix('.').is_some_and(is_number) => {
            Block::List { numbered: true, items: vec![rest.into()] }
        }
        _ if mark.starts_with("::") => Block::Embed(&mark[2..], rest),
        _ if mark.starts_with('|') => {
            Block::Table(vec![line.trim_matches('|').split('|').map(str::trim).collect()])
        }
        _ => Block::Paragraph(line.into()),
    }
}

/// Adds a line to the block before it, or gives it back if it starts another.
fn join<'a>(last: &mut Block<'a>, line: Block<'a>) -> Option<Block<'a>> {
    let is_rule = |row: &Vec<&str>| row.iter().all(|cell| cell.starts_with("---"));
    match (last, line) {
        (Block::Paragraph(text) | Block::Note(text), Block::Paragraph(more))
        | (Block::Note(text), Block::Note(more)) => {
            text.extend([" ", &more]);
        }
        (Block::List { items, .. }, Block::Paragraph(more)) => {
            items.last_mut()?.extend([" ", &more])
        }
        (Block::List { items, .. }, Block::List { items: more, .. }) => items.extend(more),
        (Block::Table(rows), Block::Table(more)) => {
            rows.extend(more.into_iter().filter(|row| !is_rule(row)))
        }
        (_, line) => return Some(line),
    }
    None
}

/// A mark that is never closed is plain text.
pub fn spans(text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    let (mut plain, mut at) = (0, 0);
    while at < text.len() {
        match text.get(at..).and_then(marked) {
            Some((span, rest)) => {
                spans.extend((plain < at).then(|| Span::Plain(&text[plain..at])));
                spans.push(span);
                at = text.len() - rest.len();
                plain = at;
            }
            None => at += 1,
        }
    }
    spans.extend((plain < at).then(|| Span::Plain(&text[plain..])));
    spans
}

/// The marked span that `text` starts with, and what follows it.
fn marked<'a>(text: &'a str) -> Option<(Span<'a>, &'a str)> {
    let between = |mark: &str, span: fn(&'a str) -> Span<'a>| {
        let (inside, rest) = text.strip_prefix(mark)?.split_once(mark)?;
        (!inside.is_empty()).then(|| (span(inside), rest))
    };
    match text.as_bytes() {
        [b'*', b'*', ..] => between("**", Span::Strong),
        [b'*', ..] => between("*", Span::Emphatic),
        [b'`', ..] => between("`", Span::Code),
        [b'$', ..] => between("$", Span::Math),
        [b'[', ..] => {
            let (label, rest) = text[1..].split_once(']')?;
            let (route, rest) = rest.strip_prefix('(')?.split_once(')')?;
            route.starts_with("#/").then_some((Span::Link(label, route), rest))
        }
        _ => None,
    }
}
