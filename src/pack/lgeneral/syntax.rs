//! LGeneral's two syntaxes, compact and braces, which give one kind of tree.

use crate::pack::{limits, text::quote};
use std::{iter::Peekable, str::Chars};

/// A section has children and a key has values.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Node {
    pub name: String,
    pub line: u32,
    pub children: Vec<Node>,
    pub values: Vec<String>,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct Fault {
    line: u32,
    cause: String,
}

fn is_compact(text: &str) -> bool {
    text.trim_start().starts_with('@')
}

/// Whether `text` opens as an LGeneral file does and sets one of `keys`. It may still be faulty.
pub fn has_signature(text: &str, keys: &[&str]) -> bool {
    if is_compact(text) {
        return text.trim_start().lines().next().map(str::trim) == Some("@");
    }
    let letters = &mut text.chars().peekable();
    let mut tree = Builder::default();
    let mut is_first = true;
    let mut name = None;
    while let Ok(token) = token(letters, &mut tree) {
        match (token, name.take()) {
            (Token::Mark('=' | '{'), Some(name)) if keys.contains(&String::as_str(&name)) => {
                return true;
            }
            (Token::Mark('=' | '{'), Some(_)) => is_first = false,
            (Token::Text(text), None) => name = Some(text),
            (Token::End, _) => break,
            _ if is_first => break,
            (Token::Text(text), _) => name = Some(text),
            _ => {}
        }
    }
    false
}

/// The tree, and the fault if it has one that LGeneral lets pass.
pub fn parse(text: &str) -> Result<(Node, Option<Fault>), Fault> {
    let mut tree = Builder::default();
    let is_compact = is_compact(text);
    match is_compact {
        true => compact(text, &mut tree)?,
        false => braces(text, &mut tree)?,
    }
    let unclosed = tree.outer.last().map(|_| Fault {
        line: tree.current.line,
        cause: format!(
            "{} is never closed; is the file cut short?",
            quote(&tree.current.name)
        ),
    });
    match unclosed {
        Some(fault) if !is_compact => return Err(fault),
        _ => while tree.close().is_ok() {},
    }
    Ok((tree.current, unclosed))
}

#[derive(Default)]
struct Builder {
    current: Node,
    outer: Vec<Node>,
    line: u32,
    size: usize,
}

impl Builder {
    fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault {
            line: self.line,
            cause: cause.into(),
        }
    }

    fn count(&mut self) -> Result<(), Fault> {
        self.size += 1;
        match self.size > limits::JSON_VALUES {
            true => Err(self.fault(format!(
                "more values than the limit of {}",
                limits::JSON_VALUES
            ))),
            false => Ok(()),
        }
    }

    fn open(&mut self, name: impl Into<String>) -> Result<(), Fault> {
        if self.outer.len() >= limits::NESTING {
            return Err(self.fault(format!(
                "nested deeper than the limit of {}",
                limits::NESTING
            )));
        }
        let node = Node {
            name: name.into(),
            line: self.line,
            ..Node::default()
        };
        self.outer.push(std::mem::replace(&mut self.current, node));
        self.count()
    }

    fn value(&mut self, value: impl Into<String>) -> Result<(), Fault> {
        let value = value.into();
        if !value.is_empty() {
            self.current.values.push(value.trim().into());
        }
        self.count()
    }

    fn close(&mut self) -> Result<(), Fault> {
        let outer = self
            .outer
            .pop()
            .ok_or_else(|| self.fault("no section is open to be closed"))?;
        let mut closed = std::mem::replace(&mut self.current, outer);
        closed.values.shrink_to_fit();
        self.current.children.push(closed);
        Ok(())
    }
}

