//! From bytes to text.

use std::borrow::Cow;

use anyhow::{Result, bail};
use encoding_rs::{
    DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

use super::source::Source;
use crate::notes::note;

pub(super) struct Text<'a> {
    /// Without a byte order mark.
    pub content: Cow<'a, str>,
    /// Whether the source holds exactly these bytes.
    pub is_as_stored: bool,
}

/// A byte order mark decides, then `chosen`, then the bytes themselves.
pub(super) fn decode<'a>(
    source: &'a Source,
    chosen: Option<&'static Encoding>,
) -> Result<Text<'a>> {
    let bytes = source.bytes()?;
    let marked = Encoding::for_bom(&bytes);
    let known = marked.map(|m| m.0).or(chosen).or_else(|| utf_16(&bytes));
    let may_be_utf_8 =
        marked.is_none() && known.is_none_or(|encoding| encoding == UTF_8);
    let stored = if may_be_utf_8 { as_utf_8(bytes) } else { Err(bytes) };
    let is_as_stored = stored.is_ok();
    let content = match (stored, known) {
        (Ok(text), _) => text,
        (Err(bytes), Some(encoding)) => {
            let start = marked.map_or(0, |(_, length)| length);
            strictly(source, encoding, &bytes[start..])?.into()
        }
        (Err(bytes), None) => legacy(source, &bytes)?.into(),
    };
    refuse_binary(source, content.as_bytes())?;
    Ok(Text { content, is_as_stored })
}

/// The text, without a copy, or else the bytes as they came.
fn as_utf_8(bytes: Cow<[u8]>) -> Result<Cow<str>, Cow<[u8]>> {
    match bytes {
        Cow::Borrowed(slice) => {
            str::from_utf8(slice).map(Cow::from).or(Err(bytes))
        }
        Cow::Owned(bytes) => String::from_utf8(bytes)
            .map(Cow::from)
            .map_err(|error| error.into_bytes().into()),
    }
}

/// Without a mark, UTF-16 shows in the zero half of its ASCII characters.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

fn strictly(
    source: &Source,
    encoding: &'static Encoding,
    mut bytes: &[u8],
) -> Result<String> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    loop {
        text.reserve(bytes.len() / 2 + 16);
        let (result, read) = decoder
            .decode_to_string_without_replacement(bytes, &mut text, true);
        bytes = &bytes[read..];
        match result {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => bail!(
                "{source}, line {}: this is not {} text. Save the file as \
                 UTF-8, or name its encoding with --encoding.",
                line_after(text.as_bytes()),
                encoding.name()
            ),
        }
    }
}

/// Any bytes are valid Windows-1252, so look for signs that they are not.
fn legacy(source: &Source, bytes: &[u8]) -> Result<String> {
    refuse_binary(source, bytes)?;
    // Two bytes can pass for UTF-8 by chance, as in É followed by a quote.
    let is_utf_8_letter = |c| matches!(c, '\u{C0}'..='\u{17F}' | '€');
    if bytes.utf8_chunks().any(|c| c.valid().contains(is_utf_8_letter)) {
        return strictly(source, UTF_8, bytes);
    }
    let text = strictly(source, WINDOWS_1252, bytes)?;
    if let Some(word) = text.split(is_between_words).find(|w| is_garbled(w)) {
        let position = text.find(word).unwrap_or(0);
        bail!(
            "{source}, line {}: this is not UTF-8, and as Windows-1252 it \
             would read {word:?}. Name the encoding with --encoding \
             (windows-1252, macintosh, ...), or save the file as UTF-8.",
            line_after(&text.as_bytes()[..position])
        );
    }
    note(&format!(
        "{source} is read as Windows-1252; --encoding changes that"
    ));
    Ok(text)
}

fn is_between_words(character: char) -> bool {
    character.is_ascii() && !character.is_ascii_alphabetic()
}

/// What Mac, DOS, Cyrillic and Asian text turns into.
fn is_garbled(word: &str) -> bool {
    if word.is_ascii() {
        return false;
    }
    let letters: Vec<_> = word.chars().collect();
    let is_inside_a_word = |three: &[char]| {
        three[0].is_alphabetic()
            && three[2].is_lowercase()
            && "‚ƒ„†‡ˆ‰‹˜›Ž–—¡¢£¤¥¦³¹".contains(three[1])
    };
    let is_foreign = |c: &char| !c.is_ascii() && c.is_alphabetic();
    letters.iter().any(|c| c.is_control())
        || letters.windows(3).any(is_inside_a_word)
        || letters.windows(4).any(|run| run.iter().all(is_foreign))
}

fn refuse_binary(source: &Source, bytes: &[u8]) -> Result<()> {
    if let Some(position) = memchr::memchr(0, bytes) {
        bail!(
            "{source}, line {}: this is not text. Save it as CSV, JSON, \
             Parquet or .xlsx, or name its encoding with --encoding.",
            line_after(&bytes[..position])
        );
    }
    Ok(())
}

fn line_after(bytes: &[u8]) -> usize {
    line_breaks(bytes) + 1
}

/// LF, CRLF and CR each count once.
pub(super) fn line_breaks(bytes: &[u8]) -> usize {
    let ends_line = |(at, byte): &(usize, &u8)| {
        **byte == b'\n'
            || **byte == b'\r' && bytes.get(at + 1) != Some(&b'\n')
    };
    bytes.iter().enumerate().filter(ends_line).count()
}
