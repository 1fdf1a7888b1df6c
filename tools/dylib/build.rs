fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // Binds the library's calls to itself now, not at every start.
        println!("cargo::rustc-link-arg=-Wl,-Bsymbolic-functions");
    }
}