/// Spaces round a line, a key or an item do not count.
fn compact(text: &str, tree: &mut Builder) -> Result<(), Fault> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines
        .filter(|(_, line)| !line.is_empty())
        .skip(1)
        .peekable();
    while let Some((number, line)) = lines.next() {
        tree.line = number;
        if let Some(name) = line.strip_prefix('<') {
            tree.open(name.trim())?;
        } else if line.starts_with('>') {
            tree.close()?;
        } else if let Some((key, items)) = line.split_once(['»', '=']) {
            let separator = if line[key.len()..].starts_with('»') {
                '°'
            } else {
                '&'
            };
            // Where `lgc-pg` wrote a line end as an item, the list goes on in the next line.
            let spilt =
                std::iter::from_fn(|| lines.next_if(|(_, next)| next.starts_with(separator)));
            tree.open(key.trim())?;
            for items in [items].into_iter().chain(spilt.map(|(_, items)| items)) {
                items
                    .split(separator)
                    .try_for_each(|item| tree.value(item))?;
            }
            tree.close()?;
        } else {
            return Err(tree.fault(format!("{} is not <section, > or key»value", quote(line))));
        }
    }
    Ok(())
}

enum Token {
    Text(String),
    Mark(char),
    End,
}

fn braces(text: &str, tree: &mut Builder) -> Result<(), Fault> {
    use Token::*;
    let letters = &mut text.chars().peekable();
    tree.line = 1;
    loop {
        match token(letters, tree)? {
            End => return Ok(()),
            Mark('}') => tree.close()?,
            Text(name) => {
                tree.open(name)?;
                match token(letters, tree)? {
                    Mark('{') => {}
                    Mark('=') => values(letters, tree)?,
                    other => return Err(unexpected(other, "= or {", tree)),
                }
            }
            other => return Err(unexpected(other, "a name", tree)),
        }
    }
}

fn values(letters: &mut Peekable<Chars>, tree: &mut Builder) -> Result<(), Fault> {
    use Token::*;
    match token(letters, tree)? {
        Text(value) => tree.value(value)?,
        Mark('(') => loop {
            match token(letters, tree)? {
                Text(value) => tree.value(value)?,
                Mark(')') => break,
                other => return Err(unexpected(other, "a value or )", tree)),
            }
        },
        other => return Err(unexpected(other, "a value", tree)),
    }
    tree.close()
}

fn unexpected(found: Token, expected: &str, tree: &Builder) -> Fault {
    let found = match found {
        Token::Text(text) => quote(&text),
        Token::Mark(mark) => format!("'{mark}'"),
        Token::End => "the end of the file".into(),
    };
    tree.fault(format!("expected {expected}, but found {found}"))
}

fn token(letters: &mut Peekable<Chars>, tree: &mut Builder) -> Result<Token, Fault> {
    let is_bare = |letter: &char| match letter.is_ascii() {
        true => letter.is_ascii_alphanumeric() || "$/@_.:~-%#^".contains(*letter),
        false => !letter.is_whitespace(),
    };
    let mut comments = 0;
    let mut began = tree.line;
    while let Some(letter) = letters.next() {
        match letter {
            '\n' => tree.line += 1,
            '[' if comments == 0 => {
                comments = 1;
                began = tree.line;
            }
            '[' => comments += 1,
            ']' if comments > 0 => comments -= 1,
            _ if comments > 0 || letter.is_whitespace() => {}
            '"' => return string(letters, tree).map(Token::Text),
            _ if is_bare(&letter) => {
                let rest = std::iter::from_fn(|| letters.next_if(is_bare));
                return Ok(Token::Text([letter].into_iter().chain(rest).collect()));
            }
            _ => return Ok(Token::Mark(letter)),
        }
    }
    match comments {
        0 => Ok(Token::End),
        _ => Err(Fault {
            line: began,
            cause: "a [comment] is never closed".into(),
        }),
    }
}

