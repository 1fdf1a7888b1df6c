use super::*;

#[test]
fn rolling_sum_by_is_a_range_frame() -> Result<()> {
    let week = RollingOptionsDynamicWindow {
        window_size: Duration::parse("7d"),
        min_periods: 1,
        closed_window: ClosedWindow::Right,
        fn_params: None,
    };
    let rows =
        df!("day" => [1, 2, 2, 7, 8, 20], "x" => [1, 2, 4, 8, 16, 32])?;
    let day = col("day").cast(DataType::Date);
    let sums = rows.lazy().select([col("x").rolling_sum_by(day, week)]);
    assert_eq!(cells(sums)?, "1 7 7 15 30 32");
    Ok(())
}
