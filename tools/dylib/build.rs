fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // The linker resolves the library's calls to itself once. Otherwise the
    // loader would do it each time that a test starts.
    println!("cargo::rustc-link-arg=-Wl,-Bsymbolic-functions");
}
