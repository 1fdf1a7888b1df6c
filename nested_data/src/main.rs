use std::process::ExitCode;

use shared::tables::{albums, messages, plays, tariffs};
use shared::{Lesson, Step};

mod exploding;
mod lists;
mod maps;
mod reshaping;
mod structs;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Nested data",
        introduction: "Polars calls an array a list, and its functions come \
            after `list()`. A struct is still a struct, and its functions \
            come after `struct_()`. Polars has no map type, so this lesson \
            shows what to use instead. Watch what happens to a null list, \
            an empty list and a null item, since that is where the engines \
            differ.",
        sources: &[
            include_str!("lists.rs"),
            include_str!("exploding.rs"),
            include_str!("structs.rs"),
            include_str!("maps.rs"),
            include_str!("reshaping.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("gather", [plays()], lists::gather)
                .first_try(lists::gather_everything)
                .prepares(&["listening_history"]),
            Step::table("sets", [plays()], lists::sets)
                .prepares(&["listener_genres"]),
            Step::table("look_inside", [albums()], lists::look_inside)
                .first_try(lists::look_and_say_no)
                .prepares(&["playlist_summary"]),
            Step::table("spread", [albums()], exploding::spread)
                .first_try(exploding::spread_and_keep)
                .prepares(&["track_appearances"]),
            Step::table("positions", [albums()], exploding::positions)
                .prepares(&["numbered_tracks"]),
            Step::table(
                "sequences",
                [tariffs().only(&["depot", "since"])],
                exploding::sequences,
            )
            .prepares(&["trial_days"]),
            Step::table("lambdas", [albums()], lists::lambdas)
                .prepares(&["long_plays"]),
            Step::table("outer_column", [albums()], lists::outer_column)
                .prepares(&["relative_loudness"]),
            Step::table("structs", [plays()], structs::structs),
            Step::table("fields", [plays()], structs::fields)
                .first_try(structs::fields_packed_again)
                .prepares(&["artist_cards"]),
            Step::table("struct_columns", [plays()], structs::struct_columns)
                .prepares(&["latest_plays"]),
            Step::table("maps", [plays()], maps::maps)
                .prepares(&["plan_prices"]),
            Step::table("map_columns", [plays()], maps::map_columns)
                .prepares(&["device_settings"]),
            Step::table("json", [messages()], structs::json)
                .first_try(structs::json_or_fail)
                .prepares(&["player_events"]),
            Step::table("pivot", [plays()], reshaping::pivot)
                .first_try(reshaping::pivot_with_zeros)
                .prepares(&["plays_by_device", "flatten_feed"]),
        ],
    }
    .run()
}
