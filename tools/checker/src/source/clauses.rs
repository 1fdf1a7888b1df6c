//! Compares the clauses of two queries in SQL.

/// Those that most often decide a result come first.
const CLAUSES: [&str; 12] = [
    "PARTITION BY",
    "GROUP BY",
    "ORDER BY",
    "LEFT JOIN",
    "FULL JOIN",
    "UNION ALL",
    "NULLS FIRST",
    "NULLS LAST",
    "DISTINCT",
    "HAVING",
    "WHERE",
    "LIMIT",
];

/// A clause of the `model` that the `learner` lacks, or gives other keys.
pub(super) fn differing_clause(model: &str, learner: &str) -> Option<String> {
    let (model, learner) = (words(model), words(learner));
    if learner.is_empty() {
        return None;
    }
    let lacking = CLAUSES.iter().find_map(|clause| {
        let first = uses(&model, clause).into_iter().next()?;
        uses(&learner, clause).is_empty().then(|| {
            format!("Compare your query with the model solution's, which has `{first}`.")
        })
    });
    lacking.or_else(|| {
        CLAUSES.iter().find_map(|clause| {
            let (theirs, yours) =
                (uses(&model, clause), uses(&learner, clause));
            let wanted = theirs.iter().find(|one| !yours.contains(one))?;
            let given = yours.iter().find(|one| !theirs.contains(one))?;
            Some(format!(
                "Compare your `{given}` with the model solution's `{wanted}`."
            ))
        })
    })
}

/// In lower case, and without the table before a column's name.
fn words(sql: &str) -> Vec<String> {
    let spaced = sql
        .to_lowercase()
        .replace(',', " , ")
        .replace('(', " ( ")
        .replace(')', " ) ");
    let words = spaced
        .split_whitespace()
        .filter(|word| !["outer", "asc"].contains(word));
    words
        .filter_map(|word| word.rsplit('.').next())
        .map(str::to_owned)
        .collect()
}

/// Each use of `clause`, with its keys if it takes any.
fn uses(words: &[String], clause: &str) -> Vec<String> {
    let start = self::words(clause);
    let places =
        (0..words.len()).filter(|at| words[*at..].starts_with(&start));
    let written = |at: usize| {
        let mut text = clause.to_owned();
        let mut is_key_due = clause.ends_with(" BY");
        for word in &words[at + start.len()..] {
            match word.as_str() {
                _ if std::mem::take(&mut is_key_due) => {
                    text += &format!(" {word}")
                }
                "desc" => text += " DESC",
                "," if clause.ends_with(" BY") => {
                    text += ",";
                    is_key_due = true;
                }
                _ => break,
            }
        }
        text
    };
    places.map(written).collect()
}
