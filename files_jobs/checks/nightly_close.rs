use std::fs;
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "the earlier close kept",
        "Write modes",
        "Days from the earlier run are still in `out`. Spark's \
             overwrite replaces the whole folder, even the days that have \
             no new rows.",
        |inputs| {
            inputs.rows((|| {
                let folder: &Path = inputs.get("folder")?;
                let (out, kept) =
                    (folder.join("out/day=2024-02-29"), folder.join("kept"));
                let had_one = fs::rename(&out, &kept).is_ok();
                crate::solutions::nightly_close::nightly_close(folder)?;
                if had_one {
                    fs::rename(&kept, &out)?;
                }
                Ok(())
            })())
        },
    )
    .mistake(
        "straight into the folder",
        "Write modes",
        "A sink does not empty `out`, so the earlier run's files are still \
             there beside yours. Sink into a new folder, and then swap it \
             with `out`, as the lesson's `overwrite` does.",
        |inputs| inputs.rows(old_files_kept(inputs.get("folder")?)),
    )
}

/// Leaves what a sink straight into `out` would: the new files, and every
/// old file that has another name.
fn old_files_kept(folder: &Path) -> PolarsResult<()> {
    let (out, kept) = (folder.join("out"), folder.join("kept"));
    fs::create_dir_all(&out)?;
    fs::rename(&out, &kept)?;
    crate::solutions::nightly_close::nightly_close(folder)?;
    for day in fs::read_dir(&kept)? {
        let day = day?;
        let day_in_out = out.join(day.file_name());
        fs::create_dir_all(&day_in_out)?;
        for part in fs::read_dir(day.path())? {
            let part = part?;
            let place = day_in_out.join(part.file_name());
            if !place.exists() {
                fs::rename(part.path(), place)?;
            }
        }
    }
    Ok(())
}
