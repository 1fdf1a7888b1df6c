//! Keeps CSV text from running as a spreadsheet formula, reversibly.

/// Whether `text` must be written after a `'`. Text that already looks
/// guarded gets one more, so that reading can always remove exactly one.
pub(super) fn needs_guard(text: &str) -> bool {
    let is_negative_number = text.strip_prefix('-').is_some_and(|digits| {
        digits.bytes().all(|b| b.is_ascii_digit() || b == b'.')
            && digits.parse::<f64>().is_ok()
    });
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_negative_number
}

/// The text that `cell` stands for.
pub(super) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}
