use checker::Check;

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
}
