//! Catches what an example prints. The walkthrough lays out a whole step
//! before it writes any of it, so a real `println!` would come out too early.

use std::cell::RefCell;

thread_local! {
    /// What was printed last.
    pub static SCREEN: RefCell<String> = const { RefCell::new(String::new()) };
}

macro_rules! print_to_screen {
    ($($text:tt)*) => {
        $crate::screen::SCREEN.set(format!($($text)*))
    };
}

pub(crate) use print_to_screen as println;
