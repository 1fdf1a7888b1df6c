use std::fs;
use std::path::Path;

use checker::Check;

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
}
