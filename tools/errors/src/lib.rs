//! The part of a Polars error or a panic that is worth showing.

use std::any::Any;

/// What Polars appends to an error. `unwrap` escapes the line ends.
const APPENDICES: [&str; 3] =
    ["Resolved plan", "This error occurred", "Error originated"];

/// A Polars error without the plan that follows it.
pub fn reason(message: &str) -> &str {
    let starts = APPENDICES
        .iter()
        .flat_map(|title| [format!("\n\n{title}"), format!(r"\n\n{title}")]);
    let end = starts.filter_map(|start| message.find(&start)).min();
    message[..end.unwrap_or(message.len())].trim()
}

/// The [`reason`] without the advice, meant for Python, that may follow it.
pub fn headline(message: &str) -> &str {
    reason(message).split("\n\n").next().unwrap_or_default().trim()
}

/// The [`reason`] that a panic gave.
pub fn panic_reason(payload: &(dyn Any + Send)) -> &str {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let text = text.or(payload.downcast_ref::<&str>().copied());
    reason(text.unwrap_or("no reason given"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_plan_is_cut_off_whether_or_not_it_is_escaped() {
        let message = "no x\n\nTry y\n\nResolved plan until failure:\n\nDF";
        assert_eq!(reason(message), "no x\n\nTry y");
        assert_eq!(headline(message), "no x");
        let escaped: Box<dyn Any + Send> = Box::new(format!("{message:?}"));
        assert_eq!(panic_reason(&*escaped), r#""no x\n\nTry y"#);
    }
}
