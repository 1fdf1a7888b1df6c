use super::*;

#[test]
fn a_join_leaves_its_key_where_it_was() -> Result<()> {
    for how in [JoinType::Inner, JoinType::Left] {
        let (key, keys) = ([col("x")], table().select([col("x")]));
        let joined = table().join(keys, &key, &key, how.into());
        assert_eq!(names(joined)?, "k x");
    }
    Ok(())
}

#[test]
fn nulls_equal_applies_to_every_key() -> Result<()> {
    let rows = df!("k" => [None, Some(1)], "x" => [Some(2), None])?.lazy();
    let keys = [col("k"), col("x")];
    let args = JoinArgs { nulls_equal: true, ..JoinType::Inner.into() };
    let joined = rows.clone().join(rows, &keys, &keys, args);
    assert_eq!(joined.collect()?.height(), 2);
    Ok(())
}

#[test]
fn concat_widens_only_when_asked_and_as_far_as_text() -> Result<()> {
    let stack = |other: LazyFrame, to_supertypes| {
        let args = UnionArgs { to_supertypes, ..Default::default() };
        cells(concat([df!("x" => [1_i64])?.lazy(), other], args)?)
    };
    assert!(stack(df!("x" => [2.5])?.lazy(), false).is_err());
    assert_eq!(stack(df!("x" => [2.5])?.lazy(), true)?, "1.0 2.5");
    assert_eq!(stack(text(&["2"]), true)?, r#""1" "2""#);
    Ok(())
}

#[test]
fn a_date_is_not_compared_with_text() {
    let date = col("x").strict_cast(DataType::Date);
    let days = text(&["2024-01-02"]).select([date]);
    let later = days.filter(col("x").gt_eq(lit("2024-01-01")));
    assert!(error(Ok(later)).contains("cannot compare"));
}
