//! LaTeX's commands, as glyphs.

use super::glyphs::Glyphs;
use super::reading::Doubts;
use crate::syntax::ParseError;
use crate::syntax::error::quoted;

/// A glyph, and the commands that stand for it.
const COMMANDS: [(char, &str); 34] = [
    ('¬', "neg lnot sim enot thicksim textasciitilde"),
    ('∧', "land wedge eand with"),
    ('∨', "lor vee eor"),
    ('→', "to rightarrow longrightarrow implies supset eif lif limp"),
    (
        '↔',
        "leftrightarrow longleftrightarrow Leftrightarrow Longleftrightarrow iff equiv eiff liff",
    ),
    ('⇒', "Rightarrow Longrightarrow"),
    ('⊢', "vdash vDash Vdash models entails proves"),
    ('∴', "therefore hline midrule"),
    ('∀', "forall"),
    ('∃', "exists exist"),
    ('⊥', "bot perp ered lfalse"),
    ('⊤', "top ltrue"),
    ('≠', "neq ne"),
    ('<', "lt"),
    ('≤', "le leq leqslant"),
    ('≥', "ge geq"),
    ('∈', "in"),
    ('∉', "notin"),
    ('⊆', "subseteq"),
    ('·', "cdot cdotp centerdot bullet"),
    ('*', "times ast"),
    ('\'', "prime"),
    (':', "colon"),
    ('∅', "emptyset varnothing"),
    ('{', "lbrace"),
    ('}', "rbrace"),
    ('[', "lbrack"),
    (']', "rbrack"),
    ('.', "ldotp"),
    ('=', "doteq"),
    ('>', "gt"),
    ('⊈', "nsubseteq"),
    ('|', "mid vert"),
    ('\n', "item newline par"),
];

/// In the order of Unicode, from α.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    varsigma sigma tau upsilon phi chi psi omega";

/// Commands that only set type. The braces of an argument go with them.
const STYLES: &str = "mathit mathrm mathsf mathbf mathtt mathcal mathbb mathnormal text textit textrm textsf \
    textbf textnormal texttt emph mbox operatorname ensuremath mathord mathbin mathrel mathop boldsymbol \
    textsc textsl mathscr mathfrak bm rm it sf bf tt cal";
const SIZES: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr";
const SPACES: &str =
    "quad qquad enspace thinspace space displaystyle textstyle nonumber notag noindent";
/// Commands whose argument is no part of the formula.
const WITH_IDLE_ARGUMENT: &str = "begin end hspace label tag";

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|listed| listed == name)
}

fn glyph_of(name: &str) -> Option<char> {
    let letter = name.strip_prefix("var").unwrap_or(name);
    let first = if letter.starts_with(char::is_uppercase) { 'Α' } else { 'α' };
    let greek = GREEK.split(' ').position(|listed| listed.eq_ignore_ascii_case(letter));
    let symbol = COMMANDS.iter().find(|(_, names)| lists(names, name)).map(|(glyph, _)| *glyph);
    symbol.or_else(|| char::from_u32(first as u32 + greek? as u32))
}

fn name_at(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len())]
}

/// The length of the argument that `text` starts with, if it starts with `open`.
fn argument_length(text: &str, open: char, close: char) -> usize {
    text.strip_prefix(open).map_or(0, |rest| rest.find(close).map_or(text.len(), |end| end + 2))
}

pub(super) struct Latex<'a> {
    source: &'a str,
    /// Whether the text holds a command.
    present: bool,
    spells_negation: bool,
    /// Whether `&` parts the columns of a table.
    has_columns: bool,
    /// For each open brace, whether it is dropped.
    braces: Vec<bool>,
}

impl<'a> Latex<'a> {
    pub fn of(source: &'a str) -> Self {
        let glyphs = || source.split('\\').skip(1).filter_map(|rest| glyph_of(name_at(rest)));
        let (present, spells_negation) = (glyphs().next().is_some(), glyphs().any(|g| g == '¬'));
        let has_columns =
            ["{align", "array", "{tabular", "{split"].iter().any(|name| source.contains(name))
                && source.contains("\\begin");
        Self { source, present, spells_negation, has_columns, braces: Vec::new() }
    }

