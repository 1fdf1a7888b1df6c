//! Shows the characters that a Rust file or a terminal cannot hold as they are.

/// These change the direction of the text around them. The compiler refuses
/// most of them, in a comment as in a string.
pub fn is_direction_mark(character: char) -> bool {
    matches!(
        character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    )
}

/// `text`, with each direction mark and control character as it is written in
/// a Rust string: `\u{202e}`, `\r`. Line feeds and tabs stay.
pub fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        let is_unseen =
            character.is_control() || is_direction_mark(character);
        if is_unseen && !matches!(character, '\n' | '\t') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
