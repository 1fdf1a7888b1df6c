//! Includes the one module, so that this test does not link Polars.

#[allow(dead_code)]
#[path = "../src/wrapping.rs"]
mod wrapping;

#[test]
fn a_long_comment_stays_a_comment() {
    let words = "x".repeat(70);
    for marker in ["///", "//", "#"] {
        assert_eq!(
            wrapping::indented(&format!("    {marker} {words} the rest")),
            format!("      {marker} {words}\n      {marker} the rest")
        );
    }
}
