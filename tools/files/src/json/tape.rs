//! Recovers how a JSON value was spelled. Parsed, `1.50` would lose its zero
//! and a 20-digit key would turn into a float.

use std::cell::{Cell, Ref, RefCell};
use std::io::{self, BufRead, Bytes, Read};

/// What the parser has read since the last [`Tape::clear`].
#[derive(Default)]
pub(super) struct Tape {
    bytes: RefCell<Vec<u8>>,
    line_breaks: Cell<usize>,
}

impl Tape {
    pub fn record<R: BufRead>(&self, reader: R) -> impl Read {
        Recorder { tape: self, bytes: reader.bytes() }
    }

    pub fn clear(&self) {
        self.bytes.borrow_mut().clear();
    }

    pub fn line(&self) -> usize {
        self.line_breaks.get() + 1
    }

    /// The value just read, if the tape was cleared right after its key.
    pub fn value(&self) -> Ref<'_, [u8]> {
        Ref::map(self.bytes.borrow(), |bytes| {
            let after_colon = bytes.trim_ascii().get(1..).unwrap_or_default();
            match after_colon.trim_ascii() {
                // To find a number's end, the parser reads one byte more.
                [number @ .., b',' | b'}']
                    if number.first().is_some_and(|&first| first != b'{') =>
                {
                    number
                }
                value => value,
            }
        })
    }
}

struct Recorder<'a, R> {
    tape: &'a Tape,
    bytes: Bytes<R>,
}

impl<R: BufRead> Read for Recorder<'_, R> {
    /// Gives a byte at a time, so the tape never runs ahead of the parser.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let [slot, ..] = out else { return Ok(0) };
        let Some(byte) = self.bytes.next() else { return Ok(0) };
        *slot = byte?;
        self.tape.bytes.borrow_mut().push(*slot);
        if *slot == b'\n' {
            self.tape.line_breaks.update(|count| count + 1);
        }
        Ok(1)
    }
}
