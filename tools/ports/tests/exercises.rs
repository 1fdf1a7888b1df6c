//! Checks one port, so that no other can hold it up. The runner writes the
//! file that names it.

#[cfg(target_os = "linux")]
use dylib as _;

include!(env!("COURSE_PORT"));
