//! A lesson's `<!-- rows: ID ID -->` shows those rows of the look-up table.

use std::collections::BTreeMap;

use anyhow::{Context, Result};

pub fn hold(rows: &BTreeMap<String, String>) -> Result<()> {
    for lesson in catalog::LESSONS {
        let page = crate::root().join(lesson).join("README.md");
        let mut regions = Vec::new();
        for line in std::fs::read_to_string(&page)?.lines() {
            let ids = line.strip_prefix("<!-- rows: ");
            let Some(ids) = ids.and_then(|ids| ids.strip_suffix(" -->"))
            else {
                continue;
            };
            let mut table = "| Spark | Polars |\n| --- | --- |\n".to_owned();
            for id in ids.split(' ') {
                let lost = || format!("{lesson}: the guide has no row {id}");
                table += rows.get(id).with_context(lost)?;
            }
            let table = table.replace("](#", "](../docs/spark-to-polars.md#");
            regions.push((format!("rows: {ids}"), table));
        }
        regions::keep_current(&page, &regions)?;
    }
    Ok(())
}
