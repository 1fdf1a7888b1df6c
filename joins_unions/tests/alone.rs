//! One exercise by itself, so that no other can hold it up. `cargo course`
//! writes the file that names it.

#[cfg(target_os = "linux")]
use dylib as _;

include!(env!("COURSE_ENTRY"));
