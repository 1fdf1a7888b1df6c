//! The files that every exported project gets unchanged. They are a library
//! here so that the compiler and clippy see them.

pub mod command;
pub mod files;
