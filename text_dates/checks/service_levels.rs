use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "unlisted services lost",
        "Joins on time",
        "A service that is not in promises must still be reported, with a \
         limit of 72 hours. Use a left join, and fill the null limit.",
        |inputs| {
            crate::solutions::service_levels::service_levels(
                inputs.table("scans")?,
                inputs.table("promises")?,
            )
            .and_then(|report| {
                Ok(report.semi_join(
                    inputs.table("promises")?,
                    "service",
                    "service",
                ))
            })
        },
    )
.mistake("skipped times lost", "Zones",
            "When daylight saving starts, 02:30 never happens in Madrid, \
             and NonExistent::Null makes it null. Spark reads it as 03:30. \
             Use fill_null to replace it with the time one hour later.",
|inputs| { crate::solutions::service_levels::service_levels(without_skipped_times(inputs.table("scans")?)?, inputs.table("promises")?) },)
}

fn without_skipped_times(scans: LazyFrame) -> PolarsResult<LazyFrame> {
    let format = Some("%d/%m/%Y %H:%M".into());
    let options =
        StrptimeOptions { format, strict: false, ..Default::default() };
    let clock =
        col("clock").str().to_datetime(None, None, options, lit("raise"));
    let madrid = TimeZone::opt_try_new(Some("Europe/Madrid"))?;
    let at = clock.dt().replace_time_zone(
        madrid,
        lit("earliest"),
        NonExistent::Null,
    );
    Ok(scans.filter(at.is_not_null()))
}
