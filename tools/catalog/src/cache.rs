//! Parses each text once. `watch` asks about the same files several times a
//! second.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

pub(crate) type Parsed<T> = LazyLock<Mutex<HashMap<String, Arc<T>>>>;

pub(crate) fn once<T>(
    known: &Parsed<T>,
    source: &str,
    parse: fn(&str) -> T,
) -> Arc<T> {
    let mut known = known.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = known.entry(source.to_owned());
    entry.or_insert_with(|| Arc::new(parse(source))).clone()
}