    /// Reads the piece of LaTeX that starts at `at`, if any does, and gives its length.
    pub fn read(
        &mut self,
        at: usize,
        glyphs: &mut Glyphs,
        doubts: &mut Doubts<'_>,
    ) -> Result<Option<usize>, ParseError> {
        let rest = &self.source[at..];
        let last = glyphs.chars.last().copied();
        let (glyph, length) = match rest.as_bytes() {
            [b'/', b'\\', ..] if glyph_of(name_at(&rest[2..])).is_none() => (Some('∧'), 2),
            [b'\\', b'/', ..] => (Some('∨'), 2),
            [b'\\', b'=', ..] => (Some('≠'), 2),
            // A string of a program has its backslashes doubled.
            [b'\\', b'\\', ..] if glyph_of(name_at(&rest[2..])).is_some() => (None, 1),
            [b'\\', b'\\', b'[', b'0'..=b'9' | b'-' | b'.', ..] => {
                (Some('\n'), 2 + argument_length(&rest[2..], '[', ']'))
            }
            [b'\\', b'\\', ..] => (Some('\n'), 2),
            [b'&', ..] if self.has_columns => (Some(' '), 1),
            [b'%', ..] if self.present => (None, rest.find(['\n', '\r']).unwrap_or(rest.len())),
            [b'\\', ..] if rest.starts_with("\\item[") => {
                let length = 5 + argument_length(&rest[5..], '[', ']');
                glyphs.push('\n', at..at + 1);
                (rest[..length].contains("therefore").then_some('∴'), length)
            }
            [b'_', ..] if matches!(last, Some('∀' | '∃')) => match rest.starts_with("_{") {
                true => self.drop_brace(None, 2),
                false => (None, 1),
            },
            [b'\\', kept @ (b'{' | b'}' | b'&' | b'_'), ..] => (Some(char::from(*kept)), 2),
            [b'\\', b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']', ..] => {
                (Some(' '), 2)
            }
            [b'\\', ..] if name_at(&rest[1..]) == "nexists" => {
                glyphs.push('¬', at..at + "\\n".len());
                (Some('∃'), "\\nexists".len())
            }
            [b'\\', ..] => self.command(at)?,
            [b'^', b'\\', ..] if rest.starts_with("^\\prime") => (None, 1),
            [b'^', b'{', ..] if rest.starts_with("^{\\prime") => self.drop_brace(None, 2),
            [b'_', b'{', ..] => self.drop_brace(Some('_'), 2),
            [b'{', ..] if self.groups_one_symbol(&rest[1..]) => self.drop_brace(None, 1),
            [b'{', ..] => {
                self.braces.push(false);
                return Ok(None);
            }
            [b'}', ..] if self.braces.pop() == Some(true) => (None, 1),
            [b'~', ..] if self.is_tie(at, last) => {
                if !self.spells_negation || self.source[..at].ends_with([' ', '(']) {
                    let message = "In LaTeX “~” is a space, and it was read so.";
                    doubts.warn(
                        at..at + 1,
                        message,
                        &[("Read it as ¬", &[(at..at + 1, "\\neg ")])],
                    );
                }
                (Some(' '), 1)
            }
            _ => return Ok(None),
        };
        if let Some(glyph) = glyph {
            glyphs.push(glyph, at..at + length);
        }
        Ok(Some(length))
    }

    fn is_tie(&self, at: usize, last: Option<char>) -> bool {
        let is_tight = !self.source[..at].ends_with(char::is_whitespace);
        let may_negate = last.is_none_or(|last| "([{~ ".contains(last));
        self.present && (self.spells_negation || is_tight && !may_negate)
    }

    /// As in `{\sim}`, `{=}` and `{\rm Man}`, where the braces only adjust the spacing or the type.
    fn groups_one_symbol(&self, inside: &str) -> bool {
        let length = inside.strip_prefix('\\').map_or(1, |command| 1 + name_at(command).len());
        let is_alone = inside.get(length..).is_some_and(|rest| rest.starts_with('}'));
        let sets_type = inside.starts_with('\\') && length == 3 && lists(STYLES, &inside[1..3]);
        sets_type || self.present && !inside.starts_with(char::is_alphanumeric) && is_alone
    }

    fn drop_brace(&mut self, glyph: Option<char>, length: usize) -> (Option<char>, usize) {
        self.braces.push(true);
        (glyph, length)
    }

    fn command(&mut self, at: usize) -> Result<(Option<char>, usize), ParseError> {
        let name = name_at(&self.source[at + 1..]);
        let length = 1 + name.len();
        let rest = &self.source[at + length..];
        let argument = rest.trim_start().strip_prefix('{');
        Ok(match (glyph_of(name), argument) {
            (Some(glyph), _) => (Some(glyph), length + if rest.starts_with("{}") { 2 } else { 0 }),
            _ if name == "not" => (Some('\u{338}'), length + rest.len() - rest.trim_start().len()),
            // A space keeps `\forall x\text{Cube}(x)` and `\mathit{a}\text{or}` from running together.
            (_, Some(inside)) if lists(STYLES, name) => {
                let is_subscript = self.source[..at].trim_end_matches('{').ends_with('_');
                self.drop_brace((!is_subscript).then_some(' '), length + rest.len() - inside.len())
            }
            (_, Some(inside)) if lists(WITH_IDLE_ARGUMENT, name) => {
                let mut idle = inside.find('}').map_or(inside.len(), |end| end + 1);
                if name == "begin" && lists("array} tabular}", &inside[..idle]) {
                    idle += argument_length(&inside[idle..], '{', '}');
                }
                (Some(' '), length + rest.len() - inside.len() + idle)
            }
            _ if lists(SIZES, name) => (None, length + usize::from(rest.starts_with('.'))),
            _ if lists(SPACES, name) || lists(STYLES, name) => (Some(' '), length),
            _ => {
                let command = quoted(&self.source[at..at + length]);
                return Err(ParseError::new(
                    self.source,
                    at..at + length,
                    &format!("{command} is no LaTeX command of first-order logic."),
                    "Use \\neg, \\land, \\lor, \\to, \\leftrightarrow, \\forall, \\exists or \\vdash.",
                ));
            }
        })
    }
}