fn string(letters: &mut Peekable<Chars>, tree: &mut Builder) -> Result<String, Fault> {
    let mut text = String::new();
    let line = tree.line;
    while let Some(letter) = letters.next() {
        match letter {
            '"' => return Ok(text),
            '\\' => text.extend(letters.next_if_eq(&'"')),
            '\n' => {
                tree.line += 1;
                text.push(' ');
            }
            _ => text.push(letter),
        }
    }
    Err(Fault {
        line,
        cause: "a quote is never closed".into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pack::lgeneral::encoding::decode;

    /// The tree on one line, without line numbers.
    fn outline(node: &Node) -> String {
        let children: Vec<_> = node.children.iter().map(outline).collect();
        format!("{}{:?}{{{}}}", node.name, node.values, children.join(" "))
    }

    fn read(bytes: &[u8]) -> String {
        outline(&parse(&decode(bytes).unwrap().0).unwrap().0)
    }

    #[test]
    fn every_spelling_gives_the_same_tree() {
        let tree = r#"[]{a["Köß", "x y"]{} s[]{b["1"]{} b[]{}}}"#;
        for file in [
            &b"@\na\xbbK\xf6\xdf\xb0\xb0x y\n<s\nb\xbb1\nb\xbb\n>\n"[..],
            b"@\r\na=K\xf6\xdf&x y\r\n<s\r\nb=1\r\nb=\r\n>s\r\n",
            "\u{feff}@\na»Köß°x y\n<s\nb»1\nb»\n>".as_bytes(),
            b"@\ra\xbbK\xf6\xdf\xb0x y\r<s\rb\xbb1\rb\xbb\r>\r\x1a",
            b"\n@ \n a \xbb K\xf6\xdf \xb0 x y \n<s \n\tb\xbb1\t\n\n\tb\xbb \n > \n",
            b"@\na\xbbK\xf6\xdf\xb0\n\xb0x y\n< s\nb\xbb1\nb\xbb\n>\n",
            b"@\na\xbbK\xc3\xb6\xc3\x9f\xb0x y\n<s\nb\xbb1\nb\xbb\n>\n",
            "@\u{85}a=Köß&x y\u{2028}<s\u{2029}b=1\nb=\n>".as_bytes(),
            b"a\xa0= ( K\xf6\xdf \"x\ry\" )\rs{b=1 b=()}",
            b"a = ( K\xf6\xdf \"x\ny\" ) [ a [nested] \" note ] s{b=1 b=()}",
        ] {
            assert_eq!(read(file), tree, "{}", file.escape_ascii());
        }
    }

    #[test]
    fn a_key_ends_at_the_first_mark_of_either_spelling() {
        assert_eq!(
            read("@\na=«x»\nb»1=2".as_bytes()),
            r#"[]{a["«x»"]{} b["1=2"]{}}"#
        );
    }

    #[test]
    fn other_kinds_of_file_lack_the_signature() {
        let signed = |text| has_signature(text, &["turns"]);
        for text in ["@\nname»x", "[note] name = x turns = (", "a { } turns = 1"] {
            assert!(signed(text), "{text}");
        }
        for text in [
            "",
            "@echo off",
            "EXTRA_DIST = Poland turns",
            "Set turns = 5 to play longer.",
            r#"<scenario turns="5"/>"#,
            r#"{"turns": 5}"#,
        ] {
            assert!(!signed(text), "{text}");
        }
    }

    #[test]
    fn a_backslash_protects_a_quote_and_is_dropped() {
        assert_eq!(read(br#"a = "1\"2\3""#), r#"[]{a["1\"23"]{}}"#);
    }

    #[test]
    fn faults_name_their_line() {
        for (text, fault) in [
            ("a = 1\nb = 2,3", "line 2: expected a name, but found ','"),
            ("a {\nb = 1\n", r#"line 1: "a" is never closed"#),
            ("\na = \"x\n\n", "line 2: a quote is never closed"),
            ("\n[ [ ]\n", "line 2: a [comment] is never closed"),
            ("a = ( 1", "expected a value or ), but found the end"),
            ("@\n>", "line 2: no section is open"),
            ("@\nstray", r#"line 2: "stray" is not"#),
            (&"a {".repeat(100_000), "nested deeper than the limit"),
            (
                &format!("@{}", "\n<a".repeat(100_000)),
                "nested deeper than the limit",
            ),
        ] {
            let error = parse(text).unwrap_err().to_string();
            assert!(error.contains(fault), "{error}");
        }
    }

    #[test]
    fn a_compact_file_may_end_inside_a_section() {
        let (tree, fault) = parse("@\n<a\n<b\nc=1").unwrap();
        assert_eq!(outline(&tree), r#"[]{a[]{b[]{c["1"]{}}}}"#);
        assert_eq!(fault.unwrap().line, 3);
    }
}
