//! Names that are Rust's own, whether or not Polars has them too.

/// `PlSmallStr` is Polars', but its methods are those of Rust's text.
const TYPES: &str = "Arc Box Cursor Error File HashMap HashSet Instant Iter \
    Option Path PathBuf PlSmallStr Range Result String Vec";

/// The methods of Rust's traits that Polars' types implement.
const FROM_TRAITS: &str = "add as_mut as_ref clone cloned default div eq from \
    from_iter into into_iter mul ne neg rem sub to_owned to_string try_from \
    try_into";

/// Methods of text, numbers, collections and files that Polars has too. On a
/// value of unknown type, any other name of Polars' is taken to be Polars'.
const ALSO_POLARS: &str = "abs all and any append as_str ceil chunks clear \
    contains count ends_with extend filter find first flatten floor fold get \
    insert is_empty is_finite is_nan iter join last len map max min not or pow \
    product remove replace reverse round skip sort sort_by split sqrt \
    starts_with strip_prefix strip_suffix sum take to_lowercase to_uppercase \
    truncate zip";

pub(crate) fn is_type(name: &str) -> bool {
    among(TYPES, name)
}

pub(crate) fn is_from_trait(method: &str) -> bool {
    among(FROM_TRAITS, method)
}

pub(crate) fn is_also_polars(method: &str) -> bool {
    among(ALSO_POLARS, method)
}

fn among(names: &str, name: &str) -> bool {
    names.split(' ').any(|each| each == name)
}
